#include <fmt/format.h>

#include "library/languages/spelling.hpp"

namespace hexcone::languages {
namespace {

using catalog::Expression;
using Kind = Expression::Kind;

void respell_for_hlsl(Expression& node, const Spelling& spelling) {
  if (node.kind == Kind::Swizzle && is_splat(node.operands[0])) wrap(node.operands[0], "(", ")");
  // It gives integers, and it is a warning to make a half of one unasked.
  if (node.kind == Kind::Call && node.word == "sign" && spelling.numbers.types != kFloatTypes.types)
    node.glue[0].insert(0, fmt::format("({})", spelling.type(node.type)));
  if (!is_splat(node)) return;
  // Microsoft's compilers refuse float3(x); the cast is the idiom.
  const bool is_loose =
      node.operands[0].kind == Kind::Binary || node.operands[0].kind == Kind::Select;
  node.glue = {fmt::format("({}){}", spelling.type(node.type), is_loose ? "(" : ""),
               is_loose ? ")" : ""};
}

}  // namespace

Spelling hlsl_spelling() {
  return {
      .name = "hlsl",
      .title = "HLSL",
      .other_names = {"reshade", "unity", "unreal"},
      .numbers = kFloatTypes,
      .shorter = {{Floats::Half, kHalfTypes},
                  {Floats::Min16,
                   {.types = {"bool", "min16float", "min16float2", "min16float3", "min16float4"}}}},
      .intrinsics = {{"atan", "atan2"},
                     {"fract", "frac"},
                     {"inversesqrt", "rsqrt"},
                     {"mix", "lerp"}},
      .has_saturate = true,
      .takes_scalar_exponent = true,
      // Without `static`, HLSL makes a constant a uniform, which reads as 0.
      .constant_keyword = "static const",
      .respell = respell_for_hlsl};
}

}  // namespace hexcone::languages
