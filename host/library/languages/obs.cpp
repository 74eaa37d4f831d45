#include "library/languages/spelling.hpp"

// OBS hands an effect to FXC on Windows. Elsewhere it makes GLSL of it by replacing words. So the
// text must be right in both.
namespace hexcone::languages {
namespace {

// HLSL has no float3(x), and GLSL has no (float3)x.
void spell_out_splats(catalog::Expression& node, const Spelling& /*spelling*/) {
  if (!is_splat(node)) return;
  for (int i = 1; i < width(node.type); ++i) {
    node.operands.push_back(node.operands[0]);
    node.glue.insert(node.glue.begin() + 1, ", ");
  }
}

}  // namespace

Spelling obs_spelling() {
  return {.name = "obs",
          .title = "OBS",
          .extension = "effect",
          .numbers = kFloatTypes,
          .shorter = {},
          .intrinsics = hlsl_spelling().intrinsics,
          .has_saturate = true,
          // Its parser takes any global for a uniform.
          .constants_are_macros = true,
          .respell = spell_out_splats};
}

}  // namespace hexcone::languages
