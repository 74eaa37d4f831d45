#include "catalog/writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::catalog {
namespace {

using Kind = Expression::Kind;

constexpr std::string_view kNotice =
    "// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT\n";

constexpr std::string_view kLibraryIntroduction = R"(//
// Generated from shaders/src by `./run generate`: make changes there.
// A /// comment is a function's contract: its worst error on the domain in highp and in mediump,
// and its cost in RDNA2 instruction slots. Names without one are helpers, and may change.
)";

std::string write(const Expression& node, Language language);

std::string join_operands(const Expression& node, Language language) {
  std::string text = node.glue[0];
  for (std::size_t i = 0; i < node.operands.size(); ++i) {
    text += write(node.operands[i], language) + node.glue[i + 1];
  }
  return text;
}

bool is_literal(const Expression& node, double value) {
  return node.kind == Kind::Literal && parse_number(node.word) == value;
}

bool is_splat(const Expression& node) {
  return node.kind == Kind::Call && type_named(node.word) && node.operands.size() == 1 &&
         node.operands[0].type == Type::Float;
}

std::string write_hlsl_call(Expression call) {
  static const std::map<std::string, std::string> renamed{
      {"atan", "atan2"},  {"fract", "frac"},  {"inversesqrt", "rsqrt"}, {"mix", "lerp"},
      {"vec2", "float2"}, {"vec3", "float3"}, {"vec4", "float4"}};
  std::vector<Expression>& arguments = call.operands;
  if (is_splat(call)) {
    // Microsoft's compilers refuse float3(x); the cast is the idiom.
    const bool is_loose = arguments[0].kind == Kind::Binary || arguments[0].kind == Kind::Select;
    const std::string scalar = write(arguments[0], Language::Hlsl);
    return fmt::format("({}){}", renamed.at(call.word), is_loose ? "(" + scalar + ")" : scalar);
  }
  if (call.word == "pow" && is_splat(arguments[1])) {
    arguments[1] = Expression(arguments[1].operands[0]);
  }
  std::string name = renamed.contains(call.word) ? renamed.at(call.word) : call.word;
  if (call.word == "clamp" && is_literal(arguments[1], 0) && is_literal(arguments[2], 1)) {
    name = "saturate";
    arguments.resize(1);
    call.glue = {call.glue.front(), call.glue.back()};
  }
  call.glue[0].replace(0, call.word.size(), name);
  return join_operands(call, Language::Hlsl);
}

std::string write(const Expression& node, Language language) {
  if (language == Language::Hlsl && node.kind == Kind::Call) return write_hlsl_call(node);
  if (language == Language::Hlsl && node.kind == Kind::Swizzle && is_splat(node.operands[0])) {
    return fmt::format("({}).{}", write(node.operands[0], language), node.word);
  }
  return join_operands(node, language);
}

std::string write(const Variable& variable, Language language) {
  return fmt::format("{} {}", type_name(variable.type, language), variable.name);
}

std::string write(const Statement& statement, Language language) {
  const bool returns = statement.variable.name.empty();
  // return(x) has no space of its own, and HLSL's spelling of x may need one.
  const std::string gap = statement.before_value.empty() ? " " : statement.before_value;
  return statement.before + (returns ? "return" : write(statement.variable, language) + " =") +
         gap + write(statement.value, language) + ";";
}

std::string write(const Definition& definition, Language language) {
  std::string body;
  for (const Statement& statement : definition.body) body += write(statement, language);
  // Without `static`, HLSL makes a constant a uniform, which reads as 0.
  if (definition.is_constant)
    return (language == Language::Hlsl ? "static const " : "const ") + body;
  std::vector<std::string> parameters;
  for (const Variable& parameter : definition.parameters) {
    parameters.push_back(write(parameter, language));
  }
  return fmt::format("{} {}({}) {{{}{}}}", type_name(definition.type, language), definition.name,
                     fmt::join(parameters, ", "), body, definition.before_brace);
}

std::string write_guarded(const Entry& entry, Language language) {
  const std::string& comment = entry.definition.comment;
  return fmt::format("\n#ifndef HX_HAS_{0}\n#define HX_HAS_{0}\n{1}{2}\n#endif\n",
                     upper_case(entry.short_name()), comment.empty() ? "" : comment + "\n",
                     write(entry.definition, language));
}

}  // namespace

std::string_view language_name(Language language) {
  return language == Language::Glsl ? "glsl" : "hlsl";
}

Language language_named(std::string_view name) {
  std::vector<std::string_view> known;
  for (const Language language : kLanguages) {
    if (language_name(language) == lower_case(name)) return language;
    known.push_back(language_name(language));
  }
  throw InputError("no language is named '{}'. Choose from: {}.", name, fmt::join(known, ", "));
}

std::string_view type_name(Type type, Language language) {
  constexpr std::array<std::string_view, 5> kHlsl{"bool", "float", "float2", "float3", "float4"};
  return language == Language::Glsl ? glsl_name(type) : kHlsl.at(static_cast<std::size_t>(type));
}

std::string write_snippet(const Catalog& catalog, const Entries& wanted, Language language) {
  std::string text(kNotice);
  for (const Entry* entry : catalog.with_dependencies(wanted)) {
    text += write_guarded(*entry, language);
  }
  return text;
}

std::string write_library(const Catalog& catalog, Language language) {
  std::string text = fmt::format("{}{}", kNotice, kLibraryIntroduction);
  for (const Entry& entry : catalog.entries()) {
    if (!entry.heading.empty()) text += fmt::format("\n// {:-<97}\n{}\n", "", entry.heading);
    text += write_guarded(entry, language);
  }
  return text;
}

std::string with_prefix(std::string_view text, std::string_view prefix) {
  const std::string start = std::string(prefix) + (prefix.ends_with('_') ? "" : "_");
  const std::string capitals = upper_case(start);
  // GLSL keeps gl_ and double underscores for itself.
  if (!std::ranges::all_of(start, is_word_character) || capitals[0] < 'A' || capitals[0] > 'Z' ||
      start.find("__") != std::string::npos || capitals.starts_with("GL_")) {
    throw InputError(
        "'{}' cannot start a name. Use a letter, then letters, digits and single underscores; gl_ "
        "is taken.",
        prefix);
  }
  std::string renamed;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::string_view next = text.substr(i, 3);
    if ((next == "hx_" || next == "HX_") && (i == 0 || !is_word_character(text[i - 1]))) {
      renamed += next == "hx_" ? start : capitals;
      i += 2;
    } else {
      renamed += text[i];
    }
  }
  return renamed;
}

}  // namespace hexcone::catalog
