// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT
//
// Generated from shaders/src by `./run generate`: make changes there.
// A /// comment is a function's contract: what it takes and gives, its worst error on the domain in
// highp and in mediump, and its cost in RDNA2 instruction slots. Names without one are helpers, and
// may change.

#include <metal_stdlib>
using namespace metal;

// -------------------------------------------------------------------------------------------------
// The sRGB curve, with the standard's thresholds: 0.04045 encoded and 0.0031308 linear.
// Source: IEC 61966-2-1.

#ifndef HX_HAS_SRGB_DECODE_POWER
#define HX_HAS_SRGB_DECODE_POWER
// The power piece of the decoding curve, ((x + 0.055) / 1.055)^2.4.
// The two constants add up to exactly 1 in fp32, so that white stays white.
// Under -0.055 it is NaN, and is not chosen. An abs would cost Mali three slots.
inline float3 hx_srgb_decode_power(float3 srgb) {
  // With a scalar 2.4, Mesa 22 gets two channels of a constant colour wrong.
  return exp2(float3(2.4f) * log2(srgb * 0.9478673f + 0.052132726f));
}
#endif

#ifndef HX_HAS_SRGB_ENCODE_POWER
#define HX_HAS_SRGB_ENCODE_POWER
// The power piece of the encoding curve, held level below the threshold.
// 1.055 is 1.05499995 in fp32; the offset matches it, so that white stays white.
inline float3 hx_srgb_encode_power(float3 rgb) {
  return 1.055f * pow(max(rgb, 0.0031308f), 1.0f / 2.4f) - 0.054999948f;
}
#endif

#ifndef HX_HAS_SRGB_TO_LINEAR
#define HX_HAS_SRGB_TO_LINEAR
/// Decodes sRGB to linear light. 0 and 1 are exact in highp.
/// The curve continues above 1, and the straight piece below 0.
/// takes: srgb   gives: linear
/// domain: srgb in [-16, 2]   error: 2e-6   beyond: 2e-5   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb   error: 4e-6   mediump: 1.2e-2
/// space: linear   from: srgb   gamut: own   model: rgb   channels: red [0, 1], green [0, 1], blue [0, 1]
inline float3 hx_srgb_to_linear(float3 srgb) {
  float3 straight = srgb * (1.0f / 12.92f);
  float3 curved = hx_srgb_decode_power(srgb);
  return float3(
      srgb.r <= 0.04045f ? straight.r : curved.r,
      srgb.g <= 0.04045f ? straight.g : curved.g,
      srgb.b <= 0.04045f ? straight.b : curved.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB
#define HX_HAS_LINEAR_TO_SRGB
/// Encodes linear light as sRGB. 0 and 1 are exact in highp.
/// The curve continues above 1, and the straight piece below 0.
/// takes: linear   gives: srgb
/// domain: rgb in [-16, 16]   error: 2e-6   beyond: 4e-6   mediump: 6e-3   slots: 39
inline float3 hx_linear_to_srgb(float3 rgb) {
  // Reflecting the logarithm at the threshold would save three slots, but white would not be exact.
  return min(12.92f * rgb, hx_srgb_encode_power(rgb));
}
#endif

#ifndef HX_HAS_SRGB_TO_LINEAR_SIGNED
#define HX_HAS_SRGB_TO_LINEAR_SIGNED
/// Decodes sRGB to linear light with negatives mirrored, as CSS and scRGB do.
/// takes: srgb   gives: linear   mirrors: hx_srgb_to_linear
/// domain: srgb in [-2, 2]   error: 2e-6   beyond: 2e-5   mediump: 6e-3   slots: 45
/// round-trip: hx_linear_to_srgb_signed   error: 4e-6   mediump: 1.2e-2
inline float3 hx_srgb_to_linear_signed(float3 srgb) {
  float3 size = hx_srgb_to_linear(abs(srgb));
  return float3(
      srgb.r < 0.0f ? -size.r : size.r,
      srgb.g < 0.0f ? -size.g : size.g,
      srgb.b < 0.0f ? -size.b : size.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_SIGNED
#define HX_HAS_LINEAR_TO_SRGB_SIGNED
/// Encodes linear light as sRGB with negatives mirrored, as CSS and scRGB do.
/// takes: linear   gives: srgb   mirrors: hx_linear_to_srgb
/// domain: rgb in [-16, 16]   error: 2e-6   beyond: 4e-6   mediump: 6e-3   slots: 42
inline float3 hx_linear_to_srgb_signed(float3 rgb) {
  float3 curved = hx_srgb_encode_power(abs(rgb));
  return clamp(12.92f * rgb, -curved, curved);
}
#endif

// -------------------------------------------------------------------------------------------------
// CIE XYZ, with white at Y = 1. `./run fit` derives the matrices from sRGB's primaries and its
// white of (0.3127, 0.3290), as CSS Color 4 does.
// Source: CSS Color 4, with its Bradford adaptation to D50.

#ifndef HX_HAS_LUMINANCE_WEIGHTS
#define HX_HAS_LUMINANCE_WEIGHTS
constant float3 HX_LUMINANCE_WEIGHTS = float3(0.212639006f, 0.715168679f, 0.072192315f);
#endif

#ifndef HX_HAS_LINEAR_TO_XYZ
#define HX_HAS_LINEAR_TO_XYZ
/// The XYZ of a linear-light Rec.709 colour.
/// takes: linear   gives: xyz   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
/// round-trip: hx_xyz_to_linear   error: 2e-6   mediump: 1.2e-2
/// space: xyz   from: linear   gamut: none   model: xyz   channels: X [0, 0.96], Y [0, 1], Z [0, 1.09]
inline float3 hx_linear_to_xyz(float3 rgb) {
  return float3(
      dot(rgb, float3(0.412390799f, 0.357584339f, 0.180480788f)),
      dot(rgb, HX_LUMINANCE_WEIGHTS),
      dot(rgb, float3(0.019330819f, 0.119194780f, 0.950532152f)));
}
#endif

#ifndef HX_HAS_XYZ_TO_LINEAR
#define HX_HAS_XYZ_TO_LINEAR
/// The linear-light Rec.709 colour of an XYZ. Colours out of gamut are not clipped.
/// takes: xyz   gives: linear   form: matrix
/// domain: xyz in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
inline float3 hx_xyz_to_linear(float3 xyz) {
  return float3(
      dot(xyz, float3(3.240969942f, -1.537383178f, -0.498610760f)),
      dot(xyz, float3(-0.969243636f, 1.875967502f, 0.041555057f)),
      dot(xyz, float3(0.055630080f, -0.203976959f, 1.056971514f)));
}
#endif

#ifndef HX_HAS_SRGB_TO_XYZ
#define HX_HAS_SRGB_TO_XYZ
/// The XYZ of an sRGB colour.
/// takes: srgb   gives: xyz
/// domain: srgb in [-16, 2]   error: 4e-6   mediump: 1e-2   slots: 48
/// round-trip: hx_xyz_to_srgb   error: 2e-5   mediump: none
inline float3 hx_srgb_to_xyz(float3 srgb) {
  return hx_linear_to_xyz(hx_srgb_to_linear(srgb));
}
#endif

#ifndef HX_HAS_XYZ_TO_SRGB
#define HX_HAS_XYZ_TO_SRGB
/// The sRGB colour of an XYZ, not clipped. Near 0 the curve magnifies rounding 12.92 times.
/// takes: xyz   gives: srgb
/// domain: xyz in [0, 1.1]   error: 1e-5   mediump: 5e-2   slots: 48
inline float3 hx_xyz_to_srgb(float3 xyz) {
  return hx_linear_to_srgb(hx_xyz_to_linear(xyz));
}
#endif

#ifndef HX_HAS_SRGB_TO_XYZ_SIGNED
#define HX_HAS_SRGB_TO_XYZ_SIGNED
/// The XYZ of an sRGB colour with negatives mirrored, as CSS does.
/// takes: srgb   gives: xyz   mirrors: hx_srgb_to_xyz
/// domain: srgb in [-2, 2]   error: 6e-6   mediump: 1.2e-2   slots: 54
/// round-trip: hx_xyz_to_srgb_signed   error: 2e-5   mediump: none
inline float3 hx_srgb_to_xyz_signed(float3 srgb) {
  return hx_linear_to_xyz(hx_srgb_to_linear_signed(srgb));
}
#endif

#ifndef HX_HAS_XYZ_TO_SRGB_SIGNED
#define HX_HAS_XYZ_TO_SRGB_SIGNED
/// The sRGB colour of an XYZ with negatives mirrored, as CSS does. It is not clipped.
/// takes: xyz   gives: srgb   mirrors: hx_xyz_to_srgb
/// domain: xyz in [0, 1.1]   error: 5e-6   mediump: 4e-2   slots: 51
inline float3 hx_xyz_to_srgb_signed(float3 xyz) {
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
inline float3 hx_xyz_d65_to_d50(float3 xyz) {
  return float3(
      dot(xyz, float3(1.047929793f, 0.022946871f, -0.050192266f)),
      dot(xyz, float3(0.029627809f, 0.990434427f, -0.017073799f)),
      dot(xyz, float3(-0.009243041f, 0.015055191f, 0.751874281f)));
}
#endif

#ifndef HX_HAS_XYZ_D50_TO_D65
#define HX_HAS_XYZ_D50_TO_D65
/// Adapts XYZ from a D50 white to D65, by the Bradford transform.
/// takes: xyz_d50   gives: xyz   form: matrix
/// domain: xyz in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
inline float3 hx_xyz_d50_to_d65(float3 xyz) {
  return float3(
      dot(xyz, float3(0.955473421f, -0.023098455f, 0.063259243f)),
      dot(xyz, float3(-0.028369709f, 1.009995398f, 0.021041441f)),
      dot(xyz, float3(0.012314015f, -0.020507649f, 1.330365926f)));
}
#endif

#ifndef HX_HAS_XYZ_TO_XYY
#define HX_HAS_XYZ_TO_XYY
/// Chromaticity and luminance of an XYZ. Black has the chromaticity of D65.
/// takes: xyz   gives: xyy
/// domain: xyz in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 13
/// round-trip: hx_xyy_to_xyz   domain: xyz.xz in [0, 2], xyz.y in [0.1, 2]   error: 4e-6   mediump: 1.2e-2
/// space: xyy   from: xyz   model: xyy   channels: x [0, 0.3127, 0.8], y [0, 0.329, 0.9], Y [0, 1]
inline float3 hx_xyz_to_xyy(float3 xyz) {
  // In fp16 the two limits are 0 and infinity, so there too a reciprocal that overflows is left out.
  float scale = 1.0f / max(xyz.x + xyz.y + xyz.z, exp2(-104.0f));
  return float3(abs(scale) < exp2(103.0f) ? xyz.xy * scale : float2(0.3127f, 0.3290f), xyz.y);
}
#endif

#ifndef HX_HAS_XYY_TO_XYZ
#define HX_HAS_XYY_TO_XYZ
/// XYZ of a chromaticity and a luminance. Where y is 0, so are X and Z.
/// takes: xyy   gives: xyz
/// domain: xyy.x in [0, 1], xyy.y in [0.01, 1], xyy.z in [0, 16]   error: 1e-6   mediump: 6e-3   slots: 11
inline float3 hx_xyy_to_xyz(float3 xyy) {
  float sum = xyy.y > exp2(-103.0f) ? xyy.z / xyy.y : 0.0f;
  return float3(xyy.x * sum, xyy.z, sum - (xyy.x + xyy.y) * sum);
}
#endif

// -------------------------------------------------------------------------------------------------
// Anaglyphs of a left and a right eye. All take and return linear light: decode first, encode after.
// The matrices are Eric Dubois's. His method clamps each eye, which tints greys; each _neutral twin
// clamps only the sum. Each eye adds to a running sum, which makes every term one multiply-add.
// Source: public copies of Dubois's matrices of 2009 and 2010.

#ifndef HX_HAS_ADD_RED_EYE
#define HX_HAS_ADD_RED_EYE
inline float3 hx_add_red_eye(float3 sum, float3 rgb) {
  return float3(
      sum.r + 0.437f * rgb.r + 0.449f * rgb.g + 0.164f * rgb.b,
      sum.g - 0.062f * rgb.r - 0.062f * rgb.g - 0.024f * rgb.b,
      sum.b - 0.048f * rgb.r - 0.050f * rgb.g - 0.017f * rgb.b);
}
#endif

#ifndef HX_HAS_ADD_CYAN_EYE
#define HX_HAS_ADD_CYAN_EYE
inline float3 hx_add_cyan_eye(float3 sum, float3 rgb) {
  return float3(
      sum.r - 0.011f * rgb.r - 0.032f * rgb.g - 0.007f * rgb.b,
      sum.g + 0.377f * rgb.r + 0.761f * rgb.g + 0.009f * rgb.b,
      sum.b - 0.026f * rgb.r - 0.093f * rgb.g + 1.234f * rgb.b);
}
#endif

#ifndef HX_HAS_ANAGLYPH_RED_CYAN
#define HX_HAS_ANAGLYPH_RED_CYAN
/// The Dubois anaglyph for red-cyan glasses, each eye clamped.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 9
inline float3 hx_anaglyph_red_cyan(float3 left, float3 right) {
  // The other three rows are never positive, so clamping leaves nothing of them.
  float red = hx_add_red_eye(float3(0.0f), left).r;
  return saturate(float3(red, hx_add_cyan_eye(float3(0.0f), right).gb));
}
#endif

#ifndef HX_HAS_ANAGLYPH_RED_CYAN_NEUTRAL
#define HX_HAS_ANAGLYPH_RED_CYAN_NEUTRAL
/// The Dubois anaglyph for red-cyan glasses that keeps greys grey.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
inline float3 hx_anaglyph_red_cyan_neutral(float3 left, float3 right) {
  return saturate(hx_add_cyan_eye(hx_add_red_eye(float3(0.0f), left), right));
}
#endif

#ifndef HX_HAS_ADD_GREEN_EYE
#define HX_HAS_ADD_GREEN_EYE
inline float3 hx_add_green_eye(float3 sum, float3 rgb) {
  return float3(
      sum.r - 0.062f * rgb.r - 0.158f * rgb.g - 0.039f * rgb.b,
      sum.g + 0.284f * rgb.r + 0.668f * rgb.g + 0.143f * rgb.b,
      sum.b - 0.015f * rgb.r - 0.027f * rgb.g + 0.021f * rgb.b);
}
#endif

#ifndef HX_HAS_ADD_MAGENTA_EYE
#define HX_HAS_ADD_MAGENTA_EYE
inline float3 hx_add_magenta_eye(float3 sum, float3 rgb) {
  return float3(
      sum.r + 0.529f * rgb.r + 0.705f * rgb.g + 0.024f * rgb.b,
      sum.g - 0.016f * rgb.r - 0.015f * rgb.g - 0.065f * rgb.b,
      sum.b + 0.009f * rgb.r + 0.075f * rgb.g + 0.937f * rgb.b);
}
#endif

#ifndef HX_HAS_ANAGLYPH_GREEN_MAGENTA
#define HX_HAS_ANAGLYPH_GREEN_MAGENTA
/// The Dubois anaglyph for green-magenta glasses, each eye clamped.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 14
inline float3 hx_anaglyph_green_magenta(float3 left, float3 right) {
  // The left eye's red and the right eye's green are never positive, so they clamp to nothing.
  float2 green = saturate(hx_add_green_eye(float3(0.0f), left).gb);
  float2 magenta = hx_add_magenta_eye(float3(0.0f), right).rb;
  return saturate(float3(magenta.x, green.x, magenta.y + green.y));
}
#endif

#ifndef HX_HAS_ANAGLYPH_GREEN_MAGENTA_NEUTRAL
#define HX_HAS_ANAGLYPH_GREEN_MAGENTA_NEUTRAL
/// The Dubois anaglyph for green-magenta glasses that keeps greys grey.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
inline float3 hx_anaglyph_green_magenta_neutral(float3 left, float3 right) {
  return saturate(hx_add_magenta_eye(hx_add_green_eye(float3(0.0f), left), right));
}
#endif

#ifndef HX_HAS_ADD_AMBER_EYE
#define HX_HAS_ADD_AMBER_EYE
inline float3 hx_add_amber_eye(float3 sum, float3 rgb) {
  return float3(
      sum.r + 1.062f * rgb.r - 0.205f * rgb.g + 0.299f * rgb.b,
      sum.g - 0.026f * rgb.r + 0.908f * rgb.g + 0.068f * rgb.b,
      sum.b - 0.038f * rgb.r - 0.173f * rgb.g + 0.022f * rgb.b);
}
#endif

#ifndef HX_HAS_ADD_BLUE_EYE
#define HX_HAS_ADD_BLUE_EYE
inline float3 hx_add_blue_eye(float3 sum, float3 rgb) {
  return float3(
      sum.r - 0.016f * rgb.r - 0.123f * rgb.g - 0.017f * rgb.b,
      sum.g + 0.006f * rgb.r + 0.062f * rgb.g - 0.017f * rgb.b,
      sum.b + 0.094f * rgb.r + 0.185f * rgb.g + 0.911f * rgb.b);
}
#endif

#ifndef HX_HAS_ANAGLYPH_AMBER_BLUE
#define HX_HAS_ANAGLYPH_AMBER_BLUE
/// The Dubois anaglyph for amber-blue glasses, each eye clamped.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 17
inline float3 hx_anaglyph_amber_blue(float3 left, float3 right) {
  // The right eye's red is never positive, so it clamps to nothing.
  float3 amber = saturate(hx_add_amber_eye(float3(0.0f), left));
  float3 blue = hx_add_blue_eye(float3(0.0f), right);
  return float3(amber.r, saturate(amber.gb + float2(saturate(blue.g), blue.b)));
}
#endif

#ifndef HX_HAS_ANAGLYPH_AMBER_BLUE_NEUTRAL
#define HX_HAS_ANAGLYPH_AMBER_BLUE_NEUTRAL
/// The Dubois anaglyph for amber-blue glasses that keeps greys grey.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
inline float3 hx_anaglyph_amber_blue_neutral(float3 left, float3 right) {
  return saturate(hx_add_blue_eye(hx_add_amber_eye(float3(0.0f), left), right));
}
#endif

#ifndef HX_HAS_ANAGLYPH_COLOUR
#define HX_HAS_ANAGLYPH_COLOUR
/// A plain red-cyan anaglyph: the left eye's red, the right eye's green and blue.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: everyday one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 1
inline float3 hx_anaglyph_colour(float3 left, float3 right) {
  return float3(left.r, right.gb);
}
#endif

#ifndef HX_HAS_ANAGLYPH_HALF_COLOUR
#define HX_HAS_ANAGLYPH_HALF_COLOUR
/// A plain red-cyan anaglyph: the left eye's luminance in red, for less rivalry between the eyes.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 4
inline float3 hx_anaglyph_half_colour(float3 left, float3 right) {
  return float3(dot(left, HX_LUMINANCE_WEIGHTS), right.gb);
}
#endif

#ifndef HX_HAS_ANAGLYPH_GREY
#define HX_HAS_ANAGLYPH_GREY
/// A plain red-cyan anaglyph: each eye's luminance.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 7
inline float3 hx_anaglyph_grey(float3 left, float3 right) {
  return float3(dot(left, HX_LUMINANCE_WEIGHTS), float2(dot(right, HX_LUMINANCE_WEIGHTS)));
}
#endif

// -------------------------------------------------------------------------------------------------
// The blend modes, named as in CSS. `source` is the upper layer.
// Both colours are straight, not premultiplied. Browsers and paint programs blend encoded colour.
// Source: W3C Compositing and Blending Level 1.

#ifndef HX_HAS_BLEND_MULTIPLY
#define HX_HAS_BLEND_MULTIPLY
/// Multiply: darkens, and white changes nothing.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
inline float3 hx_blend_multiply(float3 backdrop, float3 source) {
  return backdrop * source;
}
#endif

#ifndef HX_HAS_BLEND_SCREEN
#define HX_HAS_BLEND_SCREEN
/// Screen: lightens, and black changes nothing.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_blend_screen(float3 backdrop, float3 source) {
  return saturate(backdrop + source * (1.0f - backdrop));
}
#endif

#ifndef HX_HAS_BLEND_DARKEN
#define HX_HAS_BLEND_DARKEN
/// Darken: the lesser of each channel.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
inline float3 hx_blend_darken(float3 backdrop, float3 source) {
  return min(backdrop, source);
}
#endif

#ifndef HX_HAS_BLEND_LIGHTEN
#define HX_HAS_BLEND_LIGHTEN
/// Lighten: the greater of each channel.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
inline float3 hx_blend_lighten(float3 backdrop, float3 source) {
  return max(backdrop, source);
}
#endif

#ifndef HX_HAS_BLEND_DIFFERENCE
#define HX_HAS_BLEND_DIFFERENCE
/// Difference: white inverts, and black changes nothing.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_blend_difference(float3 backdrop, float3 source) {
  return abs(backdrop - source);
}
#endif

#ifndef HX_HAS_BLEND_EXCLUSION
#define HX_HAS_BLEND_EXCLUSION
/// Exclusion: as difference, with less contrast.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_blend_exclusion(float3 backdrop, float3 source) {
  return saturate(source * (backdrop * -2.0f + 1.0f) + backdrop);
}
#endif

#ifndef HX_HAS_BLEND_HARD_LIGHT
#define HX_HAS_BLEND_HARD_LIGHT
/// Hard light: multiplies where the source is dark, and screens where it is light.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
inline float3 hx_blend_hard_light(float3 backdrop, float3 source) {
  float3 strength = 2.0f * source - 1.0f;
  return saturate((backdrop - backdrop * abs(strength)) + max(strength, 0.0f));
}
#endif

#ifndef HX_HAS_BLEND_OVERLAY
#define HX_HAS_BLEND_OVERLAY
/// Overlay: multiplies where the backdrop is dark, and screens where it is light.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
inline float3 hx_blend_overlay(float3 backdrop, float3 source) {
  return hx_blend_hard_light(source, backdrop);
}
#endif

#ifndef HX_HAS_BLEND_SOFT_LIGHT
#define HX_HAS_BLEND_SOFT_LIGHT
/// Soft light: darkens or lightens gently, and mid-grey changes nothing.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 42
inline float3 hx_blend_soft_light(float3 backdrop, float3 source) {
  // Under 0.25 the specification's cubic is 0.25 + backdrop - 16 (0.25 - backdrop)^3.
  float3 below = saturate(backdrop * -2.5198421f + 0.62996052f);
  float3 above = max(backdrop, 0.25f);
  float3 rise = sqrt(above) - (below * below * below + above);
  float3 fall = backdrop - backdrop * backdrop;
  float3 strength = 2.0f * source - 1.0f;
  return saturate(strength * float3(
      strength.r > 0.0f ? rise.r : fall.r,
      strength.g > 0.0f ? rise.g : fall.g,
      strength.b > 0.0f ? rise.b : fall.b) + backdrop);
}
#endif

#ifndef HX_HAS_BLEND_COLOR_DODGE
#define HX_HAS_BLEND_COLOR_DODGE
/// Colour dodge: brightens the backdrop. A black backdrop stays black, even under white.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 24
inline float3 hx_blend_color_dodge(float3 backdrop, float3 source) {
  // The ceiling takes the source out where the backdrop is 0, so the divisor is never 0.
  return saturate(backdrop / max(1.0f - source * ceil(abs(backdrop)), abs(backdrop)));
}
#endif

#ifndef HX_HAS_BLEND_COLOR_BURN
#define HX_HAS_BLEND_COLOR_BURN
/// Colour burn: darkens the backdrop. A white backdrop stays white, even under black.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 24
inline float3 hx_blend_color_burn(float3 backdrop, float3 source) {
  float3 depth = 1.0f - backdrop;
  // The floor is 1 where the depth is 0, so the divisor is never 0.
  return saturate(1.0f - depth / max(max(source, depth), floor(backdrop)));
}
#endif

#ifndef HX_HAS_BLEND_LUMA
#define HX_HAS_BLEND_LUMA
constant float3 HX_BLEND_LUMA = float3(0.3f, 0.59f, 0.11f);
#endif

#ifndef HX_HAS_BLEND_COLOR
#define HX_HAS_BLEND_COLOR
/// Colour: the source's hue and saturation, with the backdrop's luma.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 3e-6   mediump: 2.5e-2   slots: 25
inline float3 hx_blend_color(float3 backdrop, float3 source) {
  float luma = dot(backdrop, HX_BLEND_LUMA);
  float3 away = source - dot(source, HX_BLEND_LUMA);
  float up = max(max(away.r, away.g), away.b);
  float down = max(max(-away.r, -away.g), -away.b);
  // What fits is the least of 1, luma / down and (1 - luma) / up. They share one dividend here.
  float room = luma - luma * luma;
  float needed = max(max(down - down * luma, up * luma), room);
  return saturate(away * (room > 0.0f ? saturate(room / needed) : 0.0f) + luma);
}
#endif

#ifndef HX_HAS_BLEND_LUMINOSITY
#define HX_HAS_BLEND_LUMINOSITY
/// Luminosity: the source's luma, with the backdrop's hue and saturation.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 3e-6   mediump: 2.5e-2   slots: 25
inline float3 hx_blend_luminosity(float3 backdrop, float3 source) {
  return hx_blend_color(source, backdrop);
}
#endif

#ifndef HX_HAS_JOIN_PARTS
#define HX_HAS_JOIN_PARTS
// A colour that has the hue of one, the chroma of another if that fits, and the luma of a third.
inline float3 hx_join_parts(float3 with_hue, float3 with_chroma, float3 with_luma) {
  float3 rise = with_hue - min(min(with_hue.r, with_hue.g), with_hue.b);
  float spread = max(max(rise.r, rise.g), rise.b);
  float3 pure = saturate(rise / (spread > 0.0f ? spread : 1.0f));
  float pure_luma = dot(pure, HX_BLEND_LUMA);
  float luma = saturate(dot(with_luma, HX_BLEND_LUMA));
  // Chroma runs out towards black below the pure hue's luma, and towards white above it.
  float pole = luma < pure_luma ? 0.0f : 1.0f;
  float wanted = max(max(with_chroma.r, with_chroma.g), with_chroma.b)
      - min(min(with_chroma.r, with_chroma.g), with_chroma.b);
  float chroma = min(wanted, (luma - pole) / (pure_luma - pole));
  return saturate(chroma * pure + (luma - chroma * pure_luma));
}
#endif

#ifndef HX_HAS_BLEND_HUE
#define HX_HAS_BLEND_HUE
/// Hue: the source's hue, with the backdrop's saturation and luma. A grey source gives grey.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 4e-6   mediump: 2.5e-2   slots: 37
inline float3 hx_blend_hue(float3 backdrop, float3 source) {
  return hx_join_parts(source, backdrop, backdrop);
}
#endif

#ifndef HX_HAS_BLEND_SATURATION
#define HX_HAS_BLEND_SATURATION
/// Saturation: the source's saturation, with the backdrop's hue and luma. Greys stay grey.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 4e-6   mediump: 2.5e-2   slots: 37
inline float3 hx_blend_saturation(float3 backdrop, float3 source) {
  return hx_join_parts(backdrop, source, backdrop);
}
#endif

// -------------------------------------------------------------------------------------------------
// The blend modes that Photoshop has and CSS does not. `source` is the upper layer.
// Source: psd-tools, whose corner cases are checked against Photoshop's own renders.

#ifndef HX_HAS_BLEND_ADD
#define HX_HAS_BLEND_ADD
/// Add, or linear dodge: the sum, which stops at white.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
inline float3 hx_blend_add(float3 backdrop, float3 source) {
  return saturate(backdrop + source);
}
#endif

#ifndef HX_HAS_BLEND_SUBTRACT
#define HX_HAS_BLEND_SUBTRACT
/// Subtract: the backdrop less the source, which stops at black.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
inline float3 hx_blend_subtract(float3 backdrop, float3 source) {
  return saturate(backdrop - source);
}
#endif

#ifndef HX_HAS_BLEND_DIVIDE
#define HX_HAS_BLEND_DIVIDE
/// Divide: the backdrop over the source, which stops at white. A black backdrop stays black.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 24
inline float3 hx_blend_divide(float3 backdrop, float3 source) {
  // The last term is 1 where the backdrop is 0, so the divisor is never 0.
  return saturate(backdrop / max(max(source, abs(backdrop)), 1.0f - ceil(abs(backdrop))));
}
#endif

#ifndef HX_HAS_BLEND_LINEAR_BURN
#define HX_HAS_BLEND_LINEAR_BURN
/// Linear burn: darkens by what the source lacks of white.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_blend_linear_burn(float3 backdrop, float3 source) {
  return saturate(backdrop + source - 1.0f);
}
#endif

#ifndef HX_HAS_BLEND_LINEAR_LIGHT
#define HX_HAS_BLEND_LINEAR_LIGHT
/// Linear light: linear burn where the source is dark, and linear dodge where it is light.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_blend_linear_light(float3 backdrop, float3 source) {
  return saturate(backdrop + (2.0f * source - 1.0f));
}
#endif

#ifndef HX_HAS_BURN_OR_DODGE
#define HX_HAS_BURN_OR_DODGE
// One quotient serves for both halves. The abs keeps fast maths from regrouping the sum.
inline float hx_burn_or_dodge(float backdrop, float source) {
  float room = min(source, 1.0f - source);
  float rise = min(2.0f * source - abs(1.0f - backdrop), backdrop);
  return room > 0.0f ? saturate(0.5f * (rise / room)) : source;
}
#endif

#ifndef HX_HAS_BLEND_VIVID_LIGHT
#define HX_HAS_BLEND_VIVID_LIGHT
/// Vivid light: colour burn where the source is dark, and colour dodge where it is light. A source
/// of 0 or 1 gives itself.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 1.2e-2   slots: 36
inline float3 hx_blend_vivid_light(float3 backdrop, float3 source) {
  return float3(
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
inline float3 hx_blend_pin_light(float3 backdrop, float3 source) {
  return clamp(backdrop, 2.0f * source - 1.0f, 2.0f * source);
}
#endif

#ifndef HX_HAS_SUM_IS_OVER
#define HX_HAS_SUM_IS_OVER
inline float hx_sum_is_over(float backdrop, float source) {
  float sum = backdrop + source;
  return (sum == 1.0f ? 2.0f * backdrop : sum) > 1.0f ? 1.0f : 0.0f;
}
#endif

#ifndef HX_HAS_BLEND_HARD_MIX
#define HX_HAS_BLEND_HARD_MIX
/// Hard mix: 1 where the two add up to over 1, and else 0. Where they add up to just 1, a light
/// backdrop gives 1.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
inline float3 hx_blend_hard_mix(float3 backdrop, float3 source) {
  return float3(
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
inline float3 hx_blend_darker_color(float3 backdrop, float3 source) {
  return dot(source - backdrop, HX_BLEND_LUMA) < 0.0f ? source : backdrop;
}
#endif

#ifndef HX_HAS_BLEND_LIGHTER_COLOR
#define HX_HAS_BLEND_LIGHTER_COLOR
/// Lighter colour: whichever of the two has more luma, whole. The backdrop wins a tie.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday one-of-many
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 10
inline float3 hx_blend_lighter_color(float3 backdrop, float3 source) {
  return dot(source - backdrop, HX_BLEND_LUMA) > 0.0f ? source : backdrop;
}
#endif

// -------------------------------------------------------------------------------------------------
// The curves that cameras record in. Each is the curve alone, and keeps the primaries:
// `snippet --from slog3 --to linear` adds the camera's gamut.
// Source: the makers' constants, as OpenColorIO 2.5 has them.

#ifndef HX_HAS_CAMERA_SIGNAL
#define HX_HAS_CAMERA_SIGNAL
// A straight line up to the cut, and then curve.y log2(light + curve.x) + curve.z.
inline float3 hx_camera_signal(float3 rgb, float cut, float2 toe, float3 curve) {
  float3 straight = rgb * toe.x + toe.y;
  float3 curved = log2(abs(rgb + curve.x)) * curve.y + curve.z;
  return float3(
      rgb.r > cut ? curved.r : straight.r,
      rgb.g > cut ? curved.g : straight.g,
      rgb.b > cut ? curved.b : straight.b);
}
#endif

#ifndef HX_HAS_CAMERA_LIGHT
#define HX_HAS_CAMERA_LIGHT
// A straight line up to the cut, and then exp2(signal curve.y + curve.z) - curve.x, which stops at 2^16.
inline float3 hx_camera_light(float3 signal, float cut, float2 toe, float3 curve) {
  float3 straight = signal * toe.x + toe.y;
  float3 curved = exp2(min(signal * curve.y + curve.z, 16.0f)) - curve.x;
  return float3(
      signal.r > cut ? curved.r : straight.r,
      signal.g > cut ? curved.g : straight.g,
      signal.b > cut ? curved.b : straight.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_LOGC4
#define HX_HAS_LINEAR_TO_LOGC4
/// Encodes linear light by ARRI's LogC4 curve.
/// takes: linear   gives: logc4   formula: one-of-many
/// domain: rgb in [-1, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
/// round-trip: hx_logc4_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: logc4   from: linear   model: rgb   channels: red [0, 0.0928641, 0.428], green [0, 0.0928641, 0.428], blue [0, 0.0928641, 0.428]
inline float3 hx_linear_to_logc4(float3 rgb) {
  return hx_camera_signal(rgb, -0.0180569961f, float2(8.80303321f, 0.158956337f),
      float3(0.0286760667f, 0.0647954196f, 0.424876441f));
}
#endif

#ifndef HX_HAS_LOGC4_TO_LINEAR
#define HX_HAS_LOGC4_TO_LINEAR
/// Undoes ARRI's LogC4 curve.
/// takes: logc4   gives: linear   formula: one-of-many
/// domain: signal in [-6, 1.08]   error: 6e-6   mediump: 2e-2   slots: 30
inline float3 hx_logc4_to_linear(float3 signal) {
  return hx_camera_light(signal, 0.0f, float2(0.113597209f, -0.0180569961f),
      float3(0.0286760667f, 15.4331897f, -6.55719869f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SLOG3
#define HX_HAS_LINEAR_TO_SLOG3
/// Encodes linear light by Sony's S-Log3 curve.
/// takes: linear   gives: slog3   formula: one-of-many
/// domain: rgb in [-1, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
/// round-trip: hx_slog3_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: slog3   from: linear   model: rgb   channels: red [0, 0.0928641, 0.597], green [0, 0.0928641, 0.597], blue [0, 0.0928641, 0.597]
inline float3 hx_linear_to_slog3(float3 rgb) {
  return hx_camera_signal(rgb, 0.01125f, float2(6.62194371f, 0.0928641251f),
      float3(0.01f, 0.0769495052f, 0.594922711f));
}
#endif

#ifndef HX_HAS_SLOG3_TO_LINEAR
#define HX_HAS_SLOG3_TO_LINEAR
/// Undoes Sony's S-Log3 curve.
/// takes: slog3   gives: linear   formula: one-of-many
/// domain: signal in [-6, 1.37]   error: 6e-6   mediump: 2e-2   slots: 30
inline float3 hx_slog3_to_linear(float3 signal) {
  return hx_camera_light(signal, 0.167360992f, float2(0.151013063f, -0.0140236959f),
      float3(0.01f, 12.9955351f, -7.731339f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_VLOG
#define HX_HAS_LINEAR_TO_VLOG
/// Encodes linear light by Panasonic's V-Log curve.
/// takes: linear   gives: vlog   formula: one-of-many
/// domain: rgb in [-1, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
/// round-trip: hx_vlog_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: vlog   from: linear   model: rgb   channels: red [0, 0.125, 0.6], green [0, 0.125, 0.6], blue [0, 0.125, 0.6]
inline float3 hx_linear_to_vlog(float3 rgb) {
  return hx_camera_signal(rgb, 0.01f, float2(5.60001054f, 0.124999583f),
      float3(0.00873f, 0.0727029584f, 0.598206f));
}
#endif

#ifndef HX_HAS_VLOG_TO_LINEAR
#define HX_HAS_VLOG_TO_LINEAR
/// Undoes Panasonic's V-Log curve.
/// takes: vlog   gives: linear   formula: one-of-many
/// domain: signal in [-6, 1.33]   error: 6e-6   mediump: 2e-2   slots: 30
inline float3 hx_vlog_to_linear(float3 signal) {
  return hx_camera_light(signal, 0.180999689f, float2(0.178571092f, -0.0223213121f),
      float3(0.00873f, 13.7545985f, -8.22808333f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_LOG3G10
#define HX_HAS_LINEAR_TO_LOG3G10
/// Encodes linear light by RED's Log3G10 curve.
/// takes: linear   gives: log3g10   formula: one-of-many
/// domain: rgb in [-1, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
/// round-trip: hx_log3g10_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: log3g10   from: linear   model: rgb   channels: red [0, 0.0915515, 0.494], green [0, 0.0915515, 0.494], blue [0, 0.0915515, 0.494]
inline float3 hx_linear_to_log3g10(float3 rgb) {
  return hx_camera_signal(rgb, -0.01f, float2(15.1926886f, 0.151926886f),
      float3(0.0164112704f, 0.0675156095f, 0.491862964f));
}
#endif

#ifndef HX_HAS_LOG3G10_TO_LINEAR
#define HX_HAS_LOG3G10_TO_LINEAR
/// Undoes RED's Log3G10 curve.
/// takes: log3g10   gives: linear   formula: one-of-many
/// domain: signal in [-6, 1.17]   error: 6e-6   mediump: 2e-2   slots: 30
inline float3 hx_log3g10_to_linear(float3 signal) {
  return hx_camera_light(signal, 0.0f, float2(0.0658211345f, -0.01f),
      float3(0.0164112704f, 14.8113897f, -7.28517402f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_CLOG3
#define HX_HAS_LINEAR_TO_CLOG3
/// Encodes linear light by the Canon Log 3 curve.
/// takes: linear   gives: clog3   formula: one-of-many
/// domain: rgb in [-1, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 33
/// round-trip: hx_clog3_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: clog3   from: linear   model: rgb   channels: red [0, 0.125122, 0.581], green [0, 0.125122, 0.581], blue [0, 0.125122, 0.581]
inline float3 hx_linear_to_clog3(float3 rgb) {
  // The curve is odd about black, and its straight piece is the tangent at 0.0126.
  float3 curved = log2(max(abs(rgb), 0.0126f) + 0.0600670749f) * 0.11055882f + 0.445851466f;
  return clamp(rgb * 2.19497756f, -curved, curved) + 0.12512219f;
}
#endif

#ifndef HX_HAS_CLOG3_TO_LINEAR
#define HX_HAS_CLOG3_TO_LINEAR
/// Undoes the Canon Log 3 curve.
/// takes: clog3   gives: linear   formula: one-of-many
/// domain: signal in [-0.4, 1.68]   error: 6e-6   mediump: 2e-2   slots: 42
inline float3 hx_clog3_to_linear(float3 signal) {
  float3 above = signal - 0.12512219f;
  float3 straight = clamp(above * 0.455585524f, -0.0126f, 0.0126f);
  // What the curve adds to the end of the straight piece.
  float3 more = exp2(clamp(abs(above) * 9.04495906f - 0.2501539f, 0.0f, 19.0f) - 3.78255436f) - 0.0726670749f;
  return straight + float3(
      above.r < 0.0f ? -more.r : more.r,
      above.g < 0.0f ? -more.g : more.g,
      above.b < 0.0f ? -more.b : more.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_APPLE_LOG
#define HX_HAS_LINEAR_TO_APPLE_LOG
/// Encodes linear light by the Apple Log curve. Light under -0.0564 gives 0.
/// takes: linear   gives: apple_log   formula: one-of-many
/// domain: rgb in [-1, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 30
/// round-trip: hx_apple_log_to_linear   domain: rgb in [-0.05, 1024]   error: 1.2e-5   mediump: 4e-2
/// space: apple_log   from: linear   model: rgb   channels: red [0, 0.150476, 0.695], green [0, 0.150476, 0.695], blue [0, 0.150476, 0.695]
inline float3 hx_linear_to_apple_log(float3 rgb) {
  float3 root = saturate(rgb * sqrt(47.28711236f) + 0.05641088f * sqrt(47.28711236f));
  float3 curved = log2(abs(rgb + 0.00964052f)) * 0.08550479f + 0.69336945f;
  return float3(
      rgb.r < 0.01f ? root.r * root.r : curved.r,
      rgb.g < 0.01f ? root.g * root.g : curved.g,
      rgb.b < 0.01f ? root.b * root.b : curved.b);
}
#endif

#ifndef HX_HAS_APPLE_LOG_TO_LINEAR
#define HX_HAS_APPLE_LOG_TO_LINEAR
/// Undoes the Apple Log curve. A negative signal counts as 0.
/// takes: apple_log   gives: linear   formula: one-of-many
/// domain: signal in [-6, 1.55]   error: 6e-6   mediump: 2e-2   slots: 45
inline float3 hx_apple_log_to_linear(float3 signal) {
  float3 toe = sqrt(saturate(signal)) * (1.0f / sqrt(47.28711236f)) - 0.05641088f;
  float3 curved = exp2(min(signal * (1.0f / 0.08550479f) - 0.69336945f / 0.08550479f, 16.0f)) - 0.00964052f;
  return float3(
      signal.r < 0.208555316f ? toe.r : curved.r,
      signal.g < 0.208555316f ? toe.g : curved.g,
      signal.b < 0.208555316f ? toe.b : curved.b);
}
#endif

// -------------------------------------------------------------------------------------------------
// Wider gamuts, all in linear light and never clipped. `./run fit` derives the matrices.
// Source: the primaries of Display P3 and Rec.2020 in CSS Color 4, and the Academy's for ACEScg.

#ifndef HX_HAS_FROM_GREEN
#define HX_HAS_FROM_GREEN
// A matrix that keeps greys, given by what it makes of -red and of -blue. Measured from green, it
// keeps them exactly and takes a slot less.
inline float3 hx_from_green(float3 rgb, float3 less_red, float3 less_blue) {
  // Compilers take g + (r - g) * k for a mix(), which rounds greys; hence the signs. With each
  // product first in its sum, and no minus before it, all four vendors' compilers fuse them.
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + rgb.g);
}
#endif

#ifndef HX_HAS_FROM_GREY
#define HX_HAS_FROM_GREY
// A matrix that takes greys to greys, given by what it makes of -red, of -blue, and of a grey of rgb.g.
inline float3 hx_from_grey(float3 rgb, float3 less_red, float3 less_blue, float grey) {
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + grey);
}
#endif

#ifndef HX_HAS_LINEAR_TO_P3
#define HX_HAS_LINEAR_TO_P3
/// Linear Display P3 of a linear Rec.709 colour. Encode it with the sRGB curve.
/// takes: linear   gives: p3
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
/// round-trip: hx_p3_to_linear   error: 2e-6   mediump: 1.2e-2
/// space: p3   from: linear   gamut: own   model: rgb   channels: red [0, 1], green [0, 1], blue [0, 1]
inline float3 hx_linear_to_p3(float3 rgb) {
  return hx_from_green(rgb,
      -float3(0.822461969f, 0.033194199f, 0.017082631f),
      -float3(0.0f, 0.0f, 0.910519929f));
}
#endif

#ifndef HX_HAS_P3_TO_LINEAR
#define HX_HAS_P3_TO_LINEAR
/// Linear Rec.709 of a linear Display P3 colour.
/// takes: p3   gives: linear
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_p3_to_linear(float3 rgb) {
  return hx_from_green(rgb,
      -float3(1.224940176f, -0.042056955f, -0.019637555f),
      -float3(0.0f, 0.0f, 1.098273600f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_REC2020
#define HX_HAS_LINEAR_TO_REC2020
/// Linear Rec.2020 of a linear Rec.709 colour.
/// takes: linear   gives: rec2020
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_rec2020_to_linear   error: 2e-6   mediump: 1.2e-2
/// space: rec2020   from: linear   gamut: own   model: rgb   channels: red [0, 1], green [0, 1], blue [0, 1]
inline float3 hx_linear_to_rec2020(float3 rgb) {
  return hx_from_green(rgb,
      -float3(0.627403896f, 0.069097289f, 0.016391439f),
      -float3(0.043313066f, 0.011362316f, 0.895595253f));
}
#endif

#ifndef HX_HAS_REC2020_TO_LINEAR
#define HX_HAS_REC2020_TO_LINEAR
/// Linear Rec.709 of a linear Rec.2020 colour.
/// takes: rec2020   gives: linear
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
inline float3 hx_rec2020_to_linear(float3 rgb) {
  return hx_from_green(rgb,
      -float3(1.660491002f, -0.124550475f, -0.018150763f),
      -float3(-0.072849863f, -0.008349423f, 1.118729661f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_ACESCG
#define HX_HAS_LINEAR_TO_ACESCG
/// Linear ACEScg of a linear Rec.709 colour. White is adapted by the Bradford transform.
/// takes: linear   gives: acescg
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_acescg_to_linear   error: 2e-6   mediump: 1.2e-2
/// space: acescg   from: linear   gamut: own   model: rgb   channels: red [0, 1], green [0, 1], blue [0, 1]
inline float3 hx_linear_to_acescg(float3 rgb) {
  return hx_from_green(rgb,
      -float3(0.613097402f, 0.070193722f, 0.020615593f),
      -float3(0.047379451f, 0.013452398f, 0.869814634f));
}
#endif

#ifndef HX_HAS_ACESCG_TO_LINEAR
#define HX_HAS_ACESCG_TO_LINEAR
/// Linear Rec.709 of a linear ACEScg colour.
/// takes: acescg   gives: linear
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
inline float3 hx_acescg_to_linear(float3 rgb) {
  return hx_from_green(rgb,
      -float3(1.705050993f, -0.130256418f, -0.024003357f),
      -float3(-0.083258872f, -0.010548319f, 1.152972333f));
}
#endif

// -------------------------------------------------------------------------------------------------
// The weights of red, green and blue in luma, as the video standards round them.
// Source: ITU-R BT.601, BT.709 and BT.2020.

#ifndef HX_HAS_LUMA_601
#define HX_HAS_LUMA_601
constant float3 HX_LUMA_601 = float3(0.299f, 0.587f, 0.114f);
#endif

#ifndef HX_HAS_LUMA_709
#define HX_HAS_LUMA_709
constant float3 HX_LUMA_709 = float3(0.2126f, 0.7152f, 0.0722f);
#endif

#ifndef HX_HAS_LUMA_2020
#define HX_HAS_LUMA_2020
constant float3 HX_LUMA_2020 = float3(0.2627f, 0.6780f, 0.0593f);
#endif

// -------------------------------------------------------------------------------------------------
// Grading. A black body's colour is Krystek's fit of 1985, which `./run fit` multiplies out.
// With a constant or a uniform temperature, that part is the same for every pixel.
// Source: Krystek's fit as colour-science has it, and ASC CDL 1.2. Tint and vibrance are our own designs.

#ifndef HX_HAS_LUMINANCE
#define HX_HAS_LUMINANCE
/// The luminance, Y, of a linear-light Rec.709 colour.
/// takes: linear   gives: light   kind: measure   formula: one-of-many
/// domain: rgb in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 3
inline float hx_luminance(float3 rgb) {
  return dot(rgb, HX_LUMINANCE_WEIGHTS);
}
#endif

#ifndef HX_HAS_KELVIN_TO_LINEAR
#define HX_HAS_KELVIN_TO_LINEAR
/// The colour of a black body, with its largest channel 1. The temperature is clamped to the domain.
/// Under 1900 K it is outside sRGB, and blue is clipped to 0.
/// takes: kelvin   gives: linear   formula: one-of-many
/// domain: kelvin in [1000, 15000]   error: 1e-6   beyond: 1e-6   mediump: 6e-3   slots: 21
inline float3 hx_kelvin_to_linear(float kelvin) {
  float t = saturate(kelvin * (1.0f / 14000.0f) - 1.0f / 14.0f);
  float3 rgb = (((float3(1581.939504368f, 2193.291264007f, 5302.646388837f) * t
      + float3(756.094938060f, 1106.521991289f, 834.362635653f)) * t
      + float3(423.489093916f, 243.217857678f, 20.241550409f)) * t
      + float3(55.292875704f, 32.028676547f, -3.202546257f)) * t
      + float3(9.427123694f, 0.081464624f, -0.187977568f);
  return saturate(rgb / max(rgb.r, rgb.b));
}
#endif

#ifndef HX_HAS_WHITE_BALANCE
#define HX_HAS_WHITE_BALANCE
/// Makes the light of a black body look as that of 6500 K does, by the Bradford transform. So a
/// lower temperature cools the picture. It is clamped to the domain, and the result is not clipped.
/// takes: linear, kelvin   gives: linear   kind: edit   formula: one-of-many   form: matrix
/// domain: rgb in [0, 1024], kelvin in [2000, 15000]   error: 3e-6   beyond: 6e-6   mediump: 2e-2   slots: 48
inline float3 hx_white_balance(float3 rgb, float kelvin) {
  float t = saturate(kelvin * (1.0f / 13000.0f) - 2.0f / 13.0f);
  // The cones' responses to the light, over those to 6500 K.
  float3 light = (((float3(1475.865797997f, 1678.484814074f, 3588.602455102f) * t
      + float3(1198.720048048f, 1393.314464769f, 1767.528859453f)) * t
      + float3(494.860362943f, 478.353919588f, 319.003288852f)) * t
      + float3(95.568090404f, 82.459353953f, 24.935521671f)) * t
      + float3(9.135622746f, 4.670822057f, 0.731034284f);
  float3 gain = dot(light, float3(0.411899298f, 0.532685086f, 0.055415616f)) / light;
  float3 cones = hx_from_green(rgb,
      -float3(0.448977469f, 0.053526387f, 0.019618184f),
      -float3(0.029068517f, 0.022288124f, 0.899957327f));
  return hx_from_green(cones * gain,
      -float3(2.389642071f, -0.137441704f, -0.039809396f),
      -float3(-0.043855746f, -0.024332875f, 1.114294310f));
}
#endif

#ifndef HX_HAS_TINT
#define HX_HAS_TINT
/// The other axis of white balance: towards magenta for an amount over 0, and towards green under it.
/// Greys keep their luminance. The result is not clipped.
/// takes: linear, offset   gives: linear   kind: edit   formula: everyday one-of-many   form: matrix
/// domain: rgb in [-16, 1024], amount in [-1, 1]   error: 1e-6   mediump: 6e-3   slots: 5
inline float3 hx_tint(float3 rgb, float amount) {
  float2 gain = amount * float2(0.5f, 0.5f - 0.5f / HX_LUMINANCE_WEIGHTS.g) + 1.0f;
  return rgb * gain.xyx;
}
#endif

#ifndef HX_HAS_VIBRANCE
#define HX_HAS_VIBRANCE
/// Scales chroma by `amount` in dull colours, and less in vivid ones. It keeps hue and HSL lightness
/// until a channel clips.
/// takes: rgb, factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], amount in [0, 4]   error: 1e-6   mediump: 6e-3   slots: 10
inline float3 hx_vibrance(float3 rgb, float amount) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float chroma = high - min(min(rgb.r, rgb.g), rgb.b);
  float lightness = high - 0.5f * chroma;
  float gain = (1.0f - amount) * chroma + amount;
  return saturate(rgb * gain + (lightness - lightness * gain));
}
#endif

#ifndef HX_HAS_CDL
#define HX_HAS_CDL
/// ASC CDL 1.2: slope, offset and power for each channel, then saturation. It clamps to [0, 1] before
/// the power and at the end.
/// takes: rgb, factor, offset, exponent, factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 2], slope in [0, 4], offset in [-1, 1], power in [0.25, 4], saturation in [0, 4]   error: 2e-5   mediump: 8e-2   slots: 40
inline float3 hx_cdl(float3 rgb, float3 slope, float3 offset, float3 power, float saturation) {
  // 0 to the power of 0 is undefined.
  float3 graded = pow(saturate(rgb * slope + offset), max(power, 1.0f / 1024.0f));
  float luma = dot(graded, HX_LUMA_709);
  return saturate(graded * saturation + (luma - luma * saturation));
}
#endif

#ifndef HX_HAS_CDL_UNCLAMPED
#define HX_HAS_CDL_UNCLAMPED
/// ASC CDL with no clamp, for HDR and log. What is negative passes the power unchanged.
/// takes: rgb, factor, offset, exponent, factor   gives: rgb   kind: edit   formula: one-of-many   unclamps: hx_cdl
/// domain: rgb in [-1, 1024], slope in [0, 4], offset in [-1, 1], power in [0.25, 4], saturation in [0, 4]   error: 3e-4   mediump: none   slots: 50
inline float3 hx_cdl_unclamped(float3 rgb, float3 slope, float3 offset, float3 power, float saturation) {
  float3 base = rgb * slope + offset;
  // 0 to the power of 0 is undefined.
  float3 graded = pow(max(base, 0.0f), clamp(power, 1.0f / 1024.0f, 4.0f)) + min(base, 0.0f);
  float luma = dot(graded, HX_LUMA_709);
  return graded * saturation + (luma - luma * saturation);
}
#endif

// -------------------------------------------------------------------------------------------------
// Data as colour. Each map takes a value from 0 to 1, holds its ends beyond that, and gives encoded sRGB.
// The named ones are within 3 codes of the published tables, and `./run fit` finds their constants.
// Source: matplotlib's tables. Viridis, magma, inferno and plasma are by Stefan van der Walt, Nathaniel
// Smith and Eric Firing, and turbo is Anton Mikhailov's.

#ifndef HX_HAS_COLORMAP_VIRIDIS
#define HX_HAS_COLORMAP_VIRIDIS
/// Viridis: purple through green to yellow. Lightness rises evenly, so it is the usual choice.
/// takes: share   gives: srgb   kind: colour-map   formula: one-of-many
/// domain: t in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 17
inline float3 hx_colormap_viridis(float t) {
  float u = 2.0f * saturate(t) - 1.0f;
  float red = 0.5269f * saturate(u - 0.25f)
      + ((((-0.1805f * u + 0.2296f) * u + 0.4860f) * u - 0.0552f) * u + 0.1270f);
  float green = ((-0.0199f * u - 0.1096f) * u + 0.4704f) * u + 0.5741f;
  float blue = (((((0.5866f * u + 0.4215f) * u - 0.7645f) * u - 0.4456f) * u - 0.1287f) * u - 0.0766f) * u + 0.5431f;
  return saturate(float3(red, green, blue));
}
#endif

#ifndef HX_HAS_COLORMAP_MAGMA
#define HX_HAS_COLORMAP_MAGMA
/// Magma: black through purple and pink to cream. Lightness rises evenly.
/// takes: share   gives: srgb   kind: colour-map   formula: one-of-many
/// domain: t in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 20
inline float3 hx_colormap_magma(float t) {
  float u = 2.0f * saturate(t) - 1.0f;
  float red = -0.3121f * saturate(0.29f - u)
      + (((-0.1201f * u - 0.1683f) * u + 0.4565f) * u + 0.8092f);
  float green = -0.5343f * saturate(u + 0.75f)
      + ((((0.1128f * u - 0.1168f) * u + 0.0385f) * u + 0.8800f) * u + 0.6206f);
  float blue = 0.5534f * saturate(0.4f - u)
      + (((((-0.1808f * u + 0.1745f) * u + 0.5471f) * u - 0.3272f) * u + 0.2819f) * u + 0.2541f);
  return saturate(float3(red, green, blue));
}
#endif

#ifndef HX_HAS_COLORMAP_INFERNO
#define HX_HAS_COLORMAP_INFERNO
/// Inferno: black through red and orange to pale yellow. Lightness rises evenly.
/// takes: share   gives: srgb   kind: colour-map   formula: one-of-many
/// domain: t in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 22
inline float3 hx_colormap_inferno(float t) {
  float u = 2.0f * saturate(t) - 1.0f;
  float red = (((((0.5271f * u + 0.1016f) * u - 0.6249f) * u - 0.3314f) * u - 0.1348f) * u + 0.7171f) * u + 0.7271f;
  float green = 0.4650f * saturate(-0.64f - u)
      + ((((-0.2520f * u + 0.1361f) * u + 0.4527f) * u + 0.4546f) * u + 0.2146f);
  float blue = 1.1825f * saturate(u - 0.57f)
      + (-0.5306f * saturate(-0.64f - u)
      + ((((0.3014f * u + 0.4733f) * u - 0.4641f) * u - 0.4986f) * u + 0.3335f));
  return saturate(float3(red, green, blue));
}
#endif

#ifndef HX_HAS_COLORMAP_PLASMA
#define HX_HAS_COLORMAP_PLASMA
/// Plasma: blue through magenta to yellow. Lightness rises evenly.
/// takes: share   gives: srgb   kind: colour-map   formula: one-of-many
/// domain: t in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 16
inline float3 hx_colormap_plasma(float t) {
  float u = 2.0f * saturate(t) - 1.0f;
  float red = (((-0.1059f * u - 0.0595f) * u - 0.1915f) * u + 0.4972f) * u + 0.7924f;
  float green = 0.4214f * saturate(-0.5f - u)
      + ((0.1184f * u + 0.5778f) * u + 0.2707f);
  float blue = -0.3310f * saturate(0.95f - u)
      + ((((0.0901f * u + 0.3139f) * u - 0.3803f) * u - 0.6703f) * u + 0.7851f);
  return saturate(float3(red, green, blue));
}
#endif

#ifndef HX_HAS_COLORMAP_TURBO
#define HX_HAS_COLORMAP_TURBO
/// Turbo: a smooth rainbow from dark blue to dark red. It shows small differences, but is lightest
/// in the middle.
/// takes: share   gives: srgb   kind: colour-map   formula: one-of-many
/// domain: t in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 32
inline float3 hx_colormap_turbo(float t) {
  float u = 2.0f * saturate(t) - 1.0f;
  float red = -1.0743f * saturate(-0.64f - u)
      + (1.1963f * saturate(-0.37f - u)
      + (1.0796f * saturate(-0.26f - u)
      + ((((((-0.4670f * u + 0.6610f) * u + 0.8453f) * u - 1.4980f) * u - 1.2606f) * u + 1.5741f) * u + 0.6343f)));
  float green = (((((-0.4417f * u + 0.1432f) * u + 1.3158f) * u + 0.0984f) * u - 1.8264f) * u - 0.2608f) * u + 0.9963f;
  float blue = -0.8655f * saturate(u - 0.29f)
      + (-0.9137f * saturate(-0.24f - u)
      + ((((((((-1.2670f * u - 1.5551f) * u + 4.0272f) * u + 3.4014f) * u - 5.3128f) * u - 1.2809f) * u + 3.0805f) * u - 0.7150f) * u + 0.2451f));
  return saturate(float3(red, green, blue));
}
#endif

#ifndef HX_HAS_COLORMAP_GRADIENT
#define HX_HAS_COLORMAP_GRADIENT
/// A gradient through three colours, at 0, 0.5 and 1. It mixes them in the encoding that they have.
/// takes: share, rgb, rgb, rgb   gives: rgb   kind: colour-map   formula: everyday one-of-many
/// domain: t in [-16, 1024], low in [0, 1], middle in [0, 1], high in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 13
inline float3 hx_colormap_gradient(float t, float3 low, float3 middle, float3 high) {
  float2 ends = saturate(t * float2(-2.0f, 2.0f) + float2(1.0f, -1.0f));
  return low * ends.x + (high * ends.y + middle * (1.0f - ends.x - ends.y));
}
#endif

#ifndef HX_HAS_FALSE_COLOR
#define HX_HAS_FALSE_COLOR
/// False colour, to judge exposure. Luminance within half a stop of 18% is grey. Each stop under that is a
/// band of turbo towards blue, and each stop over it one towards red, up to six either way.
/// takes: linear   gives: srgb   kind: tone-map   formula: one-of-many
/// domain: rgb in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 46
inline float3 hx_false_color(float3 rgb) {
  float stops = floor(log2(max(hx_luminance(rgb), exp2(-10.0f))) + (0.5f - log2(0.18f)));
  float3 band = hx_colormap_turbo(stops * (1.0f / 12.0f) + 0.5f);
  return stops == 0.0f ? float3(0.5f) : band;
}
#endif

// -------------------------------------------------------------------------------------------------
// Alpha. Filter and composite colour that is premultiplied, and edit colour that is straight.
// Source: the source-over operator of W3C Compositing and Blending Level 1.

#ifndef HX_HAS_PREMULTIPLY
#define HX_HAS_PREMULTIPLY
/// Multiplies a colour by its alpha.
/// takes: straight rgb   gives: premultiplied rgb   kind: edit   formula: everyday
/// domain: rgba.rgb in [-16, 1024], rgba.a in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
inline float4 hx_premultiply(float4 rgba) {
  return float4(rgba.rgb * rgba.a, rgba.a);
}
#endif

#ifndef HX_HAS_UNPREMULTIPLY
#define HX_HAS_UNPREMULTIPLY
/// Divides a colour by its alpha, and does not clamp it. Alpha 0 gives 0.
/// takes: premultiplied rgb   gives: straight rgb   kind: edit   formula: everyday
/// domain: rgba in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 10
inline float4 hx_unpremultiply(float4 rgba) {
  // In fp16 the two limits are 0 and infinity, so there too a reciprocal that overflows is left out.
  float scale = 1.0f / max(rgba.a, exp2(-104.0f));
  return float4(rgba.rgb * (abs(scale) < exp2(103.0f) ? scale : 0.0f), rgba.a);
}
#endif

#ifndef HX_HAS_COMPOSITE_OVER
#define HX_HAS_COMPOSITE_OVER
/// Puts the source over the backdrop, by Porter and Duff's `over`.
/// takes: premultiplied rgb, premultiplied rgb   gives: premultiplied rgb   kind: mix   formula: everyday
/// domain: backdrop.rgb in [0, 1024], backdrop.a in [0, 1], source.rgb in [0, 1024], source.a in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 5
inline float4 hx_composite_over(float4 backdrop, float4 source) {
  return backdrop * (1.0f - source.a) + source;
}
#endif

// -------------------------------------------------------------------------------------------------
// Whether text can be read on its background.
// Source: WCAG 2.2.

#ifndef HX_HAS_CONTRAST_RATIO
#define HX_HAS_CONTRAST_RATIO
/// WCAG's contrast ratio of two linear-light colours, from 1 to 21. Body text needs 4.5.
/// takes: linear, linear   gives: ratio   kind: measure   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1]   error: 1e-6   mediump: 7e-3   slots: 15
inline float hx_contrast_ratio(float3 a, float3 b) {
  float2 light = abs(float2(dot(a, HX_LUMA_709), dot(b, HX_LUMA_709))) + 0.05f;
  return max(light.x, light.y) / min(light.x, light.y);
}
#endif

// -------------------------------------------------------------------------------------------------
// CSS filters: on encoded, unpremultiplied colour, clamped
// after each. An amount of 1 is 100%.
// Source: the transfer functions and matrices of W3C Filter Effects Level 1.

#ifndef HX_HAS_CSS_LUMA
#define HX_HAS_CSS_LUMA
// The specification rounds luma to three digits for saturate and hue-rotate only.
constant float3 HX_CSS_LUMA = float3(0.213f, 0.715f, 0.072f);
#endif

#ifndef HX_HAS_CSS_BRIGHTNESS
#define HX_HAS_CSS_BRIGHTNESS
/// CSS brightness(): 0 is black and 1 changes nothing.
/// takes: srgb, factor   gives: srgb   css: brightness   kind: edit   formula: everyday
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 3
inline float3 hx_css_brightness(float3 srgb, float amount) {
  return saturate(srgb * amount);
}
#endif

#ifndef HX_HAS_CSS_CONTRAST
#define HX_HAS_CSS_CONTRAST
/// CSS contrast(): 0 is mid-grey and 1 changes nothing.
/// takes: srgb, factor   gives: srgb   css: contrast   kind: edit   formula: everyday
/// domain: srgb in [0, 1], amount in [0, 16]   error: 2e-6   mediump: 1e-2   slots: 4
inline float3 hx_css_contrast(float3 srgb, float amount) {
  return saturate(srgb * amount + (0.5f - 0.5f * amount));
}
#endif

#ifndef HX_HAS_CSS_INVERT
#define HX_HAS_CSS_INVERT
/// CSS invert(): 0 changes nothing, and 1 or more gives the negative.
/// takes: srgb, share   gives: srgb   css: invert   kind: edit   formula: everyday
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 5
inline float3 hx_css_invert(float3 srgb, float amount) {
  float share = saturate(amount);
  return saturate(srgb * (1.0f - 2.0f * share) + share);
}
#endif

#ifndef HX_HAS_CSS_SATURATE
#define HX_HAS_CSS_SATURATE
/// CSS saturate(): 0 is grey, 1 changes nothing, and more oversaturates.
/// takes: srgb, factor   gives: srgb   css: saturate   kind: edit
/// domain: srgb in [0, 1], amount in [0, 16]   error: 6e-6   mediump: 5e-2   slots: 7
inline float3 hx_css_saturate(float3 srgb, float amount) {
  float luma = dot(srgb, HX_CSS_LUMA);
  return saturate(srgb * amount + (luma - luma * amount));
}
#endif

#ifndef HX_HAS_CSS_GRAYSCALE
#define HX_HAS_CSS_GRAYSCALE
/// CSS grayscale(): 0 changes nothing, and 1 or more is grey.
/// takes: srgb, share   gives: srgb   css: grayscale   kind: edit
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
inline float3 hx_css_grayscale(float3 srgb, float amount) {
  float kept = saturate(1.0f - amount);
  float luma = dot(srgb, float3(0.2126f, 0.7152f, 0.0722f));
  return saturate(srgb * kept + (luma - luma * kept));
}
#endif

#ifndef HX_HAS_CSS_SEPIA
#define HX_HAS_CSS_SEPIA
/// CSS sepia(): 0 changes nothing, and 1 or more is sepia.
/// takes: srgb, share   gives: srgb   css: sepia   kind: edit
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 13
inline float3 hx_css_sepia(float3 srgb, float amount) {
  // The sepia matrix less the identity.
  float3 change = float3(
      dot(srgb, float3(0.393f - 1.0f, 0.769f, 0.189f)),
      dot(srgb, float3(0.349f, 0.686f - 1.0f, 0.168f)),
      dot(srgb, float3(0.272f, 0.534f, 0.131f - 1.0f)));
  return saturate(srgb + change * saturate(amount));
}
#endif

#ifndef HX_HAS_CSS_HUE_ROTATE
#define HX_HAS_CSS_HUE_ROTATE
/// CSS hue-rotate(), in turns. It is a matrix, not an HSV hue shift.
/// The bound leaves room for sin and cos, which a GPU may get wrong by 8e-4.
/// takes: srgb, turns   gives: srgb   css: hue-rotate   kind: edit
/// domain: srgb in [0, 1]   error: 1.5e-3   mediump: 1e-2   slots: 26
inline float3 hx_css_hue_rotate(float3 srgb, float amount) {
  // Half a turn less, since sin and cos are only promised on [-pi, pi]; so both are subtracted.
  float angle = fract(amount) * 6.28318531f - 3.14159265f;
  float luma = dot(srgb, HX_CSS_LUMA);
  float3 chroma = srgb - luma;
  // A quarter turn on. The matrix's first and last rows are blue - luma and luma - red.
  float3 across = float3(chroma.b, dot(srgb, float3(0.143f, 0.140f, -0.283f)), -chroma.r);
  return saturate(luma - cos(angle) * chroma - sin(angle) * across);
}
#endif

// -------------------------------------------------------------------------------------------------
// Daltonizing: what a colour-blind viewer would miss is added to the channels that they do see.
// It works on linear light, and keeps greys. `./run fit` multiplies the matrices out.
// Source: Fidaner, Lin and Ozguven (2005). For tritanopia, their method with Machado's simulation.

#ifndef HX_HAS_DALTONIZE_PROTANOPIA
#define HX_HAS_DALTONIZE_PROTANOPIA
/// Parts the colours that look alike without the cones for red.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 8e-6   mediump: 6e-3   slots: 4
inline float3 hx_daltonize_protanopia(float3 rgb) {
  return saturate((rgb.g - rgb.r) * -float3(0.0f, 0.508949410f, 0.617326653f) + rgb);
}
#endif

#ifndef HX_HAS_DALTONIZE_DEUTERANOPIA
#define HX_HAS_DALTONIZE_DEUTERANOPIA
/// Parts the colours that look alike without the cones for green.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 8e-6   mediump: 6e-3   slots: 4
inline float3 hx_daltonize_deuteranopia(float3 rgb) {
  return saturate((rgb.g - rgb.r) * -float3(0.0f, 0.202324755f, 0.517410934f) + rgb);
}
#endif

#ifndef HX_HAS_DALTONIZE_TRITANOPIA
#define HX_HAS_DALTONIZE_TRITANOPIA
/// Parts the colours that look alike without the cones for blue.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 7
inline float3 hx_daltonize_tritanopia(float3 rgb) {
  return saturate(hx_from_green(rgb,
      -float3(0.741158900f, 0.075097900f, 0.0f),
      -float3(0.666049000f, 0.339668000f, 1.000000000f)));
}
#endif

// -------------------------------------------------------------------------------------------------
// How different two colours look.
// Source: CSS Color 4 for the distance in Oklab; Sharma, Wu and Dalal (2005) for CIEDE2000.

#ifndef HX_HAS_DELTA_E_OK
#define HX_HAS_DELTA_E_OK
/// The distance between two Oklab colours, as in CSS Color 4. About 0.02 can just be seen.
/// In mediump, one under 0.014 may come out as 0.
/// takes: oklab, oklab   gives: difference   kind: measure   formula: everyday
/// domain: a in [-2, 2], b in [-2, 2]   error: 1.5e-6   mediump: 2e-2   slots: 10
inline float hx_delta_e_ok(float3 a, float3 b) {
  return length(a - b);
}
#endif

#ifndef HX_HAS_VIVIDNESS
#define HX_HAS_VIVIDNESS
// sqrt(C^7 / (C^7 + 25^7)), where C is the mean of two chromas.
inline float hx_vividness(float sum) {
  float x = sum * 0.02f + exp2(-60.0f);
  float fourth = (x * x) * (x * x);
  return fourth * rsqrt(fourth * fourth + x);
}
#endif

#ifndef HX_HAS_OVER_LENGTH
#define HX_HAS_OVER_LENGTH
// The reciprocal of a length, which is finite for 0 too.
inline float hx_over_length(float2 ab) {
  return rsqrt(ab.x * ab.x + (ab.y * ab.y + exp2(-100.0f)));
}
#endif

#ifndef HX_HAS_DELTA_E_2000
#define HX_HAS_DELTA_E_2000
/// CIEDE2000 between two CIE Lab colours that have the same white. About 2 can just be seen.
/// takes: lab_d50, lab_d50   gives: difference   kind: measure
/// domain: a.x in [0, 100], a.yz in [-160, 160], b.x in [0, 100], b.yz in [-160, 160]   error: 4e-5   mediump: none   slots: 152
inline float hx_delta_e_2000(float3 a, float3 b) {
  // Hues are unit vectors throughout, so there is no atan, sin or cos.
  float2 stretch = float2(1.5f - 0.5f * hx_vividness(length(a.yz) + length(b.yz)), 1.0f);
  float2 first = a.yz * stretch * hx_over_length(a.yz * stretch);
  float2 second = b.yz * stretch * hx_over_length(b.yz * stretch);
  float2 chromas = float2(dot(first, a.yz * stretch), dot(second, b.yz * stretch));
  float sum = chromas.x + chromas.y;
  // Between opposite hues, the way is the one that does not pass 0.
  float tie = (first.y == 0.0f ? first.x : first.y) > 0.0f ? 0.000002f : -0.000002f;
  float side = first.x * second.y + tie > first.y * second.x ? 1.0f : -1.0f;
  // The sum of the hues points at their mean, and so does their chord when it is turned. Neither
  // vanishes where the other does.
  float2 chord = second - first;
  float2 towards = side * float2(chord.y, -chord.x) + (first + second);
  float2 mean = towards * hx_over_length(towards);
  // The standard's four cosines, multiplied out.
  float weight = (((-0.7263848f * mean.x + 1.2729880f) * mean.x + 1.2063848f) * mean.x - 1.1019653f) * mean.x + 0.6692019f
      + mean.y * (((-1.4256104f * mean.x - 0.1337964f) * mean.x + 0.7128052f) * mean.x - 0.0515509f);
  // The square of the angle from 275 degrees, as a series in 1 less its cosine.
  float away = 1.0f - dot(mean, float2(0.08715574f, -0.99619470f));
  float squared = (((away * (1.0f / 35.0f) + 4.0f / 45.0f) * away + 1.0f / 3.0f) * away + 2.0f) * away;
  float angle = 1.04719755f * exp(squared * -5.25249016f);
  float u = angle * angle;
  float sine = (((u * (-1.0f / 5040.0f) + 1.0f / 120.0f) * u - 1.0f / 6.0f) * u + 1.0f) * angle;
  float level = (0.5f * (a.x + b.x) - 50.0f) * (0.5f * (a.x + b.x) - 50.0f);
  float lightness = (b.x - a.x) / (0.015f * level * rsqrt(level + 20.0f) + 1.0f);
  float chroma = (chromas.y - chromas.x) / (0.0225f * sum + 1.0f);
  float hue = sqrt(chromas.x * chromas.y) * (mean.x * chord.y - mean.y * chord.x) / (0.0075f * sum * weight + 1.0f);
  return sqrt(abs(lightness * lightness + hue * hue + chroma * (chroma - 2.0f * hx_vividness(sum) * sine * hue)));
}
#endif

// -------------------------------------------------------------------------------------------------
// The curves of video: PQ and HLG from BT.2100, and the camera curve of BT.709.
// Source: ITU-R BT.2100 and BT.709.

#ifndef HX_HAS_LINEAR_TO_PQ
#define HX_HAS_LINEAR_TO_PQ
/// Encodes linear light, clamped, as PQ. 1 is 10,000 cd/m2. Mediump shows bands: use highp.
/// takes: rec2020   gives: pq
/// domain: rgb in [-16, 1024]   error: 4e-5   mediump: 5e-2   slots: 75
/// round-trip: hx_pq_to_linear   domain: rgb in [0, 1]   error: 8e-4   mediump: 0.6
/// space: pq   from: rec2020   model: rgb   range: hdr   nits: 10000   channels: red [0, 1], green [0, 1], blue [0, 1]
inline float3 hx_linear_to_pq(float3 rgb) {
  float3 power = pow(saturate(rgb), 0.1593017578125f);
  // The standard's ratio as a constant less a small quotient, since the next power magnifies its
  // error 79 times. The quotient is a little low, so that white reaches the clamp.
  float3 ratio = 1.008779287f - 0.0092490635f / (power + 1.0f / 18.6875f);
  return pow(saturate(ratio), 78.84375f);
}
#endif

#ifndef HX_HAS_PQ_TO_LINEAR
#define HX_HAS_PQ_TO_LINEAR
/// Decodes PQ, clamped, to linear light. 1 is 10,000 cd/m2. The error is of the encoded value.
/// Mediump cannot hold the darks: use highp.
/// takes: pq   gives: rec2020
/// domain: pq in [-16, 1024]   error: 4e-5   mediump: 0.15   slots: 75
inline float3 hx_pq_to_linear(float3 pq) {
  float3 power = pow(saturate(pq), 1.0f / 78.84375f);
  // The standard's ratio as a quotient less a constant. The dividend is a little high for the divisor
  // as fp32 has it, so that white reaches the clamp.
  float3 ratio = 0.0092490885f / (1.008779287f - power) - 1.0f / 18.6875f;
  return saturate(pow(saturate(ratio), 1.0f / 0.1593017578125f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_HLG
#define HX_HAS_LINEAR_TO_HLG
/// Encodes scene light as HLG. Negatives give 0, and the curve continues above 1.
/// takes: rec2020   gives: hlg
/// domain: rgb in [-16, 16]   light: scene   error: 1e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_hlg_to_linear   domain: rgb in [0, 1]   error: 4e-6   mediump: 1.2e-2
/// space: hlg   from: rec2020   model: rgb   range: hdr   channels: red [0, 1], green [0, 1], blue [0, 1]
inline float3 hx_linear_to_hlg(float3 rgb) {
  float3 root = sqrt(saturate(3.0f * rgb));
  // a ln(12 x - b) + c, with the 12 and ln 2 folded into the constants.
  float3 curved = 0.12395743f * log2(abs(rgb - 0.02372241f)) + 1.00429347f;
  return float3(
      root.r <= 0.5f ? root.r : curved.r,
      root.g <= 0.5f ? root.g : curved.g,
      root.b <= 0.5f ? root.b : curved.b);
}
#endif

#ifndef HX_HAS_HLG_TO_LINEAR
#define HX_HAS_HLG_TO_LINEAR
/// Decodes HLG, clamped to [0, 2], to scene light. No display gamma is applied.
/// takes: hlg   gives: rec2020
/// domain: hlg in [-16, 1.1]   error: 2e-6   beyond: 4e-6   mediump: 1e-2   slots: 36
inline float3 hx_hlg_to_linear(float3 hlg) {
  float3 signal = clamp(hlg, 0.0f, 2.0f);
  float3 square = signal * signal * (1.0f / 3.0f);
  float3 curved = exp2((signal - 1.00429347f) * (1.0f / 0.12395743f)) + 0.02372241f;
  return float3(
      signal.r <= 0.5f ? square.r : curved.r,
      signal.g <= 0.5f ? square.g : curved.g,
      signal.b <= 0.5f ? square.b : curved.b);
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
inline float3 hx_linear_to_bt709(float3 rgb) {
  // The offset matches 1.099 as fp32 has it, so that white stays white.
  float3 curved = 1.099f * pow(abs(rgb), 0.45f) - 0.09899998f;
  return float3(
      rgb.r < 0.018f ? 4.5f * rgb.r : curved.r,
      rgb.g < 0.018f ? 4.5f * rgb.g : curved.g,
      rgb.b < 0.018f ? 4.5f * rgb.b : curved.b);
}
#endif

#ifndef HX_HAS_BT709_TO_LINEAR
#define HX_HAS_BT709_TO_LINEAR
/// Undoes the camera curve of BT.709. A display's curve, BT.1886, is another.
/// takes: bt709   gives: linear
/// domain: video in [-16, 2]   error: 2e-6   mediump: 6e-3   slots: 39
inline float3 hx_bt709_to_linear(float3 video) {
  float3 straight = video * (1.0f / 4.5f);
  float3 curved = pow(abs(video * 0.9099181f + 0.0900819f), 1.0f / 0.45f);
  return float3(
      video.r < 0.081f ? straight.r : curved.r,
      video.g < 0.081f ? straight.g : curved.g,
      video.b < 0.081f ? straight.b : curved.b);
}
#endif

// -------------------------------------------------------------------------------------------------
// The light that a display makes of a signal.
// Source: ITU-R BT.1886, BT.2100's EOTF for HLG with a black of 0, and CSS Color 4 for ProPhoto RGB.

#ifndef HX_HAS_SIGNED_POWER
#define HX_HAS_SIGNED_POWER
// The power of each channel's size, with the channel's sign. That also keeps 0 exact where pow does
// not, as on SwiftShader.
inline float3 hx_signed_power(float3 rgb, float exponent) {
  return sign(rgb) * pow(abs(rgb), clamp(exponent, 0.125f, 8.0f));
}
#endif

#ifndef HX_HAS_MIRRORED_POWER
#define HX_HAS_MIRRORED_POWER
// The power of each channel's size, negated where the channel is negative.
inline float3 hx_mirrored_power(float3 rgb, float exponent) {
  float3 size = pow(abs(rgb), clamp(exponent, 0.125f, 8.0f));
  return float3(
      rgb.r < 0.0f ? -size.r : size.r,
      rgb.g < 0.0f ? -size.g : size.g,
      rgb.b < 0.0f ? -size.b : size.b);
}
#endif

#ifndef HX_HAS_GAMMA_TO_LINEAR
#define HX_HAS_GAMMA_TO_LINEAR
/// Decodes by a plain power, such as 2.2. Negatives are mirrored.
/// takes: rgb, exponent   gives: linear   formula: everyday
/// domain: rgb in [-2, 2], exponent in [1, 4]   error: 4e-6   mediump: 6e-3   slots: 34
inline float3 hx_gamma_to_linear(float3 rgb, float exponent) {
  return hx_mirrored_power(rgb, exponent);
}
#endif

#ifndef HX_HAS_LINEAR_TO_GAMMA
#define HX_HAS_LINEAR_TO_GAMMA
/// Undoes hx_gamma_to_linear, with the same exponent.
/// takes: linear, exponent   gives: rgb   formula: everyday
/// domain: rgb in [-16, 16], exponent in [1, 4]   error: 4e-6   mediump: 6e-3   slots: 44
inline float3 hx_linear_to_gamma(float3 rgb, float exponent) {
  return hx_signed_power(rgb, 1.0f / exponent);
}
#endif

#ifndef HX_HAS_LINEAR_TO_GAMMA_FAST
#define HX_HAS_LINEAR_TO_GAMMA_FAST
/// As exact as hx_linear_to_gamma, but 0 gives 0 only where the GPU's pow does.
/// takes: linear, exponent   gives: rgb   formula: everyday   approximates: hx_linear_to_gamma
/// domain: rgb in [-16, 16], exponent in [1, 4]   error: 4e-6   mediump: 6e-3   slots: 38
inline float3 hx_linear_to_gamma_fast(float3 rgb, float exponent) {
  return hx_mirrored_power(rgb, 1.0f / exponent);
}
#endif

#ifndef HX_HAS_LINEAR_TO_BT1886
#define HX_HAS_LINEAR_TO_BT1886
/// The signal that a BT.1886 display with a black of 0 shows as this light. Negatives give 0.
/// takes: linear   gives: bt1886   formula: everyday
/// domain: rgb in [-16, 16]   error: 1.5e-6   mediump: 6e-3   slots: 33
/// round-trip: hx_bt1886_to_linear   domain: rgb in [0, 2]   error: 4e-6   mediump: 6e-3
/// space: bt1886   from: linear   model: rgb   channels: red [0, 1], green [0, 1], blue [0, 1]
inline float3 hx_linear_to_bt1886(float3 rgb) {
  // SwiftShader's pow of 0 is not quite 0.
  float3 signal = pow(abs(rgb), 1.0f / 2.4f);
  return float3(
      rgb.r > 0.0f ? signal.r : 0.0f,
      rgb.g > 0.0f ? signal.g : 0.0f,
      rgb.b > 0.0f ? signal.b : 0.0f);
}
#endif

#ifndef HX_HAS_BT1886_TO_LINEAR
#define HX_HAS_BT1886_TO_LINEAR
/// The light that SDR video is graded to be seen as: BT.1886, with a black of 0. Negatives give 0.
/// takes: bt1886   gives: linear   formula: everyday
/// domain: video in [-16, 2]   error: 2.5e-6   mediump: 6e-3   slots: 30
inline float3 hx_bt1886_to_linear(float3 video) {
  return pow(max(video, 0.0f), 2.4f);
}
#endif

#ifndef HX_HAS_LINEAR_TO_PROPHOTO
#define HX_HAS_LINEAR_TO_PROPHOTO
/// Encodes linear light by the curve of ProPhoto RGB, and keeps the primaries. Negatives are mirrored.
/// takes: linear   gives: prophoto_rgb   formula: one-of-many
/// domain: rgb in [-16, 16]   error: 2e-6   mediump: 6e-3   slots: 36
/// round-trip: hx_prophoto_to_linear   domain: rgb in [-2, 2]   error: 4e-6   mediump: 1.2e-2
/// space: prophoto_rgb   from: linear   model: rgb   channels: red [0, 1], green [0, 1], blue [0, 1]
inline float3 hx_linear_to_prophoto(float3 rgb) {
  float3 curved = pow(abs(rgb), 1.0f / 1.8f);
  return clamp(16.0f * rgb, -curved, curved);
}
#endif

#ifndef HX_HAS_PROPHOTO_TO_LINEAR
#define HX_HAS_PROPHOTO_TO_LINEAR
/// Undoes the curve of ProPhoto RGB, which is a power of 1.8 with a straight foot.
/// takes: prophoto_rgb   gives: linear   formula: one-of-many
/// domain: signal in [-2, 2]   error: 2e-6   mediump: 6e-3   slots: 33
inline float3 hx_prophoto_to_linear(float3 signal) {
  return signal * max(pow(abs(signal), 0.8f), 1.0f / 16.0f);
}
#endif

#ifndef HX_HAS_HLG_TO_DISPLAY
#define HX_HAS_HLG_TO_DISPLAY
/// The Rec.2020 light, in cd/m2, that a display with this peak makes of HLG. It is BT.2100's EOTF
/// with a black of 0. The error is a share of 100 cd/m2, and relative above that.
/// takes: hlg, nits   gives: nits   formula: one-of-many
/// domain: hlg in [-16, 1.1], peak_nits in [100, 5000]   error: 1e-5   mediump: 7e-2   slots: 54
inline float3 hx_hlg_to_display(float3 hlg, float peak_nits) {
  // Three quarters of the scene's light, by which the square needs no factor and the clamp is free.
  float3 signal = saturate(0.5f * hlg);
  float3 curved = exp2(signal * (2.0f / 0.12395743f) + (log2(0.75f) - 1.00429347f / 0.12395743f)) + 0.75f * 0.02372241f;
  float3 scene = float3(
      signal.r <= 0.25f ? signal.r * signal.r : curved.r,
      signal.g <= 0.25f ? signal.g * signal.g : curved.g,
      signal.b <= 0.25f ? signal.b * signal.b : curved.b);
  float luminance = dot(scene, HX_LUMA_2020 / 0.75f);
  // The system gamma, 1.2 + 0.42 log10(peak / 1000), less 1.
  float power = log2(max(peak_nits, 100.0f)) * (0.42f / log2(10.0f)) - 1.06f;
  return scene * (peak_nits * exp2(power * log2(luminance > 0.0f ? luminance : 1.0f) - log2(0.75f)));
}
#endif

#ifndef HX_HAS_DISPLAY_TO_HLG
#define HX_HAS_DISPLAY_TO_HLG
/// The HLG that a display with this peak shows as this Rec.2020 light, in cd/m2. Negatives count as 0.
/// takes: nits, nits   gives: hlg   formula: one-of-many
/// domain: nits in [-16, 10000], peak_nits in [100, 5000]   error: 4e-6   mediump: none   slots: 76
inline float3 hx_display_to_hlg(float3 nits, float peak_nits) {
  float peak = max(peak_nits, 100.0f);
  float3 light = max(nits, 0.0f) * (1.0f / peak);
  float luminance = max(dot(light, HX_LUMA_2020), exp2(-100.0f));
  float system_gamma = log2(peak) * (0.42f / log2(10.0f)) - 0.06f;
  return hx_linear_to_hlg(light * pow(luminance, 1.0f / system_gamma - 1.0f));
}
#endif

// -------------------------------------------------------------------------------------------------
// Dithering, which is the last step before a colour is rounded to a framebuffer's codes.
// Source: our own design. No standard defines it.

#ifndef HX_HAS_DITHER
#define HX_HAS_DITHER
/// Adds under half a code of ordered noise to an encoded colour, so that rounding leaves no bands.
/// Black, white and every other exact code still round to themselves. `pixel` is gl_FragCoord.xy.
/// takes: rgb, pixels, bits   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], pixel in [0, 16384], bits in [4, 16]   error: 1e-6   mediump: 6e-3   slots: 14
inline float3 hx_dither(float3 rgb, float2 pixel, float bits) {
  // Any 32 pixels of a row have each of 32 levels once. Up to 1024 pixels, fp16 has every step exact.
  float2 phase = fract(pixel * float2(1.0f / 32.0f, 0.25f));
  float noise = fract(13.0f * phase.x + phase.y) - 0.5f;
  return saturate(noise * exp2(-bits) + rgb);
}
#endif

// -------------------------------------------------------------------------------------------------
// The hue hexagon that HCV, HSV, HSL and HCY share. Hue is in turns: red 0, green 1/3, blue 2/3.
// Source: the idea of a branch-free hue is Ian Taylor's.

#ifndef HX_HAS_PAST_YELLOW
#define HX_HAS_PAST_YELLOW
// The way past yellow round the colour's own hexagon, whose sides are as long as its chroma.
// Differences are exact near grey. The abs is free, and keeps fast maths from regrouping them.
inline float hx_past_yellow(float3 rgb, float low) {
  return (rgb.g - rgb.r) + abs(rgb.b - low);
}
#endif

#ifndef HX_HAS_HUE_ARC
#define HX_HAS_HUE_ARC
// Hue times 6 * chroma: the length of the way from red. It is exactly 0 for reds and greys.
inline float hx_hue_arc(float3 rgb, float low, float chroma) {
  // Yellow is 1 side from red. Where g < b the hexagon is mirrored, and magenta is 5 sides on.
  float sides = rgb.g < rgb.b ? -5.0f : 1.0f;
  return abs(sides * chroma + hx_past_yellow(rgb, low));
}
#endif

#ifndef HX_HAS_DROP_IN_ONE_TURN
#define HX_HAS_DROP_IN_ONE_TURN
// For a hue from 0 to 1: how far each channel lies below the largest, in units of chroma.
inline float3 hx_drop_in_one_turn(float hue) {
  // Distances from cyan and from green, in sixths of a turn.
  float2 away = abs(hue * 6.0f - float2(3.0f, 2.0f));
  float2 drop = saturate(float2(2.0f - away.x, away.y - 1.0f));
  // Blue needs no distance of its own. Up to cyan its drop is the distance from cyan, and from
  // magenta on it is 2 less. Green's drop says which, and takes enough off in between.
  return float3(drop, saturate(drop.y * -2.0f + away.x));
}
#endif

#ifndef HX_HAS_HUE_TO_RGB
#define HX_HAS_HUE_TO_RGB
/// The fully saturated colour of a hue. Any finite hue wraps.
/// takes: turns   gives: rgb   formula: everyday
/// domain: any   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_hue_to_rgb(float hue) {
  // Signed distances from green and from blue, in sixths of a turn. Red lies outside both.
  float2 from_peak = fract(hue) * float2(-6.0f, 6.0f) + float2(2.0f, -4.0f);
  return saturate(float3(max(from_peak.x, from_peak.y), 2.0f - abs(from_peak)));
}
#endif

// -------------------------------------------------------------------------------------------------
// HSL: hue, saturation (chroma over the most that fits at this lightness) and lightness.
// Source: CSS Color 4.

#ifndef HX_HAS_RGB_TO_HSL
#define HX_HAS_RGB_TO_HSL
/// Hue, saturation and lightness of a colour. Greys have hue 0 and saturation 0.
/// takes: rgb   gives: hsl
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 26
/// round-trip: hx_hsl_to_rgb   error: 4e-6   mediump: 2e-2
/// space: hsl   from: srgb   channels: hue [0, 1], saturation [0, 1], lightness [0, 1]
inline float3 hx_rgb_to_hsl(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  // 1 - |2L - 1| is chroma + 2 * room, which keeps its digits near black and near white.
  float room = saturate(min(low, 1.0f - high));
  float divisor = chroma > 0.0f ? chroma : 1.0f;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0f * divisor);
  float saturation = chroma / (divisor + 2.0f * room);
  return float3(saturate(float2(hue, saturation)), high - 0.5f * chroma);
}
#endif

#ifndef HX_HAS_HSL_TO_RGB
#define HX_HAS_HSL_TO_RGB
/// The colour of a hue, saturation and lightness, within [0, 1]. Any finite hue wraps.
/// takes: hsl   gives: rgb
/// domain: hsl.yz in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
inline float3 hx_hsl_to_rgb(float3 hsl) {
  float chroma = hsl.y - hsl.y * abs(2.0f * hsl.z - 1.0f);
  float low = hsl.z - 0.5f * chroma;
  return saturate(low + chroma * hx_hue_to_rgb(hsl.x));
}
#endif

#ifndef HX_HAS_HSV_TO_HSL
#define HX_HAS_HSV_TO_HSL
/// The HSL of an HSV colour. Greys get hue 0. A channel's error is how far it moves the colour.
/// takes: hsv   gives: hsl   joins: hx_hsv_to_rgb hx_rgb_to_hsl
/// domain: hsv in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
inline float3 hx_hsv_to_hsl(float3 hsv) {
  float half_chroma = 0.5f * (hsv.y * hsv.z);
  float hue = half_chroma > 0.0f ? hsv.x : 0.0f;
  float lightness = hsv.z - half_chroma;
  float room = half_chroma > 0.0f ? min(lightness, 1.0f - lightness) : 1.0f;
  return float3(hue, saturate(half_chroma / room), lightness);
}
#endif

#ifndef HX_HAS_HSL_TO_HSV
#define HX_HAS_HSL_TO_HSV
/// The HSV of an HSL colour. Greys get hue 0. A channel's error is how far it moves the colour.
/// takes: hsl   gives: hsv   joins: hx_hsl_to_rgb hx_rgb_to_hsv
/// domain: hsl in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 14
inline float3 hx_hsl_to_hsv(float3 hsl) {
  float half_chroma = hsl.y * min(hsl.z, 1.0f - hsl.z);
  float hue = half_chroma > 0.0f ? hsl.x : 0.0f;
  float value = hsl.z + half_chroma;
  return float3(hue, saturate(2.0f * (half_chroma / (half_chroma > 0.0f ? value : 1.0f))), saturate(value));
}
#endif

// -------------------------------------------------------------------------------------------------
// Edits that would take a round trip through a hue model, done on RGB directly.
// Source: our own forms of the round trips through HSV, HSL and HCY.

#ifndef HX_HAS_TURNED_HUE
#define HX_HAS_TURNED_HUE
// Hue in turns plus `turns`, not wrapped. The hue is from -0.5 to 0.5, where it has the most digits.
// A grey's is of no account.
inline float hx_turned_hue(float3 rgb, float low, float chroma, float turns) {
  float sixths = hx_past_yellow(rgb, low) / (chroma > 0.0f ? chroma : 1.0f) + 1.0f;
  return (rgb.g < rgb.b ? -sixths : sixths) * (1.0f / 6.0f) + turns;
}
#endif

#ifndef HX_HAS_HSV_SHIFT_HUE
#define HX_HAS_HSV_SHIFT_HUE
/// Turns a colour's hue, and keeps its HSV saturation and value, and its HSL ones too.
/// takes: rgb, turns   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1024], turns in [-1, 1]   error: 2e-6   beyond: 2e-3   mediump: 2e-2   slots: 25
inline float3 hx_hsv_shift_hue(float3 rgb, float turns) {
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  return high - chroma * hx_drop_in_one_turn(fract(hx_turned_hue(rgb, low, chroma, turns)));
}
#endif

#ifndef HX_HAS_HSV_SCALE_SATURATION
#define HX_HAS_HSV_SCALE_SATURATION
/// Multiplies a colour's HSV saturation, which stops at 1. Greys stay exactly as they are.
/// takes: rgb, factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1024], k in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 16
inline float3 hx_hsv_scale_saturation(float3 rgb, float k) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float3 drop = high - rgb;
  float chroma = max(max(drop.r, drop.g), drop.b);
  // A mix() with `high` would save a slot, but change greys. The reciprocal of a denormal
  // overflows, and min() may pass on the NaN that comes of it.
  return high - drop * min(k, abs(high) / (chroma > exp2(-126.0f) ? chroma : 1.0f));
}
#endif

#ifndef HX_HAS_HSV_ADJUST
#define HX_HAS_HSV_ADJUST
/// Turns a colour's hue by change.x, and multiplies its HSV saturation by change.y and its value
/// by change.z. Saturation stops at 1.
/// takes: rgb, turns factor factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1024], change.x in [-1, 1], change.yz in [0, 16]   error: 2e-6   mediump: 2e-2   slots: 30
inline float3 hx_hsv_adjust(float3 rgb, float3 change) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float3 pure = hx_hue_to_rgb(hx_turned_hue(rgb, low, chroma, change.x));
  float scaled = min(chroma * change.y, high) * change.z;
  return (high * change.z - scaled) + scaled * pure;
}
#endif

#ifndef HX_HAS_HSL_ADJUST
#define HX_HAS_HSL_ADJUST
/// Turns a colour's hue by change.x, and multiplies its HSL saturation by change.y and its
/// lightness by change.z. Both stop at 1.
/// takes: rgb, turns factor factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], change.x in [-1, 1], change.yz in [0, 4]   error: 2e-6   mediump: 2e-2   slots: 39
inline float3 hx_hsl_adjust(float3 rgb, float3 change) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float room = saturate(min(low, 1.0f - high));
  float most = (chroma > 0.0f ? chroma : 1.0f) + 2.0f * room;
  float2 scaled = saturate(float2(chroma / most, high - 0.5f * chroma) * change.yz);
  return hx_hsl_to_rgb(float3(hx_turned_hue(rgb, low, chroma, change.x), scaled));
}
#endif

#ifndef HX_HAS_HCY_SHIFT_HUE
#define HX_HAS_HCY_SHIFT_HUE
/// Turns a colour's hue, and keeps its Rec.601 luma and its HCY chroma.
/// takes: rgb, turns   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], turns in [-1, 1]   error: 7e-6   mediump: 5e-2   slots: 45
inline float3 hx_hcy_shift_hue(float3 rgb, float turns) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float3 pure = hx_hue_to_rgb(hx_turned_hue(rgb, low, high - low, turns));
  float pure_luma = dot(pure, HX_LUMA_601);
  float luma = rgb.g - HX_LUMA_601.r * (rgb.g - rgb.r) - HX_LUMA_601.b * (rgb.g - rgb.b);
  // Relative chroma times the most that fits at the new hue, over one divisor that is never 0.
  float used = max((luma - low) * (1.0f - luma), (high - luma) * luma);
  float chroma = used / (max(pure_luma, luma) - pure_luma * luma);
  return saturate((luma - chroma * pure_luma) + chroma * pure);
}
#endif

// -------------------------------------------------------------------------------------------------
// HCV: hue, chroma (largest channel less smallest) and value (largest channel).
// Source: Ian Taylor's model.

#ifndef HX_HAS_RGB_TO_HCV
#define HX_HAS_RGB_TO_HCV
/// Hue, chroma and value of any colour, negative and HDR included. Greys have hue 0.
/// takes: rgb   gives: hcv
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 17
/// round-trip: hx_hcv_to_rgb   error: 6e-6   mediump: 4e-2
/// space: hcv   from: srgb   channels: hue [0, 1], chroma [0, 1], value [0, 1]
inline float3 hx_rgb_to_hcv(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0f * chroma + (chroma == 0.0f ? 1.0f : 0.0f));
  return float3(saturate(hue), chroma, high);
}
#endif

#ifndef HX_HAS_HCV_TO_RGB
#define HX_HAS_HCV_TO_RGB
/// The colour of a hue, chroma and value. Any finite hue wraps.
/// takes: hcv   gives: rgb
/// domain: hcv.y in [0, 1040], hcv.z in [-16, 1024]   error: 2e-6   mediump: 1.6e-2   slots: 9
inline float3 hx_hcv_to_rgb(float3 hcv) {
  return hcv.z - hcv.y * hx_drop_in_one_turn(fract(hcv.x));
}
#endif

// -------------------------------------------------------------------------------------------------
// HCY: hue, chroma (over the most that fits at this hue and luma) and luma.
// Source: Kuzma Shapran's and David Schaeffer's model. The chroma that needs no hue is from KDE's
// KColorSpaces.

#ifndef HX_HAS_TO_HCY
#define HX_HAS_TO_HCY
inline float3 hx_to_hcy(float3 rgb, float3 weights) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0f * (chroma > 0.0f ? chroma : 1.0f));
  // Luma and 1 - luma are measured from green, so that they keep their digits at both poles.
  // They are 128 times their size, or fp16 would lose a dark blue's. The abs keeps fast maths from
  // regrouping the sum.
  float2 scaled = 128.0f * weights.br;
  float past_green = scaled.x * (rgb.b - rgb.g) - scaled.y * (rgb.g - rgb.r);
  float luma = 128.0f * rgb.g + past_green;
  float headroom = abs(128.0f - 128.0f * rgb.g) - past_green;
  // The room left, min(low / luma, (1 - high) / (1 - luma)), over a common divisor.
  float room = min(128.0f * low * headroom, (128.0f - 128.0f * high) * luma) / (luma * headroom);
  return float3(saturate(hue), chroma > 0.0f ? saturate(1.0f - room) : 0.0f, luma * (1.0f / 128.0f));
}
#endif

#ifndef HX_HAS_FROM_HCY
#define HX_HAS_FROM_HCY
inline float3 hx_from_hcy(float3 hcy, float3 weights) {
  float3 pure = hx_hue_to_rgb(hcy.x);
  float pure_luma = dot(pure, weights);
  // Chroma runs out towards black below the pure hue's luma, and towards white above it.
  float pole = hcy.z < pure_luma ? 0.0f : 1.0f;
  float chroma = hcy.y * (hcy.z - pole) / (pure_luma - pole);
  float low = hcy.z - chroma * pure_luma;
  return saturate(low + chroma * pure);
}
#endif

#ifndef HX_HAS_RGB_TO_HCY
#define HX_HAS_RGB_TO_HCY
/// Hue, relative chroma and Rec.601 luma of a colour. Greys have hue 0 and chroma 0.
/// takes: rgb   gives: hcy
/// domain: rgb in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 36
/// round-trip: hx_hcy_to_rgb   error: 1e-5   mediump: 6e-2
/// space: hcy   from: srgb   channels: hue [0, 1], chroma [0, 1], luma [0, 1]
inline float3 hx_rgb_to_hcy(float3 rgb) {
  return hx_to_hcy(rgb, HX_LUMA_601);
}
#endif

#ifndef HX_HAS_HCY_TO_RGB
#define HX_HAS_HCY_TO_RGB
/// The colour of a hue, relative chroma and Rec.601 luma, within [0, 1]. Any finite hue wraps.
/// takes: hcy   gives: rgb
/// domain: hcy.yz in [0, 1]   error: 4e-6   mediump: 1.5e-2   slots: 23
inline float3 hx_hcy_to_rgb(float3 hcy) {
  return hx_from_hcy(hcy, HX_LUMA_601);
}
#endif

#ifndef HX_HAS_RGB_TO_HCY709
#define HX_HAS_RGB_TO_HCY709
/// Hue, relative chroma and Rec.709 luma of a colour. Greys have hue 0 and chroma 0.
/// takes: rgb   gives: hcy709
/// domain: rgb in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 36
/// round-trip: hx_hcy709_to_rgb   error: 2e-5   mediump: 0.12
/// space: hcy709   from: srgb   channels: hue [0, 1], chroma [0, 1], luma [0, 1]
inline float3 hx_rgb_to_hcy709(float3 rgb) {
  return hx_to_hcy(rgb, HX_LUMA_709);
}
#endif

#ifndef HX_HAS_HCY709_TO_RGB
#define HX_HAS_HCY709_TO_RGB
/// The colour of a hue, relative chroma and Rec.709 luma, within [0, 1]. Any finite hue wraps.
/// takes: hcy709   gives: rgb
/// domain: hcy.yz in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 23
inline float3 hx_hcy709_to_rgb(float3 hcy) {
  return hx_from_hcy(hcy, HX_LUMA_709);
}
#endif

// -------------------------------------------------------------------------------------------------
// HSV: hue, saturation (chroma over value) and value (largest channel).
// Source: the hexcone model, as colorjs.io has it. The idea of a branch-free form is Sam Hocevar's
// and Emil Persson's.

#ifndef HX_HAS_RGB_TO_HSV
#define HX_HAS_RGB_TO_HSV
/// Hue, saturation and value of a colour, HDR included. Greys have hue 0 and saturation 0.
/// takes: rgb   gives: hsv
/// domain: rgb in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 23
/// round-trip: hx_hsv_to_rgb   error: 4e-6   mediump: 2e-2
/// space: hsv   from: srgb   channels: hue [0, 1], saturation [0, 1], value [0, 1]
inline float3 hx_rgb_to_hsv(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  // It makes both divisors harmless on greys. NVIDIA and Mali get a 1 or 0 from one comparison.
  float is_grey = chroma == 0.0f ? 1.0f : 0.0f;
  // One reciprocal for both would save a slot, but its divisor underflows on dark colours.
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0f * chroma + is_grey);
  float saturation = chroma / (abs(high) + is_grey);
  return float3(saturate(float2(hue, saturation)), high);
}
#endif

#ifndef HX_HAS_HSV_TO_RGB
#define HX_HAS_HSV_TO_RGB
/// The colour of a hue, saturation and value. Any finite hue wraps.
/// takes: hsv   gives: rgb
/// domain: hsv.y in [0, 1], hsv.z in [0, 1024]   error: 1e-6   mediump: 1e-2   slots: 10
inline float3 hx_hsv_to_rgb(float3 hsv) {
  return hsv.z - hsv.y * hsv.z * hx_drop_in_one_turn(fract(hsv.x));
}
#endif

#ifndef HX_HAS_RGB_TO_HSV_FAST
#define HX_HAS_RGB_TO_HSV_FAST
/// As hx_rgb_to_hsv, with one division. It is as exact on every 8-bit colour. Where chroma times value
/// is under 1.1e-5 it has no bound, but the way back is within a code.
/// takes: rgb   gives: hsv   approximates: hx_rgb_to_hsv
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 20
/// round-trip: hx_hsv_to_rgb_fast   error: 3.2e-3   mediump: 3e-2
inline float3 hx_rgb_to_hsv_fast(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float way_round = 6.0f * chroma;
  // The product is at least 9e-5 for an 8-bit colour that is not grey.
  float reciprocal = 1.0f / max(way_round * high, exp2(-14.0f));
  float2 shares = float2(hx_hue_arc(rgb, low, chroma), chroma) * (float2(high, way_round) * reciprocal);
  return float3(saturate(shares), high);
}
#endif

#ifndef HX_HAS_HSV_TO_RGB_FAST
#define HX_HAS_HSV_TO_RGB_FAST
/// As hx_hsv_to_rgb, for a hue that needs no wrapping.
/// takes: hsv   gives: rgb   approximates: hx_hsv_to_rgb
/// domain: hsv.xy in [0, 1], hsv.z in [0, 1024]   error: 1e-6   mediump: 1e-2   slots: 9
inline float3 hx_hsv_to_rgb_fast(float3 hsv) {
  return hsv.z - hsv.y * hsv.z * hx_drop_in_one_turn(hsv.x);
}
#endif

// -------------------------------------------------------------------------------------------------
// HWB: hue, whiteness (smallest channel) and blackness (1 less the largest).
// Source: CSS Color 4.

#ifndef HX_HAS_RGB_TO_HWB
#define HX_HAS_RGB_TO_HWB
/// Hue, whiteness and blackness of a colour. Greys have hue 0.
/// takes: rgb   gives: hwb
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 18
/// round-trip: hx_hwb_to_rgb   domain: rgb in [0, 1]   error: 4e-6   mediump: 2e-2
/// space: hwb   from: srgb   channels: hue [0, 1], whiteness [0, 1], blackness [0, 1]
inline float3 hx_rgb_to_hwb(float3 rgb) {
  float3 hcv = hx_rgb_to_hcv(rgb);
  return float3(hcv.x, min(min(rgb.r, rgb.g), rgb.b), 1.0f - hcv.z);
}
#endif

#ifndef HX_HAS_HWB_TO_RGB
#define HX_HAS_HWB_TO_RGB
/// The colour of a hue, whiteness and blackness. Any finite hue wraps.
/// If the two add up to over 1, it is a grey in their proportion.
/// takes: hwb   gives: rgb
/// domain: hwb.yz in [0, 1]   error: 1e-6   mediump: 8e-3   slots: 18
inline float3 hx_hwb_to_rgb(float3 hwb) {
  float total = hwb.y + hwb.z;
  return hwb.y / max(total, 1.0f) + saturate(1.0f - total) * hx_hue_to_rgb(hwb.x);
}
#endif

// -------------------------------------------------------------------------------------------------
// ICtCp, in its PQ form: intensity, and chroma from blue to yellow and from green to red.
// Source: ITU-R BT.2100.

#ifndef HX_HAS_REC2020_TO_ICTCP
#define HX_HAS_REC2020_TO_ICTCP
/// ICtCp of linear Rec.2020 light, where 1 is 10,000 cd/m2.
/// takes: rec2020   gives: ictcp
/// domain: rgb in [0, 1]   error: 4e-4   mediump: none   slots: 87
/// round-trip: hx_ictcp_to_rec2020   domain: rgb in [0, 0.4]   error: 2e-3   mediump: none
/// space: ictcp   from: rec2020   model: ictcp   range: hdr   nits: 10000   channels: intensity [0, 1], Ct [-0.5, 0.5], Cp [-0.5, 0.5]
inline float3 hx_rec2020_to_ictcp(float3 rgb) {
  float3 lms = hx_linear_to_pq(hx_from_green(rgb,
      -float3(1688.0f, 683.0f, 99.0f) / 4096.0f,
      -float3(262.0f, 462.0f, 3688.0f) / 4096.0f));
  float3 ictcp = (lms.x - lms.y) * (float3(2048.0f, 6610.0f, 17933.0f) / 4096.0f) + float3(lms.y, 0.0f, 0.0f);
  return float3(ictcp.x, (lms.z - lms.y) * (float2(7003.0f, -543.0f) / 4096.0f) + ictcp.yz);
}
#endif

#ifndef HX_HAS_ICTCP_TO_REC2020
#define HX_HAS_ICTCP_TO_REC2020
/// The linear Rec.2020 light of an ICtCp. The error is relative, down to 0.01 cd/m2.
/// takes: ictcp   gives: rec2020
/// domain: ictcp.x in [0, 1], ictcp.yz in [-0.5, 0.5]   error: 3e-3   mediump: none   slots: 86
inline float3 hx_ictcp_to_rec2020(float3 ictcp) {
  float3 lms = ictcp.z * float3(0.111029625f, -0.111029625f, -0.320627175f)
      + (ictcp.y * float3(0.008609037f, -0.008609037f, 0.560031336f) + ictcp.x);
  return hx_from_green(hx_pq_to_linear(lms),
      -float3(3.436606694f, -0.791329556f, -0.025949900f),
      -float3(0.069845424f, -0.192270896f, 1.124863614f));
}
#endif

// -------------------------------------------------------------------------------------------------
// Bjorn Ottosson's Oklab, with the matrices as CSS Color 4 recomputed them for its white.
// Source: his post "A perceptual color space for image processing".

#ifndef HX_HAS_CONES_LESS_RED
#define HX_HAS_CONES_LESS_RED
constant float3 HX_CONES_LESS_RED = -float3(0.412221469f, 0.211903496f, 0.088302459f);
#endif

#ifndef HX_HAS_CONES_LESS_BLUE
#define HX_HAS_CONES_LESS_BLUE
constant float3 HX_CONES_LESS_BLUE = -float3(0.051445993f, 0.107396954f, 0.629978702f);
#endif

#ifndef HX_HAS_CONES
#define HX_HAS_CONES
// Eight times the three cone responses, so that their cube roots are doubled. Without the 8, the
// responses to the darkest 8-bit colours would be denormal in fp16.
inline float3 hx_cones(float3 rgb) {
  return hx_from_grey(rgb, 8.0f * HX_CONES_LESS_RED, 8.0f * HX_CONES_LESS_BLUE, 8.0f * rgb.g);
}
#endif

#ifndef HX_HAS_FROM_CONES
#define HX_HAS_FROM_CONES
inline float3 hx_from_cones(float3 cones) {
  return hx_from_green(cones,
      -float3(4.076741636f, -1.268437973f, -0.004196076f),
      -float3(0.230969903f, -0.341319376f, 1.707614694f));
}
#endif

#ifndef HX_HAS_FROM_CONE_ROOTS
#define HX_HAS_FROM_CONE_ROOTS
inline float3 hx_from_cone_roots(float3 root) {
  return hx_from_cones(root * root * root);
}
#endif

#ifndef HX_HAS_ROOTS_OF_A
#define HX_HAS_ROOTS_OF_A
constant float3 HX_ROOTS_OF_A = float3(0.396337777f, -0.105561346f, -0.089484178f);
#endif

#ifndef HX_HAS_ROOTS_OF_B
#define HX_HAS_ROOTS_OF_B
constant float3 HX_ROOTS_OF_B = float3(0.215803757f, -0.063854173f, -1.291485548f);
#endif

#ifndef HX_HAS_CONE_ROOTS
#define HX_HAS_CONE_ROOTS
// The cube roots of an Oklab colour's cone responses.
inline float3 hx_cone_roots(float3 lab) {
  return lab.x + lab.y * HX_ROOTS_OF_A + lab.z * HX_ROOTS_OF_B;
}
#endif

#ifndef HX_HAS_ROOT_SIZES
#define HX_HAS_ROOT_SIZES
// The cube roots of the sizes of what hx_cones gives, halved again.
inline float3 hx_root_sizes(float3 cones) {
  return exp2(log2(abs(cones)) * float3(1.0f / 3.0f) - 1.0f);
}
#endif

#ifndef HX_HAS_ROOTS_TO_OKLAB
#define HX_HAS_ROOTS_TO_OKLAB
inline float3 hx_roots_to_oklab(float3 root) {
  float3 lab = (root.x - root.y) * float3(0.210454268f, 1.977998532f, 0.025904042f) + float3(root.y, 0.0f, 0.0f);
  return (root.z - root.y) * float3(-0.004072043f, 0.450593710f, -0.808675755f) + lab;
}
#endif

#ifndef HX_HAS_LINEAR_TO_OKLAB
#define HX_HAS_LINEAR_TO_OKLAB
/// Oklab of a linear-light Rec.709 colour: L is 1 for white, and greys have a = b = 0 exactly.
/// Negatives are mirrored, and lose digits only where a cone's response is nearly 0.
/// takes: linear   gives: oklab
/// domain: rgb in [0, 1024]   error: 1.6e-5   beyond: 5e-2   mediump: 1.5e-2   slots: 50
/// round-trip: hx_oklab_to_linear   error: 8e-5   mediump: 9e-2
/// space: oklab   from: linear   gamut: none   channels: lightness [0, 1], a [-0.4, 0.4], b [-0.4, 0.4]
inline float3 hx_linear_to_oklab(float3 rgb) {
  float3 cones = hx_cones(rgb);
  float3 size = hx_root_sizes(cones);
  return hx_roots_to_oklab(float3(
      cones.x < 0.0f ? -size.x : size.x,
      cones.y < 0.0f ? -size.y : size.y,
      cones.z < 0.0f ? -size.z : size.z));
}
#endif

#ifndef HX_HAS_OKLAB_OF_LIGHT
#define HX_HAS_OKLAB_OF_LIGHT
// For light with no negative channel.
inline float3 hx_oklab_of_light(float3 rgb) {
  return hx_roots_to_oklab(hx_root_sizes(hx_cones(rgb)));
}
#endif

#ifndef HX_HAS_LINEAR_TO_OKLAB_UNSIGNED
#define HX_HAS_LINEAR_TO_OKLAB_UNSIGNED
/// As hx_linear_to_oklab, for light with no negative channel. Fp16 would lose its darkest colours.
/// takes: linear   gives: oklab   approximates: hx_linear_to_oklab
/// domain: rgb in [0, 1024]   error: 1.6e-5   mediump: none   slots: 43
inline float3 hx_linear_to_oklab_unsigned(float3 rgb) {
  float3 cones = hx_from_green(rgb, HX_CONES_LESS_RED, HX_CONES_LESS_BLUE);
  return hx_roots_to_oklab(pow(abs(cones), 1.0f / 3.0f));
}
#endif

#ifndef HX_HAS_OKLAB_TO_LINEAR
#define HX_HAS_OKLAB_TO_LINEAR
/// The linear-light Rec.709 colour of an Oklab one. Colours out of gamut are not clipped.
/// takes: oklab   gives: linear
/// domain: lab.x in [0, 2], lab.yz in [-0.5, 0.5]   error: 4e-6   mediump: 4e-2   slots: 18
inline float3 hx_oklab_to_linear(float3 lab) {
  return hx_from_cone_roots(hx_cone_roots(lab));
}
#endif

// -------------------------------------------------------------------------------------------------
// The polar forms of Oklab and CIE Lab: lightness, chroma, and hue in turns from +a towards +b.
// The angles are series that `./run fit` finds. A GPU's own atan, sin and cos may be off by 8e-4.
// Source: CSS Color 4.

#ifndef HX_HAS_SLOPE_FROM_DIAGONAL
#define HX_HAS_SLOPE_FROM_DIAGONAL
// The tangent of the angle from the diagonal, which needs no sorting of a and b.
inline float hx_slope_from_diagonal(float3 lab) {
  float sum = abs(lab.y) + abs(lab.z);
  return 2.0f * saturate(abs(lab.z) / (sum > 0.0f ? sum : 1.0f)) - 1.0f;
}
#endif

#ifndef HX_HAS_POLAR_OF
#define HX_HAS_POLAR_OF
// From that angle, and the chroma over |a| + |b|. Colours with less chroma than `grey` get hue 0,
// since theirs would be rounding noise.
inline float3 hx_polar_of(float3 lab, float angle, float share, float grey) {
  float from_b = angle - 0.125f;
  float from_a = abs(0.25f + (lab.y < 0.0f ? -from_b : from_b));
  float hue = fract(lab.z < 0.0f ? -from_a : from_a);
  // Unlike length(), this cannot overflow or underflow in fp16.
  float chroma = (abs(lab.y) + abs(lab.z)) * share;
  return float3(lab.x, chroma, chroma < grey ? 0.0f : hue);
}
#endif

#ifndef HX_HAS_TO_POLAR
#define HX_HAS_TO_POLAR
inline float3 hx_to_polar(float3 lab, float grey) {
  float slope = hx_slope_from_diagonal(lab);
  float u = slope * slope;
  float series = (((((0.00124546f * u - 0.00591904f) * u + 0.01344575f) * u - 0.02155991f) * u
      + 0.03167839f) * u - 0.05304559f) * u + 0.15915494f;
  return hx_polar_of(lab, slope * series, sqrt(0.5f * u + 0.5f), grey);
}
#endif

#ifndef HX_HAS_SINE_OVER_TURN
#define HX_HAS_SINE_OVER_TURN
// For an angle that is half a turn more than the one whose square is given.
inline float hx_sine_over_turn(float u) {
  float sine = ((((12.47124354f * u - 41.35553133f) * u + 76.62080649f) * u - 81.60093509f) * u
      + 41.34163898f) * u - 6.28318531f;
  return sine;
}
#endif

#ifndef HX_HAS_FROM_POLAR
#define HX_HAS_FROM_POLAR
inline float3 hx_from_polar(float3 lch) {
  float turn = fract(lch.z) - 0.5f;
  float u = turn * turn;
  float cosine = (((((-6.52865816f * u + 25.97327547f) * u - 60.17118231f) * u + 85.45091744f) * u
      - 64.93918704f) * u + 19.73920668f) * u - 1.00000000f;
  return float3(lch.x, lch.y * cosine, lch.y * turn * hx_sine_over_turn(u));
}
#endif

#ifndef HX_HAS_OKLAB_TO_OKLCH
#define HX_HAS_OKLAB_TO_OKLCH
/// Oklch of an Oklab colour. Under a chroma of 1e-5 it is a grey, with hue 0.
/// takes: oklab   gives: oklch   formula: everyday
/// domain: lab in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 31
/// round-trip: hx_oklch_to_oklab   error: 3e-5   mediump: 2e-2
/// space: oklch   from: oklab   channels: lightness [0, 1], chroma [0, 0.4], hue [0, 1]
inline float3 hx_oklab_to_oklch(float3 lab) {
  return hx_to_polar(lab, 0.00001f);
}
#endif

#ifndef HX_HAS_OKLAB_TO_OKLCH_FAST
#define HX_HAS_OKLAB_TO_OKLCH_FAST
/// As hx_oklab_to_oklch, with no square root. Chroma is within 0.13%, and hue within 5e-5.
/// takes: oklab   gives: oklch   approximates: hx_oklab_to_oklch
/// domain: lab in [-16, 1024]   error: 1.3e-3   mediump: 6e-3   slots: 25
inline float3 hx_oklab_to_oklch_fast(float3 lab) {
  float slope = hx_slope_from_diagonal(lab);
  float u = slope * slope;
  float series = ((-0.00703444f * u + 0.02496686f) * u - 0.05208736f) * u + 0.15915494f;
  float share = (-0.04988805f * u + 0.34278127f) * u + 0.70710678f;
  return hx_polar_of(lab, slope * series, share, 0.00001f);
}
#endif

#ifndef HX_HAS_OKLCH_TO_OKLAB
#define HX_HAS_OKLCH_TO_OKLAB
/// Oklab of an Oklch colour. Any finite hue wraps.
/// takes: oklch   gives: oklab   formula: everyday
/// domain: lch.xy in [0, 16]   error: 2e-6   mediump: 2e-2   slots: 18
inline float3 hx_oklch_to_oklab(float3 lch) {
  return hx_from_polar(lch);
}
#endif

#ifndef HX_HAS_LAB_TO_LCH
#define HX_HAS_LAB_TO_LCH
/// LCh of a CIE Lab colour, for either white. Under a chroma of 0.0015 it is a grey, with hue 0.
/// takes: lab_d50   gives: lch   formula: everyday
/// domain: lab in [-1024, 1024]   error: 1e-6   mediump: 6e-3   slots: 31
/// round-trip: hx_lch_to_lab   error: 4e-5   mediump: 2e-2
/// space: lch   from: lab_d50   scale: 100   channels: lightness [0, 100], chroma [0, 150], hue [0, 1]
inline float3 hx_lab_to_lch(float3 lab) {
  return hx_to_polar(lab, 0.0015f);
}
#endif

#ifndef HX_HAS_LCH_TO_LAB
#define HX_HAS_LCH_TO_LAB
/// CIE Lab of an LCh colour. Any finite hue wraps.
/// takes: lch   gives: lab_d50   formula: everyday
/// domain: lch.xy in [0, 1024]   error: 2e-6   mediump: 2e-2   slots: 18
inline float3 hx_lch_to_lab(float3 lch) {
  return hx_from_polar(lch);
}
#endif

// -------------------------------------------------------------------------------------------------
// Gamut mapping that keeps Oklab's lightness and hue, and cuts chroma to the gamut's edge. Colours
// inside are unchanged. The error is a distance in Oklab. Next to pure blue and pure yellow there is
// more than one edge, and the result is on one of them. Mediump finds those edges, and dark ones, badly.
// Source: our own rule, which is CSS Color 4's without its clipping.

#ifndef HX_HAS_CUT_CHROMA
#define HX_HAS_CUT_CHROMA
// Each face of the RGB cube is nearly a quadric in Oklab. `./run fit` finds them, and moves each out
// until no colour of the cube is beyond it. The last clamp takes off what that leaves.
//
// A colour is inside a face where a channel is 0 if its depth for that face is at most its lightness.
// It is inside a face where a channel is 1 if its height is at most 1 less its lightness. Both are
// roots of a quadratic, and grow in proportion to chroma, so they say how much of it to keep.
inline float3 hx_cut_chroma(float3 lab, float3 depth, float2 depth_square, float3 height, float2 height_square) {
  float lightness = saturate(lab.x);
  float room = 1.0f - lightness;
  float2 spread = sqrt(float2(max(depth_square.r, 0.0f), abs(depth_square.g)));
  float2 roof = height.rg + sqrt(abs(height.rg * height.rg + room * height_square));
  // The least normal number of fp16 keeps black and white from dividing by 0.
  float least = exp2(-14.0f);
  float whole = lightness * room + least;
  float others = max(max(max(depth.g + spread.g, depth.b) * room + least, whole),
      max(max(roof.r, roof.g), height.b) * lightness + least);
  // Next to pure blue, a line of one hue leaves by red's face and comes in again, at the other root.
  float red = (depth.r - spread.r) * room + least < others ? (depth.r + spread.r) * room + least : 0.0f;
  return hx_cone_roots(float3(lightness, lab.yz * (whole / max(others, red))));
}
#endif

#ifndef HX_HAS_OKLAB_TO_LINEAR_IN_GAMUT
#define HX_HAS_OKLAB_TO_LINEAR_IN_GAMUT
/// The linear-light Rec.709 colour of an Oklab one, brought into sRGB's gamut.
/// takes: oklab   gives: linear   kind: gamut-map   formula: one-of-many
/// domain: lab in [-2, 2]   error: 5e-3   mediump: 7e-2   slots: 98
inline float3 hx_oklab_to_linear_in_gamut(float3 lab) {
  float a = lab.y;
  float b = lab.z;
  float room = 1.0f - saturate(lab.x);
  float3 depth = a * float3(-2.7426145f, 1.2144496f, 0.0525776f) + b * float3(-1.2952491f, -0.1749985f, 4.8931937f);
  float2 depth_square = a * a * float2(7.6614351f, 1.5664697f)
      + (a * b * float2(4.5898817f, 1.1990867f) + b * b * float2(-0.5445208f, 1.8247149f));
  float3 height = a * float3(0.9717057f, -0.3729709f, -0.0810621f) + (b * float3(0.3962177f, -0.0018450f, -2.0994987f)
      + (room * a * float3(-0.8409576f, 0.2999805f, -0.0441740f) + room * b * float3(-0.3937154f, -0.1055734f, 0.6428332f)));
  float2 height_square = a * a * float2(-0.0529969f, -0.2836954f)
      + (a * b * float2(0.2782090f, -0.4084601f) + b * b * float2(0.4747916f, -0.5617800f));
  float3 root = hx_cut_chroma(lab, depth, depth_square, height, height_square);
  return saturate(hx_from_cones(root * root * root));
}
#endif

#ifndef HX_HAS_CONES_TO_P3
#define HX_HAS_CONES_TO_P3
inline float3 hx_cones_to_p3(float3 cones) {
  return hx_from_green(cones,
      -float3(3.127768971f, -1.091009018f, -0.026010802f),
      -float3(0.129366791f, -0.322322692f, 1.534052134f));
}
#endif

#ifndef HX_HAS_OKLAB_TO_P3_IN_GAMUT
#define HX_HAS_OKLAB_TO_P3_IN_GAMUT
/// The linear Display P3 colour of an Oklab one, brought into that gamut.
/// takes: oklab   gives: p3   kind: gamut-map   formula: one-of-many
/// domain: lab in [-2, 2]   error: 5e-3   mediump: 6e-2   slots: 98
inline float3 hx_oklab_to_p3_in_gamut(float3 lab) {
  float a = lab.y;
  float b = lab.z;
  float room = 1.0f - saturate(lab.x);
  float3 depth = a * float3(-1.9815023f, 1.0781822f, 0.1179753f) + b * float3(-1.0688328f, -0.2193141f, 4.2381339f);
  float2 depth_square = a * a * float2(4.3412348f, 1.2372019f)
      + (a * b * float2(2.6862971f, 0.9950084f) + b * b * float2(-0.2961992f, 1.6887974f));
  float3 height = a * float3(0.7329346f, -0.3279298f, -0.0936017f) + (b * float3(0.3259453f, 0.0104516f, -1.9086294f)
      + (room * a * float3(-0.6001922f, 0.2517658f, -0.0187418f) + room * b * float3(-0.3234018f, -0.1006479f, 0.4868254f)));
  float2 height_square = a * a * float2(0.0116790f, -0.2409196f)
      + (a * b * float2(0.2387659f, -0.3302238f) + b * b * float2(0.2982626f, -0.5063478f));
  float3 root = hx_cut_chroma(lab, depth, depth_square, height, height_square);
  return saturate(hx_cones_to_p3(root * root * root));
}
#endif

#ifndef HX_HAS_OKLCH_SHIFT_HUE
#define HX_HAS_OKLCH_SHIFT_HUE
/// Turns a colour's hue in Oklch, and keeps its lightness. It keeps as much chroma as fits in sRGB.
/// takes: linear, turns   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 5e-3   mediump: 8e-2   slots: 160
inline float3 hx_oklch_shift_hue(float3 rgb, float turns) {
  float3 lab = hx_oklab_of_light(rgb);
  float2 turn = hx_from_polar(float3(0.0f, 1.0f, turns)).yz;
  return hx_oklab_to_linear_in_gamut(float3(lab.x, lab.y * turn + lab.z * float2(-turn.y, turn.x)));
}
#endif

// -------------------------------------------------------------------------------------------------
// Green and blue screens. `key` is the screen's colour as the picture has it, and a grey one does nothing.
// A pixel holds as much of a green screen as its green leads both its red and its blue. Blue, red,
// and keys within 15 degrees of yellow, cyan or magenta work alike.
// Source: our own form of Petro Vlahos's colour difference key, after reading OBS's chroma key.

#ifndef HX_HAS_SCREEN_CHANNELS
#define HX_HAS_SCREEN_CHANNELS
// 1 for each channel that the screen is made of. A grey has none.
inline float3 hx_screen_channels(float3 key) {
  float high = max(max(key.r, key.g), key.b);
  float3 rise = 4.0f * (key - high) + (high - min(min(key.r, key.g), key.b));
  return float3(rise.r > 0.0f ? 1.0f : 0.0f, rise.g > 0.0f ? 1.0f : 0.0f, rise.b > 0.0f ? 1.0f : 0.0f);
}
#endif

#ifndef HX_HAS_SCREEN_LEAD
#define HX_HAS_SCREEN_LEAD
// How far the least of those channels is above the most of the others.
inline float hx_screen_lead(float3 rgb, float3 channels) {
  float3 own = max(rgb, 1.0f - channels);
  float3 others = rgb - channels;
  return min(min(own.r, own.g), own.b) - max(max(others.r, others.g), others.b);
}
#endif

#ifndef HX_HAS_DESPILL
#define HX_HAS_DESPILL
/// Takes a screen's spill off a subject, and keeps luma. For a green key, green is lowered to the mean of
/// red and blue, so that skin does not look olive. Vivid yellows and cyans are kept, but pale ones change.
/// takes: rgb, rgb, share   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], key in [0, 1], amount in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 42
/// usual: key 0 0.6941176 0.2509804
inline float3 hx_despill(float3 rgb, float3 key, float amount) {
  float3 channels = hx_screen_channels(key);
  float3 below = rgb - channels;
  float3 above = rgb + channels;
  float spread = max(max(below.r, below.g), below.b) - min(min(above.r, above.g), above.b);
  // As the other two channels part, the limit goes from their mean back up to the greater.
  float spill = saturate(0.5f * saturate(min(spread, 0.7f - spread)) + hx_screen_lead(rgb, channels));
  return saturate((dot(channels, HX_LUMA_709) - channels) * (spill * amount) + rgb);
}
#endif

#ifndef HX_HAS_CHROMA_KEY
#define HX_HAS_CHROMA_KEY
/// Keys out a green or a blue screen. It gives alpha, and the colour with the screen taken out of it,
/// so that edges do not stay green. `range` is how far from pure screen a pixel is still clear, as a
/// share of the way to grey, and it is solid `softness` further on. `despill` is the amount of hx_despill.
/// takes: rgb, rgb, share, share, share   gives: straight rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], key in [0, 1], range in [0, 0.95], softness in [0, 1], despill in [0, 1]   error: 2.5e-4   mediump: 0.13   slots: 92
/// usual: key 0 0.6941176 0.2509804, range 0.35, softness 0.5, despill 1
inline float4 hx_chroma_key(float3 rgb, float3 key, float range, float softness, float despill) {
  float3 channels = hx_screen_channels(key);
  float of_key = hx_screen_lead(key, channels);
  float gain = max(max(channels.r, channels.g), channels.b) / max(of_key, exp2(-10.0f));
  float screen = max(hx_screen_lead(rgb, channels) * gain, 0.0f);
  // The edge ends before the colours that have none of the screen.
  float edge = max(min(softness, 1.0f - range), exp2(-14.0f));
  float alpha = saturate(((1.0f - range) - screen) / edge);
  // What is left is scaled up to a whole pixel. Where there is no screen, this form changes nothing.
  float3 left = rgb - screen * key;
  float subject = max(max(1.0f - screen, range), 0.0625f);
  return float4(hx_despill(saturate(left * ((1.0f - subject) / subject) + left), key, despill), alpha);
}
#endif

// -------------------------------------------------------------------------------------------------
// CIE Lab, with L from 0 to 100. XYZ is relative to the same white as Lab, at Y = 1.
// Errors in Lab are shares of 100.
// Source: CSS Color 4.

#ifndef HX_HAS_D65
#define HX_HAS_D65
constant float3 HX_D65 = float3(0.950455927f, 1.0f, 1.089057751f);
#endif

#ifndef HX_HAS_D50
#define HX_HAS_D50
constant float3 HX_D50 = float3(0.964295676f, 1.0f, 0.825104603f);
#endif

#ifndef HX_HAS_XYZ_TO_LAB
#define HX_HAS_XYZ_TO_LAB
inline float3 hx_xyz_to_lab(float3 xyz, float3 white) {
  // The straight piece is the cube root's tangent at 6/29, so it lies above it everywhere else.
  float3 straight = xyz * (841.0f / 108.0f / white) + 4.0f / 29.0f;
  float3 f = min(straight, pow(max(xyz / white, 216.0f / 24389.0f), 1.0f / 3.0f));
  return float3(116.0f * f.y - 16.0f, 500.0f * (f.x - f.y), 200.0f * (f.y - f.z));
}
#endif

#ifndef HX_HAS_LAB_TO_XYZ
#define HX_HAS_LAB_TO_XYZ
inline float3 hx_lab_to_xyz(float3 lab, float3 white) {
  float middle = lab.x * (1.0f / 116.0f) + 4.0f / 29.0f;
  float3 f = float3(middle + lab.y * 0.002f, middle, middle - lab.z * 0.005f);
  // The cube's tangent at `touch`, taken at f.
  float3 touch = max(f, 6.0f / 29.0f);
  return touch * touch * (f - (2.0f / 3.0f) * touch) * (3.0f * white);
}
#endif

#ifndef HX_HAS_XYZ_TO_LAB_D65
#define HX_HAS_XYZ_TO_LAB_D65
/// Lab of an XYZ, both relative to D65.
/// takes: xyz   gives: lab_d65
/// domain: xyz in [-1, 16]   error: 1.5e-5   mediump: 2e-2   slots: 43
/// round-trip: hx_lab_d65_to_xyz   domain: xyz in [0, 2]   error: 4e-6   mediump: 2e-2
/// space: lab_d65   from: xyz   scale: 100   model: cielab   channels: lightness [0, 100], a [-128, 128], b [-128, 128]
inline float3 hx_xyz_to_lab_d65(float3 xyz) {
  return hx_xyz_to_lab(xyz, HX_D65);
}
#endif

#ifndef HX_HAS_LAB_D65_TO_XYZ
#define HX_HAS_LAB_D65_TO_XYZ
/// XYZ of a Lab colour, both relative to D65.
/// takes: lab_d65   gives: xyz
/// domain: lab.x in [0, 100], lab.yz in [-160, 160]   error: 1.5e-6   mediump: 1e-2   slots: 18
inline float3 hx_lab_d65_to_xyz(float3 lab) {
  return hx_lab_to_xyz(lab, HX_D65);
}
#endif

#ifndef HX_HAS_XYZ_TO_LAB_D50
#define HX_HAS_XYZ_TO_LAB_D50
/// Lab of an XYZ, both relative to D50, as CSS and ICC profiles have it.
/// takes: xyz_d50   gives: lab_d50
/// domain: xyz in [-1, 16]   error: 1.5e-5   mediump: 2e-2   slots: 43
/// round-trip: hx_lab_d50_to_xyz   domain: xyz in [0, 2]   error: 4e-6   mediump: 2e-2
/// space: lab_d50   from: xyz_d50   scale: 100   model: cielab   channels: lightness [0, 100], a [-128, 128], b [-128, 128]
inline float3 hx_xyz_to_lab_d50(float3 xyz) {
  return hx_xyz_to_lab(xyz, HX_D50);
}
#endif

#ifndef HX_HAS_LAB_D50_TO_XYZ
#define HX_HAS_LAB_D50_TO_XYZ
/// XYZ of a Lab colour, both relative to D50.
/// takes: lab_d50   gives: xyz_d50
/// domain: lab.x in [0, 100], lab.yz in [-160, 160]   error: 1.5e-6   mediump: 1e-2   slots: 18
inline float3 hx_lab_d50_to_xyz(float3 lab) {
  return hx_lab_to_xyz(lab, HX_D50);
}
#endif

// -------------------------------------------------------------------------------------------------
// The logarithmic curves that film is graded and shot in.
// Source: the Academy's ACEScct and ACEScc, and ARRI's LogC3 for EI 800.

#ifndef HX_HAS_LINEAR_TO_ACESCCT
#define HX_HAS_LINEAR_TO_ACESCCT
/// Encodes linear ACEScg as ACEScct.
/// takes: acescg   gives: acescct   formula: one-of-many
/// domain: rgb in [-1, 16000]   light: scene   error: 1e-6   mediump: 6e-3   slots: 24
/// round-trip: hx_acescct_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: acescct   from: acescg   model: rgb   channels: red [0, 0.0729055, 0.555], green [0, 0.0729055, 0.555], blue [0, 0.0729055, 0.555]
inline float3 hx_linear_to_acescct(float3 rgb) {
  // The straight piece is the logarithm's tangent at 1/128, so it lies above it everywhere else.
  return min(rgb * 10.54023774f + 0.07290553f, log2(max(rgb, 1.0f / 128.0f)) * (1.0f / 17.52f) + 9.72f / 17.52f);
}
#endif

#ifndef HX_HAS_ACESCCT_TO_LINEAR
#define HX_HAS_ACESCCT_TO_LINEAR
/// Decodes ACEScct to linear ACEScg. The result stops at 2^16.
/// takes: acescct   gives: acescg   formula: one-of-many
/// domain: cct in [-11, 1.36]   error: 6e-6   mediump: 2e-2   slots: 24
inline float3 hx_acescct_to_linear(float3 cct) {
  // A sixteenth of the way below the joint, by which the clamp is free.
  float3 below = saturate(cct * -0.0625f + 0.15525114f / 16.0f);
  return below * (-16.0f / 10.54023774f) + exp2(clamp(cct * 17.52f - 9.72f, -7.0f, 16.0f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_ACESCC
#define HX_HAS_LINEAR_TO_ACESCC
/// Encodes linear ACEScg as ACEScc. Negatives count as 0.
/// takes: acescg   gives: acescc   formula: one-of-many
/// domain: rgb in [-1, 16000]   light: scene   error: 1e-6   mediump: none   slots: 24
/// round-trip: hx_acescc_to_linear   domain: rgb in [0, 16000]   error: 1.2e-5   mediump: none
/// space: acescc   from: acescg   model: rgb   channels: red [-0.359, -0.358447, 0.555], green [-0.359, -0.358447, 0.555], blue [-0.359, -0.358447, 0.555]
inline float3 hx_linear_to_acescc(float3 rgb) {
  return log2(max(rgb, saturate(0.5f * rgb) + exp2(-16.0f))) * (1.0f / 17.52f) + 9.72f / 17.52f;
}
#endif

#ifndef HX_HAS_ACESCC_TO_LINEAR
#define HX_HAS_ACESCC_TO_LINEAR
/// Decodes ACEScc to linear ACEScg. The result stops at 2^16.
/// takes: acescc   gives: acescg   formula: one-of-many
/// domain: cc in [-11, 1.36]   error: 6e-6   mediump: 2e-2   slots: 24
inline float3 hx_acescc_to_linear(float3 cc) {
  float3 light = exp2(min(cc * 17.52f - 9.72f, 16.0f));
  return light - saturate(exp2(-15.0f) - light);
}
#endif

#ifndef HX_HAS_LINEAR_TO_LOGC3
#define HX_HAS_LINEAR_TO_LOGC3
/// Encodes linear light by ARRI's LogC3 curve for EI 800. It is the curve alone, and keeps the primaries.
/// takes: linear   gives: logc3   formula: one-of-many
/// domain: rgb in [-1, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
/// round-trip: hx_logc3_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: logc3   from: linear   model: rgb   channels: red [0, 0.092809, 0.571], green [0, 0.092809, 0.571], blue [0, 0.092809, 0.571]
inline float3 hx_linear_to_logc3(float3 rgb) {
  float3 straight = rgb * 5.367655f + 0.092809f;
  // The gain of 5.555556 is outside the logarithm, where it cannot overflow in fp16.
  float slope = 0.247190f / log2(10.0f);
  float3 curved = log2(abs(rgb + 0.052272f / 5.555556f)) * slope + (0.385537f + slope * log2(5.555556f));
  return float3(
      rgb.r > 0.010591f ? curved.r : straight.r,
      rgb.g > 0.010591f ? curved.g : straight.g,
      rgb.b > 0.010591f ? curved.b : straight.b);
}
#endif

#ifndef HX_HAS_LOGC3_TO_LINEAR
#define HX_HAS_LOGC3_TO_LINEAR
/// Undoes the LogC3 curve for EI 800. A camera's footage is then still in ARRI Wide Gamut 3.
/// takes: logc3   gives: linear   formula: one-of-many
/// domain: logc in [-6, 1.35]   error: 6e-6   mediump: 2e-2   slots: 30
inline float3 hx_logc3_to_linear(float3 logc) {
  float stops = log2(10.0f) / 0.247190f;
  float3 straight = logc * (1.0f / 5.367655f) - 0.092809f / 5.367655f;
  float3 curved = exp2(min(logc * stops - (0.385537f * stops + log2(5.555556f)), 16.0f)) - 0.052272f / 5.555556f;
  return float3(
      logc.r > 0.149658f ? curved.r : straight.r,
      logc.g > 0.149658f ? curved.g : straight.g,
      logc.b > 0.149658f ? curved.b : straight.b);
}
#endif

// -------------------------------------------------------------------------------------------------
// Where to read a LUT of `size` points a side. These give coordinates and weights, and your shader reads
// the texture. A LUT's points lie at the centres of its texels, so each allows for half a texel.
// Source: tetrahedral interpolation as OpenColorIO and FFmpeg have it.

#ifndef HX_HAS_LUT_UVW
#define HX_HAS_LUT_UVW
/// Where to sample a LUT in a 3D texture. Sample it with linear filtering, clamped to its edge.
/// takes: rgb, count   gives: uv   kind: measure   formula: everyday one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256]   error: 1e-6   mediump: 6e-3   slots: 10
/// usual: size 16
inline float3 hx_lut_uvw(float3 rgb, float size) {
  float texel = saturate(1.0f / size);
  return rgb * (1.0f - texel) + 0.5f * texel;
}
#endif

#ifndef HX_HAS_LUT_STRIP_UV
#define HX_HAS_LUT_STRIP_UV
/// Where to sample a LUT in a 2D strip, such as 256x16. Sample it at .xy and at .zy with linear filtering
/// and no mipmaps, and mix those by .w. Green rises with v.
/// takes: rgb, count   gives: uv uv uv share   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256]   error: 4e-5   mediump: none   slots: 19
/// usual: size 16
inline float4 hx_lut_strip_uv(float3 rgb, float size) {
  float texel = saturate(1.0f / size);
  float3 unit = saturate(rgb);
  float2 uv = unit.rg * (1.0f - texel) + 0.5f * texel;
  float blue = unit.b * (size - 1.0f);
  float square = floor(blue);
  float u = (uv.x + square) * texel;
  return float4(u, uv.y, u + texel, blue - square);
}
#endif

#ifndef HX_HAS_LUT_CELL
#define HX_HAS_LUT_CELL
// The first texel of the colour's cell.
inline float3 hx_lut_cell(float3 rgb, float size) {
  return min(floor(saturate(rgb) * (size - 1.0f)), size - 2.0f);
}
#endif

#ifndef HX_HAS_LUT_SHARES
#define HX_HAS_LUT_SHARES
// How far the colour is across its cell, on each axis.
inline float3 hx_lut_shares(float3 rgb, float size) {
  return saturate(rgb) * (size - 1.0f) - hx_lut_cell(rgb, size);
}
#endif

#ifndef HX_HAS_IN_ORDER
#define HX_HAS_IN_ORDER
// From the largest down.
inline float3 hx_in_order(float3 values) {
  float2 pair = float2(min(values.g, values.b), max(values.g, values.b));
  return float3(max(values.r, pair.y), clamp(values.r, pair.x, pair.y), min(values.r, pair.x));
}
#endif

#ifndef HX_HAS_LUT_TETRAHEDRAL_TEXEL
#define HX_HAS_LUT_TETRAHEDRAL_TEXEL
/// One of the four texels that tetrahedral interpolation of a 3D LUT reads, for a `corner` from 0 to 3.
/// A constant corner saves most of the slots.
/// takes: rgb, count, count   gives: texel   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256], corner in [0, 3]   error: 1e-6   mediump: none   slots: 40
/// usual: size 16, corner 1
inline float3 hx_lut_tetrahedral_texel(float3 rgb, float size, float corner) {
  float3 shares = hx_lut_shares(rgb, size);
  float3 order = hx_in_order(shares);
  // Each corner is a step further, along the axis with the next largest share. Between
  // equal shares there is no weight.
  float2 least = corner < 1.5f ? float2(2.0f, order.x) : float2(-1.0f, order.y);
  return hx_lut_cell(rgb, size) + step(abs(corner - 1.5f) < 1.0f ? least.y : least.x, shares);
}
#endif

#ifndef HX_HAS_LUT_TETRAHEDRAL_WEIGHTS
#define HX_HAS_LUT_TETRAHEDRAL_WEIGHTS
/// The weights of those four texels, which add up to 1. A grey reads only the LUT's own greys.
/// takes: rgb, count   gives: share   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256]   error: 4e-5   mediump: none   slots: 26
/// usual: size 16
inline float4 hx_lut_tetrahedral_weights(float3 rgb, float size) {
  float3 order = hx_in_order(hx_lut_shares(rgb, size));
  return float4(1.0f - order.x, order.xy - order.yz, order.z);
}
#endif

// -------------------------------------------------------------------------------------------------
// Masks, which are 1 for the colours that they select and 0 for the rest. Each selects all within
// `range`, and fades out over `softness` more. A softness of 0 gives a hard edge.
// Source: the mask by distance is Unity Shader Graph's Color Mask. The rest is our own design.

#ifndef HX_HAS_SOFT_EDGE
#define HX_HAS_SOFT_EDGE
inline float hx_soft_edge(float away, float range, float softness) {
  return saturate((range - away) / max(softness, exp2(-14.0f)) + 1.0f);
}
#endif

#ifndef HX_HAS_TURNS_APART
#define HX_HAS_TURNS_APART
// How far the colour's hue is from this one, from 0 to 0.5. A grey's is of no account.
inline float hx_turns_apart(float3 rgb, float low, float chroma, float hue) {
  return abs(fract(hx_turned_hue(rgb, low, chroma, fract(0.5f - hue))) - 0.5f);
}
#endif

#ifndef HX_HAS_MASK_HUE
#define HX_HAS_MASK_HUE
/// Selects a range of hue. Duller colours than `chroma` are selected in part, and greys never.
/// takes: rgb, turns, arc, arc, share   gives: mask   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 1024], hue in [-1, 1], range in [0, 0.5], softness in [0, 0.5], chroma in [0, 1]   error: 2.5e-4   mediump: 0.13   slots: 34
/// usual: chroma 0.1
inline float hx_mask_hue(float3 rgb, float hue, float range, float softness, float chroma) {
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float spread = max(max(rgb.r, rgb.g), rgb.b) - low;
  // Next to grey, hue is only noise.
  float vividness = saturate(spread / max(chroma, exp2(-14.0f)));
  return vividness * hx_soft_edge(hx_turns_apart(rgb, low, spread, hue), range, softness);
}
#endif

#ifndef HX_HAS_MASK_DISTANCE
#define HX_HAS_MASK_DISTANCE
/// Selects the colours near one colour, by their distance from it in RGB.
/// takes: rgb, rgb, distance, distance   gives: mask   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 16], colour in [0, 1], range in [0, 2], softness in [0, 2]   error: 2.5e-4   mediump: 0.13   slots: 17
inline float hx_mask_distance(float3 rgb, float3 colour, float range, float softness) {
  return hx_soft_edge(length(rgb - colour), range, softness);
}
#endif

#ifndef HX_HAS_REPLACE_HUE
#define HX_HAS_REPLACE_HUE
/// Paints a range of hue in another colour, and keeps its shading. The pure hue becomes `colour`,
/// and its shadows and highlights follow. Greys stay as they are.
/// takes: rgb, turns, rgb, arc, arc   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], hue in [-1, 1], colour in [0, 1], range in [0, 0.5], softness in [0, 0.5]   error: 2.5e-4   mediump: 0.13   slots: 35
inline float3 hx_replace_hue(float3 rgb, float hue, float3 colour, float range, float softness) {
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = max(max(rgb.r, rgb.g), rgb.b) - low;
  float share = hx_soft_edge(hx_turns_apart(rgb, low, chroma, hue), range, softness);
  // A colour is a grey plus some of its pure hue, and only that part is replaced.
  return (colour * chroma - abs(rgb - low)) * share + rgb;
}
#endif

// -------------------------------------------------------------------------------------------------
// Mixes of two colours in another space, from a at t = 0 to b at t = 1. Hues go the shorter or the
// longer way round, as in CSS Color 4. Opposite ones go the way that does not pass 0, and the longer
// way between equal ones is a whole turn. A grey end takes the other's hue.
// Source: the hue interpolation of CSS Color 4.

#ifndef HX_HAS_MIX_HUES
#define HX_HAS_MIX_HUES
// An end with no hue is marked by a chroma of 0 or less. The numbers just under 1 and 0.5 keep
// rounding from deciding between opposite hues.
inline float hx_mix_hues(float a, float b, float a_chroma, float b_chroma, float t, float is_longer) {
  float start = a_chroma > 0.0f ? a : b;
  float way = b_chroma > 0.0f ? b - start : 0.0f;
  float longer = abs(way) < 0.499999f ? way + (way > 0.0f ? -1.0f : 1.0f) : way;
  return start + t * (is_longer > 0.0f ? longer : way - floor(0.999998f * way + 0.5f));
}
#endif

#ifndef HX_HAS_MIX_HUE
#define HX_HAS_MIX_HUE
/// Mixes two hues the shorter way round. The result is from 0 to 1.
/// takes: turns, turns, share   gives: turns   kind: mix   formula: everyday one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
inline float hx_mix_hue(float a, float b, float t) {
  return fract(hx_mix_hues(a, b, 1.0f, 1.0f, t, 0.0f));
}
#endif

#ifndef HX_HAS_MIX_HUE_LONGER
#define HX_HAS_MIX_HUE_LONGER
/// Mixes two hues the longer way round. The result is from 0 to 1.
/// takes: turns, turns, share   gives: turns   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 10
inline float hx_mix_hue_longer(float a, float b, float t) {
  return fract(hx_mix_hues(fract(a), fract(b), 1.0f, 1.0f, t, 1.0f));
}
#endif

#ifndef HX_HAS_WEIGHED_ROOTS
#define HX_HAS_WEIGHED_ROOTS
// The doubled cube roots of the cone responses, negatives mirrored, times a weight.
inline float3 hx_weighed_roots(float3 rgb, float weight) {
  float3 cones = hx_cones(rgb);
  return pow(abs(cones), 1.0f / 3.0f) * float3(
      cones.x < 0.0f ? -weight : weight,
      cones.y < 0.0f ? -weight : weight,
      cones.z < 0.0f ? -weight : weight);
}
#endif

#ifndef HX_HAS_MIX_OKLAB
#define HX_HAS_MIX_OKLAB
/// Mixes two linear-light colours in Oklab. The result is not clipped.
/// takes: linear, linear, share   gives: linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 3e-5   mediump: 4e-2   slots: 104
inline float3 hx_mix_oklab(float3 a, float3 b, float t) {
  // Oklab is a matrix away from the roots, and a matrix changes nothing about a mix.
  return hx_from_cone_roots(hx_weighed_roots(a, 0.5f - 0.5f * t) + hx_weighed_roots(b, 0.5f * t));
}
#endif

#ifndef HX_HAS_END_IN_OKLCH
#define HX_HAS_END_IN_OKLCH
// Lightness, chroma, hue less half a turn, and a number that is over 0 unless the colour counts as grey.
inline float4 hx_end_in_oklch(float3 rgb) {
  // Rounding to fp16 can part a grey's channels by 0.5%. No 8-bit colour's are nearer than 0.89%.
  float past_grey = 0.993f * max(max(rgb.r, rgb.g), rgb.b) - min(min(rgb.r, rgb.g), rgb.b);
  float3 lab = hx_oklab_of_light(rgb);
  // As in hx_to_polar, with a shorter series.
  float sum = abs(lab.y) + abs(lab.z);
  float slope = 2.0f * saturate(abs(lab.z) / max(sum, exp2(-14.0f))) - 1.0f;
  float u = slope * slope;
  float series = ((((-0.00213621f * u + 0.00920228f) * u - 0.01943376f) * u + 0.03123073f) * u
      - 0.05301799f) * u + 0.15915494f;
  float from_b = slope * series - 0.125f;
  float to_half = 0.25f - (lab.y < 0.0f ? -from_b : from_b);
  return float4(lab.x, past_grey > 0.0f ? sum * sqrt(0.5f * u + 0.5f) : 0.0f, lab.z < 0.0f ? to_half : -to_half, past_grey);
}
#endif

#ifndef HX_HAS_LERP_OKLCH
#define HX_HAS_LERP_OKLCH
// Hue goes by t, and the rest by `share`. They differ only where the ends have alpha.
inline float3 hx_lerp_oklch(float3 a, float3 b, float t, float share, float is_longer) {
  float4 first = hx_end_in_oklch(a);
  float4 second = hx_end_in_oklch(b);
  float hue = hx_mix_hues(first.z, second.z, first.w, second.w, t, is_longer);
  float2 mixed = mix(first.xy, second.xy, share);
  // As in hx_from_polar, with a shorter series. The sign makes up the half turn.
  float turn = fract(hue) - 0.5f;
  float u = turn * turn;
  float cosine = ((((21.07110563f * u - 58.81599469f) * u + 85.28439499f) * u - 64.93065814f) * u
      + 19.73908076f) * u - 1.00000000f;
  return hx_oklab_to_linear(float3(mixed.x, -mixed.y * cosine, -mixed.y * turn * hx_sine_over_turn(u)));
}
#endif

#ifndef HX_HAS_MIX_OKLCH
#define HX_HAS_MIX_OKLCH
/// Mixes two linear-light colours in Oklch, the shorter way round. The result is not clipped.
/// An end whose channels are within 0.7% counts as grey, and takes the other's hue.
/// The bound is for ends that are grey or have a chroma over 0.02.
/// takes: linear, linear, share   gives: linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1e-4   mediump: 6e-2   slots: 195
inline float3 hx_mix_oklch(float3 a, float3 b, float t) {
  return hx_lerp_oklch(a, b, t, t, 0.0f);
}
#endif

#ifndef HX_HAS_MIX_OKLCH_LONGER
#define HX_HAS_MIX_OKLCH_LONGER
/// As hx_mix_oklch, the longer way round.
/// takes: linear, linear, share   gives: linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1.2e-4   mediump: 7e-2   slots: 197
inline float3 hx_mix_oklch_longer(float3 a, float3 b, float t) {
  return hx_lerp_oklch(a, b, t, t, 1.0f);
}
#endif

#ifndef HX_HAS_MIX_IN_HSV
#define HX_HAS_MIX_IN_HSV
inline float3 hx_mix_in_hsv(float3 a, float3 b, float t, float is_longer) {
  float3 first = hx_rgb_to_hsv(a);
  float3 second = hx_rgb_to_hsv(b);
  // Rounding to fp16 can give a grey a saturation of 0.002. No 8-bit colour has under 0.0039.
  float hue = hx_mix_hues(first.x, second.x, first.y - 0.003f, second.y - 0.003f, t, is_longer);
  // A mix() loses a dim end's digits beside a bright one. The abs keeps compilers from making one.
  return hx_hsv_to_rgb(float3(hue, first.yz * abs(1.0f - t) + second.yz * t));
}
#endif

#ifndef HX_HAS_MIX_HSV
#define HX_HAS_MIX_HSV
/// Mixes two colours in HSV, the shorter way round.
/// An end whose saturation is under 0.003 counts as grey, and takes the other's hue.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1024], b in [0, 1024], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 72
inline float3 hx_mix_hsv(float3 a, float3 b, float t) {
  return hx_mix_in_hsv(a, b, t, 0.0f);
}
#endif

#ifndef HX_HAS_MIX_HSV_LONGER
#define HX_HAS_MIX_HSV_LONGER
/// As hx_mix_hsv, the longer way round.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1024], b in [0, 1024], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 74
inline float3 hx_mix_hsv_longer(float3 a, float3 b, float t) {
  return hx_mix_in_hsv(a, b, t, 1.0f);
}
#endif

#ifndef HX_HAS_PAST_GREY
#define HX_HAS_PAST_GREY
// Positive where the HSV saturation is over 0.003. HSL's own is large for any tint of white.
inline float hx_past_grey(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  return (high - min(min(rgb.r, rgb.g), rgb.b)) * 333.33333f - high;
}
#endif

#ifndef HX_HAS_LERP_HSL
#define HX_HAS_LERP_HSL
inline float3 hx_lerp_hsl(float3 a, float3 b, float t, float share, float is_longer) {
  float3 first = hx_rgb_to_hsl(a);
  float3 second = hx_rgb_to_hsl(b);
  float hue = hx_mix_hues(first.x, second.x, hx_past_grey(a), hx_past_grey(b), t, is_longer);
  return hx_hsl_to_rgb(float3(hue, mix(first.yz, second.yz, share)));
}
#endif

#ifndef HX_HAS_MIX_HSL
#define HX_HAS_MIX_HSL
/// Mixes two colours in HSL, the shorter way round. An end counts as grey where it would in hx_mix_hsv.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 4e-6   mediump: 2.5e-2   slots: 81
inline float3 hx_mix_hsl(float3 a, float3 b, float t) {
  return hx_lerp_hsl(a, b, t, t, 0.0f);
}
#endif

#ifndef HX_HAS_MIX_HSL_LONGER
#define HX_HAS_MIX_HSL_LONGER
/// As hx_mix_hsl, the longer way round.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 83
inline float3 hx_mix_hsl_longer(float3 a, float3 b, float t) {
  return hx_lerp_hsl(a, b, t, t, 1.0f);
}
#endif

// -------------------------------------------------------------------------------------------------
// Mixes of colours with straight alpha. Each end counts by its alpha, so a clear end lends no colour, and a
// gradient to transparent black does not go grey. Hue is not weighed, as in CSS.
// Source: CSS Color 4's interpolation with premultiplied alpha.

#ifndef HX_HAS_SHARE_AND_ALPHA
#define HX_HAS_SHARE_AND_ALPHA
// The second end's share of the colour, which is 0 if the mix is clear, and the mix's alpha.
inline float2 hx_share_and_alpha(float a, float b, float t) {
  // The abs keeps compilers from making a mix(), which loses a faint end's digits.
  float alpha = a * abs(1.0f - t) + b * t;
  return float2(alpha > 0.0f ? saturate(b * t / alpha) : 0.0f, alpha);
}
#endif

#ifndef HX_HAS_MIX_OKLAB_ALPHA
#define HX_HAS_MIX_OKLAB_ALPHA
/// As hx_mix_oklab, for colours with alpha.
/// takes: straight linear, straight linear, share   gives: straight linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 3e-5   mediump: 4e-2   slots: 114
inline float4 hx_mix_oklab_alpha(float4 a, float4 b, float t) {
  float2 mixed = hx_share_and_alpha(a.a, b.a, t);
  return float4(hx_mix_oklab(a.rgb, b.rgb, mixed.x), mixed.y);
}
#endif

#ifndef HX_HAS_MIX_OKLCH_ALPHA
#define HX_HAS_MIX_OKLCH_ALPHA
/// As hx_mix_oklch, for colours with alpha.
/// takes: straight linear, straight linear, share   gives: straight linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 3.2e-4   mediump: 0.2   slots: 205
inline float4 hx_mix_oklch_alpha(float4 a, float4 b, float t) {
  float2 mixed = hx_share_and_alpha(a.a, b.a, t);
  return float4(hx_lerp_oklch(a.rgb, b.rgb, t, mixed.x, 0.0f), mixed.y);
}
#endif

#ifndef HX_HAS_MIX_HSL_ALPHA
#define HX_HAS_MIX_HSL_ALPHA
/// As hx_mix_hsl, for colours with alpha.
/// takes: straight rgb, straight rgb, share   gives: straight rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 91
inline float4 hx_mix_hsl_alpha(float4 a, float4 b, float t) {
  float2 mixed = hx_share_and_alpha(a.a, b.a, t);
  return float4(hx_lerp_hsl(a.rgb, b.rgb, t, mixed.x, 0.0f), mixed.y);
}
#endif

// -------------------------------------------------------------------------------------------------
// Colours in four channels: inks, and HDR light in an 8-bit RGBA texture. Store RGBM and RGBE in a
// plain texture, not an sRGB one, and with no blending. Filter RGBE only after it is unpacked.
// Source: CSS Color 5's naive CMYK, Brian Karis's post on RGBM, and Greg Ward's color.h.

#ifndef HX_HAS_RGB_TO_CMYK
#define HX_HAS_RGB_TO_CMYK
/// Cyan, magenta, yellow and black by the naive formula of CSS Color 5. It knows no real ink.
/// takes: rgb   gives: cmyk
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 16
/// round-trip: hx_cmyk_to_rgb   error: 1e-6   mediump: 6e-3
/// space: cmyk   from: srgb   channels: cyan [0, 1], magenta [0, 1], yellow [0, 1], black [0, 1]
inline float4 hx_rgb_to_cmyk(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  return float4(saturate((high - rgb) / (high > max(low, 0.0f) ? high : 1.0f)), 1.0f - high);
}
#endif

#ifndef HX_HAS_CMYK_TO_RGB
#define HX_HAS_CMYK_TO_RGB
/// The colour of a naive CMYK.
/// takes: cmyk   gives: rgb   formula: everyday
/// domain: cmyk in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 4
inline float3 hx_cmyk_to_rgb(float4 cmyk) {
  float high = 1.0f - cmyk.w;
  return saturate(cmyk.xyz * -high + high);
}
#endif

#ifndef HX_HAS_LINEAR_TO_RGBM
#define HX_HAS_LINEAR_TO_RGBM
/// Packs light from 0 to 6 as Brian Karis's RGBM. Alpha is a multiplier, and a whole 8-bit code.
/// takes: linear   gives: rgbm   formula: one-of-many
/// domain: rgb in [0, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 13
/// round-trip: hx_rgbm_to_linear   domain: rgb in [0, 6]   error: 1e-6   mediump: 6e-3
/// space: rgbm   from: linear   range: hdr   channels: red [0, 1], green [0, 1], blue [0, 1], multiplier [0, 1]
inline float4 hx_linear_to_rgbm(float3 rgb) {
  float code = clamp(ceil(max(max(rgb.r, rgb.g), rgb.b) * 42.5f), 1.0f, 255.0f);
  return saturate(float4(rgb * (42.5f / code), code * (1.0f / 255.0f)));
}
#endif

#ifndef HX_HAS_RGBM_TO_LINEAR
#define HX_HAS_RGBM_TO_LINEAR
/// Unpacks RGBM whose range is 6.
/// takes: rgbm   gives: linear   formula: everyday one-of-many
/// domain: rgbm in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 4
inline float3 hx_rgbm_to_linear(float4 rgbm) {
  return rgbm.rgb * (6.0f * rgbm.a);
}
#endif

#ifndef HX_HAS_LINEAR_TO_RGBE
#define HX_HAS_LINEAR_TO_RGBE
/// Packs light as Greg Ward's RGBE: the four bytes of a Radiance pixel, each over 255.
/// takes: linear   gives: rgbe   formula: one-of-many
/// domain: rgb in [0, 65504]   light: scene   error: 3e-5   mediump: none   slots: 16
/// round-trip: hx_rgbe_to_linear   error: 1.5e-5   mediump: none
/// space: rgbe   from: linear   channels: red [0, 1], green [0, 1], blue [0, 1], exponent [0, 1]
inline float4 hx_linear_to_rgbe(float3 rgb) {
  float high = max(max(abs(rgb.r), abs(rgb.g)), abs(rgb.b));
  // A byte that would round up to 256 takes the next exponent. The small term stands in for black.
  float exponent = floor(log2(high * (512.0f / 255.5f) + exp2(-102.5f)));
  return float4(rgb * exp2(log2(256.0f / 255.0f) - exponent), exponent * (1.0f / 255.0f) + 128.0f / 255.0f);
}
#endif

#ifndef HX_HAS_RGBE_TO_LINEAR
#define HX_HAS_RGBE_TO_LINEAR
/// Unpacks RGBE as stb_image does, without the half step that Ward's own code adds to each byte.
/// takes: rgbe   gives: linear   formula: one-of-many
/// domain: rgbe.rgb in [0, 1], rgbe.a in [0, 0.7]   error: 3e-5   mediump: none   slots: 9
inline float3 hx_rgbe_to_linear(float4 rgbe) {
  return rgbe.rgb * exp2(min(255.0f * rgbe.a + (log2(255.0f / 256.0f) - 128.0f), 115.0f));
}
#endif

// -------------------------------------------------------------------------------------------------
// Bjorn Ottosson's OKHSL and OKHSV: Oklab's hue, with sRGB shaped into a
// cylinder for a colour picker. The model's gamut is not quite sRGB's, so saturation can reach 1.013,
// and a colour with saturation 1 can be a little outside. Clamp it before you show it.
// Source: colorjs.io 0.7.1.

#ifndef HX_HAS_FIRST_TERM
#define HX_HAS_FIRST_TERM
// Here chroma is always over lightness. At lightness 1, each channel is then a cubic in it that
// starts at 1. These are its three terms, for a hue's cosine and sine.
inline float3 hx_first_term(float2 ab) {
  return ab.x * hx_from_cones(3.0f * HX_ROOTS_OF_A) + ab.y * hx_from_cones(3.0f * HX_ROOTS_OF_B);
}
#endif

#ifndef HX_HAS_SECOND_TERM
#define HX_HAS_SECOND_TERM
inline float3 hx_second_term(float2 ab) {
  float3 gain = hx_cone_roots(float3(0.0f, ab));
  return 3.0f * hx_from_cones(gain * gain);
}
#endif

#ifndef HX_HAS_THIRD_TERM
#define HX_HAS_THIRD_TERM
inline float3 hx_third_term(float2 ab) {
  return hx_from_cone_roots(hx_cone_roots(float3(0.0f, ab)));
}
#endif

#ifndef HX_HAS_HALLEY
#define HX_HAS_HALLEY
// A step of Halley's method from x towards a root of a cubic, and a number that is negative if that
// step leads away from the surface.
inline float2 hx_halley(float x, float start, float first, float second, float third) {
  float inner = third * x + second;
  float outer = inner * x + first;
  float value = outer * x + start;
  float half_bend = third * x + (third * x + inner);
  float slope = (third * x + inner) * x + outer;
  float factor = slope / (slope * slope - value * half_bend);
  return float2(-value * factor, factor);
}
#endif

#ifndef HX_HAS_FALLING
#define HX_HAS_FALLING
// Of a vector, the channel that first falls to 0 as this hue gains chroma. The model jumps at pure
// blue, so that limit is a hair early, and rounding leaves blue on the side where it fits.
inline float hx_falling(float3 rgb, float hue) {
  return abs(hue - (0.08120522f + 0.733468f) / 2.0f) > (0.733468f - 0.08120522f) / 2.0f ? rgb.g : (hue > 0.39582040f ? rgb.r : rgb.b);
}
#endif

#ifndef HX_HAS_TRIANGLE
#define HX_HAS_TRIANGLE
// The triangle that stands for sRGB at a hue: the chroma of its tip over the tip's lightness, and
// over 1 less that lightness.
inline float2 hx_triangle(float hue, float2 ab) {
  float3 first = hx_first_term(ab);
  float3 second = hx_second_term(ab);
  float3 third = hx_third_term(ab);
  float guess = hx_falling(ab.x * (ab.y * float3(0.56771245f, -0.14503204f, 0.00692167f)
      + (ab.x * float3(0.75515197f, 0.12541073f, -0.50559606f) + float3(1.76576728f, -0.45954404f, -0.00915799f)))
      + (ab.y * float3(0.59662641f, 0.08285427f, -1.1513021f) + float3(1.19086277f, 0.73956515f, 1.35733652f)), hue);
  float rise = guess + hx_halley(guess, 1.0f, hx_falling(first, hue), hx_falling(second, hue), hx_falling(third, hue)).x;
  float3 tip = ((third * rise + second) * rise + first) * rise + 1.0f;
  return float2(rise, rise / (pow(abs(max(max(tip.r, tip.g), tip.b)), 1.0f / 3.0f) - 1.0f));
}
#endif

#ifndef HX_HAS_STEP_UP
#define HX_HAS_STEP_UP
inline float hx_step_up(float2 halley) {
  return halley.y >= 0.0f ? halley.x : 16.0f;
}
#endif

#ifndef HX_HAS_ANCHORS
#define HX_HAS_ANCHORS
// The chromas that shape OKHSL's saturation at 0, 0.8 and 1. `room` is 1 / lightness - 1.
inline float3 hx_anchors(float hue, float2 ab, float unclamped_room) {
  float room = clamp(unclamped_room, exp2(-20.0f), 1024.0f);
  float3 first = hx_first_term(ab);
  float3 second = hx_second_term(ab);
  float3 third = hx_third_term(ab);
  float2 sides = hx_triangle(hue, ab) * float2(1.0f, room);
  float side = min(sides.x, sides.y);
  // Above the tip the surface is curved. 1 less a channel's limit there is 1 - (1 + room)^3.
  float start = -room * ((room + 3.0f) * room + 3.0f);
  float curve = min(min(hx_step_up(hx_halley(side, start, first.r, second.r, third.r)),
      hx_step_up(hx_halley(side, start, first.g, second.g, third.g))),
      hx_step_up(hx_halley(side, start, first.b, second.b, third.b)));
  float most = sides.y < sides.x ? side + curve : side;
  float2 cubic = ab.y * float2(5.38770819f, -0.45399568f) + (ab.x * float2(4.69891013f, -0.14661872f) + float2(-4.24894561f, 0.00299215f));
  float2 square = ab.x * cubic + (ab.y * float2(-10.02301043f, 0.61223990f) + float2(-2.13704948f, -0.27087943f));
  float2 single = ab.x * square + (ab.y * float2(1.75198401f, 0.90148123f) + float2(-2.19557347f, 0.40370612f));
  float2 divisor = ab.x * single + (ab.y * float2(4.15901240f, -0.68124379f) + float2(7.44778970f, 1.61320320f));
  float2 middle = (1.0f / divisor + float2(0.11516993f, 0.11239642f)) * float2(1.0f, room);
  float soft = middle.x * middle.y * rsqrt(length(middle * middle));
  return float3(room * rsqrt(6.25f * room * room + 1.5625f), 0.9f * soft * most / side, most);
}
#endif

#ifndef HX_HAS_PIECE
#define HX_HAS_PIECE
// Saturation is in two pieces, under and over 0.8. This is where one starts in chroma, how wide it
// is, and its slope at the start.
inline float3 hx_piece(float3 anchors, float past_middle) {
  return past_middle < 0.0f ? float3(0.0f, anchors.y, 0.8f * anchors.x)
      : float3(anchors.y, anchors.z - anchors.y, 0.3125f * anchors.y * anchors.y / anchors.x);
}
#endif

#ifndef HX_HAS_TOE
#define HX_HAS_TOE
// From Oklab's lightness to one that is more like CIE Lab's, with the square completed.
inline float hx_toe(float lightness) {
  float shifted = lightness * (0.603f / 1.03f) - 0.073f;
  return min(abs(sqrt(shifted * shifted + 0.00528f) + (shifted - 0.03f)), lightness);
}
#endif

#ifndef HX_HAS_UNTOE
#define HX_HAS_UNTOE
inline float hx_untoe(float lightness) {
  return lightness * (lightness + 0.206f) / (lightness * (1.206f / 1.03f) + 0.03f * 1.206f / 1.03f);
}
#endif

#ifndef HX_HAS_ROOM
#define HX_HAS_ROOM
// 1 / hx_untoe(lightness) - 1. Both ways work it out from OKHSL's own lightness, so that they agree on
// which side of a jump in the model a colour is.
inline float hx_room(float lightness) {
  return (lightness * (1.206f / 1.03f) + 0.03f * 1.206f / 1.03f) / max(lightness * (lightness + 0.206f), exp2(-40.0f)) - 1.0f;
}
#endif

#ifndef HX_HAS_PICKER_POLAR
#define HX_HAS_PICKER_POLAR
// Oklch, over the cube root of the middle cone's response. The models jump at pure blue, so the hue of
// a dull colour must be as exact as a vivid one's. Subtracting cube roots would lose those digits.
inline float3 hx_picker_polar(float3 rgb) {
  float2 more = (rgb.g - rgb.r) * (8.0f * (0.211903496f - float2(0.412221469f, 0.088302459f)))
      + (rgb.g - rgb.b) * (8.0f * (0.107396954f - float2(0.051445993f, 0.629978702f)));
  float2 excess = clamp(more / max(hx_cones(rgb).y, exp2(-100.0f)), -0.875f, 7.0f);
  float2 root = pow(excess + 1.0f, 1.0f / 3.0f);
  // root - 1, since root^3 - 1 is the excess.
  float2 rise = excess / (root * root + root + 1.0f);
  return hx_to_polar(rise.y * float3(-0.004072043f, 0.450593710f, -0.808675755f)
      + (rise.x * float3(0.210454268f, 1.977998532f, 0.025904042f) + float3(1.0f, 0.0f, 0.0f)), exp2(-60.0f));
}
#endif

#ifndef HX_HAS_COSINE_AND_SINE
#define HX_HAS_COSINE_AND_SINE
inline float2 hx_cosine_and_sine(float hue) {
  return hx_from_polar(float3(0.0f, 1.0f, hue)).yz;
}
#endif

#ifndef HX_HAS_LINEAR_TO_OKHSL
#define HX_HAS_LINEAR_TO_OKHSL
/// Hue, saturation and lightness in OKHSL. Greys have hue 0 and saturation 0.
/// takes: linear   gives: okhsl
/// domain: rgb in [0, 1]   error: 8e-4   mediump: none   slots: 378
/// round-trip: hx_okhsl_to_linear   error: 1.5e-4   mediump: none
/// space: okhsl   from: linear   channels: hue [0, 1], saturation [0, 1.02], lightness [0, 1]
inline float3 hx_linear_to_okhsl(float3 rgb) {
  float3 polar = hx_picker_polar(rgb);
  float chroma = polar.y / polar.x;
  float lightness = hx_toe(0.5f * polar.x * pow(abs(hx_cones(rgb).y), 1.0f / 3.0f));
  float3 anchors = hx_anchors(polar.z, hx_cosine_and_sine(polar.z), hx_room(lightness));
  float3 piece = hx_piece(anchors, chroma - anchors.y);
  float along = chroma - piece.x;
  float t = along * piece.y / (along * piece.y + max(piece.z * (piece.y - along), -0.09f * along * piece.y));
  return float3(polar.z, chroma < anchors.y ? 0.8f * t : 0.2f * t + 0.8f, lightness);
}
#endif

#ifndef HX_HAS_OKHSL_TO_LINEAR
#define HX_HAS_OKHSL_TO_LINEAR
/// The linear-light colour of an OKHSL. Any finite hue wraps.
/// takes: okhsl   gives: linear
/// domain: hsl.yz in [0, 1]   error: 4e-5   mediump: none   slots: 292
inline float3 hx_okhsl_to_linear(float3 hsl) {
  float lightness = saturate(hsl.z);
  float saturation = clamp(hsl.y, 0.0f, 1.02f);
  float2 ab = hx_cosine_and_sine(hsl.x);
  float3 anchors = hx_anchors(fract(hsl.x), ab, hx_room(lightness));
  float3 piece = hx_piece(anchors, saturation - 0.8f);
  float t = saturation < 0.8f ? 1.25f * saturation : 5.0f * saturation - 4.0f;
  float chroma = piece.x + t * piece.z * piece.y / max(piece.y - piece.y * t + t * piece.z, 0.25f * t * piece.z);
  return hx_oklab_to_linear(hx_untoe(lightness) * float3(1.0f, chroma * ab));
}
#endif

#ifndef HX_HAS_LINEAR_TO_OKHSV
#define HX_HAS_LINEAR_TO_OKHSV
/// Hue, saturation and value in OKHSV. Greys have hue 0 and saturation 0.
/// takes: linear   gives: okhsv
/// domain: rgb in [0, 1]   error: 4e-4   mediump: none   slots: 258
/// round-trip: hx_okhsv_to_linear   error: 4e-5   mediump: none
/// space: okhsv   from: linear   channels: hue [0, 1], saturation [0, 1.02], value [0, 1]
inline float3 hx_linear_to_okhsv(float3 rgb) {
  float3 polar = hx_picker_polar(rgb);
  float2 sides = hx_triangle(polar.z, hx_cosine_and_sine(polar.z));
  float chroma = min(polar.y / polar.x, 1.1f * sides.x);
  float vivid = (2.0f * sides.y + 1.0f) * chroma * sides.x;
  // The lightness at which the line from black through the colour meets the triangle's upper side.
  float top = sides.y / (chroma + sides.y);
  float brightness = pow(abs(max(max(rgb.r, rgb.g), rgb.b)), 1.0f / 3.0f);
  return float3(polar.z, vivid / (sides.y * (sides.x - chroma) + vivid), hx_toe(hx_untoe(top) * brightness) / top);
}
#endif

#ifndef HX_HAS_OKHSV_TO_LINEAR
#define HX_HAS_OKHSV_TO_LINEAR
/// The linear-light colour of an OKHSV. Any finite hue wraps.
/// takes: okhsv   gives: linear
/// domain: hsv.yz in [0, 1]   error: 3e-6   mediump: none   slots: 162
inline float3 hx_okhsv_to_linear(float3 hsv) {
  float saturation = clamp(hsv.y, 0.0f, 1.02f);
  float2 ab = hx_cosine_and_sine(hsv.x);
  float2 sides = hx_triangle(fract(hsv.x), ab);
  float vivid = sides.y * saturation;
  float chroma = vivid * sides.x / ((2.0f * sides.y + 1.0f) * (sides.x - sides.x * saturation) + vivid);
  float top = sides.y / (chroma + sides.y);
  float value = abs(hsv.z);
  // hx_untoe(value * top) / hx_untoe(top).
  float brightness = value * (value * top + 0.206f) * (top + 0.03f) / ((value * top + 0.03f) * (top + 0.206f));
  float3 rgb = ((hx_third_term(ab) * chroma + hx_second_term(ab)) * chroma + hx_first_term(ab)) * chroma + 1.0f;
  return rgb * (brightness * brightness * brightness / max(max(rgb.r, rgb.g), rgb.b));
}
#endif

// -------------------------------------------------------------------------------------------------
// sRGB as integer codes, held in floats. An n-bit code is round(E * (2^n - 1)).
// With constant `black` and `white` the compiler folds the scale into the curve's constants.
// Source: IEC 61966-2-1, with ITU-R BT.709's codes for limited range.

#ifndef HX_HAS_CODES_TO_LINEAR
#define HX_HAS_CODES_TO_LINEAR
inline float3 hx_codes_to_linear(float3 code, float black, float3 white) {
  float3 slope = 1.0f / (12.92f * (white - black));
  float3 scale = 1.0f / (1.055f * (white - black));
  float3 knee = black + 0.04045f * (white - black);
  float3 straight = saturate(code * slope - black * slope);
  // The offset is worked from the rounded scale, and is a step high, so that white is exactly 1
  // whichever way the product is rounded.
  float3 curved = pow(saturate(code * scale + (1.0000001f - white * scale)), 2.4f);
  return float3(
      code.r <= knee.r ? straight.r : curved.r,
      code.g <= knee.g ? straight.g : curved.g,
      code.b <= knee.b ? straight.b : curved.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_CODES
#define HX_HAS_LINEAR_TO_CODES
// The half that makes floor() round is folded into the offsets too.
inline float3 hx_linear_to_codes(float3 rgb, float black, float3 white) {
  float3 light = saturate(rgb);
  float3 steps = white - black;
  float3 straight = light * (12.92f * steps) + (black + 0.5f);
  float3 curved = pow(abs(light), 1.0f / 2.4f) * (1.055f * steps) + (black + 0.5f - 0.055f * steps);
  return floor(min(straight, max(curved, black + 0.5f + 0.040449936f * steps)));
}
#endif

#ifndef HX_HAS_SRGB8_TO_LINEAR
#define HX_HAS_SRGB8_TO_LINEAR
/// Decodes 8-bit sRGB codes, 0 to 255. Codes beyond are clamped.
/// takes: srgb8   gives: linear
/// domain: code in [0, 255]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb8   error: 0   mediump: none
/// codes: srgb8   from: linear   model: rgb   channels: red [0, 255], green [0, 255], blue [0, 255]
inline float3 hx_srgb8_to_linear(float3 code) {
  return hx_codes_to_linear(code, 0.0f, float3(255.0f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB8
#define HX_HAS_LINEAR_TO_SRGB8
/// Encodes linear light, clamped, as the nearest 8-bit sRGB codes, 0 to 255.
/// takes: linear   gives: srgb8
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
inline float3 hx_linear_to_srgb8(float3 rgb) {
  return hx_linear_to_codes(rgb, 0.0f, float3(255.0f));
}
#endif

#ifndef HX_HAS_SRGB10_TO_LINEAR
#define HX_HAS_SRGB10_TO_LINEAR
/// Decodes 10-bit sRGB codes, 0 to 1023. Codes beyond are clamped.
/// takes: srgb10   gives: linear
/// domain: code in [0, 1023]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb10   error: 0   mediump: none
/// codes: srgb10   from: linear   model: rgb   channels: red [0, 1023], green [0, 1023], blue [0, 1023]
inline float3 hx_srgb10_to_linear(float3 code) {
  return hx_codes_to_linear(code, 0.0f, float3(1023.0f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB10
#define HX_HAS_LINEAR_TO_SRGB10
/// Encodes linear light, clamped, as the nearest 10-bit sRGB codes, 0 to 1023.
/// takes: linear   gives: srgb10
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
inline float3 hx_linear_to_srgb10(float3 rgb) {
  return hx_linear_to_codes(rgb, 0.0f, float3(1023.0f));
}
#endif

#ifndef HX_HAS_SRGB16_TO_LINEAR
#define HX_HAS_SRGB16_TO_LINEAR
/// Decodes 16-bit sRGB codes, 0 to 65535. Codes beyond are clamped.
/// takes: srgb16   gives: linear
/// domain: code in [0, 65535]   error: 2e-6   beyond: 2e-6   mediump: none   slots: 39
/// round-trip: hx_linear_to_srgb16   error: 0   mediump: none
/// codes: srgb16   from: linear   model: rgb   channels: red [0, 65535], green [0, 65535], blue [0, 65535]
inline float3 hx_srgb16_to_linear(float3 code) {
  return hx_codes_to_linear(code, 0.0f, float3(65535.0f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB16
#define HX_HAS_LINEAR_TO_SRGB16
/// Encodes linear light, clamped, as the nearest 16-bit sRGB codes, 0 to 65535.
/// takes: linear   gives: srgb16
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: none   slots: 45
inline float3 hx_linear_to_srgb16(float3 rgb) {
  return hx_linear_to_codes(rgb, 0.0f, float3(65535.0f));
}
#endif

#ifndef HX_HAS_SRGB565_TO_LINEAR
#define HX_HAS_SRGB565_TO_LINEAR
/// Decodes RGB565 codes, up to 31, 63 and 31. Codes beyond are clamped.
/// takes: srgb565   gives: linear
/// domain: code.rb in [0, 31], code.g in [0, 63]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb565   error: 0   mediump: none
/// codes: srgb565   from: linear   model: rgb   channels: red [0, 31], green [0, 63], blue [0, 31]
inline float3 hx_srgb565_to_linear(float3 code) {
  return hx_codes_to_linear(code, 0.0f, float3(31.0f, 63.0f, 31.0f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB565
#define HX_HAS_LINEAR_TO_SRGB565
/// Encodes linear light, clamped, as the nearest RGB565 codes, up to 31, 63 and 31.
/// takes: linear   gives: srgb565
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
inline float3 hx_linear_to_srgb565(float3 rgb) {
  return hx_linear_to_codes(rgb, 0.0f, float3(31.0f, 63.0f, 31.0f));
}
#endif

#ifndef HX_HAS_SRGB8_LIMITED_TO_LINEAR
#define HX_HAS_SRGB8_LIMITED_TO_LINEAR
/// Decodes limited-range 8-bit codes, 16 to 235. Codes beyond are clamped.
/// takes: srgb8_limited   gives: linear
/// domain: code in [16, 235]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb8_limited   error: 0   mediump: none
/// codes: srgb8_limited   from: linear   model: rgb   channels: red [16, 235], green [16, 235], blue [16, 235]
inline float3 hx_srgb8_limited_to_linear(float3 code) {
  return hx_codes_to_linear(code, 16.0f, float3(235.0f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB8_LIMITED
#define HX_HAS_LINEAR_TO_SRGB8_LIMITED
/// Encodes linear light, clamped, as the nearest limited-range 8-bit codes, 16 to 235.
/// takes: linear   gives: srgb8_limited
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
inline float3 hx_linear_to_srgb8_limited(float3 rgb) {
  return hx_linear_to_codes(rgb, 16.0f, float3(235.0f));
}
#endif

#ifndef HX_HAS_SRGB10_LIMITED_TO_LINEAR
#define HX_HAS_SRGB10_LIMITED_TO_LINEAR
/// Decodes limited-range 10-bit codes, 64 to 940. Codes beyond are clamped.
/// takes: srgb10_limited   gives: linear
/// domain: code in [64, 940]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb10_limited   error: 0   mediump: none
/// codes: srgb10_limited   from: linear   model: rgb   channels: red [64, 940], green [64, 940], blue [64, 940]
inline float3 hx_srgb10_limited_to_linear(float3 code) {
  return hx_codes_to_linear(code, 64.0f, float3(940.0f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB10_LIMITED
#define HX_HAS_LINEAR_TO_SRGB10_LIMITED
/// Encodes linear light, clamped, as the nearest limited-range 10-bit codes, 64 to 940.
/// takes: linear   gives: srgb10_limited
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
inline float3 hx_linear_to_srgb10_limited(float3 rgb) {
  return hx_linear_to_codes(rgb, 64.0f, float3(940.0f));
}
#endif

// -------------------------------------------------------------------------------------------------
// Cheaper sRGB curves for [0, 1], for 10 and 16 bits. Their error is of the encoded value: half a
// 10-bit code is 4.9e-4, and half a 16-bit code is 7.6e-6. `./run fit` finds the constants.
// Source: our own fits of IEC 61966-2-1.

#ifndef HX_HAS_SRGB_TO_LINEAR_FAST10
#define HX_HAS_SRGB_TO_LINEAR_FAST10
/// Decodes sRGB without changing any 10-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
/// takes: srgb   gives: linear   approximates: hx_srgb_to_linear
/// domain: srgb in [0, 1]   error: 2.6e-4   mediump: 6e-3   slots: 18
/// round-trip: hx_linear_to_srgb_fast10   error: 3.7e-4   mediump: 1.2e-2
inline float3 hx_srgb_to_linear_fast10(float3 srgb) {
  float3 u = saturate(srgb - 0.04045f);
  float3 rise = ((-0.11483199f * u + 0.50703929f) * u + 0.62197575f) * u - 0.00072005f;
  return rise * u + srgb * (1.0f / 12.92f);
}
#endif

#ifndef HX_HAS_SRGB_TO_LINEAR_FAST16
#define HX_HAS_SRGB_TO_LINEAR_FAST16
/// Decodes sRGB without changing any 16-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
/// takes: srgb   gives: linear   approximates: hx_srgb_to_linear
/// domain: srgb in [0, 1]   error: 6e-6   mediump: 6e-3   slots: 27
inline float3 hx_srgb_to_linear_fast16(float3 srgb) {
  float3 u = saturate(srgb - 0.04045f);
  float3 rise = (((((0.10438044f * u - 0.39513246f) * u + 0.64672201f) * u - 0.66108131f) * u
      + 0.73641931f) * u + 0.58147307f) * u + 0.00124177f;
  return rise * u + srgb * (1.0f / 12.92f);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_FAST10
#define HX_HAS_LINEAR_TO_SRGB_FAST10
/// Encodes sRGB without changing any 10-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
/// takes: linear   gives: srgb   approximates: hx_linear_to_srgb
/// domain: rgb in [0, 1]   error: 1.1e-4   mediump: 6e-3   slots: 33
inline float3 hx_linear_to_srgb_fast10(float3 rgb) {
  // The clamp costs nothing, and makes the straight piece near black.
  float3 u = saturate(rsqrt(134.0f * abs(rgb) + 0.54f));
  float3 slope = ((((-16.75004859f * u + 35.24362295f) * u - 29.26292212f) * u + 12.18905590f) * u
      + 11.54145854f) * u - 0.06874086f;
  return rgb * slope;
}
#endif

// -------------------------------------------------------------------------------------------------
// Cheaper sRGB curves for [0, 1]. Their error is in 8-bit codes of the encoded value.
// `./run fit` finds the constants, for both curves at once, so that their errors do not add up.
// Source: our own fits of IEC 61966-2-1. Encoding by an inverse square root is Yasuhiro Fujii's
// idea.

#ifndef HX_HAS_SRGB_TO_LINEAR_FAST
#define HX_HAS_SRGB_TO_LINEAR_FAST
/// Decodes sRGB without changing any 8-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
/// takes: srgb   gives: linear   approximates: hx_srgb_to_linear
/// domain: srgb in [0, 1]   error: 0.42 code   mediump: 6e-3   slots: 15
/// round-trip: hx_linear_to_srgb_fast   error: 0.43 code   mediump: 1.2e-2
inline float3 hx_srgb_to_linear_fast(float3 srgb) {
  float3 slope = ((-0.1977634f * srgb + 0.6877350f) * srgb + 0.4614780f) * srgb + 0.0485504f;
  return srgb * max(slope, 0.0805346f);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_FAST
#define HX_HAS_LINEAR_TO_SRGB_FAST
/// Encodes sRGB without changing any 8-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
/// takes: linear   gives: srgb   approximates: hx_linear_to_srgb
/// domain: rgb in [0, 1]   error: 0.18 code   mediump: 6e-3   slots: 24
inline float3 hx_linear_to_srgb_fast(float3 rgb) {
  // The clamp costs nothing, and makes the straight piece near black.
  float3 root = saturate(rsqrt(86.03891f * abs(rgb) + 0.6593993f));
  return rgb * ((2.9599586f * root + 9.9685546f) * root - 0.1047400f);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_UNIT
#define HX_HAS_LINEAR_TO_SRGB_UNIT
/// As exact as hx_linear_to_srgb from 0 to 1. 0 and 1 are exact in highp.
/// takes: linear   gives: srgb   approximates: hx_linear_to_srgb
/// domain: rgb in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 36
inline float3 hx_linear_to_srgb_unit(float3 rgb) {
  // Each piece is level where the other rises, so their sum needs no choice.
  float3 straight = saturate(rgb * (1.0f / 0.0031308f));
  float3 curved = saturate(1.055f * pow(abs(rgb), 1.0f / 2.4f) - 0.09544989f);
  // The sum is a little high, so that white reaches the clamp.
  return saturate(straight * 0.0404501f + curved);
}
#endif

// -------------------------------------------------------------------------------------------------
// The sRGB curve for premultiplied RGBA. It applies to the colour, so alpha is divided out first.
// Source: IEC 61966-2-1.

#ifndef HX_HAS_OVER_ALPHA
#define HX_HAS_OVER_ALPHA
inline float3 hx_over_alpha(float4 rgba) {
  return rgba.rgb / (rgba.a > 0.0f ? rgba.a : 1.0f);
}
#endif

#ifndef HX_HAS_SRGB_TO_LINEAR_PREMULTIPLIED
#define HX_HAS_SRGB_TO_LINEAR_PREMULTIPLIED
/// Decodes premultiplied sRGB to premultiplied linear light. Alpha 0 gives 0.
/// A channel above alpha counts as alpha.
/// takes: premultiplied srgb   gives: premultiplied linear
/// domain: srgba in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 51
inline float4 hx_srgb_to_linear_premultiplied(float4 srgba) {
  return float4(hx_srgb_to_linear(saturate(hx_over_alpha(srgba))) * srgba.a, srgba.a);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_PREMULTIPLIED
#define HX_HAS_LINEAR_TO_SRGB_PREMULTIPLIED
/// Encodes premultiplied linear light as premultiplied sRGB. Alpha 0 gives 0.
/// A channel above alpha counts as alpha.
/// takes: premultiplied linear   gives: premultiplied srgb
/// domain: rgba in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 51
inline float4 hx_linear_to_srgb_premultiplied(float4 rgba) {
  // Before the curve, the clamp would not be free.
  return float4(saturate(hx_linear_to_srgb(hx_over_alpha(rgba))) * rgba.a, rgba.a);
}
#endif

// -------------------------------------------------------------------------------------------------
// The cheapest sRGB curves that are still usable, for [0, 1]. Their error is in 8-bit codes of the
// encoded value. They do change some codes. `./run fit` finds the constants.
// Source: our own fits of IEC 61966-2-1.

#ifndef HX_HAS_SRGB_TO_LINEAR_ROUGH
#define HX_HAS_SRGB_TO_LINEAR_ROUGH
/// Decodes sRGB roughly. Monotonic; 0 is exact, and 1 within 1e-6.
/// takes: srgb   gives: linear   approximates: hx_srgb_to_linear
/// domain: srgb in [0, 1]   error: 1.4 code   mediump: 1e-2   slots: 9
inline float3 hx_srgb_to_linear_rough(float3 srgb) {
  return srgb * ((0.4036674f * srgb + 0.5489941f) * srgb + 0.0473385f);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_ROUGH
#define HX_HAS_LINEAR_TO_SRGB_ROUGH
/// Encodes sRGB roughly. Monotonic; 0 is exact, and 1 within 1e-6.
/// takes: linear   gives: srgb   approximates: hx_linear_to_srgb
/// domain: rgb in [0, 1]   error: 0.9 code   mediump: 1e-2   slots: 21
inline float3 hx_linear_to_srgb_rough(float3 rgb) {
  float3 root = saturate(rsqrt(108.02265f * abs(rgb) + 0.2790323f));
  return rgb * (12.0368339f * root - 0.1566306f);
}
#endif

// -------------------------------------------------------------------------------------------------
// 10-bit video in 16-bit UNORM textures. Each function takes the samples of Y, Cb and Cr, and gives
// what the YCbCr functions take, for any of the three standards. P010, from hardware decoders, has
// each code in the top 10 bits. yuv420p10, from FFmpeg's own decoders, has it in the bottom 10.
// Source: the 10-bit codes of ITU-R BT.2100.

#ifndef HX_HAS_TO_NEUTRAL_128
#define HX_HAS_TO_NEUTRAL_128
// Full-range chroma is neutral at 512 of 1023, which is not 128 of 255.
constant float3 HX_TO_NEUTRAL_128 = float3(0.0f, 128.0f / 255.0f - 512.0f / 1023.0f, 128.0f / 255.0f - 512.0f / 1023.0f);
#endif

#ifndef HX_HAS_P010_TO_YCBCR
#define HX_HAS_P010_TO_YCBCR
/// Limited-range P010, for a `_limited_to_rgb` function.
/// takes: samples   gives: ycbcr2020_limited   formula: everyday
/// domain: samples in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
inline float3 hx_p010_to_ycbcr(float3 samples) {
  return samples * (257.0f / 256.0f);
}
#endif

#ifndef HX_HAS_P010_FULL_TO_YCBCR
#define HX_HAS_P010_FULL_TO_YCBCR
/// Full-range P010, for a full-range `_to_rgb` function.
/// takes: samples   gives: ycbcr2020   formula: everyday
/// domain: samples in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
inline float3 hx_p010_full_to_ycbcr(float3 samples) {
  return samples * (1.0f + 63.0f / 64.0f / 1023.0f) + HX_TO_NEUTRAL_128;
}
#endif

#ifndef HX_HAS_YUV420P10_TO_YCBCR
#define HX_HAS_YUV420P10_TO_YCBCR
/// Limited-range yuv420p10, or 422 or 444, for a `_limited_to_rgb` function.
/// takes: samples   gives: ycbcr2020_limited   formula: everyday
/// domain: samples in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
inline float3 hx_yuv420p10_to_ycbcr(float3 samples) {
  return samples * (257.0f / 4.0f);
}
#endif

#ifndef HX_HAS_YUV420P10_FULL_TO_YCBCR
#define HX_HAS_YUV420P10_FULL_TO_YCBCR
/// Full-range yuv420p10, or 422 or 444, for a full-range `_to_rgb` function.
/// takes: samples   gives: ycbcr2020   formula: everyday
/// domain: samples in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
inline float3 hx_yuv420p10_full_to_ycbcr(float3 samples) {
  return samples * (64.0f + 63.0f / 1023.0f) + HX_TO_NEUTRAL_128;
}
#endif

// -------------------------------------------------------------------------------------------------
// Tone maps, from the linear Rec.709 light of a scene to that of a display, within [0, 1]. Multiply
// by the exposure before, and encode after. Each takes a negative channel as 0.
// Source: the authors named below. Narkowicz's fit is from public copies of his post.

#ifndef HX_HAS_TONEMAP_REINHARD
#define HX_HAS_TONEMAP_REINHARD
/// Reinhard's x / (1 + x), on each channel. It never reaches white.
/// takes: linear   gives: linear   kind: tone-map   formula: everyday one-of-many
/// domain: rgb in [-65504, 65504]   light: scene   error: 1e-6   mediump: 6e-3   slots: 21
inline float3 hx_tonemap_reinhard(float3 rgb) {
  // The divisor is quartered, since fp16 may flush the reciprocal of anything over 16,384.
  return saturate(0.25f * (rgb / (0.25f * abs(rgb) + 0.25f)));
}
#endif

#ifndef HX_HAS_TONEMAP_REINHARD_EXTENDED
#define HX_HAS_TONEMAP_REINHARD_EXTENDED
/// Reinhard's curve, bent so that `white` and all above it give 1. A constant white saves 6 slots.
/// takes: linear, white   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504], white in [1, 100]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
inline float3 hx_tonemap_reinhard_extended(float3 rgb, float white) {
  float least_gain = saturate(1.0f / (white * white));
  return saturate(rgb * ((1.0f - least_gain) / (1.0f + abs(rgb)) + least_gain));
}
#endif

#ifndef HX_HAS_TONEMAP_ACES_NARKOWICZ
#define HX_HAS_TONEMAP_ACES_NARKOWICZ
/// Krzysztof Narkowicz's fit of ACES, on each channel. It is white from 7.3 on.
/// takes: linear   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
inline float3 hx_tonemap_aces_narkowicz(float3 rgb) {
  // x (2.51 x + 0.03) / (x (2.43 x + 0.59) + 0.14), with the divisor's square completed. Then one
  // free clamp keeps it from overflowing in fp16.
  float shift = 0.59f / 4.86f;
  float3 t = saturate(rgb * 0.125f + 0.125f * shift);
  float3 gain = (t * (2.51f / 19.44f) + (0.03f - 2.51f * shift) / 155.52f)
      / (t * t + (0.14f / 2.43f - shift * shift) / 64.0f);
  return saturate(rgb * abs(gain));
}
#endif

#ifndef HX_HAS_TONEMAP_ACES_HILL
#define HX_HAS_TONEMAP_ACES_HILL
/// Stephen Hill's fit of ACES, which fades bright colours to white. three.js's is this of rgb / 0.6.
/// takes: linear   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504]   light: scene   error: 1.2e-6   mediump: 8e-3   slots: 48
inline float3 hx_tonemap_aces_hill(float3 rgb) {
  // One channel of 2,048 makes all three white.
  float3 light = clamp(rgb, 0.0f, 2048.0f);
  // The fit is (v (v + 0.0245786) - 0.000090537) / (v (0.983729 v + 0.432951) + 0.238081). Here x is v
  // less the dividend's root, and the divisor is scaled down, so that nothing overflows in fp16.
  float root = 0.0122893f * (sqrt(1.0f + 0.90537f / (1.22893f * 1.22893f)) - 1.0f);
  float3 x = light.b * float3(0.04823f, 0.01566f, 0.83777f) + (light.g * float3(0.35458f, 0.90834f, 0.13383f)
      + (light.r * float3(0.59719f, 0.07600f, 0.02840f) - root));
  float3 divisor = (x * (0.983729f / 256.0f) + (1.967458f * root + 0.432951f) / 256.0f) * x
      + ((0.983729f * root + 0.432951f) * root + 0.238081f) / 256.0f;
  float3 fitted = x * ((x * (1.0f / 256.0f) + (2.0f * root + 0.0245786f) / 256.0f) / divisor);
  return saturate(float3(
      dot(fitted, float3(1.60475f, -0.53108f, -0.07367f)),
      dot(fitted, float3(-0.10208f, 1.10813f, -0.00605f)),
      dot(fitted, float3(-0.00327f, -0.07276f, 1.07602f))));
}
#endif

#ifndef HX_HAS_TONEMAP_PBR_NEUTRAL
#define HX_HAS_TONEMAP_PBR_NEUTRAL
/// Khronos PBR Neutral, which keeps a material's base colour as it is until the highlights.
/// takes: linear   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504]   light: scene   error: 1e-6   mediump: 3e-2   slots: 34
inline float3 hx_tonemap_pbr_neutral(float3 rgb) {
  float3 light = max(rgb, 0.0f);
  float toe = saturate(min(min(light.r, light.g), light.b) * -2.5f + 0.2f);
  float offset = 0.04f - toe * toe;
  // At 0.76, all that follows leaves the colour alone.
  float peak = max(max(max(light.r, light.g), light.b) - offset, 0.76f);
  float new_peak = 1.0f - 0.0576f / (peak - 0.52f);
  // The product of these two divisors would overflow in fp16.
  float gain = new_peak / peak / (0.15f * (peak - new_peak) + 1.0f);
  // White makes up what the gain leaves, so a grey is right even where fp16 flushes the gain.
  float white = min(saturate(new_peak - peak * gain), peak - 0.76f);
  return saturate(light * gain + (white - offset * gain));
}
#endif

#ifndef HX_HAS_TONEMAP_AGX
#define HX_HAS_TONEMAP_AGX
/// AgX, as three.js has it. Bright colours fade to white with little change of hue.
/// takes: linear   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504]   light: scene   error: 5e-6   mediump: 1e-2   slots: 87
inline float3 hx_tonemap_agx(float3 rgb) {
  float3 light = max(rgb, 0.0f);
  // To Rec.2020 and inset in one matrix, which also makes the middle of the curve's stops 1.
  float3 inset = float3(
      dot(light, float3(10.180673478f, 6.984995120f, 1.520731743f)),
      dot(light, float3(2.623957063f, 14.091693982f, 1.969504545f)),
      dot(light, float3(1.659688376f, 3.342276786f, 13.684469417f)));
  float3 u = log2(clamp(inset, exp2(-8.2499995f), exp2(8.2499995f)));
  // 1,024 times the curve, so that its terms are normal numbers in fp16.
  float3 signal = (((((0.00078655328f * u + 0.00532521912f) * u - 0.14181534923f) * u - 1.03673714484f) * u
      + 9.11745638522f) * u + 108.01028533396f) * u + 298.48832000000f;
  // The outset is a gain of 1.2684303 less a weighted sum. Without that gain, the clamp is free.
  float sum = (signal.b * (0.01649394f / 0.11060664f) + signal.g) * (0.11060664f / 0.14132976f) + signal.r;
  float3 outset = saturate(signal * (1.0f / 1024.0f) - sum * (0.14132976f / 1.2684303f / 1024.0f));
  float3 wide = pow(outset, 2.2f);
  float gain = pow(1.2684303f, 2.2f);
  return saturate(float3(
      dot(wide, gain * float3(1.6605f, -0.5876f, -0.0728f)),
      dot(wide, gain * float3(-0.1246f, 1.1329f, -0.0083f)),
      dot(wide, gain * float3(-0.0182f, -0.1006f, 1.1187f))));
}
#endif

#ifndef HX_HAS_TONEMAP_AGX_FAST
#define HX_HAS_TONEMAP_AGX_FAST
/// As hx_tonemap_agx, for a result in 8 bits. The error is of the sRGB that encodes it.
/// takes: linear   gives: linear   kind: tone-map   formula: one-of-many   approximates: hx_tonemap_agx
/// domain: rgb in [-65504, 65504]   light: scene   error: 0.3 code   mediump: none   slots: 69
inline float3 hx_tonemap_agx_fast(float3 rgb) {
  float3 light = max(rgb, 0.0f);
  // About the right stop, the curve is a cubic squared plus a quadratic. That overflows in fp16.
  float3 inset = float3(
      dot(light, float3(22.256396562f, 15.270190298f, 3.324535337f)),
      dot(light, float3(5.736342401f, 30.806442242f, 4.305616350f)),
      dot(light, float3(3.628314250f, 7.306691225f, 29.916191569f)));
  float3 x = log2(clamp(inset, exp2(-7.1216125f), exp2(9.3783865f)));
  float3 square = x * x - 99.699298f;
  float3 cubic = square * x - 223.407783f;
  float3 curve = cubic * cubic + (square * 4663.2469f + x * 62659.3718f);
  float rest = curve.b * -0.00000000998817f
      + (curve.g * -0.00000006697964f + (curve.r * -0.00000008558452f + 0.3971905f));
  float3 u = saturate(curve * 0.00000076811844f + rest);
  // The gain and the power of 2.2, over u.
  float3 slope = (((0.88876753f * u - 1.77428154f) * u + 1.63945281f) * u + 0.99648714f) * u
      - 0.00735983f;
  // The matrix's rounded rows add up to these, and hx_from_green's must add up to 1.
  float3 sums = float3(1.0001f, 1.0f, 0.9999f);
  return saturate(hx_from_green(u * slope, -float3(1.6605f, -0.1246f, -0.0182f) / sums,
      -float3(-0.0728f, -0.0083f, 1.1187f) / sums));
}
#endif

// -------------------------------------------------------------------------------------------------
// HDR video on a dimmer display.
// Source: the EETF of ITU-R BT.2390, as libplacebo has it with a knee offset of 0.5 and a black of 0.

#ifndef HX_HAS_TONEMAP_BT2390
#define HX_HAS_TONEMAP_BT2390
/// BT.2390's roll-off from a master's `peak` to a display's `white`, both in cd/m2. Light of 1 is that white,
/// in and out. It scales a colour by its largest channel, so hue is kept. Light under the knee is unchanged.
/// takes: linear, peak, display-white   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504], peak in [50, 10000], white in [50, 10000]   light: scene   error: 1e-3   mediump: none   slots: 129
inline float3 hx_tonemap_bt2390(float3 rgb, float peak, float white) {
  float of_white = max(white * 0.0001f, 0.005f);
  float high = max(max(rgb.r, rgb.g), rgb.b) * of_white;
  float3 pq = hx_linear_to_pq(float3(high, max(peak * 0.0001f, of_white), of_white));
  // With this knee, the standard's Hermite spline is a plain cube of the way down from the peak.
  float gap = max(pq.y - pq.z, exp2(-20.0f));
  float below = saturate((pq.y - pq.x) / (1.5f * gap));
  float rolled = hx_pq_to_linear(float3(pq.z - 0.5f * gap * below * below * below)).x;
  // Where the peak is hardly over white, rounding can hide that light is over the knee.
  return saturate(rgb * (below < 1.0f || high > of_white ? rolled / high : 1.0f));
}
#endif

// -------------------------------------------------------------------------------------------------
// Tone maps undone: the scene light that a tone map would show as this colour. Use one to make a texture or
// a menu come out unchanged through the tone map. Each clamps the colour to [0, 1] first.
// Source: our own solutions of the tone maps' formulas.

#ifndef HX_HAS_TONEMAP_REINHARD_INVERSE
#define HX_HAS_TONEMAP_REINHARD_INVERSE
/// Undoes hx_tonemap_reinhard. White gives 1,023, which comes back as white in 10 bits.
/// takes: linear   gives: linear   kind: inverse-tone-map   formula: everyday one-of-many
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 21
inline float3 hx_tonemap_reinhard_inverse(float3 rgb) {
  float3 shown = clamp(rgb, 0.0f, 1023.0f / 1024.0f);
  return shown / (1.0f - shown);
}
#endif

#ifndef HX_HAS_TONEMAP_ACES_NARKOWICZ_INVERSE
#define HX_HAS_TONEMAP_ACES_NARKOWICZ_INVERSE
/// Undoes hx_tonemap_aces_narkowicz. White gives 7.24.
/// takes: linear   gives: linear   kind: inverse-tone-map   formula: one-of-many
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 1.5e-2   slots: 45
inline float3 hx_tonemap_aces_narkowicz_inverse(float3 rgb) {
  // The root of (2.51 - 2.43 y) x^2 + (0.03 - 0.59 y) x - 0.14 y, with all three over 4.86.
  float3 y = saturate(rgb);
  float3 root = sqrt((y * (-1.0127f / 23.6196f) + 1.3702f / 23.6196f) * y + 0.0009f / 23.6196f);
  return abs(y * (0.59f / 4.86f) + (root - 0.03f / 4.86f)) / (2.51f / 2.43f - y);
}
#endif

#ifndef HX_HAS_TONEMAP_PBR_NEUTRAL_INVERSE
#define HX_HAS_TONEMAP_PBR_NEUTRAL_INVERSE
/// Undoes hx_tonemap_pbr_neutral. White gives 60. No light gives a colour that is both very bright and
/// very vivid, so such a colour comes back paler.
/// takes: linear   gives: linear   kind: inverse-tone-map   formula: one-of-many
/// domain: rgb in [-16, 1024]   error: 2e-4   mediump: 1.5e-2   slots: 42
inline float3 hx_tonemap_pbr_neutral_inverse(float3 rgb) {
  float3 shown = clamp(rgb, 0.0f, 1023.0f / 1024.0f);
  float high = max(max(shown.r, shown.g), shown.b);
  // What the peak lost. Up to 0.76 it is exactly 0.
  float over = saturate(high - 0.76f);
  float lost = over * over / (1.0f - high);
  float3 light = max((shown - high) * (0.15f * lost) + shown, 0.0f) * (lost / max(high, 0.76f) + 1.0f);
  float toe = sqrt(min(min(min(light.r, light.g), light.b), 0.04f));
  return light + toe * (0.4f - toe);
}
#endif

// -------------------------------------------------------------------------------------------------
// The controls of tone that photo editors and grading tools have.
// Source: levels as FFmpeg's colorlevels with a gamma; lift, gamma and gain as Unity's post-processing has them;
// log contrast as OpenColorIO's. The tone curve and split toning are our own designs.

#ifndef HX_HAS_EXPOSURE
#define HX_HAS_EXPOSURE
/// Exposure: each stop doubles the light. The result is not clipped, and more than 64 stops count as 64.
/// takes: linear, stops   gives: linear   kind: edit   formula: everyday one-of-many   form: matrix
/// domain: rgb in [-16, 16], stops in [-16, 11]   error: 4e-6   beyond: 2e-5   mediump: 6e-3   slots: 8
inline float3 hx_exposure(float3 rgb, float stops) {
  return rgb * exp2(min(stops, 64.0f));
}
#endif

#ifndef HX_HAS_LEVELS
#define HX_HAS_LEVELS
/// Levels: stretches `black` and `white` to the two ends of `span`, and clips what is beyond them.
/// A gamma over 1 lightens what is between. If `white` is not over `black`, it is a threshold at `black`.
/// takes: rgb, black, share, exponent, black share   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], black in [0, 1], white in [0, 1], gamma in [0.1, 6], span in [0, 1]   error: 1e-5   mediump: 3e-2   slots: 49
inline float3 hx_levels(float3 rgb, float black, float white, float gamma, float2 span) {
  // SwiftShader takes 0 for 2^-127 in a power, so a larger gamma would lift black.
  float3 stretched = saturate((rgb - black) / max(white - black, exp2(-14.0f)));
  return pow(stretched, 1.0f / max(gamma, 0.1f)) * (span.y - span.x) + span.x;
}
#endif

#ifndef HX_HAS_LIFT_GAMMA_GAIN
#define HX_HAS_LIFT_GAMMA_GAIN
/// Lift raises the shadows and leaves white alone, gain scales the highlights, and a gamma over 1
/// lightens the midtones. The result is clamped.
/// takes: rgb, offset, exponent, factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], lift in [-1, 1], gamma in [0.25, 4], gain in [0, 4]   error: 2e-5   mediump: 8e-2   slots: 51
inline float3 hx_lift_gamma_gain(float3 rgb, float3 lift, float3 gamma, float3 gain) {
  float3 graded = saturate((lift * (1.0f - rgb) + rgb) * gain);
  return saturate(pow(graded, 1.0f / max(gamma, 0.25f)));
}
#endif

#ifndef HX_HAS_LOG_CONTRAST
#define HX_HAS_LOG_CONTRAST
/// Contrast about mid grey: multiplies each channel's distance in stops from `pivot`. It suits HDR, and
/// never crushes black. Negatives pass unchanged, and the result stops at 32,768.
/// takes: linear, exponent, light   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [-16, 1024], amount in [0.25, 4], pivot in [0.01, 1]   error: 2e-5   mediump: 4e-2   slots: 44
/// usual: pivot 0.18
inline float3 hx_log_contrast(float3 rgb, float amount, float pivot) {
  float slope = max(amount, 0.25f);
  float3 stops = log2(abs(rgb)) * slope + log2(max(pivot, 0.01f)) * (1.0f - slope);
  float3 graded = exp2(min(stops, 15.0f));
  return float3(
      rgb.r > 0.0f ? graded.r : rgb.r,
      rgb.g > 0.0f ? graded.g : rgb.g,
      rgb.b > 0.0f ? graded.b : rgb.b);
}
#endif

#ifndef HX_HAS_TONE_CURVE
#define HX_HAS_TONE_CURVE
/// A smooth tone curve that keeps black and white, and adds these amounts at 0.25, 0.5 and 0.75.
/// The result is clamped.
/// takes: rgb, offset, offset, offset   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], shadows in [-0.25, 0.25], midtones in [-0.25, 0.25], highlights in [-0.25, 0.25]   error: 1e-6   mediump: 6e-3   slots: 21
inline float3 hx_tone_curve(float3 rgb, float shadows, float midtones, float highlights) {
  // The quartic through the five points is x + x (1 - x) times a quadratic about 0.5.
  float middle = 4.0f * midtones;
  float slope = (highlights - shadows) * (32.0f / 3.0f);
  float bend = (highlights + shadows) * (128.0f / 3.0f) - 16.0f * middle;
  float3 u = rgb - 0.5f;
  return saturate((rgb - rgb * rgb) * ((bend * u + slope) * u + middle) + rgb);
}
#endif

#ifndef HX_HAS_SPLIT_TONE
#define HX_HAS_SPLIT_TONE
/// Split toning: tints the shadows with one colour and the highlights with another. A grey tints nothing,
/// and black and white stay. A balance over 0 gives more of the picture to the highlights' colour.
/// takes: rgb, rgb, rgb, offset   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], shadows in [0, 1], highlights in [0, 1], balance in [-1, 1]   error: 1e-6   mediump: 6e-3   slots: 22
inline float3 hx_split_tone(float3 rgb, float3 shadows, float3 highlights, float balance) {
  float3 colour = mix(shadows, highlights, saturate(dot(rgb, HX_LUMA_709) + balance));
  return saturate((rgb - rgb * rgb) * (colour - dot(colour, HX_LUMA_709)) + rgb);
}
#endif

#ifndef HX_HAS_POSTERIZE
#define HX_HAS_POSTERIZE
/// Posterize: cuts each channel into that many bands of one width, and spreads them from black to white.
/// 256 levels change no 8-bit colour.
/// takes: rgb, count   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], levels in [2, 256]   error: 1e-6   mediump: 6e-3   slots: 15
inline float3 hx_posterize(float3 rgb, float levels) {
  return saturate(floor(rgb * levels) / max(levels - 1.0f, 1.0f));
}
#endif

// -------------------------------------------------------------------------------------------------
// Turns of hue in two parts. Call the first once for a frame, on the CPU or in a vertex shader, or
// with a constant. Pass what it gives to the second, for each pixel.
// Source: our own split of hx_hsv_shift_hue, and of hue-rotate() in W3C Filter Effects Level 1.

#ifndef HX_HAS_HUE_TURN
#define HX_HAS_HUE_TURN
/// Prepares a turn for hx_hsv_turn_hue. Each component is the turn less that channel's own hue, in
/// sixths of a turn from -3 to 3.
/// takes: turns   gives: prepared   kind: edit   formula: everyday one-of-many
/// domain: turns in [-1, 1]   error: 1e-6   beyond: 2e-4   mediump: 6e-3   slots: 9
inline float3 hx_hue_turn(float turns) {
  return 6.0f * fract(turns + float3(3.0f, 1.0f, -1.0f) / 6.0f) - 3.0f;
}
#endif

#ifndef HX_HAS_HSV_TURN_HUE
#define HX_HAS_HSV_TURN_HUE
/// Turns HSV hue, by what hx_hue_turn gave once for the frame. It is hx_hsv_shift_hue with no division.
/// takes: rgb, prepared   gives: rgb   prepared-by: hx_hue_turn   kind: edit   formula: everyday one-of-many
/// domain: rgb in [0, 1024], turn in [-3, 3]   error: 2e-6   mediump: 2e-2   slots: 24
inline float3 hx_hsv_turn_hue(float3 rgb, float3 turn) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float base = low - chroma;
  // The way from red round the colour's own hexagon, whose sides are as long as its chroma.
  float arc = (rgb.g - rgb.r) + (rgb.b - base);
  float3 from_peak = turn * chroma + (rgb.g < rgb.b ? -arc : arc);
  return clamp(base + abs(chroma * -3.0f + abs(from_peak)), low, high);
}
#endif

#ifndef HX_HAS_CSS_HUE_TURN
#define HX_HAS_CSS_HUE_TURN
/// Prepares a turn for hx_css_turn_hue: its cosine and its sine.
/// takes: turns   gives: prepared   kind: edit   formula: everyday one-of-many
/// domain: any   error: 2e-6   mediump: 2e-2   slots: 15
inline float2 hx_css_hue_turn(float turns) {
  return hx_from_polar(float3(0.0f, 1.0f, turns)).yz;
}
#endif

#ifndef HX_HAS_CSS_TURN_HUE
#define HX_HAS_CSS_TURN_HUE
/// CSS's hue-rotate(), by what hx_css_hue_turn gave once for the frame. It needs no sin or cos.
/// takes: srgb, prepared   gives: srgb   prepared-by: hx_css_hue_turn   kind: edit   formula: everyday one-of-many
/// domain: srgb in [0, 1], turn in [-1.1, 1.1]   error: 1.5e-6   mediump: 1e-2   slots: 14
inline float3 hx_css_turn_hue(float3 srgb, float2 turn) {
  float luma = dot(srgb, HX_CSS_LUMA);
  float3 chroma = srgb - luma;
  // A quarter turn on. The matrix's rows are blue - luma, (0.143, 0.140, -0.283) and luma - red.
  float green = (0.143f - 0.140f * 0.213f / 0.715f) * chroma.r + (-0.283f - 0.140f * 0.072f / 0.715f) * chroma.b;
  return saturate(turn.y * float3(chroma.b, green, -chroma.r) + (turn.x * chroma + luma));
}
#endif

// -------------------------------------------------------------------------------------------------
// Cheaper PQ and HLG curves for [0, 1], each within half a 10-bit code, which is 4.9e-4 of the encoded
// value. `./run fit` finds the constants.
// Source: our own fits of ITU-R BT.2100.

#ifndef HX_HAS_LINEAR_TO_PQ_FAST10
#define HX_HAS_LINEAR_TO_PQ_FAST10
/// Encodes linear light as PQ, within half a 10-bit code. 1 is 10,000 cd/m2. Neither end is exact.
/// takes: rec2020   gives: pq   approximates: hx_linear_to_pq
/// domain: rgb in [0, 1]   error: 3.6e-4   mediump: none   slots: 33
inline float3 hx_linear_to_pq_fast10(float3 rgb) {
  // PQ is nearly straight in stops.
  float3 u = log2(saturate(abs(rgb) + exp2(-25.0f)));
  float3 signal = (((((0.000000008099867f * u + 0.000000550289882f) * u + 0.000008662726523f) * u - 0.000101866485785f) * u
      - 0.001254495829201f) * u + 0.071775514355266f) * u + 0.999667118767854f;
  return saturate(signal);
}
#endif

#ifndef HX_HAS_PQ_TO_LINEAR_FAST10
#define HX_HAS_PQ_TO_LINEAR_FAST10
/// Decodes PQ, within half a 10-bit code. 1 is 10,000 cd/m2, and black gives under 1e-9.
/// takes: pq   gives: rec2020   approximates: hx_pq_to_linear
/// domain: pq in [0, 1]   error: 4.4e-4   mediump: none   slots: 21
inline float3 hx_pq_to_linear_fast10(float3 pq) {
  float3 u = pq;
  float3 rise = (((0.52037646f * u - 0.48701717f) * u + 0.47725630f) * u + 0.28371960f) * u
      + 0.20567751f;
  float3 root = saturate(pq * (rise * rise) + 0.000028f);
  return root * root;
}
#endif

#ifndef HX_HAS_HLG_TO_LINEAR_FAST10
#define HX_HAS_HLG_TO_LINEAR_FAST10
/// Decodes HLG to scene light, within half a 10-bit code. 0 is exact.
/// takes: hlg   gives: rec2020   approximates: hx_hlg_to_linear
/// domain: hlg in [0, 1]   error: 3.7e-4   mediump: 1.8e-2   slots: 18
inline float3 hx_hlg_to_linear_fast10(float3 hlg) {
  // The curve is a square until a little past its half.
  float3 u = saturate(hlg - 0.52f);
  float3 slope = ((0.19591083f * u + 1.49571086f) * u + 0.11523371f) * u + 0.57775633f;
  float3 root = hlg * slope;
  return root * root;
}
#endif

#ifndef HX_HAS_HLG_TO_DISPLAY_FAST10
#define HX_HAS_HLG_TO_DISPLAY_FAST10
/// As hx_hlg_to_display, by hx_hlg_to_linear_fast10.
/// takes: hlg, nits   gives: nits   formula: one-of-many   approximates: hx_hlg_to_display
/// domain: hlg in [0, 1], peak_nits in [100, 5000]   error: 3.5e-3   mediump: none   slots: 44
inline float3 hx_hlg_to_display_fast10(float3 hlg, float peak_nits) {
  float3 scene = hx_hlg_to_linear_fast10(saturate(hlg));
  float power = log2(max(peak_nits, 100.0f)) * (0.42f / log2(10.0f)) - 1.06f;
  return scene * (peak_nits * pow(dot(scene, HX_LUMA_2020) + exp2(-100.0f), power));
}
#endif

// -------------------------------------------------------------------------------------------------
// Colour blindness, by the matrices of Machado, Oliveira and Fernandes (2009). `./run fit` fits
// polynomials to their matrices for each tenth of severity, so a constant severity leaves one matrix.
// They work on linear light: decode first, encode after.
// Source: their matrices as colour-science has them.

#ifndef HX_HAS_SIMULATE_PROTANOPIA
#define HX_HAS_SIMULATE_PROTANOPIA
/// A colour as it looks without the cones for red.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 1.5e-6   mediump: 6e-3   slots: 8
inline float3 hx_simulate_protanopia(float3 rgb) {
  return saturate(hx_from_green(rgb,
      -float3(0.152286f, 0.114503f, -0.003882f),
      -float3(-0.204868f, 0.099216f, 1.051998f)));
}
#endif

#ifndef HX_HAS_SIMULATE_DEUTERANOPIA
#define HX_HAS_SIMULATE_DEUTERANOPIA
/// A colour as it looks without the cones for green.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 1.5e-6   mediump: 6e-3   slots: 8
inline float3 hx_simulate_deuteranopia(float3 rgb) {
  return saturate(hx_from_green(rgb,
      -float3(0.367322f, 0.280085f, -0.011820f),
      -float3(-0.227968f, 0.047413f, 0.968881f)));
}
#endif

#ifndef HX_HAS_SIMULATE_TRITANOPIA
#define HX_HAS_SIMULATE_TRITANOPIA
/// A colour as it looks without the cones for blue.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 8
inline float3 hx_simulate_tritanopia(float3 rgb) {
  return saturate(hx_from_green(rgb,
      -float3(1.255528f, -0.078411f, 0.004733f),
      -float3(-0.178779f, 0.147602f, 0.303900f)));
}
#endif

#ifndef HX_HAS_SIMULATE_PROTANOMALY
#define HX_HAS_SIMULATE_PROTANOMALY
/// A colour as it looks with weak cones for red. A severity of 0 changes nothing, and 1 is protanopia.
/// takes: linear, share   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], severity in [0, 1]   error: 2e-4   mediump: 6e-3   slots: 36
inline float3 hx_simulate_protanomaly(float3 rgb, float severity) {
  float u = 2.0f * severity - 1.0f;
  float3 of_red = (((float3(-0.011115f, 0.003425f, -0.000336f) * u
      + float3(0.042155f, -0.013004f, 0.001290f)) * u
      + float3(-0.113731f, 0.035041f, -0.003389f)) * u
      + float3(0.318741f, -0.096495f, 0.013537f)) * u
      + float3(-1.083764f, 0.185536f, -0.014984f);
  float3 of_blue = (((float3(-0.003388f, 0.001050f, -0.000103f) * u
      + float3(0.012843f, -0.003969f, 0.000392f)) * u
      + float3(-0.034649f, 0.010691f, -0.000999f)) * u
      + float3(0.095578f, -0.030350f, 0.004106f)) * u
      + float3(-0.275252f, 0.121794f, 0.048602f);
  return saturate(((rgb.r - rgb.g) * of_red + (rgb.b - rgb.g) * of_blue) * severity + rgb);
}
#endif

#ifndef HX_HAS_SIMULATE_DEUTERANOMALY
#define HX_HAS_SIMULATE_DEUTERANOMALY
/// A colour as it looks with weak cones for green. A severity of 0 changes nothing, and 1 is deuteranopia.
/// takes: linear, share   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], severity in [0, 1]   error: 2e-4   mediump: 6e-3   slots: 36
inline float3 hx_simulate_deuteranomaly(float3 rgb, float severity) {
  float u = 2.0f * severity - 1.0f;
  float3 of_red = (((float3(-0.016534f, 0.005090f, -0.000504f) * u
      + float3(0.058962f, -0.018184f, 0.001803f)) * u
      + float3(-0.145145f, 0.044791f, -0.004441f)) * u
      + float3(0.374872f, -0.114940f, 0.012138f)) * u
      + float3(-0.904833f, 0.363328f, -0.020816f);
  float3 of_blue = (((float3(-0.005034f, 0.001546f, -0.000152f) * u
      + float3(0.017962f, -0.005534f, 0.000546f)) * u
      + float3(-0.044230f, 0.013642f, -0.001356f)) * u
      + float3(0.113797f, -0.035356f, 0.003569f)) * u
      + float3(-0.310463f, 0.073115f, -0.033726f);
  return saturate(((rgb.r - rgb.g) * of_red + (rgb.b - rgb.g) * of_blue) * severity + rgb);
}
#endif

#ifndef HX_HAS_SIMULATE_TRITANOMALY
#define HX_HAS_SIMULATE_TRITANOMALY
/// A colour as it looks with weak cones for blue. A severity of 0 changes nothing, and 1 is tritanopia.
/// takes: linear, share   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], severity in [0, 1]   error: 1.3e-3   mediump: 6e-3   slots: 48
inline float3 hx_simulate_tritanomaly(float3 rgb, float severity) {
  float u = 2.0f * severity - 1.0f;
  float3 of_red = (((((float3(0.060339f, -0.018233f, -0.000645f) * u
      + float3(0.085700f, -0.025941f, -0.001333f)) * u
      + float3(-0.123110f, 0.038859f, -0.010901f)) * u
      + float3(-0.242699f, 0.071986f, 0.014425f)) * u
      + float3(-0.336177f, 0.095244f, 0.053088f)) * u
      + float3(0.775365f, -0.227644f, -0.062519f)) * u
      + float3(0.036110f, -0.012682f, 0.012618f);
  float3 of_blue = (((((float3(-0.044401f, 0.013922f, 0.009954f) * u
      + float3(0.054016f, -0.010185f, -0.065229f)) * u
      + float3(0.099264f, -0.049729f, 0.143602f)) * u
      + float3(0.000353f, -0.011829f, 0.097439f)) * u
      + float3(-0.190312f, 0.100085f, -0.316418f)) * u
      + float3(-0.009553f, 0.010252f, -0.055661f)) * u
      + float3(-0.088146f, 0.095086f, -0.509787f);
  return saturate(((rgb.r - rgb.g) * of_red + (rgb.b - rgb.g) * of_blue) * severity + rgb);
}
#endif

// -------------------------------------------------------------------------------------------------
// YCbCr as an 8-bit texture gives it: codes over 255, with chroma neutral at 128/255. Limited range
// has luma from 16 to 235 and chroma from 16 to 240. Nothing is clipped or rounded.
// Source: ITU-R BT.601, BT.709 and BT.2020.

#ifndef HX_HAS_TO_YCBCR
#define HX_HAS_TO_YCBCR
// With constant settings the compiler folds all of the scaling. `steps` is luma's, then chroma's.
inline float3 hx_to_ycbcr(float3 rgb, float3 weights, float black, float2 steps) {
  float luma = dot(rgb, weights);
  float2 chroma = (rgb.br - luma) * (steps.y / 510.0f / (1.0f - weights.br)) + 128.0f / 255.0f;
  return float3(luma * (steps.x / 255.0f) + black / 255.0f, chroma);
}
#endif

#ifndef HX_HAS_FROM_YCBCR
#define HX_HAS_FROM_YCBCR
inline float3 hx_from_ycbcr(float3 ycbcr, float3 weights, float black, float2 steps) {
  float luma = ycbcr.x * (255.0f / steps.x) - black / steps.x;
  float2 chroma = ycbcr.yz - 128.0f / 255.0f;
  float2 gain = (1.0f - weights.br) * (510.0f / steps.y);
  float2 loss = gain * weights.br / weights.g;
  return float3(
      luma + gain.y * chroma.y,
      luma - loss.x * chroma.x - loss.y * chroma.y,
      luma + gain.x * chroma.x);
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR601
#define HX_HAS_RGB_TO_YCBCR601
/// Full-range BT.601 YCbCr of an encoded colour, as in JPEG.
/// takes: rgb   gives: ycbcr601   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
/// round-trip: hx_ycbcr601_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr601   from: srgb   model: ycbcr   channels: luma [0, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
inline float3 hx_rgb_to_ycbcr601(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_601, 0.0f, float2(255.0f));
}
#endif

#ifndef HX_HAS_YCBCR601_TO_RGB
#define HX_HAS_YCBCR601_TO_RGB
/// The encoded colour of a full-range BT.601 YCbCr.
/// takes: ycbcr601   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_ycbcr601_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_601, 0.0f, float2(255.0f));
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR601_LIMITED
#define HX_HAS_RGB_TO_YCBCR601_LIMITED
/// Limited-range BT.601 YCbCr of an encoded colour, as in SD video.
/// takes: rgb   gives: ycbcr601_limited   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_ycbcr601_limited_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr601_limited   from: srgb   model: ycbcr   channels: luma [0, 0.0627, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
inline float3 hx_rgb_to_ycbcr601_limited(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_601, 16.0f, float2(219.0f, 224.0f));
}
#endif

#ifndef HX_HAS_YCBCR601_LIMITED_TO_RGB
#define HX_HAS_YCBCR601_LIMITED_TO_RGB
/// The encoded colour of a limited-range BT.601 YCbCr.
/// takes: ycbcr601_limited   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
inline float3 hx_ycbcr601_limited_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_601, 16.0f, float2(219.0f, 224.0f));
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR709
#define HX_HAS_RGB_TO_YCBCR709
/// Full-range BT.709 YCbCr of an encoded colour.
/// takes: rgb   gives: ycbcr709   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
/// round-trip: hx_ycbcr709_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr709   from: srgb   model: ycbcr   channels: luma [0, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
inline float3 hx_rgb_to_ycbcr709(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_709, 0.0f, float2(255.0f));
}
#endif

#ifndef HX_HAS_YCBCR709_TO_RGB
#define HX_HAS_YCBCR709_TO_RGB
/// The encoded colour of a full-range BT.709 YCbCr.
/// takes: ycbcr709   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_ycbcr709_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_709, 0.0f, float2(255.0f));
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR709_LIMITED
#define HX_HAS_RGB_TO_YCBCR709_LIMITED
/// Limited-range BT.709 YCbCr of an encoded colour, as in HD video.
/// takes: rgb   gives: ycbcr709_limited   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_ycbcr709_limited_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr709_limited   from: srgb   model: ycbcr   channels: luma [0, 0.0627, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
inline float3 hx_rgb_to_ycbcr709_limited(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_709, 16.0f, float2(219.0f, 224.0f));
}
#endif

#ifndef HX_HAS_YCBCR709_LIMITED_TO_RGB
#define HX_HAS_YCBCR709_LIMITED_TO_RGB
/// The encoded colour of a limited-range BT.709 YCbCr.
/// takes: ycbcr709_limited   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
inline float3 hx_ycbcr709_limited_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_709, 16.0f, float2(219.0f, 224.0f));
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR2020
#define HX_HAS_RGB_TO_YCBCR2020
/// Full-range BT.2020 YCbCr of an encoded colour.
/// takes: rgb   gives: ycbcr2020   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
/// round-trip: hx_ycbcr2020_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr2020   from: srgb   model: ycbcr   channels: luma [0, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
inline float3 hx_rgb_to_ycbcr2020(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_2020, 0.0f, float2(255.0f));
}
#endif

#ifndef HX_HAS_YCBCR2020_TO_RGB
#define HX_HAS_YCBCR2020_TO_RGB
/// The encoded colour of a full-range BT.2020 YCbCr.
/// takes: ycbcr2020   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_ycbcr2020_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_2020, 0.0f, float2(255.0f));
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR2020_LIMITED
#define HX_HAS_RGB_TO_YCBCR2020_LIMITED
/// Limited-range BT.2020 YCbCr of an encoded colour, as in UHD video.
/// takes: rgb   gives: ycbcr2020_limited   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_ycbcr2020_limited_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr2020_limited   from: srgb   model: ycbcr   channels: luma [0, 0.0627, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
inline float3 hx_rgb_to_ycbcr2020_limited(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_2020, 16.0f, float2(219.0f, 224.0f));
}
#endif

#ifndef HX_HAS_YCBCR2020_LIMITED_TO_RGB
#define HX_HAS_YCBCR2020_LIMITED_TO_RGB
/// The encoded colour of a limited-range BT.2020 YCbCr.
/// takes: ycbcr2020_limited   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
inline float3 hx_ycbcr2020_limited_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_2020, 16.0f, float2(219.0f, 224.0f));
}
#endif

// -------------------------------------------------------------------------------------------------
// YCoCg: luma, and chroma towards orange and towards green, each from -0.5 to 0.5.
// Source: the ITU's matrix, checked against colour-science's examples.

#ifndef HX_HAS_RGB_TO_YCOCG
#define HX_HAS_RGB_TO_YCOCG
/// YCoCg of a colour. Greys have chroma 0.
/// takes: rgb   gives: ycocg   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 4
/// round-trip: hx_ycocg_to_rgb   error: 1e-6   mediump: 6e-3
/// space: ycocg   from: srgb   model: ycocg   channels: luma [0, 1], Co [-0.5, 0.5], Cg [-0.5, 0.5]
inline float3 hx_rgb_to_ycocg(float3 rgb) {
  float orange = 0.5f * (rgb.r - rgb.b);
  float purple = rgb.b + orange;
  float green = 0.5f * (rgb.g - purple);
  return float3(purple + green, orange, green);
}
#endif

#ifndef HX_HAS_YCOCG_TO_RGB
#define HX_HAS_YCOCG_TO_RGB
/// The colour of a YCoCg.
/// takes: ycocg   gives: rgb   form: matrix
/// domain: ycocg in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 4
inline float3 hx_ycocg_to_rgb(float3 ycocg) {
  float purple = ycocg.x - ycocg.z;
  return float3(purple + ycocg.y, ycocg.x + ycocg.z, purple - ycocg.y);
}
#endif

// -------------------------------------------------------------------------------------------------
// YIQ, as NTSC television has it: luma, and chroma towards orange and towards purple.
// Source: scikit-image's matrix. Others round it to three or four digits.

#ifndef HX_HAS_RGB_TO_YIQ
#define HX_HAS_RGB_TO_YIQ
/// YIQ of an encoded colour. Greys have I = Q = 0 exactly.
/// takes: rgb   gives: yiq   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_yiq_to_rgb   error: 1e-6   mediump: 7e-3
/// space: yiq   from: srgb   channels: luma [0, 1], I [-0.596, 0.596], Q [-0.523, 0.523]
inline float3 hx_rgb_to_yiq(float3 rgb) {
  float3 of_red = (rgb.g - rgb.r) * -float3(0.299f, 0.59590059f, 0.21153661f) + float3(rgb.g, 0.0f, 0.0f);
  return (rgb.g - rgb.b) * -float3(0.114f, -0.32134392f, 0.31119955f) + of_red;
}
#endif

#ifndef HX_HAS_YIQ_TO_RGB
#define HX_HAS_YIQ_TO_RGB
/// The encoded colour of a YIQ. It is not clipped.
/// takes: yiq   gives: rgb   form: matrix
/// domain: yiq in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_yiq_to_rgb(float3 yiq) {
  return yiq.z * float3(0.620824798f, -0.647204242f, 1.704230486f)
      + (yiq.y * float3(0.955986342f, -0.272012831f, -1.106740211f) + yiq.x);
}
#endif
