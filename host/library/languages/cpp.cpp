#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/embedded.hpp"
#include "library/languages/spelling.hpp"

namespace hexcone::languages {
namespace {

using catalog::Expression;
using Kind = Expression::Kind;

void respell_swizzle(Expression& node) {
  const std::vector<int> picked = swizzle_components(node.word, node.operands[0].type);
  std::string& text = node.glue.back();
  text.replace(text.rfind(node.word), node.word.size(),
               picked.size() == 1 ? std::string(1, "xyzw"[picked[0]])
                                  : fmt::format("pick<{}>()", fmt::join(picked, ", ")));
}

bool is_plain_number(const Expression& node) {
  return node.kind == Kind::Literal ||
         (node.kind != Kind::Name && std::ranges::all_of(node.operands, is_plain_number));
}

void respell_for_cpp(Expression& node, const Spelling& /*spelling*/) {
  if (node.kind == Kind::Swizzle) respell_swizzle(node);
  if (node.kind == Kind::Call && !node.glue[0].starts_with("hx_")) node.glue[0].insert(0, "hx_");
  // A constant expression may not divide by 0, and the operator of floats cannot be replaced.
  if (node.kind == Kind::Binary && node.word == "/" && node.type == catalog::Type::Float &&
      !is_plain_number(node.operands[1])) {
    node.glue = {"hx_divide(", ", ", ")"};
    for (Expression& operand : node.operands) {
      if (operand.kind == Kind::Group) operand.glue = {"", ""};
    }
  }
}

}  // namespace

Spelling cpp_spelling() {
  static const std::string opening = "\n" + text_of(embedded::language_files(), "cpp_opening.hpp");
  return {.name = "cpp",
          .title = "C++",
          .extension = "hpp",
          .other_names = {"c++"},
          .numbers = {.types = {"bool", "float", "hx_vec2", "hx_vec3", "hx_vec4"},
                      .literal_suffix = "f",
                      .opening = opening},
          .shorter = {},
          .takes_scalar_exponent = true,
          .constant_keyword = "inline constexpr",
          .function_keyword = "constexpr ",
          .respell = respell_for_cpp};
}

}  // namespace hexcone::languages
