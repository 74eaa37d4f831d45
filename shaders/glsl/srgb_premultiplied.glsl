// The sRGB curve for premultiplied RGBA. It applies to the colour, so alpha is divided out first.
// Source: IEC 61966-2-1.
//
//   hx_srgb_to_linear_premultiplied
//   hx_linear_to_srgb_premultiplied
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_SRGB_DECODE_POWER
#define HX_HAS_SRGB_DECODE_POWER
// The power piece of the decoding curve, ((x + 0.055) / 1.055)^2.4.
// The two constants add up to exactly 1 in fp32, so that white stays white.
// Under -0.055 it is NaN, and is not chosen. An abs would cost Mali three slots.
vec3 hx_srgb_decode_power(vec3 srgb) {
  // With a scalar 2.4, Mesa 22 gets two channels of a constant colour wrong.
  return exp2(vec3(2.4) * log2(srgb * 0.9478673 + 0.052132726));
}
#endif

#ifndef HX_HAS_SRGB_ENCODE_POWER
#define HX_HAS_SRGB_ENCODE_POWER
// The power piece of the encoding curve, held level below the threshold.
// 1.055 is 1.05499995 in fp32; the offset matches it, so that white stays white.
vec3 hx_srgb_encode_power(vec3 rgb) {
  return 1.055 * pow(max(rgb, 0.0031308), vec3(1.0 / 2.4)) - 0.054999948;
}
#endif

#ifndef HX_HAS_SRGB_TO_LINEAR
#define HX_HAS_SRGB_TO_LINEAR
// Decodes sRGB to linear light. Domain: srgb in [-16, 2].
vec3 hx_srgb_to_linear(vec3 srgb) {
  vec3 straight = srgb * (1.0 / 12.92);
  vec3 curved = hx_srgb_decode_power(srgb);
  return vec3(
      srgb.r <= 0.04045 ? straight.r : curved.r,
      srgb.g <= 0.04045 ? straight.g : curved.g,
      srgb.b <= 0.04045 ? straight.b : curved.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB
#define HX_HAS_LINEAR_TO_SRGB
// Encodes linear light as sRGB. Domain: rgb in [-16, 16].
vec3 hx_linear_to_srgb(vec3 rgb) {
  // Reflecting the logarithm at the threshold would save three slots, but white would not be exact.
  return min(12.92 * rgb, hx_srgb_encode_power(rgb));
}
#endif

#ifndef HX_HAS_OVER_ALPHA
#define HX_HAS_OVER_ALPHA
vec3 hx_over_alpha(vec4 rgba) {
  return rgba.rgb / (rgba.a > 0.0 ? rgba.a : 1.0);
}
#endif

#ifndef HX_HAS_SRGB_TO_LINEAR_PREMULTIPLIED
#define HX_HAS_SRGB_TO_LINEAR_PREMULTIPLIED
/// Decodes premultiplied sRGB to premultiplied linear light. Alpha 0 gives 0.
/// A channel above alpha counts as alpha.
/// takes: premultiplied srgb   gives: premultiplied linear
/// domain: srgba in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 51
vec4 hx_srgb_to_linear_premultiplied(vec4 srgba) {
  return vec4(hx_srgb_to_linear(clamp(hx_over_alpha(srgba), 0.0, 1.0)) * srgba.a, srgba.a);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_PREMULTIPLIED
#define HX_HAS_LINEAR_TO_SRGB_PREMULTIPLIED
/// Encodes premultiplied linear light as premultiplied sRGB. Alpha 0 gives 0.
/// A channel above alpha counts as alpha.
/// takes: premultiplied linear   gives: premultiplied srgb
/// domain: rgba in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 51
vec4 hx_linear_to_srgb_premultiplied(vec4 rgba) {
  // Before the curve, the clamp would not be free.
  return vec4(clamp(hx_linear_to_srgb(hx_over_alpha(rgba)), 0.0, 1.0) * rgba.a, rgba.a);
}
#endif
