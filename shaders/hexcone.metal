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
/// space: linear   from: srgb   gamut: own   channels: red [0, 1], green [0, 1], blue [0, 1]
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

#ifndef HX_HAS_LUMINANCE
#define HX_HAS_LUMINANCE
constant float3 HX_LUMINANCE = float3(0.212639006f, 0.715168679f, 0.072192315f);
#endif

#ifndef HX_HAS_LINEAR_TO_XYZ
#define HX_HAS_LINEAR_TO_XYZ
/// The XYZ of a linear-light Rec.709 colour.
/// takes: linear   gives: xyz
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
/// round-trip: hx_xyz_to_linear   error: 2e-6   mediump: 1.2e-2
/// space: xyz   from: linear   gamut: none   channels: X [0, 0.96], Y [0, 1], Z [0, 1.09]
inline float3 hx_linear_to_xyz(float3 rgb) {
  return float3(
      dot(rgb, float3(0.412390799f, 0.357584339f, 0.180480788f)),
      dot(rgb, HX_LUMINANCE),
      dot(rgb, float3(0.019330819f, 0.119194780f, 0.950532152f)));
}
#endif

#ifndef HX_HAS_XYZ_TO_LINEAR
#define HX_HAS_XYZ_TO_LINEAR
/// The linear-light Rec.709 colour of an XYZ. Colours out of gamut are not clipped.
/// takes: xyz   gives: linear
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

#ifndef HX_HAS_XYZ_D65_TO_D50
#define HX_HAS_XYZ_D65_TO_D50
/// Adapts XYZ from a D65 white to D50, by the Bradford transform.
/// takes: xyz   gives: xyz_d50
/// domain: xyz in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
/// round-trip: hx_xyz_d50_to_d65   error: 2e-6   mediump: 1.2e-2
/// space: xyz_d50   from: xyz   channels: X [0, 0.97], Y [0, 1], Z [0, 0.83]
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
/// takes: xyz_d50   gives: xyz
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
/// space: xyy   from: xyz   channels: x [0, 0.3127, 0.8], y [0, 0.329, 0.9], Y [0, 1]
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
/// takes: linear, linear   gives: linear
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
/// takes: linear, linear   gives: linear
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
/// takes: linear, linear   gives: linear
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
/// takes: linear, linear   gives: linear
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
/// takes: linear, linear   gives: linear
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
/// takes: linear, linear   gives: linear
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
inline float3 hx_anaglyph_amber_blue_neutral(float3 left, float3 right) {
  return saturate(hx_add_blue_eye(hx_add_amber_eye(float3(0.0f), left), right));
}
#endif

#ifndef HX_HAS_ANAGLYPH_COLOUR
#define HX_HAS_ANAGLYPH_COLOUR
/// A plain red-cyan anaglyph: the left eye's red, the right eye's green and blue.
/// takes: linear, linear   gives: linear
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 1
inline float3 hx_anaglyph_colour(float3 left, float3 right) {
  return float3(left.r, right.gb);
}
#endif

#ifndef HX_HAS_ANAGLYPH_HALF_COLOUR
#define HX_HAS_ANAGLYPH_HALF_COLOUR
/// A plain red-cyan anaglyph: the left eye's luminance in red, for less rivalry between the eyes.
/// takes: linear, linear   gives: linear
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 4
inline float3 hx_anaglyph_half_colour(float3 left, float3 right) {
  return float3(dot(left, HX_LUMINANCE), right.gb);
}
#endif

#ifndef HX_HAS_ANAGLYPH_GREY
#define HX_HAS_ANAGLYPH_GREY
/// A plain red-cyan anaglyph: each eye's luminance.
/// takes: linear, linear   gives: linear
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 7
inline float3 hx_anaglyph_grey(float3 left, float3 right) {
  return float3(dot(left, HX_LUMINANCE), float2(dot(right, HX_LUMINANCE)));
}
#endif

// -------------------------------------------------------------------------------------------------
// CSS filters, as Filter Effects Level 1 defines them: on encoded, unpremultiplied colour, clamped
// after each. An amount of 1 is 100%.

#ifndef HX_HAS_CSS_LUMA
#define HX_HAS_CSS_LUMA
// The specification rounds luma to three digits for saturate and hue-rotate only.
constant float3 HX_CSS_LUMA = float3(0.213f, 0.715f, 0.072f);
#endif

#ifndef HX_HAS_CSS_BRIGHTNESS
#define HX_HAS_CSS_BRIGHTNESS
/// CSS brightness(): 0 is black and 1 changes nothing.
/// takes: srgb, factor   gives: srgb   css: brightness
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 3
inline float3 hx_css_brightness(float3 srgb, float amount) {
  return saturate(srgb * amount);
}
#endif

#ifndef HX_HAS_CSS_CONTRAST
#define HX_HAS_CSS_CONTRAST
/// CSS contrast(): 0 is mid-grey and 1 changes nothing.
/// takes: srgb, factor   gives: srgb   css: contrast
/// domain: srgb in [0, 1], amount in [0, 16]   error: 2e-6   mediump: 1e-2   slots: 4
inline float3 hx_css_contrast(float3 srgb, float amount) {
  return saturate(srgb * amount + (0.5f - 0.5f * amount));
}
#endif

#ifndef HX_HAS_CSS_INVERT
#define HX_HAS_CSS_INVERT
/// CSS invert(): 0 changes nothing, and 1 or more gives the negative.
/// takes: srgb, share   gives: srgb   css: invert
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 5
inline float3 hx_css_invert(float3 srgb, float amount) {
  float share = saturate(amount);
  return saturate(srgb * (1.0f - 2.0f * share) + share);
}
#endif

#ifndef HX_HAS_CSS_SATURATE
#define HX_HAS_CSS_SATURATE
/// CSS saturate(): 0 is grey, 1 changes nothing, and more oversaturates.
/// takes: srgb, factor   gives: srgb   css: saturate
/// domain: srgb in [0, 1], amount in [0, 16]   error: 6e-6   mediump: 5e-2   slots: 7
inline float3 hx_css_saturate(float3 srgb, float amount) {
  float luma = dot(srgb, HX_CSS_LUMA);
  return saturate(srgb * amount + (luma - luma * amount));
}
#endif

#ifndef HX_HAS_CSS_GRAYSCALE
#define HX_HAS_CSS_GRAYSCALE
/// CSS grayscale(): 0 changes nothing, and 1 or more is grey.
/// takes: srgb, share   gives: srgb   css: grayscale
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
/// takes: srgb, share   gives: srgb   css: sepia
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
/// takes: srgb, turns   gives: srgb   css: hue-rotate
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
// The hue hexagon that HCV, HSV, HSL and HCY share. Hue is in turns: red 0, green 1/3, blue 2/3.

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

#ifndef HX_HAS_HUE_DROP
#define HX_HAS_HUE_DROP
// 1 - hx_hue_to_rgb(hue): how far each channel lies below the largest, in units of chroma.
inline float3 hx_hue_drop(float hue) {
  // Distances from cyan and from green, in sixths of a turn.
  float2 away = abs(fract(hue) * 6.0f - float2(3.0f, 2.0f));
  float2 drop = saturate(float2(2.0f - away.x, away.y - 1.0f));
  // Blue needs no distance of its own. Up to cyan its drop is the distance from cyan, and from
  // magenta on it is 2 less. Green's drop says which, and takes enough off in between.
  return float3(drop, saturate(drop.y * -2.0f + away.x));
}
#endif

#ifndef HX_HAS_HUE_TO_RGB
#define HX_HAS_HUE_TO_RGB
/// The fully saturated colour of a hue. Any finite hue wraps.
/// takes: turns   gives: rgb
/// domain: any   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_hue_to_rgb(float hue) {
  // Signed distances from green and from blue, in sixths of a turn. Red lies outside both.
  float2 from_peak = fract(hue) * float2(-6.0f, 6.0f) + float2(2.0f, -4.0f);
  return saturate(float3(max(from_peak.x, from_peak.y), 2.0f - abs(from_peak)));
}
#endif

// -------------------------------------------------------------------------------------------------
// HSL: hue, saturation (chroma over the most that fits at this lightness) and lightness.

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

// -------------------------------------------------------------------------------------------------
// The weights of red, green and blue in luma, as the video standards round them.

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
// Edits that would take a round trip through a hue model, done on RGB directly.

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
/// takes: rgb, turns   gives: rgb
/// domain: rgb in [0, 1024], turns in [-1, 1]   error: 2e-6   beyond: 2e-3   mediump: 2e-2   slots: 25
inline float3 hx_hsv_shift_hue(float3 rgb, float turns) {
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  return high - chroma * hx_hue_drop(hx_turned_hue(rgb, low, chroma, turns));
}
#endif

#ifndef HX_HAS_HSV_SCALE_SATURATION
#define HX_HAS_HSV_SCALE_SATURATION
/// Multiplies a colour's HSV saturation, which stops at 1. Greys stay exactly as they are.
/// takes: rgb, factor   gives: rgb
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
/// takes: rgb, turns factor factor   gives: rgb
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
/// takes: rgb, turns factor factor   gives: rgb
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
/// takes: rgb, turns   gives: rgb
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
// Wider gamuts, all in linear light and never clipped. `./run fit` derives the matrices.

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

#ifndef HX_HAS_LINEAR_TO_P3
#define HX_HAS_LINEAR_TO_P3
/// Linear Display P3 of a linear Rec.709 colour. Encode it with the sRGB curve.
/// takes: linear   gives: p3
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
/// round-trip: hx_p3_to_linear   error: 2e-6   mediump: 1.2e-2
/// space: p3   from: linear   gamut: own   channels: red [0, 1], green [0, 1], blue [0, 1]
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
/// space: rec2020   from: linear   gamut: own   channels: red [0, 1], green [0, 1], blue [0, 1]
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
/// space: acescg   from: linear   gamut: own   channels: red [0, 1], green [0, 1], blue [0, 1]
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
// HCV: hue, chroma (largest channel less smallest) and value (largest channel).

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
  return hcv.z - hcv.y * hx_hue_drop(hcv.x);
}
#endif

// -------------------------------------------------------------------------------------------------
// HCY: hue, chroma (over the most that fits at this hue and luma) and luma.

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
  return hsv.z - hsv.y * hsv.z * hx_hue_drop(hsv.x);
}
#endif

// -------------------------------------------------------------------------------------------------
// HWB, as CSS Color 4 has it: hue, whiteness (smallest channel) and blackness (1 less the largest).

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
// CIE Lab, with L from 0 to 100. XYZ is relative to the same white as Lab, at Y = 1.
// Errors in Lab are shares of 100.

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
/// space: lab_d65   from: xyz   scale: 100   channels: lightness [0, 100], a [-128, 128], b [-128, 128]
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
/// space: lab_d50   from: xyz_d50   scale: 100   channels: lightness [0, 100], a [-128, 128], b [-128, 128]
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
// Bjorn Ottosson's Oklab, with the matrices as CSS Color 4 recomputed them for its white.

#ifndef HX_HAS_CONES
#define HX_HAS_CONES
// Eight times the three cone responses, so that their cube roots are doubled. Without the 8, the
// responses to the darkest 8-bit colours would be denormal in fp16.
inline float3 hx_cones(float3 rgb) {
  return hx_from_green(8.0f * rgb,
      -float3(0.412221469f, 0.211903496f, 0.088302459f),
      -float3(0.051445993f, 0.107396954f, 0.629978702f));
}
#endif

#ifndef HX_HAS_FROM_CONE_ROOTS
#define HX_HAS_FROM_CONE_ROOTS
inline float3 hx_from_cone_roots(float3 root) {
  return hx_from_green(root * root * root,
      -float3(4.076741636f, -1.268437973f, -0.004196076f),
      -float3(0.230969903f, -0.341319376f, 1.707614694f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_OKLAB
#define HX_HAS_LINEAR_TO_OKLAB
/// Oklab of a linear-light Rec.709 colour: L is 1 for white, and greys have a = b = 0 exactly.
/// Negatives are mirrored, and lose digits only where a cone's response is nearly 0.
/// takes: linear   gives: oklab
/// domain: rgb in [0, 1024]   error: 1.6e-5   beyond: 5e-2   mediump: 1.5e-2   slots: 55
/// round-trip: hx_oklab_to_linear   error: 8e-5   mediump: 9e-2
/// space: oklab   from: linear   gamut: none   channels: lightness [0, 1], a [-0.4, 0.4], b [-0.4, 0.4]
inline float3 hx_linear_to_oklab(float3 rgb) {
  float3 cones = hx_cones(rgb);
  // A select for the sign would save AMD four slots, and cost NVIDIA three and Adreno two.
  float3 root = pow(abs(cones), 1.0f / 3.0f) * sign(cones);
  float3 lab = (root.x - root.y) * (0.5f * float3(0.210454268f, 1.977998532f, 0.025904042f))
      + float3(0.5f * root.y, 0.0f, 0.0f);
  return (root.z - root.y) * (0.5f * float3(-0.004072043f, 0.450593710f, -0.808675755f)) + lab;
}
#endif

#ifndef HX_HAS_OKLAB_TO_LINEAR
#define HX_HAS_OKLAB_TO_LINEAR
/// The linear-light Rec.709 colour of an Oklab one. Colours out of gamut are not clipped.
/// takes: oklab   gives: linear
/// domain: lab.x in [0, 2], lab.yz in [-0.5, 0.5]   error: 4e-6   mediump: 4e-2   slots: 18
inline float3 hx_oklab_to_linear(float3 lab) {
  return hx_from_cone_roots(lab.x
      + lab.y * float3(0.396337777f, -0.105561346f, -0.089484178f)
      + lab.z * float3(0.215803757f, -0.063854173f, -1.291485548f));
}
#endif

// -------------------------------------------------------------------------------------------------
// The polar forms of Oklab and CIE Lab: lightness, chroma, and hue in turns from +a towards +b.
// The angles are series that `./run fit` finds. A GPU's own atan, sin and cos may be off by 8e-4.

#ifndef HX_HAS_TO_POLAR
#define HX_HAS_TO_POLAR
// Colours with less chroma than `grey` get hue 0, since theirs would be rounding noise.
inline float3 hx_to_polar(float3 lab, float grey) {
  float sum = abs(lab.y) + abs(lab.z);
  // The tangent of the angle from the diagonal, which needs no sorting of a and b.
  float slope = 2.0f * saturate(abs(lab.z) / (sum > 0.0f ? sum : 1.0f)) - 1.0f;
  float u = slope * slope;
  // Unlike length(), this cannot overflow or underflow in fp16.
  float chroma = sum * sqrt(0.5f * u + 0.5f);
  float series = (((((0.00124546f * u - 0.00591904f) * u + 0.01344575f) * u - 0.02155991f) * u
      + 0.03167839f) * u - 0.05304559f) * u + 0.15915494f;
  float from_b = slope * series - 0.125f;
  float from_a = abs(0.25f + (lab.y < 0.0f ? -from_b : from_b));
  float hue = fract(lab.z < 0.0f ? -from_a : from_a);
  return float3(lab.x, chroma, chroma < grey ? 0.0f : hue);
}
#endif

#ifndef HX_HAS_FROM_POLAR
#define HX_HAS_FROM_POLAR
inline float3 hx_from_polar(float3 lch) {
  float turn = fract(lch.z) - 0.5f;
  float u = turn * turn;
  float cosine = (((((-6.52865816f * u + 25.97327547f) * u - 60.17118231f) * u + 85.45091744f) * u
      - 64.93918704f) * u + 19.73920668f) * u - 1.00000000f;
  float sine = ((((12.47124354f * u - 41.35553133f) * u + 76.62080649f) * u - 81.60093509f) * u
      + 41.34163898f) * u - 6.28318531f;
  return float3(lch.x, lch.y * cosine, lch.y * turn * sine);
}
#endif

#ifndef HX_HAS_OKLAB_TO_OKLCH
#define HX_HAS_OKLAB_TO_OKLCH
/// Oklch of an Oklab colour. Under a chroma of 1e-5 it is a grey, with hue 0.
/// takes: oklab   gives: oklch
/// domain: lab in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 32
/// round-trip: hx_oklch_to_oklab   error: 3e-5   mediump: 2e-2
/// space: oklch   from: oklab   channels: lightness [0, 1], chroma [0, 0.4], hue [0, 1]
inline float3 hx_oklab_to_oklch(float3 lab) {
  return hx_to_polar(lab, 0.00001f);
}
#endif

#ifndef HX_HAS_OKLCH_TO_OKLAB
#define HX_HAS_OKLCH_TO_OKLAB
/// Oklab of an Oklch colour. Any finite hue wraps.
/// takes: oklch   gives: oklab
/// domain: lch.xy in [0, 16]   error: 2e-6   mediump: 2e-2   slots: 18
inline float3 hx_oklch_to_oklab(float3 lch) {
  return hx_from_polar(lch);
}
#endif

#ifndef HX_HAS_LAB_TO_LCH
#define HX_HAS_LAB_TO_LCH
/// LCh of a CIE Lab colour, for either white. Under a chroma of 0.0015 it is a grey, with hue 0.
/// takes: lab_d50   gives: lch
/// domain: lab in [-1024, 1024]   error: 1e-6   mediump: 6e-3   slots: 32
/// round-trip: hx_lch_to_lab   error: 4e-5   mediump: 2e-2
/// space: lch   from: lab_d50   scale: 100   channels: lightness [0, 100], chroma [0, 150], hue [0, 1]
inline float3 hx_lab_to_lch(float3 lab) {
  return hx_to_polar(lab, 0.0015f);
}
#endif

#ifndef HX_HAS_LCH_TO_LAB
#define HX_HAS_LCH_TO_LAB
/// CIE Lab of an LCh colour. Any finite hue wraps.
/// takes: lch   gives: lab_d50
/// domain: lch.xy in [0, 1024]   error: 2e-6   mediump: 2e-2   slots: 18
inline float3 hx_lch_to_lab(float3 lch) {
  return hx_from_polar(lch);
}
#endif

// -------------------------------------------------------------------------------------------------
// Mixes of two colours in another space, from a at t = 0 to b at t = 1. All take and give RGB.

#ifndef HX_HAS_MIX_HUES
#define HX_HAS_MIX_HUES
// The shorter way round. Opposite hues go the way that does not pass 0, as in CSS: the 0.999998
// keeps rounding from deciding that. An end with no hue, marked by a chroma of 0 or less, takes the other's.
inline float hx_mix_hues(float a, float b, float a_chroma, float b_chroma, float t) {
  float start = a_chroma > 0.0f ? a : b;
  float way = b_chroma > 0.0f ? b - start : 0.0f;
  return start + t * (way - floor(0.999998f * way + 0.5f));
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
/// takes: linear, linear, share   gives: linear
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 3e-5   mediump: 4e-2   slots: 104
inline float3 hx_mix_oklab(float3 a, float3 b, float t) {
  // Oklab is a matrix away from the roots, and a matrix changes nothing about a mix.
  return hx_from_cone_roots(hx_weighed_roots(a, 0.5f - 0.5f * t) + hx_weighed_roots(b, 0.5f * t));
}
#endif

#ifndef HX_HAS_OKLCH_TO_MIX
#define HX_HAS_OKLCH_TO_MIX
// Rounding to fp16 can part a grey's channels by 0.5%. No 8-bit colour's are nearer than 0.89%.
inline float3 hx_oklch_to_mix(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float3 lch = hx_to_polar(hx_linear_to_oklab(rgb), 0.0f);
  return float3(lch.x, low < 0.993f * high ? lch.y : 0.0f, lch.z);
}
#endif

#ifndef HX_HAS_MIX_OKLCH
#define HX_HAS_MIX_OKLCH
/// Mixes two linear-light colours in Oklch, the shorter way round. The result is not clipped.
/// An end whose channels are within 0.7% counts as grey, and takes the other's hue.
/// The bound is for ends that are grey or have a chroma over 0.02.
/// takes: linear, linear, share   gives: linear
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1e-4   mediump: 6e-2   slots: 226
inline float3 hx_mix_oklch(float3 a, float3 b, float t) {
  float3 first = hx_oklch_to_mix(a);
  float3 second = hx_oklch_to_mix(b);
  float hue = hx_mix_hues(first.z, second.z, first.y, second.y, t);
  return hx_oklab_to_linear(hx_oklch_to_oklab(float3(mix(first.xy, second.xy, t), hue)));
}
#endif

#ifndef HX_HAS_MIX_HSV
#define HX_HAS_MIX_HSV
/// Mixes two colours in HSV, the shorter way round.
/// An end whose saturation is under 0.003 counts as grey, and takes the other's hue.
/// takes: rgb, rgb, share   gives: rgb
/// domain: a in [0, 1024], b in [0, 1024], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 72
inline float3 hx_mix_hsv(float3 a, float3 b, float t) {
  float3 first = hx_rgb_to_hsv(a);
  float3 second = hx_rgb_to_hsv(b);
  // Rounding to fp16 can give a grey a saturation of 0.002. No 8-bit colour has under 0.0039.
  float hue = hx_mix_hues(first.x, second.x, first.y - 0.003f, second.y - 0.003f, t);
  // A mix() loses a dim end's digits beside a bright one. The abs keeps compilers from making one.
  return hx_hsv_to_rgb(float3(hue, first.yz * abs(1.0f - t) + second.yz * t));
}
#endif

// -------------------------------------------------------------------------------------------------
// sRGB as integer codes, held in floats. An n-bit code is round(E * (2^n - 1)).
// With constant `black` and `white` the compiler folds the scale into the curve's constants.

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
/// codes: srgb8   from: linear   channels: red [0, 255], green [0, 255], blue [0, 255]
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
/// codes: srgb10   from: linear   channels: red [0, 1023], green [0, 1023], blue [0, 1023]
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
/// codes: srgb16   from: linear   channels: red [0, 65535], green [0, 65535], blue [0, 65535]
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
/// codes: srgb565   from: linear   channels: red [0, 31], green [0, 63], blue [0, 31]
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
/// codes: srgb8_limited   from: linear   channels: red [16, 235], green [16, 235], blue [16, 235]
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
/// codes: srgb10_limited   from: linear   channels: red [64, 940], green [64, 940], blue [64, 940]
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

// -------------------------------------------------------------------------------------------------
// The sRGB curve for premultiplied RGBA. It applies to the colour, so alpha is divided out first.

#ifndef HX_HAS_UNPREMULTIPLY
#define HX_HAS_UNPREMULTIPLY
inline float3 hx_unpremultiply(float4 rgba) {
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
  return float4(hx_srgb_to_linear(saturate(hx_unpremultiply(srgba))) * srgba.a, srgba.a);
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
  return float4(saturate(hx_linear_to_srgb(hx_unpremultiply(rgba))) * rgba.a, rgba.a);
}
#endif

// -------------------------------------------------------------------------------------------------
// The cheapest sRGB curves that are still usable, for [0, 1]. Their error is in 8-bit codes of the
// encoded value. They do change some codes. `./run fit` finds the constants.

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
// Turns of hue in two parts. Call the first once for a frame, on the CPU or in a vertex shader, or
// with a constant. Pass what it gives to the second, for each pixel.

#ifndef HX_HAS_HUE_TURN
#define HX_HAS_HUE_TURN
/// Prepares a turn for hx_hsv_turn_hue. Each component is the turn less that channel's own hue, in
/// sixths of a turn from -3 to 3.
/// takes: turns   gives: prepared
/// domain: turns in [-1, 1]   error: 1e-6   beyond: 2e-4   mediump: 6e-3   slots: 9
inline float3 hx_hue_turn(float turns) {
  return 6.0f * fract(turns + float3(3.0f, 1.0f, -1.0f) / 6.0f) - 3.0f;
}
#endif

#ifndef HX_HAS_HSV_TURN_HUE
#define HX_HAS_HSV_TURN_HUE
/// As hx_hsv_shift_hue, with no division. `turn` comes from hx_hue_turn.
/// takes: rgb, prepared   gives: rgb   prepared-by: hx_hue_turn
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
/// takes: turns   gives: prepared
/// domain: any   error: 2e-6   mediump: 2e-2   slots: 15
inline float2 hx_css_hue_turn(float turns) {
  return hx_from_polar(float3(0.0f, 1.0f, turns)).yz;
}
#endif

#ifndef HX_HAS_CSS_TURN_HUE
#define HX_HAS_CSS_TURN_HUE
/// As hx_css_hue_rotate, with no sin or cos. `turn` comes from hx_css_hue_turn.
/// takes: srgb, prepared   gives: srgb   prepared-by: hx_css_hue_turn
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
// The curves of video: PQ and HLG from BT.2100, and the camera curve of BT.709.

#ifndef HX_HAS_LINEAR_TO_PQ
#define HX_HAS_LINEAR_TO_PQ
/// Encodes linear light, clamped, as PQ. 1 is 10,000 cd/m2. Mediump shows bands: use highp.
/// takes: rec2020   gives: pq
/// domain: rgb in [-16, 1024]   error: 4e-5   mediump: 5e-2   slots: 75
/// round-trip: hx_pq_to_linear   domain: rgb in [0, 1]   error: 8e-4   mediump: 0.6
/// space: pq   from: rec2020   channels: red [0, 1], green [0, 1], blue [0, 1]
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
/// domain: rgb in [-16, 16]   error: 1e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_hlg_to_linear   domain: rgb in [0, 1]   error: 4e-6   mediump: 1.2e-2
/// space: hlg   from: rec2020   channels: red [0, 1], green [0, 1], blue [0, 1]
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
/// domain: rgb in [-16, 16]   error: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_bt709_to_linear   domain: rgb in [-1, 2]   error: 4e-6   mediump: 1.2e-2
/// space: bt709   from: linear   channels: red [0, 1], green [0, 1], blue [0, 1]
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
// YCbCr as an 8-bit texture gives it: codes over 255, with chroma neutral at 128/255. Limited range
// has luma from 16 to 235 and chroma from 16 to 240. Nothing is clipped or rounded.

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
/// takes: rgb   gives: ycbcr601
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
/// round-trip: hx_ycbcr601_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr601   from: srgb   channels: luma [0, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
inline float3 hx_rgb_to_ycbcr601(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_601, 0.0f, float2(255.0f));
}
#endif

#ifndef HX_HAS_YCBCR601_TO_RGB
#define HX_HAS_YCBCR601_TO_RGB
/// The encoded colour of a full-range BT.601 YCbCr.
/// takes: ycbcr601   gives: rgb
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_ycbcr601_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_601, 0.0f, float2(255.0f));
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR601_LIMITED
#define HX_HAS_RGB_TO_YCBCR601_LIMITED
/// Limited-range BT.601 YCbCr of an encoded colour, as in SD video.
/// takes: rgb   gives: ycbcr601_limited
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_ycbcr601_limited_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr601_limited   from: srgb   channels: luma [0, 0.0627, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
inline float3 hx_rgb_to_ycbcr601_limited(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_601, 16.0f, float2(219.0f, 224.0f));
}
#endif

#ifndef HX_HAS_YCBCR601_LIMITED_TO_RGB
#define HX_HAS_YCBCR601_LIMITED_TO_RGB
/// The encoded colour of a limited-range BT.601 YCbCr.
/// takes: ycbcr601_limited   gives: rgb
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
inline float3 hx_ycbcr601_limited_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_601, 16.0f, float2(219.0f, 224.0f));
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR709
#define HX_HAS_RGB_TO_YCBCR709
/// Full-range BT.709 YCbCr of an encoded colour.
/// takes: rgb   gives: ycbcr709
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
/// round-trip: hx_ycbcr709_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr709   from: srgb   channels: luma [0, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
inline float3 hx_rgb_to_ycbcr709(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_709, 0.0f, float2(255.0f));
}
#endif

#ifndef HX_HAS_YCBCR709_TO_RGB
#define HX_HAS_YCBCR709_TO_RGB
/// The encoded colour of a full-range BT.709 YCbCr.
/// takes: ycbcr709   gives: rgb
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_ycbcr709_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_709, 0.0f, float2(255.0f));
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR709_LIMITED
#define HX_HAS_RGB_TO_YCBCR709_LIMITED
/// Limited-range BT.709 YCbCr of an encoded colour, as in HD video.
/// takes: rgb   gives: ycbcr709_limited
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_ycbcr709_limited_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr709_limited   from: srgb   channels: luma [0, 0.0627, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
inline float3 hx_rgb_to_ycbcr709_limited(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_709, 16.0f, float2(219.0f, 224.0f));
}
#endif

#ifndef HX_HAS_YCBCR709_LIMITED_TO_RGB
#define HX_HAS_YCBCR709_LIMITED_TO_RGB
/// The encoded colour of a limited-range BT.709 YCbCr.
/// takes: ycbcr709_limited   gives: rgb
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
inline float3 hx_ycbcr709_limited_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_709, 16.0f, float2(219.0f, 224.0f));
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR2020
#define HX_HAS_RGB_TO_YCBCR2020
/// Full-range BT.2020 YCbCr of an encoded colour.
/// takes: rgb   gives: ycbcr2020
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
/// round-trip: hx_ycbcr2020_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr2020   from: srgb   channels: luma [0, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
inline float3 hx_rgb_to_ycbcr2020(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_2020, 0.0f, float2(255.0f));
}
#endif

#ifndef HX_HAS_YCBCR2020_TO_RGB
#define HX_HAS_YCBCR2020_TO_RGB
/// The encoded colour of a full-range BT.2020 YCbCr.
/// takes: ycbcr2020   gives: rgb
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_ycbcr2020_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_2020, 0.0f, float2(255.0f));
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR2020_LIMITED
#define HX_HAS_RGB_TO_YCBCR2020_LIMITED
/// Limited-range BT.2020 YCbCr of an encoded colour, as in UHD video.
/// takes: rgb   gives: ycbcr2020_limited
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_ycbcr2020_limited_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr2020_limited   from: srgb   channels: luma [0, 0.0627, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
inline float3 hx_rgb_to_ycbcr2020_limited(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_2020, 16.0f, float2(219.0f, 224.0f));
}
#endif

#ifndef HX_HAS_YCBCR2020_LIMITED_TO_RGB
#define HX_HAS_YCBCR2020_LIMITED_TO_RGB
/// The encoded colour of a limited-range BT.2020 YCbCr.
/// takes: ycbcr2020_limited   gives: rgb
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
inline float3 hx_ycbcr2020_limited_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_2020, 16.0f, float2(219.0f, 224.0f));
}
#endif

// -------------------------------------------------------------------------------------------------
// YCoCg: luma, and chroma towards orange and towards green, each from -0.5 to 0.5.

#ifndef HX_HAS_RGB_TO_YCOCG
#define HX_HAS_RGB_TO_YCOCG
/// YCoCg of a colour. Greys have chroma 0.
/// takes: rgb   gives: ycocg
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 4
/// round-trip: hx_ycocg_to_rgb   error: 1e-6   mediump: 6e-3
/// space: ycocg   from: srgb   channels: luma [0, 1], Co [-0.5, 0.5], Cg [-0.5, 0.5]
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
/// takes: ycocg   gives: rgb
/// domain: ycocg in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 4
inline float3 hx_ycocg_to_rgb(float3 ycocg) {
  float purple = ycocg.x - ycocg.z;
  return float3(purple + ycocg.y, ycocg.x + ycocg.z, purple - ycocg.y);
}
#endif
