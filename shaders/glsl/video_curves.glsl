// The curves of video: PQ and HLG from BT.2100, and the camera curve of BT.709.
// Source: ITU-R BT.2100 and BT.709.
//
//   hx_linear_to_pq
//   hx_pq_to_linear
//   hx_linear_to_hlg
//   hx_hlg_to_linear
//   hx_linear_to_bt709
//   hx_bt709_to_linear
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_LINEAR_TO_PQ
#define HX_HAS_LINEAR_TO_PQ
/// Encodes linear light, clamped, as PQ. 1 is 10,000 cd/m2. Mediump shows bands: use highp.
/// takes: rec2020   gives: pq
/// domain: rgb in [-16, 1024]   error: 4e-5   mediump: 5e-2   slots: 75
/// round-trip: hx_pq_to_linear   domain: rgb in [0, 1]   error: 8e-4   mediump: 0.6
/// space: pq   from: rec2020   model: rgb   range: hdr   nits: 10000   channels: red [0, 1], green [0, 1], blue [0, 1]
vec3 hx_linear_to_pq(vec3 rgb) {
  vec3 power = pow(clamp(rgb, 0.0, 1.0), vec3(0.1593017578125));
  // The standard's ratio as a constant less a small quotient, since the next power magnifies its
  // error 79 times. The quotient is a little low, so that white reaches the clamp.
  vec3 ratio = 1.008779287 - 0.0092490635 / (power + 1.0 / 18.6875);
  return pow(clamp(ratio, 0.0, 1.0), vec3(78.84375));
}
#endif

#ifndef HX_HAS_PQ_TO_LINEAR
#define HX_HAS_PQ_TO_LINEAR
/// Decodes PQ, clamped, to linear light. 1 is 10,000 cd/m2. The error is of the encoded value.
/// Mediump cannot hold the darks: use highp.
/// takes: pq   gives: rec2020
/// domain: pq in [-16, 1024]   error: 4e-5   mediump: 0.15   slots: 75
vec3 hx_pq_to_linear(vec3 pq) {
  vec3 power = pow(clamp(pq, 0.0, 1.0), vec3(1.0 / 78.84375));
  // The standard's ratio as a quotient less a constant. The dividend is a little high for the divisor
  // as fp32 has it, so that white reaches the clamp.
  vec3 ratio = 0.0092490885 / (1.008779287 - power) - 1.0 / 18.6875;
  return clamp(pow(clamp(ratio, 0.0, 1.0), vec3(1.0 / 0.1593017578125)), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_LINEAR_TO_HLG
#define HX_HAS_LINEAR_TO_HLG
/// Encodes scene light as HLG. Negatives give 0, and the curve continues above 1.
/// takes: rec2020   gives: hlg
/// domain: rgb in [-16, 16]   light: scene   error: 1e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_hlg_to_linear   domain: rgb in [0, 1]   error: 4e-6   mediump: 1.2e-2
/// space: hlg   from: rec2020   model: rgb   range: hdr   channels: red [0, 1], green [0, 1], blue [0, 1]
vec3 hx_linear_to_hlg(vec3 rgb) {
  vec3 root = sqrt(clamp(3.0 * rgb, 0.0, 1.0));
  // a ln(12 x - b) + c, with the 12 and ln 2 folded into the constants.
  vec3 curved = 0.12395743 * log2(abs(rgb - 0.02372241)) + 1.00429347;
  return vec3(
      root.r <= 0.5 ? root.r : curved.r,
      root.g <= 0.5 ? root.g : curved.g,
      root.b <= 0.5 ? root.b : curved.b);
}
#endif

#ifndef HX_HAS_HLG_TO_LINEAR
#define HX_HAS_HLG_TO_LINEAR
/// Decodes HLG, clamped to [0, 2], to scene light. No display gamma is applied.
/// takes: hlg   gives: rec2020
/// domain: hlg in [-16, 1.1]   error: 2e-6   beyond: 4e-6   mediump: 1e-2   slots: 36
vec3 hx_hlg_to_linear(vec3 hlg) {
  vec3 signal = clamp(hlg, 0.0, 2.0);
  vec3 square = signal * signal * (1.0 / 3.0);
  vec3 curved = exp2((signal - 1.00429347) * (1.0 / 0.12395743)) + 0.02372241;
  return vec3(
      signal.r <= 0.5 ? square.r : curved.r,
      signal.g <= 0.5 ? square.g : curved.g,
      signal.b <= 0.5 ? square.b : curved.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_BT709
#define HX_HAS_LINEAR_TO_BT709
/// Encodes linear light by the camera curve of BT.709, which BT.601 and 10-bit BT.2020 share.
/// The curve continues above 1, and the straight piece below 0.
/// takes: linear   gives: bt709
/// domain: rgb in [-16, 16]   light: scene   error: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_bt709_to_linear   domain: rgb in [-1, 2]   error: 4e-6   mediump: 1.2e-2
/// space: bt709   from: linear   model: rgb   channels: red [0, 1], green [0, 1], blue [0, 1]
vec3 hx_linear_to_bt709(vec3 rgb) {
  // The offset matches 1.099 as fp32 has it, so that white stays white.
  vec3 curved = 1.099 * pow(abs(rgb), vec3(0.45)) - 0.09899998;
  return vec3(
      rgb.r < 0.018 ? 4.5 * rgb.r : curved.r,
      rgb.g < 0.018 ? 4.5 * rgb.g : curved.g,
      rgb.b < 0.018 ? 4.5 * rgb.b : curved.b);
}
#endif

#ifndef HX_HAS_BT709_TO_LINEAR
#define HX_HAS_BT709_TO_LINEAR
/// Undoes the camera curve of BT.709. A display's curve, BT.1886, is another.
/// takes: bt709   gives: linear
/// domain: video in [-16, 2]   error: 2e-6   mediump: 6e-3   slots: 39
vec3 hx_bt709_to_linear(vec3 video) {
  vec3 straight = video * (1.0 / 4.5);
  vec3 curved = pow(abs(video * 0.9099181 + 0.0900819), vec3(1.0 / 0.45));
  return vec3(
      video.r < 0.081 ? straight.r : curved.r,
      video.g < 0.081 ? straight.g : curved.g,
      video.b < 0.081 ? straight.b : curved.b);
}
#endif
