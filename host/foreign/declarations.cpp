#include "foreign/declarations.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <span>
#include <utility>

#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::foreign {
namespace {

using Kind = Declaration::Kind;
using Span = std::span<const Token>;

bool is_name(const std::string& text) { return is_word_character(text[0]) && !is_digit(text[0]); }

bool is_one_of(const std::string& text, std::initializer_list<std::string_view> words) {
  return std::ranges::count(words, text) != 0;
}

int nesting(const Token& token) {
  if (is_one_of(token.text, {"(", "[", "{"})) return 1;
  return is_one_of(token.text, {")", "]", "}"}) ? -1 : 0;
}

class Splitter {
 public:
  explicit Splitter(const Source& source) : source_(source) { split(source.tokens, false); }

  std::vector<Declaration> declarations;

 private:
  // The index of the token itself, or of the bracket that closes it.
  std::size_t end_of(Span tokens, std::size_t at) const {
    int depth = 0;
    for (std::size_t i = at; i < tokens.size(); ++i) {
      depth += nesting(tokens[i]);
      if (depth == 0) return i;
      if (depth < 0)
        throw InputError("{}: '{}' closes nothing", source_.place(tokens[i]), tokens[i].text);
    }
    throw InputError("{}: '{}' is never closed", source_.place(tokens[at]), tokens[at].text);
  }

  // ReShade's annotations, between < and >, hold '=' and ';' of their own.
  static std::size_t end_of_annotation(Span tokens, std::size_t at) {
    while (at + 1 < tokens.size() && !tokens[at].text.starts_with('>')) ++at;
    return at;
  }

  // Such as CBUFFER_END, whose header was not found: capitals on a line of their own.
  std::size_t unknown_macro_length(Span tokens) const {
    const std::string& word = tokens[0].text;
    if (word != upper_case(word) || word.find('_') == std::string::npos) return 0;
    const std::size_t length =
        tokens.size() > 1 && tokens[1].text == "(" ? end_of(tokens, 1) + 1 : 1;
    return length < tokens.size() && tokens[length].line != tokens[length - 1].line ? length : 0;
  }

  void split(Span tokens, bool in_buffer) {
    while (!tokens.empty()) {
      const std::size_t junk = unknown_macro_length(tokens);
      tokens = tokens.subspan(junk != 0 ? junk : take(tokens, in_buffer));
    }
  }

  // Returns how many tokens it took.
  std::size_t take(Span tokens, bool in_buffer) {
    Declaration declaration;
    bool has_value = false;
    std::size_t at = 0;
    for (; at < tokens.size() && tokens[at].text != ";"; at = end_of(tokens, at) + 1) {
      if (!has_value && tokens[at].text == "<") at = end_of_annotation(tokens, at);
      const std::string& text = tokens[at].text;
      has_value = has_value || text.find('=') != std::string::npos;
      if (has_value) continue;
      if (text == "(" && at >= 2 && declaration.parameters == 0 && is_name(tokens[at - 1].text) &&
          is_name(tokens[at - 2].text) && tokens[at - 1].text != "layout") {
        declaration.parameters = at;
        declaration.kind = Kind::Prototype;
      }
      if (text != "{" || (declaration.kind == Kind::Other && has(tokens.first(at), "struct")))
        continue;
      const std::size_t close = end_of(tokens, at);
      if (declaration.kind == Kind::Prototype) {
        declaration.kind = Kind::Function;
        add(declaration, tokens.first(close + 1));
      } else if (tokens[0].text == "namespace" && depth_ < kMostNamespaces) {
        ++depth_;
        split(tokens.subspan(at + 1, close - at - 1), false);
        --depth_;
      } else if (!in_buffer &&
                 (has(tokens.first(at), "cbuffer") || has(tokens.first(at), "uniform"))) {
        split(tokens.subspan(at + 1, close - at - 1), true);
      }
      return close + 1;
    }
    const std::size_t length = std::min(at + 1, tokens.size());
    add(declaration, tokens.first(length));
    if (in_buffer) {
      Tokens& added = declarations.back().tokens;
      added.insert(added.begin(), {"uniform", tokens[0].file, tokens[0].line});
    }
    return length;
  }

  static bool has(Span tokens, std::string_view word) {
    return std::ranges::count(tokens, word, &Token::text) != 0;
  }

  void add(Declaration declaration, Span tokens) {
    declaration.tokens.assign(tokens.begin(), tokens.end());
    if (declaration.kind != Kind::Other) {
      declaration.names = {tokens[declaration.parameters - 1].text};
    } else if (tokens[0].text != "precision") {
      declaration.names = declared_names(tokens);
    }
    declarations.push_back(std::move(declaration));
  }

  std::set<std::string> declared_names(Span tokens) const {
    std::set<std::string> names;
    bool in_value = false;
    for (std::size_t at = 0; at + 1 < tokens.size(); at = end_of(tokens, at) + 1) {
      const std::string& next = tokens[at + 1].text;
      if (tokens[at].text == ",") in_value = false;
      if (!in_value && tokens[at].text == "<") at = end_of_annotation(tokens, at);
      if (tokens[at].text.find('=') != std::string::npos) in_value = true;
      if (in_value || at == 0 || !is_name(tokens[at].text)) continue;
      if (next.starts_with('=') || is_one_of(next, {";", ",", "[", ":", "<", "{"})) {
        names.insert(tokens[at].text);
        in_value = next != "{" && next != "[" && next != "<";
      }
    }
    return names;
  }

  // Bounds the recursion. What lies deeper is not seen.
  static constexpr int kMostNamespaces = 16;

  const Source& source_;
  int depth_ = 0;
};

bool is_uniform(const Declaration& declaration, languages::Language language) {
  const auto has = [&](std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(declaration.tokens,
                               [&](const Token& it) { return is_one_of(it.text, words); });
  };
  if (declaration.kind != Kind::Other || has({"struct", "typedef", "static"})) return false;
  return language == languages::Language::Hlsl || has({"uniform", "in", "varying", "attribute"});
}

std::string repeated(const std::string& item, std::size_t count) {
  return fmt::format("{}", fmt::join(std::vector(count, item), ", "));
}

// The count of its numbers, or 0 if it is not one of HLSL's matrix types.
std::size_t matrix_size(const std::string& word) {
  const std::string type = plain_type(word);
  if (type.size() != 8 || !type.starts_with("float") || type[6] != 'x') return 0;
  return static_cast<std::size_t>(type[5] - '0') * static_cast<std::size_t>(type[7] - '0');
}

std::string zero_of(const std::string& type, bool is_hlsl) {
  if (!is_hlsl) return type + "(0)";
  const std::size_t size = matrix_size(type);
  return size == 0 ? "(" + plain_type(type) + ")0"
                   : fmt::format("{}({})", plain_type(type), repeated("0", size));
}

// glslang makes noise of a constant `(float3x3)0`, so each of its numbers is written out.
Tokens without_matrix_casts(Tokens tokens) {
  for (std::size_t at = 0; at + 3 < tokens.size(); ++at) {
    const std::size_t size = matrix_size(tokens[at + 1].text);
    std::string& number = tokens[at + 3].text;
    if (tokens[at].text != "(" || size == 0 || tokens[at + 2].text != ")" || !is_digit(number[0]))
      continue;
    std::swap(tokens[at].text, tokens[at + 1].text);
    tokens[at + 2].text = repeated(std::exchange(number, ")"), size);
  }
  return tokens;
}

// Of the variable that is named there, or 0 if it is no array.
std::size_t array_length(Span from_name, const Source& source) {
  constexpr double kLongest = 65536;
  if (from_name.size() < 4 || from_name[1].text != "[") return 0;
  const double length = from_name[3].text == "]" ? parse_number(from_name[2].text).value_or(0) : 0;
  if (length >= 1 && length <= kLongest) return static_cast<std::size_t>(length);
  throw InputError("{}: the length of the uniform '{}' must be a number from 1 to {}, or a macro",
                   source.place(from_name[0]), from_name[0].text, kLongest);
}

// `type name = value;` for each name, without storage, layout, semantics and annotations.
Tokens as_variables(const Declaration& declaration, Source& source) {
  const bool is_hlsl = source.language == languages::Language::Hlsl;
  const Tokens& tokens = declaration.tokens;
  const auto is_declared = [&](const Token& it) { return declaration.names.contains(it.text); };
  auto name = std::find_if(tokens.begin() + 1, tokens.end(), is_declared);
  const Token type = *(name - 1);
  if (type.text == ">" || lower_case(type.text).find("sampler") != std::string::npos ||
      lower_case(type.text).starts_with("texture")) {
    throw InputError("{}: the function reads the texture '{}'. Name one that takes a colour.",
                     source.place(*name), name->text);
  }
  Tokens variables;
  const auto add = [&](const std::string& text) {
    variables.push_back({text, type.file, type.line});
  };
  while (name != tokens.end()) {
    int depth = 0;
    const auto next = std::find_if(name + 1, tokens.end(), [&](const Token& it) {
      depth += nesting(it);
      return depth == 0 && is_declared(it);
    });
    // From the end, to miss any annotation.
    auto value = next - 1;
    while (value != name && !(value - 1)->text.ends_with('=') && (value - 1)->text != ";") --value;
    if (is_hlsl) add("static");
    add(type.text);
    const std::size_t length = array_length({name, next}, source);
    add(name->text + (length == 0 ? " =" : fmt::format("[{}] =", length)));
    if (value != name && (value - 1)->text != ";") {
      variables.insert(variables.end(), value, next - 1);
    } else {
      const std::string zero = zero_of(type.text, is_hlsl);
      add(length == 0 ? zero : "{" + repeated(zero, length) + "}");
      source.notes.push_back(
          fmt::format("{}: the uniform '{}' was taken as 0.", source.place(*name), name->text));
    }
    add(";");
    name = next;
  }
  return variables;
}

// `real` and `fixed` are Unity's types, but other engines' variables.
bool may_be_type(const Tokens& tokens, std::size_t at) {
  if (!is_one_of(tokens[at].text, {"real", "fixed"})) return true;
  return at + 1 < tokens.size() && (is_name(tokens[at + 1].text) || tokens[at + 1].text == "(");
}

std::vector<bool> mark_needed(const std::vector<Declaration>& declarations,
                              const std::set<std::string>& functions) {
  std::multimap<std::string, std::size_t> by_name;
  for (std::size_t i = 0; i < declarations.size(); ++i) {
    for (const std::string& name : declarations[i].names) by_name.emplace(name, i);
  }
  std::vector<bool> needed(declarations.size());
  std::vector<std::string> waiting(functions.begin(), functions.end());
  while (!waiting.empty()) {
    const auto found = by_name.extract(waiting.back());
    if (!found) waiting.pop_back();
    if (!found || needed[found.mapped()]) continue;
    needed[found.mapped()] = true;
    const Tokens& tokens = declarations[found.mapped()].tokens;
    // A name after a type is a local one, whatever global it may hide.
    std::set<std::string> locals;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      const std::string before = i == 0 ? ";" : plain_type(tokens[i - 1].text);
      if (before.starts_with("float") || before.starts_with("vec") || before == "int") {
        locals.insert(tokens[i].text);
      }
      if (before != "." && !locals.contains(tokens[i].text)) waiting.push_back(tokens[i].text);
    }
  }
  return needed;
}

}  // namespace

std::vector<Declaration> split_declarations(const Source& source) {
  return Splitter(source).declarations;
}

std::string needed_source(const std::vector<Declaration>& declarations,
                          const std::set<std::string>& functions, Source& source,
                          bool keeps_precision) {
  const std::vector<bool> needed = mark_needed(declarations, functions);
  const bool is_hlsl = source.language == languages::Language::Hlsl;
  const bool has_own_select = std::ranges::any_of(
      declarations, [](const Declaration& it) { return it.names.contains("select"); });
  // HLSL 2021's, which glslang lacks.
  std::string text =
      is_hlsl && !has_own_select ? "#define select(c, a, b) ((c) ? (a) : (b))\n" : "";
  Token last;
  for (std::size_t i = 0; i < declarations.size(); ++i) {
    if (!needed[i]) continue;
    const Declaration& it = declarations[i];
    const Tokens tokens = without_matrix_casts(
        is_uniform(it, source.language) ? as_variables(it, source) : it.tokens);
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      const Token& token = tokens[at];
      if (token.file != last.file || token.line != last.line) {
        text += fmt::format("\n#line {} {}\n", token.line, token.file);
      }
      last = token;
      if (!keeps_precision && is_one_of(token.text, {"highp", "mediump", "lowp"})) continue;
      text += (is_hlsl && may_be_type(tokens, at) ? plain_type(token.text) : token.text) + " ";
    }
  }
  return text + fmt::format("\n#line 1 {}\n", source.files.size());
}

std::string plain_type(const std::string& word) {
  for (const std::string_view stem : {"half", "fixed", "real", "min16float", "min10float"}) {
    if (!word.starts_with(stem)) continue;
    const std::string size = word.substr(stem.size());
    if (size.size() <= 3 && size.find_first_not_of("1234x") == std::string::npos)
      return "float" + size;
  }
  return word;
}

}  // namespace hexcone::foreign
