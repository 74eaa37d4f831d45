// The light that a display makes of a signal.
// Source: ITU-R BT.1886, BT.2100's EOTF for HLG with a black of 0, and CSS Color 4 for ProPhoto RGB.
//
//   hx_gamma_to_linear
//   hx_linear_to_gamma
//   hx_linear_to_gamma_fast
//   hx_linear_to_bt1886
//   hx_bt1886_to_linear
//   hx_linear_to_prophoto
//   hx_prophoto_to_linear
//   hx_hlg_to_display
//   hx_display_to_hlg
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_LUMA_2020
#define HX_HAS_LUMA_2020
const vec3 HX_LUMA_2020 = vec3(0.2627, 0.6780, 0.0593);
#endif

#ifndef HX_HAS_LINEAR_TO_HLG
#define HX_HAS_LINEAR_TO_HLG
// Encodes scene light as HLG. Domain: rgb in [-16, 16].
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

#ifndef HX_HAS_SIGNED_POWER
#define HX_HAS_SIGNED_POWER
// The power of each channel's size, with the channel's sign. That also keeps 0 exact where pow does
// not, as on SwiftShader.
vec3 hx_signed_power(vec3 rgb, float exponent) {
  return sign(rgb) * pow(abs(rgb), vec3(clamp(exponent, 0.125, 8.0)));
}
#endif

#ifndef HX_HAS_MIRRORED_POWER
#define HX_HAS_MIRRORED_POWER
// The power of each channel's size, negated where the channel is negative.
vec3 hx_mirrored_power(vec3 rgb, float exponent) {
  vec3 size = pow(abs(rgb), vec3(clamp(exponent, 0.125, 8.0)));
  return vec3(
      rgb.r < 0.0 ? -size.r : size.r,
      rgb.g < 0.0 ? -size.g : size.g,
      rgb.b < 0.0 ? -size.b : size.b);
}
#endif

#ifndef HX_HAS_GAMMA_TO_LINEAR
#define HX_HAS_GAMMA_TO_LINEAR
/// Decodes by a plain power, such as 2.2. Negatives are mirrored.
/// takes: rgb, exponent   gives: linear   formula: everyday
/// domain: rgb in [-2, 2], exponent in [1, 4]   error: 4e-6   mediump: 6e-3   slots: 34
vec3 hx_gamma_to_linear(vec3 rgb, float exponent) {
  return hx_mirrored_power(rgb, exponent);
}
#endif

#ifndef HX_HAS_LINEAR_TO_GAMMA
#define HX_HAS_LINEAR_TO_GAMMA
/// Undoes hx_gamma_to_linear, with the same exponent.
/// takes: linear, exponent   gives: rgb   formula: everyday
/// domain: rgb in [-16, 16], exponent in [1, 4]   error: 4e-6   mediump: 6e-3   slots: 44
vec3 hx_linear_to_gamma(vec3 rgb, float exponent) {
  return hx_signed_power(rgb, 1.0 / exponent);
}
#endif

#ifndef HX_HAS_LINEAR_TO_GAMMA_FAST
#define HX_HAS_LINEAR_TO_GAMMA_FAST
/// As exact as hx_linear_to_gamma, but 0 gives 0 only where the GPU's pow does.
/// takes: linear, exponent   gives: rgb   formula: everyday   approximates: hx_linear_to_gamma
/// domain: rgb in [-16, 16], exponent in [1, 4]   error: 4e-6   mediump: 6e-3   slots: 38
vec3 hx_linear_to_gamma_fast(vec3 rgb, float exponent) {
  return hx_mirrored_power(rgb, 1.0 / exponent);
}
#endif

#ifndef HX_HAS_LINEAR_TO_BT1886
#define HX_HAS_LINEAR_TO_BT1886
/// The signal that a BT.1886 display with a black of 0 shows as this light. Negatives give 0.
/// takes: linear   gives: bt1886   formula: everyday
/// domain: rgb in [-16, 16]   error: 1.5e-6   mediump: 6e-3   slots: 33
/// round-trip: hx_bt1886_to_linear   domain: rgb in [0, 2]   error: 4e-6   mediump: 6e-3
/// space: bt1886   from: linear   model: rgb   channels: red [0, 1], green [0, 1], blue [0, 1]
vec3 hx_linear_to_bt1886(vec3 rgb) {
  // SwiftShader's pow of 0 is not quite 0.
  vec3 signal = pow(abs(rgb), vec3(1.0 / 2.4));
  return vec3(
      rgb.r > 0.0 ? signal.r : 0.0,
      rgb.g > 0.0 ? signal.g : 0.0,
      rgb.b > 0.0 ? signal.b : 0.0);
}
#endif

#ifndef HX_HAS_BT1886_TO_LINEAR
#define HX_HAS_BT1886_TO_LINEAR
/// The light that SDR video is graded to be seen as: BT.1886, with a black of 0. Negatives give 0.
/// takes: bt1886   gives: linear   formula: everyday
/// domain: video in [-16, 2]   error: 2.5e-6   mediump: 6e-3   slots: 30
vec3 hx_bt1886_to_linear(vec3 video) {
  return pow(max(video, 0.0), vec3(2.4));
}
#endif

#ifndef HX_HAS_LINEAR_TO_PROPHOTO
#define HX_HAS_LINEAR_TO_PROPHOTO
/// Encodes linear light by the curve of ProPhoto RGB, and keeps the primaries. Negatives are mirrored.
/// takes: linear   gives: prophoto_rgb   formula: one-of-many
/// domain: rgb in [-16, 16]   error: 2e-6   mediump: 6e-3   slots: 36
/// round-trip: hx_prophoto_to_linear   domain: rgb in [-2, 2]   error: 4e-6   mediump: 1.2e-2
/// space: prophoto_rgb   from: linear   model: rgb   channels: red [0, 1], green [0, 1], blue [0, 1]
vec3 hx_linear_to_prophoto(vec3 rgb) {
  vec3 curved = pow(abs(rgb), vec3(1.0 / 1.8));
  return clamp(16.0 * rgb, -curved, curved);
}
#endif

#ifndef HX_HAS_PROPHOTO_TO_LINEAR
#define HX_HAS_PROPHOTO_TO_LINEAR
/// Undoes the curve of ProPhoto RGB, which is a power of 1.8 with a straight foot.
/// takes: prophoto_rgb   gives: linear   formula: one-of-many
/// domain: signal in [-2, 2]   error: 2e-6   mediump: 6e-3   slots: 33
vec3 hx_prophoto_to_linear(vec3 signal) {
  return signal * max(pow(abs(signal), vec3(0.8)), 1.0 / 16.0);
}
#endif

#ifndef HX_HAS_HLG_TO_DISPLAY
#define HX_HAS_HLG_TO_DISPLAY
/// The Rec.2020 light, in cd/m2, that a display with this peak makes of HLG. It is BT.2100's EOTF
/// with a black of 0. The error is a share of 100 cd/m2, and relative above that.
/// takes: hlg, nits   gives: nits   formula: one-of-many
/// domain: hlg in [-16, 1.1], peak_nits in [100, 5000]   error: 1e-5   mediump: 7e-2   slots: 54
vec3 hx_hlg_to_display(vec3 hlg, float peak_nits) {
  // Three quarters of the scene's light, by which the square needs no factor and the clamp is free.
  vec3 signal = clamp(0.5 * hlg, 0.0, 1.0);
  vec3 curved = exp2(signal * (2.0 / 0.12395743) + (log2(0.75) - 1.00429347 / 0.12395743)) + 0.75 * 0.02372241;
  vec3 scene = vec3(
      signal.r <= 0.25 ? signal.r * signal.r : curved.r,
      signal.g <= 0.25 ? signal.g * signal.g : curved.g,
      signal.b <= 0.25 ? signal.b * signal.b : curved.b);
  float luminance = dot(scene, HX_LUMA_2020 / 0.75);
  // The system gamma, 1.2 + 0.42 log10(peak / 1000), less 1.
  float power = log2(max(peak_nits, 100.0)) * (0.42 / log2(10.0)) - 1.06;
  return scene * (peak_nits * exp2(power * log2(luminance > 0.0 ? luminance : 1.0) - log2(0.75)));
}
#endif

#ifndef HX_HAS_DISPLAY_TO_HLG
#define HX_HAS_DISPLAY_TO_HLG
/// The HLG that a display with this peak shows as this Rec.2020 light, in cd/m2. Negatives count as 0.
/// takes: nits, nits   gives: hlg   formula: one-of-many
/// domain: nits in [-16, 10000], peak_nits in [100, 5000]   error: 4e-6   mediump: none   slots: 76
vec3 hx_display_to_hlg(vec3 nits, float peak_nits) {
  float peak = max(peak_nits, 100.0);
  vec3 light = max(nits, 0.0) * (1.0 / peak);
  float luminance = max(dot(light, HX_LUMA_2020), exp2(-100.0));
  float system_gamma = log2(peak) * (0.42 / log2(10.0)) - 0.06;
  return hx_linear_to_hlg(light * pow(luminance, 1.0 / system_gamma - 1.0));
}
#endif
