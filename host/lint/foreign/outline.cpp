#include "lint/foreign/outline.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "base/text.hpp"
#include "lint/foreign/stand_ins.hpp"
#include "lint/foreign/types.hpp"

namespace hexcone::foreign {
namespace {

using Macros = std::vector<std::string>;

// Empty if leaving the name undefined serves.
std::string setting_that_meets(const std::string& name, std::string_view sign,
                               std::string_view operand) {
  if (is_one_of(sign, "== >= <=")) return fmt::format("{}={}", name, operand);
  if (sign == ">") return fmt::format("{}={}", name, parse_number(operand).value_or(0) + 1);
  return is_one_of(sign, "< (") || (sign == "!=" && operand != "0") ? "" : name;
}

// With `of_negated`, those that make it false.
Macros macros_that_meet(Span condition, bool of_negated) {
  Macros macros;
  bool is_negated = false;
  for (std::size_t at = 0; at < condition.size() && condition[at].text != "||"; ++at) {
    const std::string& word = condition[at].text;
    if (word == "!" || word == "&&") is_negated = word == "!";
    if (!is_name(word) || is_one_of(word, "defined __cplusplus")) continue;
    const std::string_view sign = text_at(condition, at + 1);
    const std::string setting = setting_that_meets(word, sign, text_at(condition, at + 2));
    if (is_negated == of_negated && !setting.empty()) macros.push_back(setting);
    if (is_one_of(sign, "== != < > <= >=")) at += 2;
  }
  if (of_negated && condition.size() == 1 && is_name(condition[0].text))
    macros.push_back(condition[0].text + "=0");
  return macros;
}

class Conditions {
 public:
  explicit Conditions(std::vector<Outline::Branch>& branches) : branches_(branches) {}

  void read(const std::string& directive, Span rest, int line) {
    if (!is_one_of(directive, "if ifdef ifndef elif else endif")) return;
    Macros macros;
    const std::string_view constant = rest.size() == 1 ? text_at(rest, 0) : "";
    bool is_dead = constant == "0";
    if (!directive.starts_with("if") && !open_.empty()) {
      is_dead = is_dead || open_.back().always_holds;
      branches_[open_.back().branch].lines.last = line;
      macros = open_.back().otherwise;
      open_.pop_back();
    }
    if (directive == "endif" || open_.size() == kDeepest) return;
    Tokens condition;
    if (directive == "ifndef") condition.push_back({"!"});
    if (directive.ends_with("def")) condition.push_back({"defined"});
    condition.insert(condition.end(), rest.begin(), rest.end());
    if (directive != "else") macros = macros_that_meet(condition, false);
    if (!open_.empty()) {
      const Macros& outer = branches_[open_.back().branch].macros;
      macros.insert(macros.begin(), outer.begin(), outer.end());
    }
    open_.push_back({branches_.size(), macros_that_meet(condition, true), constant == "1"});
    branches_.push_back({{line, std::numeric_limits<int>::max()}, macros, is_dead});
  }

  bool is_any_open() const { return !open_.empty(); }

 private:
  static constexpr std::size_t kDeepest = 64;

  struct Open {
    std::size_t branch;
    Macros otherwise;
    bool always_holds;
  };
  std::vector<Outline::Branch>& branches_;
  std::vector<Open> open_;
};

// The index of the '{' of the function that is named here, or 0.
std::size_t body_of_function(Span tokens, std::size_t at) {
  const std::string_view before = text_at(tokens, at - 1);
  if (text_at(tokens, at + 1) != "(" || !(is_name(before) || before == ">") ||
      is_one_of(before, "else new function") || is_one_of(tokens[at].text, "if for while switch"))
    return 0;
  std::size_t body = end_of(tokens, at + 1) + 1;
  if (text_at(tokens, body) == ":") body += 2;
  while (before == "fn" && body < tokens.size() && !is_one_of(tokens[body].text, "{ ;")) ++body;
  return text_at(tokens, body) == "{" ? body : 0;
}

void add_name(Outline& outline, const std::string& name, std::string_view meaning) {
  outline.names.insert(name);
  if (built_in_type(meaning)) outline.type_names.insert(name);
}

// Such as VARIANT(FAST=1) between declarations, which is an annotation or makes some. They go.
Tokens without_macro_calls(Outline& outline, Span tokens) {
  Tokens code;
  for (std::size_t at = 0, in_function_to = 0; at < tokens.size(); ++at) {
    const std::size_t body = at < in_function_to ? 0 : body_of_function(tokens, at);
    if (body != 0) in_function_to = end_of(tokens, body);
    const bool starts = code.empty() || is_one_of(code.back().text, "; { }");
    const std::string& word = tokens[at].text;
    if (at >= in_function_to && starts && is_name(word) && word == upper_case(word) &&
        text_at(tokens, at + 1) == "(") {
      outline.may_make_functions = true;
      const std::size_t close = end_of(tokens, at + 1);
      if (close < tokens.size()) {
        at = close;
        continue;
      }
      in_function_to = close;
    }
    code.push_back(tokens[at]);
  }
  return code;
}

// Returns whether there is any function.
bool read_definitions(Outline& outline, Span tokens) {
  bool has_function = false;
  bool is_uniform = false;
  for (std::size_t at = 1; at < tokens.size(); ++at) {
    const std::string& word = tokens[at].text;
    const std::string& before = tokens[at - 1].text;
    is_uniform = word != ";" && (is_uniform || before == "uniform");
    if (!is_name(word)) continue;
    if (const std::size_t body = body_of_function(tokens, at); body != 0) {
      has_function = true;
      outline.names.insert(word);
      const std::size_t end = end_of(tokens, body);
      if (word != "main" && tokens[at + 2].text != ")")
        outline.functions.push_back(
            {tokens[at].line, tokens[std::min(end, tokens.size() - 1)].line, word});
      // The two sides of an #if may each open it.
      if (end < tokens.size()) at = end;
    } else if (text_at(tokens, at - 2) == "typedef") {
      add_name(outline, word, before);
    } else if (is_one_of(before, "using alias typealias")) {
      add_name(outline, word, text_at(tokens, at + 2));
    } else if (before == "struct" ||
               (!is_uniform && is_name(before) && is_one_of(text_at(tokens, at + 1), "= [ :"))) {
      outline.names.insert(word);
    }
  }
  return has_function;
}

}  // namespace

Outline::Outline(std::string_view text) {
  // A comment that is never closed swallows this last sign.
  const std::string code = strip_comments(std::string(text) + "\n\n;");
  if (!code.ends_with(";\n")) flaw = "a comment is never closed";
  Tokens tokens;
  Conditions conditions(branches);
  Token here;
  for (const std::string_view line : lines_of(code)) {
    ++here.line;
    if (line.starts_with("<<<<<<<"))
      flaw = fmt::format("line {} starts a merge conflict", here.line);
    if (!trim(line).starts_with('#')) {
      add_tokens(tokens, line, here);
      continue;
    }
    Tokens directive;
    add_tokens(directive, line, here);
    if (directive.size() < 2) continue;
    conditions.read(directive[1].text, Span(directive).subspan(2), here.line);
    words.insert("#" + directive[1].text);
    if (directive[1].text != "define" || directive.size() < 3) continue;
    add_name(*this, directive[2].text, directive.size() == 4 ? directive[3].text : "");
    may_make_functions = may_make_functions || has_any(directive, "return");
  }
  if (flaw.empty() && conditions.is_any_open()) flaw = "an #if is never closed";
  tokens = without_macro_calls(*this, tokens);
  for (const Token& token : tokens) {
    if (is_name(token.text)) words.insert(token.text);
  }
  has_shader_function =
      read_definitions(*this, tokens) && std::ranges::any_of(words, [](const std::string& it) {
        return float_count(it) != 0 || (is_digit(it.back()) && float_count(stand_in_for(it)) > 1);
      });
}

bool Outline::is_dead(int line) const {
  return std::ranges::any_of(branches, [&](const Branch& it) {
    return it.is_dead && it.lines.first <= line && line <= it.lines.last;
  });
}

std::vector<Macros> Outline::macro_sets(bool only_at_functions, std::size_t most) const {
  std::vector<Macros> sets;
  for (const Branch& branch : branches) {
    const auto touches = [&](const Lines& it) {
      return it.first <= branch.lines.last && it.last >= branch.lines.first;
    };
    // Where the code uses a macro's value, 1 would only be a guess.
    const auto is_used = [&](const std::string& it) { return words.contains(it); };
    if (sets.size() < most && !branch.macros.empty() &&
        std::ranges::none_of(branch.macros, is_used) &&
        std::ranges::count(sets, branch.macros) == 0 &&
        (!only_at_functions || may_make_functions || std::ranges::any_of(functions, touches)))
      sets.push_back(branch.macros);
  }
  return sets;
}

}  // namespace hexcone::foreign
