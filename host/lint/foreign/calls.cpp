#include "lint/foreign/calls.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "lint/foreign/tokens.hpp"
#include "lint/foreign/types.hpp"

namespace hexcone::foreign {
namespace {

constexpr Exposure kAnything{true, true};

// These keep the time linear. Past them, nothing is known.
constexpr int kMostLevels = 4;
constexpr std::size_t kFarthest = 300;

Exposure exposure_of(Span code, Span expression, int depth);

Exposure exposure_of_call(Span code, std::string_view name, const std::vector<Span>& arguments,
                          int depth) {
  if (is_one_of(name, "saturate fract frac step smoothstep")) return {};
  if (name == "abs") return {false, true};
  if (name.starts_with("tex") || name.starts_with("Sample") || name.starts_with("SAMPLE_TEX"))
    return {.stored = true};
  const auto of = [&](std::size_t i) {
    return i < arguments.size() ? exposure_of(code, arguments[i], depth + 1) : kAnything;
  };
  if (name == "clamp") return {of(1).negative, of(2).above_one};
  if (name != "min" && name != "max" && !built_in_type(name)) return kAnything;
  Exposure any;
  Exposure all = kAnything;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    Exposure it = of(i);
    if (it.stored && !built_in_type(name)) it = kAnything;
    any |= it;
    all = {all.negative && it.negative, all.above_one && it.above_one};
  }
  if (name == "max") any.negative = all.negative;
  if (name == "min") any.above_one = all.above_one;
  return any;
}

// For one who reads backwards.
int blocks_closed_before(std::string_view word, int so_far) {
  if (word == "}") return so_far + 1;
  return word == "{" ? std::max(so_far - 1, 0) : so_far;
}

// Whether what follows a variable is some other way to write to it than "=".
bool may_change_it(Span code, std::size_t sign) {
  return text_at(code, sign + 1) == "=" || is_one_of(text_at(code, sign), "+= -= [ ++ --");
}

// Whether the assignment to the variable there is to its whole colour, and under no bare `if`.
bool sets_all_of_it(Span code, std::size_t at, bool is_declared) {
  return (text_at(code, at + 1) != "." || is_one_of(text_at(code, at + 2), "rgb xyz")) &&
         (is_declared || is_one_of(text_at(code, at - 1), "; { }"));
}

// By what was last written to it, whichever way the branches before went.
Exposure exposure_of_variable(Span code, const Token& use, int depth) {
  Exposure all;
  const auto end = static_cast<std::size_t>(&use - code.data());
  std::size_t statement_end = 0;  // none within the statement of the use
  int closed_blocks = 0;
  for (std::size_t at = end; at-- > end - std::min(end, kFarthest);) {
    const std::string& word = code[at].text;
    // A later turn may write to it.
    if (is_one_of(word, "for while do")) return kAnything;
    if (is_one_of(word, "; {")) statement_end = at;
    closed_blocks = blocks_closed_before(word, closed_blocks);
    if (word != use.text || text_at(code, at - 1) == "." || statement_end == 0) continue;
    const bool is_part = text_at(code, at + 1) == ".";
    const std::size_t sign = at + (is_part ? 3 : 1);
    const std::string_view before = text_at(code, at - 1);
    const bool is_declared = is_name(before) && !is_one_of(before, "else return");
    if (text_at(code, sign) != "=") {
      if (may_change_it(code, sign)) return kAnything;
      if (is_declared) break;
      continue;
    }
    if (sign >= statement_end) return kAnything;
    all |= exposure_of(code, code.subspan(sign + 1, statement_end - sign - 1), depth + 1);
    if (closed_blocks == 0 && sets_all_of_it(code, at, is_declared)) return all;
  }
  return all |= {.stored = true};
}

Exposure exposure_of(Span code, Span expression, int depth) {
  while (expression.size() > 2 && text_at(expression, expression.size() - 2) == ".")
    expression = expression.first(expression.size() - 2);
  if (expression.empty() || expression.size() > kFarthest || depth > kMostLevels) return kAnything;
  const std::string& first = expression[0].text;
  if (expression.size() == 1) {
    if (is_name(first)) return exposure_of_variable(code, expression[0], depth);
    const std::optional<LeadingNumber> number = read_number(first);
    return number ? Exposure{false, number->value > 1} : kAnything;
  }
  // As in picture.Sample(...).
  const std::size_t name = text_at(expression, 1) == "." ? 2 : 0;
  if (text_at(expression, name + 1) != "(" || end_of(expression, name + 1) != expression.size() - 1)
    return kAnything;
  return exposure_of_call(code, expression[name].text, arguments_at(expression, name + 1), depth);
}

DefaultPrecision precision_in(Span code, bool is_for_desktop) {
  DefaultPrecision found = is_for_desktop ? DefaultPrecision::High : DefaultPrecision::NotStated;
  for (std::size_t at = 0; at < code.size(); ++at) {
    if (code[at].text != "precision" || text_at(code, at + 2) != "float") continue;
    // Beside another, it is what every GPU of today takes.
    if (code[at + 1].text == "highp") return DefaultPrecision::High;
    if (!is_for_desktop && is_one_of(code[at + 1].text, "mediump lowp"))
      found = DefaultPrecision::Medium;
  }
  return found;
}

// All but the directives, which are noted in the usage.
Tokens code_in(std::string_view text, Usage& usage) {
  Tokens code;
  const std::string stripped = strip_comments(text);
  for (const std::string_view line : lines_of(stripped)) {
    Tokens directive;
    add_tokens(trim(line).starts_with('#') ? directive : code, line, {});
    // Vulkan's GLSL, from 4.50, runs on phones too.
    if (text_at(directive, 1) == "version" && text_at(directive, 3) != "es") {
      const double version = parse_number(text_at(directive, 2)).value_or(0);
      usage.is_for_desktop = version > 100 && version < 450;
    }
    for (std::size_t at = 3; text_at(directive, 1) == "define" && at < directive.size(); ++at) {
      if (is_name(directive[at].text)) usage.calls[directive[at].text] |= kAnything;
    }
  }
  return code;
}

}  // namespace

Exposure& Exposure::operator|=(const Exposure& other) {
  return *this = {negative || other.negative, above_one || other.above_one, stored || other.stored,
                  mediump || other.mediump};
}

Usage usage_in(std::string_view text) {
  Usage usage;
  const Tokens code = code_in(text, usage);
  usage.precision = precision_in(code, usage.is_for_desktop);

  std::string_view caller;
  for (std::size_t at = 0; at + 1 < code.size(); ++at) {
    const std::string& name = code[at].text;
    if (code[at + 1].text != "(" || !is_name(name) || built_in_type(name)) continue;
    if (const std::string_view before = text_at(code, at - 1);
        is_name(before) && !is_one_of(before, "return else")) {
      caller = name;
      usage.has_main = usage.has_main || name == "main";
    } else if (name != caller) {
      // An overload that calls another passes on what its own callers give.
      const Span call = Span(code).subspan(at + 1, std::min(kFarthest, code.size() - at - 1));
      const std::vector<Span> arguments = arguments_at(call, 0);
      Exposure& known = usage.calls[name];
      if (!known.negative || !known.above_one)
        known |= arguments.empty() ? kAnything : exposure_of(code, arguments[0], 0);
    }
  }
  for (auto& [name, exposure] : usage.calls)
    exposure.mediump = usage.precision == DefaultPrecision::Medium;
  return usage;
}

}  // namespace hexcone::foreign
