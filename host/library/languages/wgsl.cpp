#include <fmt/format.h>

#include "library/languages/spelling.hpp"

namespace hexcone::languages {
namespace {

using catalog::Expression;
using Kind = Expression::Kind;

// These take no scalar beside a vector.
void widen_scalars(Expression& call, const Spelling& spelling) {
  if (call.word != "clamp" && call.word != "min" && call.word != "max" && call.word != "step")
    return;
  for (Expression& argument : call.operands) {
    if (argument.type != call.type)
      wrap(argument, fmt::format("{}(", spelling.type(call.type)), ")");
  }
}

void respell_for_wgsl(Expression& node, const Spelling& spelling) {
  if (node.kind == Kind::Call) widen_scalars(node, spelling);
  // A select becomes a call, which needs no brackets round it.
  if (node.kind == Kind::Group && node.glue[0] == "(" && node.operands[0].kind == Kind::Select)
    node.glue = {"", ""};
  for (Expression& operand : node.operands) {
    // WGSL gives && and || no order, and would read `a < b, c > d` as a template.
    const bool is_mixed = node.word == "||" && operand.kind == Kind::Binary && operand.word == "&&";
    const bool is_listed = node.kind == Kind::Select && node.type == catalog::Type::Bool;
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

Spelling wgsl_spelling() {
  return {.name = "wgsl",
          .title = "WGSL",
          .numbers = {.types = {"bool", "f32", "vec2f", "vec3f", "vec4f"}},
          // Without the suffix, a `let` or a `select` of plain numbers would be f32.
          .shorter = {{Floats::Half,
                       {.types = {"bool", "f16", "vec2h", "vec3h", "vec4h"},
                        .literal_suffix = "h",
                        .opening = "\nenable f16;\n"}}},
          .intrinsics = {{"atan", "atan2"}, {"inversesqrt", "inverseSqrt"}},
          .has_saturate = true,
          .types_follow_names = true,
          .function_keyword = "fn ",
          .guards = Guards::Never,
          .respell = respell_for_wgsl};
}

}  // namespace hexcone::languages
