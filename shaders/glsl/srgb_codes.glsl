// sRGB as integer codes, held in floats. An n-bit code is round(E * (2^n - 1)).
// With constant `black` and `white` the compiler folds the scale into the curve's constants.
// Source: IEC 61966-2-1, with ITU-R BT.709's codes for limited range.
//
//   hx_srgb8_to_linear
//   hx_linear_to_srgb8
//   hx_srgb10_to_linear
//   hx_linear_to_srgb10
//   hx_srgb16_to_linear
//   hx_linear_to_srgb16
//   hx_srgb565_to_linear
//   hx_linear_to_srgb565
//   hx_srgb8_limited_to_linear
//   hx_linear_to_srgb8_limited
//   hx_srgb10_limited_to_linear
//   hx_linear_to_srgb10_limited
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_CODES_TO_LINEAR
#define HX_HAS_CODES_TO_LINEAR
vec3 hx_codes_to_linear(vec3 code, float black, vec3 white) {
  vec3 slope = 1.0 / (12.92 * (white - black));
  vec3 scale = 1.0 / (1.055 * (white - black));
  vec3 knee = black + 0.04045 * (white - black);
  vec3 straight = clamp(code * slope - black * slope, 0.0, 1.0);
  // The offset is worked from the rounded scale, and is a step high, so that white is exactly 1
  // whichever way the product is rounded.
  vec3 curved = pow(clamp(code * scale + (1.0000001 - white * scale), 0.0, 1.0), vec3(2.4));
  return vec3(
      code.r <= knee.r ? straight.r : curved.r,
      code.g <= knee.g ? straight.g : curved.g,
      code.b <= knee.b ? straight.b : curved.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_CODES
#define HX_HAS_LINEAR_TO_CODES
// The half that makes floor() round is folded into the offsets too.
vec3 hx_linear_to_codes(vec3 rgb, float black, vec3 white) {
  vec3 light = clamp(rgb, 0.0, 1.0);
  vec3 steps = white - black;
  vec3 straight = light * (12.92 * steps) + (black + 0.5);
  vec3 curved = pow(abs(light), vec3(1.0 / 2.4)) * (1.055 * steps) + (black + 0.5 - 0.055 * steps);
  return floor(min(straight, max(curved, black + 0.5 + 0.040449936 * steps)));
}
#endif

#ifndef HX_HAS_SRGB8_TO_LINEAR
#define HX_HAS_SRGB8_TO_LINEAR
/// Decodes 8-bit sRGB codes, 0 to 255. Codes beyond are clamped.
/// takes: srgb8   gives: linear
/// domain: code in [0, 255]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb8   error: 0   mediump: none
/// codes: srgb8   from: linear   model: rgb   channels: red [0, 255], green [0, 255], blue [0, 255]
vec3 hx_srgb8_to_linear(vec3 code) {
  return hx_codes_to_linear(code, 0.0, vec3(255.0));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB8
#define HX_HAS_LINEAR_TO_SRGB8
/// Encodes linear light, clamped, as the nearest 8-bit sRGB codes, 0 to 255.
/// takes: linear   gives: srgb8
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
vec3 hx_linear_to_srgb8(vec3 rgb) {
  return hx_linear_to_codes(rgb, 0.0, vec3(255.0));
}
#endif

#ifndef HX_HAS_SRGB10_TO_LINEAR
#define HX_HAS_SRGB10_TO_LINEAR
/// Decodes 10-bit sRGB codes, 0 to 1023. Codes beyond are clamped.
/// takes: srgb10   gives: linear
/// domain: code in [0, 1023]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb10   error: 0   mediump: none
/// codes: srgb10   from: linear   model: rgb   channels: red [0, 1023], green [0, 1023], blue [0, 1023]
vec3 hx_srgb10_to_linear(vec3 code) {
  return hx_codes_to_linear(code, 0.0, vec3(1023.0));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB10
#define HX_HAS_LINEAR_TO_SRGB10
/// Encodes linear light, clamped, as the nearest 10-bit sRGB codes, 0 to 1023.
/// takes: linear   gives: srgb10
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
vec3 hx_linear_to_srgb10(vec3 rgb) {
  return hx_linear_to_codes(rgb, 0.0, vec3(1023.0));
}
#endif

#ifndef HX_HAS_SRGB16_TO_LINEAR
#define HX_HAS_SRGB16_TO_LINEAR
/// Decodes 16-bit sRGB codes, 0 to 65535. Codes beyond are clamped.
/// takes: srgb16   gives: linear
/// domain: code in [0, 65535]   error: 2e-6   beyond: 2e-6   mediump: none   slots: 39
/// round-trip: hx_linear_to_srgb16   error: 0   mediump: none
/// codes: srgb16   from: linear   model: rgb   channels: red [0, 65535], green [0, 65535], blue [0, 65535]
vec3 hx_srgb16_to_linear(vec3 code) {
  return hx_codes_to_linear(code, 0.0, vec3(65535.0));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB16
#define HX_HAS_LINEAR_TO_SRGB16
/// Encodes linear light, clamped, as the nearest 16-bit sRGB codes, 0 to 65535.
/// takes: linear   gives: srgb16
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: none   slots: 45
vec3 hx_linear_to_srgb16(vec3 rgb) {
  return hx_linear_to_codes(rgb, 0.0, vec3(65535.0));
}
#endif

#ifndef HX_HAS_SRGB565_TO_LINEAR
#define HX_HAS_SRGB565_TO_LINEAR
/// Decodes RGB565 codes, up to 31, 63 and 31. Codes beyond are clamped.
/// takes: srgb565   gives: linear
/// domain: code.rb in [0, 31], code.g in [0, 63]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb565   error: 0   mediump: none
/// codes: srgb565   from: linear   model: rgb   channels: red [0, 31], green [0, 63], blue [0, 31]
vec3 hx_srgb565_to_linear(vec3 code) {
  return hx_codes_to_linear(code, 0.0, vec3(31.0, 63.0, 31.0));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB565
#define HX_HAS_LINEAR_TO_SRGB565
/// Encodes linear light, clamped, as the nearest RGB565 codes, up to 31, 63 and 31.
/// takes: linear   gives: srgb565
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
vec3 hx_linear_to_srgb565(vec3 rgb) {
  return hx_linear_to_codes(rgb, 0.0, vec3(31.0, 63.0, 31.0));
}
#endif

#ifndef HX_HAS_SRGB8_LIMITED_TO_LINEAR
#define HX_HAS_SRGB8_LIMITED_TO_LINEAR
/// Decodes limited-range 8-bit codes, 16 to 235. Codes beyond are clamped.
/// takes: srgb8_limited   gives: linear
/// domain: code in [16, 235]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb8_limited   error: 0   mediump: none
/// codes: srgb8_limited   from: linear   model: rgb   channels: red [16, 235], green [16, 235], blue [16, 235]
vec3 hx_srgb8_limited_to_linear(vec3 code) {
  return hx_codes_to_linear(code, 16.0, vec3(235.0));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB8_LIMITED
#define HX_HAS_LINEAR_TO_SRGB8_LIMITED
/// Encodes linear light, clamped, as the nearest limited-range 8-bit codes, 16 to 235.
/// takes: linear   gives: srgb8_limited
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
vec3 hx_linear_to_srgb8_limited(vec3 rgb) {
  return hx_linear_to_codes(rgb, 16.0, vec3(235.0));
}
#endif

#ifndef HX_HAS_SRGB10_LIMITED_TO_LINEAR
#define HX_HAS_SRGB10_LIMITED_TO_LINEAR
/// Decodes limited-range 10-bit codes, 64 to 940. Codes beyond are clamped.
/// takes: srgb10_limited   gives: linear
/// domain: code in [64, 940]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb10_limited   error: 0   mediump: none
/// codes: srgb10_limited   from: linear   model: rgb   channels: red [64, 940], green [64, 940], blue [64, 940]
vec3 hx_srgb10_limited_to_linear(vec3 code) {
  return hx_codes_to_linear(code, 64.0, vec3(940.0));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB10_LIMITED
#define HX_HAS_LINEAR_TO_SRGB10_LIMITED
/// Encodes linear light, clamped, as the nearest limited-range 10-bit codes, 64 to 940.
/// takes: linear   gives: srgb10_limited
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
vec3 hx_linear_to_srgb10_limited(vec3 rgb) {
  return hx_linear_to_codes(rgb, 64.0, vec3(940.0));
}
#endif
