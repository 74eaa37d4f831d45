// CIE XYZ, with white at Y = 1. `./run fit` derives the matrices from sRGB's primaries and its
// white of (0.3127, 0.3290), as CSS Color 4 does.
// Source: CSS Color 4, with its Bradford adaptation to D50.
//
//   hx_linear_to_xyz
//   hx_xyz_to_linear
//   hx_srgb_to_xyz
//   hx_xyz_to_srgb
//   hx_srgb_to_xyz_signed
//   hx_xyz_to_srgb_signed
//   hx_xyz_d65_to_d50
//   hx_xyz_d50_to_d65
//   hx_xyz_to_xyy
//   hx_xyy_to_xyz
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

#ifndef HX_HAS_SRGB_TO_LINEAR_SIGNED
#define HX_HAS_SRGB_TO_LINEAR_SIGNED
// Decodes sRGB to linear light with negatives mirrored, as CSS and scRGB do. Domain: srgb in [-2, 2].
vec3 hx_srgb_to_linear_signed(vec3 srgb) {
  vec3 size = hx_srgb_to_linear(abs(srgb));
  return vec3(
      srgb.r < 0.0 ? -size.r : size.r,
      srgb.g < 0.0 ? -size.g : size.g,
      srgb.b < 0.0 ? -size.b : size.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_SIGNED
#define HX_HAS_LINEAR_TO_SRGB_SIGNED
// Encodes linear light as sRGB with negatives mirrored, as CSS and scRGB do. Domain: rgb in [-16, 16].
vec3 hx_linear_to_srgb_signed(vec3 rgb) {
  vec3 curved = hx_srgb_encode_power(abs(rgb));
  return clamp(12.92 * rgb, -curved, curved);
}
#endif

#ifndef HX_HAS_LUMINANCE_WEIGHTS
#define HX_HAS_LUMINANCE_WEIGHTS
const vec3 HX_LUMINANCE_WEIGHTS = vec3(0.212639006, 0.715168679, 0.072192315);
#endif

#ifndef HX_HAS_LINEAR_TO_XYZ
#define HX_HAS_LINEAR_TO_XYZ
/// The XYZ of a linear-light Rec.709 colour.
/// takes: linear   gives: xyz   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
/// round-trip: hx_xyz_to_linear   error: 2e-6   mediump: 1.2e-2
/// space: xyz   from: linear   gamut: none   model: xyz   channels: X [0, 0.96], Y [0, 1], Z [0, 1.09]
vec3 hx_linear_to_xyz(vec3 rgb) {
  return vec3(
      dot(rgb, vec3(0.412390799, 0.357584339, 0.180480788)),
      dot(rgb, HX_LUMINANCE_WEIGHTS),
      dot(rgb, vec3(0.019330819, 0.119194780, 0.950532152)));
}
#endif

#ifndef HX_HAS_XYZ_TO_LINEAR
#define HX_HAS_XYZ_TO_LINEAR
/// The linear-light Rec.709 colour of an XYZ. Colours out of gamut are not clipped.
/// takes: xyz   gives: linear   form: matrix
/// domain: xyz in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
vec3 hx_xyz_to_linear(vec3 xyz) {
  return vec3(
      dot(xyz, vec3(3.240969942, -1.537383178, -0.498610760)),
      dot(xyz, vec3(-0.969243636, 1.875967502, 0.041555057)),
      dot(xyz, vec3(0.055630080, -0.203976959, 1.056971514)));
}
#endif

#ifndef HX_HAS_SRGB_TO_XYZ
#define HX_HAS_SRGB_TO_XYZ
/// The XYZ of an sRGB colour.
/// takes: srgb   gives: xyz
/// domain: srgb in [-16, 2]   error: 4e-6   mediump: 1e-2   slots: 48
/// round-trip: hx_xyz_to_srgb   error: 2e-5   mediump: none
vec3 hx_srgb_to_xyz(vec3 srgb) {
  return hx_linear_to_xyz(hx_srgb_to_linear(srgb));
}
#endif

#ifndef HX_HAS_XYZ_TO_SRGB
#define HX_HAS_XYZ_TO_SRGB
/// The sRGB colour of an XYZ, not clipped. Near 0 the curve magnifies rounding 12.92 times.
/// takes: xyz   gives: srgb
/// domain: xyz in [0, 1.1]   error: 1e-5   mediump: 5e-2   slots: 48
vec3 hx_xyz_to_srgb(vec3 xyz) {
  return hx_linear_to_srgb(hx_xyz_to_linear(xyz));
}
#endif

#ifndef HX_HAS_SRGB_TO_XYZ_SIGNED
#define HX_HAS_SRGB_TO_XYZ_SIGNED
/// The XYZ of an sRGB colour with negatives mirrored, as CSS does.
/// takes: srgb   gives: xyz   mirrors: hx_srgb_to_xyz
/// domain: srgb in [-2, 2]   error: 6e-6   mediump: 1.2e-2   slots: 54
/// round-trip: hx_xyz_to_srgb_signed   error: 2e-5   mediump: none
vec3 hx_srgb_to_xyz_signed(vec3 srgb) {
  return hx_linear_to_xyz(hx_srgb_to_linear_signed(srgb));
}
#endif

#ifndef HX_HAS_XYZ_TO_SRGB_SIGNED
#define HX_HAS_XYZ_TO_SRGB_SIGNED
/// The sRGB colour of an XYZ with negatives mirrored, as CSS does. It is not clipped.
/// takes: xyz   gives: srgb   mirrors: hx_xyz_to_srgb
/// domain: xyz in [0, 1.1]   error: 5e-6   mediump: 4e-2   slots: 51
vec3 hx_xyz_to_srgb_signed(vec3 xyz) {
  return hx_linear_to_srgb_signed(hx_xyz_to_linear(xyz));
}
#endif

#ifndef HX_HAS_XYZ_D65_TO_D50
#define HX_HAS_XYZ_D65_TO_D50
/// Adapts XYZ from a D65 white to D50, by the Bradford transform.
/// takes: xyz   gives: xyz_d50   form: matrix
/// domain: xyz in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
/// round-trip: hx_xyz_d50_to_d65   error: 2e-6   mediump: 1.2e-2
/// space: xyz_d50   from: xyz   model: xyz   channels: X [0, 0.97], Y [0, 1], Z [0, 0.83]
vec3 hx_xyz_d65_to_d50(vec3 xyz) {
  return vec3(
      dot(xyz, vec3(1.047929793, 0.022946871, -0.050192266)),
      dot(xyz, vec3(0.029627809, 0.990434427, -0.017073799)),
      dot(xyz, vec3(-0.009243041, 0.015055191, 0.751874281)));
}
#endif

#ifndef HX_HAS_XYZ_D50_TO_D65
#define HX_HAS_XYZ_D50_TO_D65
/// Adapts XYZ from a D50 white to D65, by the Bradford transform.
/// takes: xyz_d50   gives: xyz   form: matrix
/// domain: xyz in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
vec3 hx_xyz_d50_to_d65(vec3 xyz) {
  return vec3(
      dot(xyz, vec3(0.955473421, -0.023098455, 0.063259243)),
      dot(xyz, vec3(-0.028369709, 1.009995398, 0.021041441)),
      dot(xyz, vec3(0.012314015, -0.020507649, 1.330365926)));
}
#endif

#ifndef HX_HAS_XYZ_TO_XYY
#define HX_HAS_XYZ_TO_XYY
/// Chromaticity and luminance of an XYZ. Black has the chromaticity of D65.
/// takes: xyz   gives: xyy
/// domain: xyz in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 13
/// round-trip: hx_xyy_to_xyz   domain: xyz.xz in [0, 2], xyz.y in [0.1, 2]   error: 4e-6   mediump: 1.2e-2
/// space: xyy   from: xyz   model: xyy   channels: x [0, 0.3127, 0.8], y [0, 0.329, 0.9], Y [0, 1]
vec3 hx_xyz_to_xyy(vec3 xyz) {
  // In fp16 the two limits are 0 and infinity, so there too a reciprocal that overflows is left out.
  float scale = 1.0 / max(xyz.x + xyz.y + xyz.z, exp2(-104.0));
  return vec3(abs(scale) < exp2(103.0) ? xyz.xy * scale : vec2(0.3127, 0.3290), xyz.y);
}
#endif

#ifndef HX_HAS_XYY_TO_XYZ
#define HX_HAS_XYY_TO_XYZ
/// XYZ of a chromaticity and a luminance. Where y is 0, so are X and Z.
/// takes: xyy   gives: xyz
/// domain: xyy.x in [0, 1], xyy.y in [0.01, 1], xyy.z in [0, 16]   error: 1e-6   mediump: 6e-3   slots: 11
vec3 hx_xyy_to_xyz(vec3 xyy) {
  float sum = xyy.y > exp2(-103.0) ? xyy.z / xyy.y : 0.0;
  return vec3(xyy.x * sum, xyy.z, sum - (xyy.x + xyy.y) * sum);
}
#endif
