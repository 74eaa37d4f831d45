#include "catalog/expression_writer.hpp"

#include <fmt/core.h>

#include <map>

#include "support/text.hpp"

namespace hexcone::catalog {
namespace {

using Kind = Expression::Kind;

bool is_literal(const Expression& node, double value) {
  return node.kind == Kind::Literal && parse_number(node.word) == value;
}

bool is_splat(const Expression& node) {
  return node.kind == Kind::Call && type_named(node.word) && node.operands.size() == 1 &&
         node.operands[0].type == Type::Float;
}

// Puts text before and after the node's own.
void wrap(Expression& node, std::string_view before, std::string_view after) {
  Expression outer{Kind::Group, "(", {node}, {std::string(before), std::string(after)}, node.where};
  outer.type = node.type;
  node = std::move(outer);
}

std::string built_in_name(const std::string& word, Language language) {
  static const std::map<Language, std::map<std::string, std::string>> renamed{
      {Language::Hlsl,
       {{"atan", "atan2"}, {"fract", "frac"}, {"inversesqrt", "rsqrt"}, {"mix", "lerp"}}},
      {Language::Wgsl, {{"atan", "atan2"}, {"inversesqrt", "inverseSqrt"}}},
      {Language::Metal, {{"atan", "atan2"}, {"inversesqrt", "rsqrt"}}}};
  if (const std::optional<Type> type = type_named(word))
    return std::string(type_name(*type, language));
  const std::map<std::string, std::string>& names = renamed.at(language);
  return names.contains(word) ? names.at(word) : word;
}

void respell_call(Expression& call, Language language) {
  std::vector<Expression>& arguments = call.operands;
  std::string name = built_in_name(call.word, language);
  if (call.word == "clamp" && is_literal(arguments[1], 0) && is_literal(arguments[2], 1)) {
    name = "saturate";
    arguments.resize(1);
    call.glue = {call.glue.front(), call.glue.back()};
  }
  if (language != Language::Wgsl && call.word == "pow" && is_splat(arguments[1])) {
    arguments[1] = Expression(arguments[1].operands[0]);
  }
  const bool needs_one_type = name == "clamp" || name == "min" || name == "max" || name == "step";
  for (Expression& argument : arguments) {
    if (language != Language::Wgsl || !needs_one_type || argument.type == call.type) continue;
    wrap(argument, fmt::format("{}(", type_name(call.type, language)), ")");
  }
  call.glue[0].replace(0, call.word.size(), name);
}

void respell_for_hlsl(Expression& node) {
  if (node.kind == Kind::Swizzle && is_splat(node.operands[0])) wrap(node.operands[0], "(", ")");
  if (!is_splat(node)) return;
  // Microsoft's compilers refuse float3(x); the cast is the idiom.
  const bool is_loose =
      node.operands[0].kind == Kind::Binary || node.operands[0].kind == Kind::Select;
  node.glue = {fmt::format("({}){}", type_name(node.type, Language::Hlsl), is_loose ? "(" : ""),
               is_loose ? ")" : ""};
}

void respell_for_wgsl(Expression& node) {
  // A select becomes a call, which needs no brackets round it.
  if (node.kind == Kind::Group && node.glue[0] == "(" && node.operands[0].kind == Kind::Select)
    node.glue = {"", ""};
  for (Expression& operand : node.operands) {
    // WGSL gives && and || no order, and would read `a < b, c > d` as a template.
    const bool is_mixed = node.word == "||" && operand.kind == Kind::Binary && operand.word == "&&";
    const bool is_listed = node.kind == Kind::Select && node.type == Type::Bool;
    if (is_mixed || is_listed) wrap(operand, "(", ")");
  }
  if (node.kind != Kind::Select) return;
  std::swap(node.operands[0], node.operands[2]);
  const auto comma = [](const std::string& glue) {
    const std::size_t line = glue.find('\n');
    return line == std::string::npos
               ? ", "
               : ",\n" + std::string(glue.find_first_not_of(' ', line + 1) - line - 1, ' ');
  };
  node.glue = {"select(", comma(node.glue[1]), comma(node.glue[2]), ")"};
}

}  // namespace

std::string write_expression(const Expression& node, Language language) {
  Expression own = node;
  const bool is_glsl = language == Language::Glsl || language == Language::Godot;
  if (!is_glsl && own.kind == Kind::Call) respell_call(own, language);
  if (language == Language::Hlsl) respell_for_hlsl(own);
  if (language == Language::Wgsl) respell_for_wgsl(own);
  // Without it, a call such as max(x, 0.0) is ambiguous between float and half.
  if (language == Language::Metal && own.kind == Kind::Literal) own.glue[0] += "f";
  std::string text = own.glue[0];
  for (std::size_t i = 0; i < own.operands.size(); ++i) {
    text += write_expression(own.operands[i], language) + own.glue[i + 1];
  }
  return text;
}

}  // namespace hexcone::catalog
