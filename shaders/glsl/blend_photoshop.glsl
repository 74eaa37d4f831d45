// The blend modes that Photoshop has and CSS does not. `source` is the upper layer.
// Source: psd-tools, whose corner cases are checked against Photoshop's own renders.
//
//   hx_blend_add
//   hx_blend_subtract
//   hx_blend_divide
//   hx_blend_linear_burn
//   hx_blend_linear_light
//   hx_blend_vivid_light
//   hx_blend_pin_light
//   hx_blend_hard_mix
//   hx_blend_darker_color
//   hx_blend_lighter_color
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_BLEND_LUMA
#define HX_HAS_BLEND_LUMA
const vec3 HX_BLEND_LUMA = vec3(0.3, 0.59, 0.11);
#endif

#ifndef HX_HAS_BLEND_ADD
#define HX_HAS_BLEND_ADD
/// Add, or linear dodge: the sum, which stops at white.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
vec3 hx_blend_add(vec3 backdrop, vec3 source) {
  return clamp(backdrop + source, 0.0, 1.0);
}
#endif

#ifndef HX_HAS_BLEND_SUBTRACT
#define HX_HAS_BLEND_SUBTRACT
/// Subtract: the backdrop less the source, which stops at black.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
vec3 hx_blend_subtract(vec3 backdrop, vec3 source) {
  return clamp(backdrop - source, 0.0, 1.0);
}
#endif

#ifndef HX_HAS_BLEND_DIVIDE
#define HX_HAS_BLEND_DIVIDE
/// Divide: the backdrop over the source, which stops at white. A black backdrop stays black.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 24
vec3 hx_blend_divide(vec3 backdrop, vec3 source) {
  // The last term is 1 where the backdrop is 0, so the divisor is never 0.
  return clamp(backdrop / max(max(source, abs(backdrop)), 1.0 - ceil(abs(backdrop))), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_BLEND_LINEAR_BURN
#define HX_HAS_BLEND_LINEAR_BURN
/// Linear burn: darkens by what the source lacks of white.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
vec3 hx_blend_linear_burn(vec3 backdrop, vec3 source) {
  return clamp(backdrop + source - 1.0, 0.0, 1.0);
}
#endif

#ifndef HX_HAS_BLEND_LINEAR_LIGHT
#define HX_HAS_BLEND_LINEAR_LIGHT
/// Linear light: linear burn where the source is dark, and linear dodge where it is light.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
vec3 hx_blend_linear_light(vec3 backdrop, vec3 source) {
  return clamp(backdrop + (2.0 * source - 1.0), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_BURN_OR_DODGE
#define HX_HAS_BURN_OR_DODGE
// One quotient serves for both halves. The abs keeps fast maths from regrouping the sum.
float hx_burn_or_dodge(float backdrop, float source) {
  float room = min(source, 1.0 - source);
  float rise = min(2.0 * source - abs(1.0 - backdrop), backdrop);
  return room > 0.0 ? clamp(0.5 * (rise / room), 0.0, 1.0) : source;
}
#endif

#ifndef HX_HAS_BLEND_VIVID_LIGHT
#define HX_HAS_BLEND_VIVID_LIGHT
/// Vivid light: colour burn where the source is dark, and colour dodge where it is light. A source
/// of 0 or 1 gives itself.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 1.2e-2   slots: 36
vec3 hx_blend_vivid_light(vec3 backdrop, vec3 source) {
  return vec3(
      hx_burn_or_dodge(backdrop.r, source.r),
      hx_burn_or_dodge(backdrop.g, source.g),
      hx_burn_or_dodge(backdrop.b, source.b));
}
#endif

#ifndef HX_HAS_BLEND_PIN_LIGHT
#define HX_HAS_BLEND_PIN_LIGHT
/// Pin light: darken where the source is dark, and lighten where it is light.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
vec3 hx_blend_pin_light(vec3 backdrop, vec3 source) {
  return clamp(backdrop, 2.0 * source - 1.0, 2.0 * source);
}
#endif

#ifndef HX_HAS_SUM_IS_OVER
#define HX_HAS_SUM_IS_OVER
float hx_sum_is_over(float backdrop, float source) {
  float sum = backdrop + source;
  return (sum == 1.0 ? 2.0 * backdrop : sum) > 1.0 ? 1.0 : 0.0;
}
#endif

#ifndef HX_HAS_BLEND_HARD_MIX
#define HX_HAS_BLEND_HARD_MIX
/// Hard mix: 1 where the two add up to over 1, and else 0. Where they add up to just 1, a light
/// backdrop gives 1.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
vec3 hx_blend_hard_mix(vec3 backdrop, vec3 source) {
  return vec3(
      hx_sum_is_over(backdrop.r, source.r),
      hx_sum_is_over(backdrop.g, source.g),
      hx_sum_is_over(backdrop.b, source.b));
}
#endif

#ifndef HX_HAS_BLEND_DARKER_COLOR
#define HX_HAS_BLEND_DARKER_COLOR
/// Darker colour: whichever of the two has less luma, whole. The backdrop wins a tie.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday one-of-many
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 10
vec3 hx_blend_darker_color(vec3 backdrop, vec3 source) {
  return dot(source - backdrop, HX_BLEND_LUMA) < 0.0 ? source : backdrop;
}
#endif

#ifndef HX_HAS_BLEND_LIGHTER_COLOR
#define HX_HAS_BLEND_LIGHTER_COLOR
/// Lighter colour: whichever of the two has more luma, whole. The backdrop wins a tie.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday one-of-many
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 10
vec3 hx_blend_lighter_color(vec3 backdrop, vec3 source) {
  return dot(source - backdrop, HX_BLEND_LUMA) > 0.0 ? source : backdrop;
}
#endif
