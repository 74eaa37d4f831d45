#include "lint/foreign/excerpt.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "base/error.hpp"
#include "base/text.hpp"
#include "lint/foreign/dialects.hpp"
#include "lint/foreign/types.hpp"

namespace hexcone::foreign {
namespace {

using languages::Language;

bool is_uniform(const Declaration& declaration, Language language) {
  const Tokens& tokens = declaration.tokens;
  if (declaration.kind != Declaration::Kind::Other || has_any(tokens, "struct typedef static"))
    return false;
  if (has_any(tokens, "uniform in varying attribute")) return true;
  return language == Language::Hlsl && !has_any(tokens, "=");
}

std::string repeated(const std::string& item, std::size_t count) {
  return fmt::format("{}", fmt::join(std::vector(count, item), ", "));
}

// The count of its numbers, or 0 if it is not a matrix type.
std::size_t matrix_size(const std::string& word) {
  const BuiltInType type = built_in_type(word).value_or(BuiltInType());
  return static_cast<std::size_t>(type.size) * static_cast<std::size_t>(type.matrix_size);
}

std::string zero_of(const std::string& type, bool is_hlsl) {
  return is_hlsl ? "(" + type + ")0" : type + "(0)";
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
  const bool is_hlsl = source.language == Language::Hlsl;
  const Tokens& tokens = declaration.tokens;
  const auto is_declared = [&](const Token& it) { return declaration.names.contains(it.text); };
  auto name = std::find_if(tokens.begin() + 1, tokens.end(), is_declared);
  const Token type = *(name - 1);
  if (text_at(tokens, tokens.size() - 3) == "}") {
    throw InputError("{}: the function reads the uniform block '{}'", source.place(*name),
                     tokens[tokens.size() - 2].text);
  }
  if (type.text == ">" || lower_case(type.text).find("sampler") != std::string::npos ||
      lower_case(type.text).starts_with("texture")) {
    throw InputError("{}: the function reads the texture '{}'. Name one that takes a colour.",
                     source.place(*name), name->text);
  }
  Tokens variables;
  const auto add = [&](const std::string& text) { add_tokens(variables, text, type); };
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
      const std::string note =
          fmt::format("{}: the uniform '{}' was taken as 0.", source.place(*name), name->text);
      if (std::ranges::count(source.notes, note) == 0) source.notes.push_back(note);
    }
    add(";");
    name = next;
  }
  return variables;
}

}  // namespace

bool is_setting(const Declaration& declaration, Language language) {
  return is_uniform(declaration, language) || (declaration.kind == Declaration::Kind::Other &&
                                               !has_any(declaration.tokens, "= struct typedef"));
}

std::string excerpt_of(const Declarations& declarations, const std::vector<std::size_t>& needed,
                       Source& source, bool keeps_precision) {
  Tokens all;
  for (const std::size_t i : needed) {
    const Declaration& it = declarations.all()[i];
    const Tokens tokens = is_uniform(it, source.language) ? as_variables(it, source) : it.tokens;
    // HLSL would take any other global for a uniform, and drop its value.
    if (source.language == Language::Hlsl && it.kind == Declaration::Kind::Other &&
        !has_any(tokens, "static struct typedef"))
      add_tokens(all, "static", tokens[0]);
    all.insert(all.end(), tokens.begin(), tokens.end());
  }
  std::erase_if(all, [&](const Token& it) {
    return !keeps_precision && is_one_of(it.text, "highp mediump lowp");
  });
  all = without_matrix_casts(for_compiler(std::move(all), source.written_in));
  std::string text = intrinsic_macros(all, source.written_in);
  Token last;
  int depth = 0;
  for (const Token& token : all) {
    // A directive cannot stand among a macro's arguments.
    if (depth == 0 && (token.file != last.file || token.line != last.line)) {
      text += fmt::format("\n#line {} {}\n", token.line, token.file);
      last = token;
    }
    depth += (token.text == "(" ? 1 : 0) - (token.text == ")" ? 1 : 0);
    text += token.text + " ";
  }
  return text + fmt::format("\n#line 1 {}\n", source.files.size());
}

}  // namespace hexcone::foreign
