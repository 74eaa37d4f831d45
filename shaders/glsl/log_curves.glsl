// The logarithmic curves that film is graded and shot in.
// Source: the Academy's ACEScct and ACEScc, and ARRI's LogC3 for EI 800.
//
//   hx_linear_to_acescct
//   hx_acescct_to_linear
//   hx_linear_to_acescc
//   hx_acescc_to_linear
//   hx_linear_to_logc3
//   hx_logc3_to_linear
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_LINEAR_TO_ACESCCT
#define HX_HAS_LINEAR_TO_ACESCCT
/// Encodes linear ACEScg as ACEScct.
/// takes: acescg   gives: acescct   formula: one-of-many
/// domain: rgb in [-1, 16000]   light: scene   error: 1e-6   mediump: 6e-3   slots: 24
/// round-trip: hx_acescct_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: acescct   from: acescg   model: rgb   channels: red [0, 0.0729055, 0.555], green [0, 0.0729055, 0.555], blue [0, 0.0729055, 0.555]
vec3 hx_linear_to_acescct(vec3 rgb) {
  // The straight piece is the logarithm's tangent at 1/128, so it lies above it everywhere else.
  return min(rgb * 10.54023774 + 0.07290553, log2(max(rgb, 1.0 / 128.0)) * (1.0 / 17.52) + 9.72 / 17.52);
}
#endif

#ifndef HX_HAS_ACESCCT_TO_LINEAR
#define HX_HAS_ACESCCT_TO_LINEAR
/// Decodes ACEScct to linear ACEScg. The result stops at 2^16.
/// takes: acescct   gives: acescg   formula: one-of-many
/// domain: cct in [-11, 1.36]   error: 6e-6   mediump: 2e-2   slots: 24
vec3 hx_acescct_to_linear(vec3 cct) {
  // A sixteenth of the way below the joint, by which the clamp is free.
  vec3 below = clamp(cct * -0.0625 + 0.15525114 / 16.0, 0.0, 1.0);
  return below * (-16.0 / 10.54023774) + exp2(clamp(cct * 17.52 - 9.72, -7.0, 16.0));
}
#endif

#ifndef HX_HAS_LINEAR_TO_ACESCC
#define HX_HAS_LINEAR_TO_ACESCC
/// Encodes linear ACEScg as ACEScc. Negatives count as 0.
/// takes: acescg   gives: acescc   formula: one-of-many
/// domain: rgb in [-1, 16000]   light: scene   error: 1e-6   mediump: none   slots: 24
/// round-trip: hx_acescc_to_linear   domain: rgb in [0, 16000]   error: 1.2e-5   mediump: none
/// space: acescc   from: acescg   model: rgb   channels: red [-0.359, -0.358447, 0.555], green [-0.359, -0.358447, 0.555], blue [-0.359, -0.358447, 0.555]
vec3 hx_linear_to_acescc(vec3 rgb) {
  return log2(max(rgb, clamp(0.5 * rgb, 0.0, 1.0) + exp2(-16.0))) * (1.0 / 17.52) + 9.72 / 17.52;
}
#endif

#ifndef HX_HAS_ACESCC_TO_LINEAR
#define HX_HAS_ACESCC_TO_LINEAR
/// Decodes ACEScc to linear ACEScg. The result stops at 2^16.
/// takes: acescc   gives: acescg   formula: one-of-many
/// domain: cc in [-11, 1.36]   error: 6e-6   mediump: 2e-2   slots: 24
vec3 hx_acescc_to_linear(vec3 cc) {
  vec3 light = exp2(min(cc * 17.52 - 9.72, 16.0));
  return light - clamp(exp2(-15.0) - light, 0.0, 1.0);
}
#endif

#ifndef HX_HAS_LINEAR_TO_LOGC3
#define HX_HAS_LINEAR_TO_LOGC3
/// Encodes linear light by ARRI's LogC3 curve for EI 800. It is the curve alone, and keeps the primaries.
/// takes: linear   gives: logc3   formula: one-of-many
/// domain: rgb in [-1, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
/// round-trip: hx_logc3_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: logc3   from: linear   model: rgb   channels: red [0, 0.092809, 0.571], green [0, 0.092809, 0.571], blue [0, 0.092809, 0.571]
vec3 hx_linear_to_logc3(vec3 rgb) {
  vec3 straight = rgb * 5.367655 + 0.092809;
  // The gain of 5.555556 is outside the logarithm, where it cannot overflow in fp16.
  float slope = 0.247190 / log2(10.0);
  vec3 curved = log2(abs(rgb + 0.052272 / 5.555556)) * slope + (0.385537 + slope * log2(5.555556));
  return vec3(
      rgb.r > 0.010591 ? curved.r : straight.r,
      rgb.g > 0.010591 ? curved.g : straight.g,
      rgb.b > 0.010591 ? curved.b : straight.b);
}
#endif

#ifndef HX_HAS_LOGC3_TO_LINEAR
#define HX_HAS_LOGC3_TO_LINEAR
/// Undoes the LogC3 curve for EI 800. A camera's footage is then still in ARRI Wide Gamut 3.
/// takes: logc3   gives: linear   formula: one-of-many
/// domain: logc in [-6, 1.35]   error: 6e-6   mediump: 2e-2   slots: 30
vec3 hx_logc3_to_linear(vec3 logc) {
  float stops = log2(10.0) / 0.247190;
  vec3 straight = logc * (1.0 / 5.367655) - 0.092809 / 5.367655;
  vec3 curved = exp2(min(logc * stops - (0.385537 * stops + log2(5.555556)), 16.0)) - 0.052272 / 5.555556;
  return vec3(
      logc.r > 0.149658 ? curved.r : straight.r,
      logc.g > 0.149658 ? curved.g : straight.g,
      logc.b > 0.149658 ? curved.b : straight.b);
}
#endif
