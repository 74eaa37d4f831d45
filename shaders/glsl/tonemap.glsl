// Tone maps, from the linear Rec.709 light of a scene to that of a display, within [0, 1]. Multiply
// by the exposure before, and encode after. Each takes a negative channel as 0.
// Source: the authors named below. Narkowicz's fit is from public copies of his post.
//
//   hx_tonemap_reinhard
//   hx_tonemap_reinhard_extended
//   hx_tonemap_aces_narkowicz
//   hx_tonemap_aces_hill
//   hx_tonemap_pbr_neutral
//   hx_tonemap_agx
//   hx_tonemap_agx_fast
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_FROM_GREEN
#define HX_HAS_FROM_GREEN
// A matrix that keeps greys, given by what it makes of -red and of -blue. Measured from green, it
// keeps them exactly and takes a slot less.
vec3 hx_from_green(vec3 rgb, vec3 less_red, vec3 less_blue) {
  // Compilers take g + (r - g) * k for a mix(), which rounds greys; hence the signs. With each
  // product first in its sum, and no minus before it, all four vendors' compilers fuse them.
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + rgb.g);
}
#endif

#ifndef HX_HAS_TONEMAP_REINHARD
#define HX_HAS_TONEMAP_REINHARD
/// Reinhard's x / (1 + x), on each channel. It never reaches white.
/// takes: linear   gives: linear   kind: tone-map   formula: everyday one-of-many
/// domain: rgb in [-65504, 65504]   light: scene   error: 1e-6   mediump: 6e-3   slots: 21
vec3 hx_tonemap_reinhard(vec3 rgb) {
  // The divisor is quartered, since fp16 may flush the reciprocal of anything over 16,384.
  return clamp(0.25 * (rgb / (0.25 * abs(rgb) + 0.25)), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_TONEMAP_REINHARD_EXTENDED
#define HX_HAS_TONEMAP_REINHARD_EXTENDED
/// Reinhard's curve, bent so that `white` and all above it give 1. A constant white saves 6 slots.
/// takes: linear, white   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504], white in [1, 100]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
vec3 hx_tonemap_reinhard_extended(vec3 rgb, float white) {
  float least_gain = clamp(1.0 / (white * white), 0.0, 1.0);
  return clamp(rgb * ((1.0 - least_gain) / (1.0 + abs(rgb)) + least_gain), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_TONEMAP_ACES_NARKOWICZ
#define HX_HAS_TONEMAP_ACES_NARKOWICZ
/// Krzysztof Narkowicz's fit of ACES, on each channel. It is white from 7.3 on.
/// takes: linear   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
vec3 hx_tonemap_aces_narkowicz(vec3 rgb) {
  // x (2.51 x + 0.03) / (x (2.43 x + 0.59) + 0.14), with the divisor's square completed. Then one
  // free clamp keeps it from overflowing in fp16.
  float shift = 0.59 / 4.86;
  vec3 t = clamp(rgb * 0.125 + 0.125 * shift, 0.0, 1.0);
  vec3 gain = (t * (2.51 / 19.44) + (0.03 - 2.51 * shift) / 155.52)
      / (t * t + (0.14 / 2.43 - shift * shift) / 64.0);
  return clamp(rgb * abs(gain), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_TONEMAP_ACES_HILL
#define HX_HAS_TONEMAP_ACES_HILL
/// Stephen Hill's fit of ACES, which fades bright colours to white. three.js's is this of rgb / 0.6.
/// takes: linear   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504]   light: scene   error: 1.2e-6   mediump: 8e-3   slots: 48
vec3 hx_tonemap_aces_hill(vec3 rgb) {
  // One channel of 2,048 makes all three white.
  vec3 light = clamp(rgb, 0.0, 2048.0);
  // The fit is (v (v + 0.0245786) - 0.000090537) / (v (0.983729 v + 0.432951) + 0.238081). Here x is v
  // less the dividend's root, and the divisor is scaled down, so that nothing overflows in fp16.
  float root = 0.0122893 * (sqrt(1.0 + 0.90537 / (1.22893 * 1.22893)) - 1.0);
  vec3 x = light.b * vec3(0.04823, 0.01566, 0.83777) + (light.g * vec3(0.35458, 0.90834, 0.13383)
      + (light.r * vec3(0.59719, 0.07600, 0.02840) - root));
  vec3 divisor = (x * (0.983729 / 256.0) + (1.967458 * root + 0.432951) / 256.0) * x
      + ((0.983729 * root + 0.432951) * root + 0.238081) / 256.0;
  vec3 fitted = x * ((x * (1.0 / 256.0) + (2.0 * root + 0.0245786) / 256.0) / divisor);
  return clamp(vec3(
      dot(fitted, vec3(1.60475, -0.53108, -0.07367)),
      dot(fitted, vec3(-0.10208, 1.10813, -0.00605)),
      dot(fitted, vec3(-0.00327, -0.07276, 1.07602))), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_TONEMAP_PBR_NEUTRAL
#define HX_HAS_TONEMAP_PBR_NEUTRAL
/// Khronos PBR Neutral, which keeps a material's base colour as it is until the highlights.
/// takes: linear   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504]   light: scene   error: 1e-6   mediump: 3e-2   slots: 34
vec3 hx_tonemap_pbr_neutral(vec3 rgb) {
  vec3 light = max(rgb, 0.0);
  float toe = clamp(min(min(light.r, light.g), light.b) * -2.5 + 0.2, 0.0, 1.0);
  float offset = 0.04 - toe * toe;
  // At 0.76, all that follows leaves the colour alone.
  float peak = max(max(max(light.r, light.g), light.b) - offset, 0.76);
  float new_peak = 1.0 - 0.0576 / (peak - 0.52);
  // The product of these two divisors would overflow in fp16.
  float gain = new_peak / peak / (0.15 * (peak - new_peak) + 1.0);
  // White makes up what the gain leaves, so a grey is right even where fp16 flushes the gain.
  float white = min(clamp(new_peak - peak * gain, 0.0, 1.0), peak - 0.76);
  return clamp(light * gain + (white - offset * gain), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_TONEMAP_AGX
#define HX_HAS_TONEMAP_AGX
/// AgX, as three.js has it. Bright colours fade to white with little change of hue.
/// takes: linear   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504]   light: scene   error: 5e-6   mediump: 1e-2   slots: 87
vec3 hx_tonemap_agx(vec3 rgb) {
  vec3 light = max(rgb, 0.0);
  // To Rec.2020 and inset in one matrix, which also makes the middle of the curve's stops 1.
  vec3 inset = vec3(
      dot(light, vec3(10.180673478, 6.984995120, 1.520731743)),
      dot(light, vec3(2.623957063, 14.091693982, 1.969504545)),
      dot(light, vec3(1.659688376, 3.342276786, 13.684469417)));
  vec3 u = log2(clamp(inset, exp2(-8.2499995), exp2(8.2499995)));
  // 1,024 times the curve, so that its terms are normal numbers in fp16.
  vec3 signal = (((((0.00078655328 * u + 0.00532521912) * u - 0.14181534923) * u - 1.03673714484) * u
      + 9.11745638522) * u + 108.01028533396) * u + 298.48832000000;
  // The outset is a gain of 1.2684303 less a weighted sum. Without that gain, the clamp is free.
  float sum = (signal.b * (0.01649394 / 0.11060664) + signal.g) * (0.11060664 / 0.14132976) + signal.r;
  vec3 outset = clamp(signal * (1.0 / 1024.0) - sum * (0.14132976 / 1.2684303 / 1024.0), 0.0, 1.0);
  vec3 wide = pow(outset, vec3(2.2));
  float gain = pow(1.2684303, 2.2);
  return clamp(vec3(
      dot(wide, gain * vec3(1.6605, -0.5876, -0.0728)),
      dot(wide, gain * vec3(-0.1246, 1.1329, -0.0083)),
      dot(wide, gain * vec3(-0.0182, -0.1006, 1.1187))), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_TONEMAP_AGX_FAST
#define HX_HAS_TONEMAP_AGX_FAST
/// As hx_tonemap_agx, for a result in 8 bits. The error is of the sRGB that encodes it.
/// takes: linear   gives: linear   kind: tone-map   formula: one-of-many   approximates: hx_tonemap_agx
/// domain: rgb in [-65504, 65504]   light: scene   error: 0.3 code   mediump: none   slots: 69
vec3 hx_tonemap_agx_fast(vec3 rgb) {
  vec3 light = max(rgb, 0.0);
  // About the right stop, the curve is a cubic squared plus a quadratic. That overflows in fp16.
  vec3 inset = vec3(
      dot(light, vec3(22.256396562, 15.270190298, 3.324535337)),
      dot(light, vec3(5.736342401, 30.806442242, 4.305616350)),
      dot(light, vec3(3.628314250, 7.306691225, 29.916191569)));
  vec3 x = log2(clamp(inset, exp2(-7.1216125), exp2(9.3783865)));
  vec3 square = x * x - 99.699298;
  vec3 cubic = square * x - 223.407783;
  vec3 curve = cubic * cubic + (square * 4663.2469 + x * 62659.3718);
  float rest = curve.b * -0.00000000998817
      + (curve.g * -0.00000006697964 + (curve.r * -0.00000008558452 + 0.3971905));
  vec3 u = clamp(curve * 0.00000076811844 + rest, 0.0, 1.0);
  // The gain and the power of 2.2, over u.
  vec3 slope = (((0.88876753 * u - 1.77428154) * u + 1.63945281) * u + 0.99648714) * u
      - 0.00735983;
  // The matrix's rounded rows add up to these, and hx_from_green's must add up to 1.
  vec3 sums = vec3(1.0001, 1.0, 0.9999);
  return clamp(hx_from_green(u * slope, -vec3(1.6605, -0.1246, -0.0182) / sums,
      -vec3(-0.0728, -0.0083, 1.1187) / sums), 0.0, 1.0);
}
#endif
