// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT
//
// Generated from shaders/src by `./run generate`: make changes there.
// A /// comment is a function's contract: its worst error on the domain in highp and in mediump,
// and its cost in RDNA2 instruction slots. Names without one are helpers, and may change.

#include <metal_stdlib>
using namespace metal;

// -------------------------------------------------------------------------------------------------
// The sRGB curve, with the standard's thresholds: 0.04045 encoded and 0.0031308 linear.

#ifndef HX_HAS_SRGB_DECODE_POWER
#define HX_HAS_SRGB_DECODE_POWER
// The power piece of the decoding curve, ((x + 0.055) / 1.055)^2.4.
// The two constants add up to exactly 1 in fp32, so that white stays white.
inline float3 hx_srgb_decode_power(float3 srgb) {
  return pow(abs(srgb * 0.9478673f + 0.0521327f), 2.4f);
}
#endif

#ifndef HX_HAS_SRGB_ENCODE_POWER
#define HX_HAS_SRGB_ENCODE_POWER
// The power piece of the encoding curve, held at 12.92 * 0.0031308 below the threshold.
// 1.055 is 1.05499995 in fp32; the offset matches it, so that white stays white.
inline float3 hx_srgb_encode_power(float3 rgb) {
  return max(1.055f * pow(abs(rgb), 1.0f / 2.4f) - 0.05499995f, 0.040449936f);
}
#endif

#ifndef HX_HAS_SRGB_TO_LINEAR
#define HX_HAS_SRGB_TO_LINEAR
/// Decodes sRGB to linear light. 0 and 1 are exact in highp.
/// The curve continues above 1, and the straight piece below 0.
/// domain: srgb in [-16, 2]   error: 2e-6   beyond: 1e-5   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb   error: 4e-6   mediump: 1.2e-2
/// space: linear   from: srgb   channels: red [0, 1], green [0, 1], blue [0, 1]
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
/// domain: rgb in [-16, 16]   error: 2e-6   beyond: 4e-6   mediump: 6e-3   slots: 39
inline float3 hx_linear_to_srgb(float3 rgb) {
  return min(12.92f * rgb, hx_srgb_encode_power(rgb));
}
#endif

#ifndef HX_HAS_SRGB_TO_LINEAR_SIGNED
#define HX_HAS_SRGB_TO_LINEAR_SIGNED
/// Decodes sRGB to linear light with negatives mirrored, as CSS and scRGB do.
/// domain: srgb in [-2, 2]   error: 2e-6   beyond: 1e-5   mediump: 6e-3   slots: 45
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
/// domain: rgb in [-16, 16]   error: 2e-6   beyond: 4e-6   mediump: 6e-3   slots: 42
inline float3 hx_linear_to_srgb_signed(float3 rgb) {
  float3 curved = hx_srgb_encode_power(rgb);
  return clamp(12.92f * rgb, -curved, curved);
}
#endif

// -------------------------------------------------------------------------------------------------
// CIE XYZ, with white at Y = 1. `./run fit` derives the matrices from sRGB's primaries and its
// white of (0.3127, 0.3290), as CSS Color 4 does.

#ifndef HX_HAS_LUMA_709
#define HX_HAS_LUMA_709
constant float3 HX_LUMA_709 = float3(0.212639006f, 0.715168679f, 0.072192315f);
#endif

#ifndef HX_HAS_LINEAR_TO_XYZ
#define HX_HAS_LINEAR_TO_XYZ
/// The XYZ of a linear-light Rec.709 colour.
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
/// round-trip: hx_xyz_to_linear   error: 2e-6   mediump: 1.2e-2
/// space: xyz   from: linear   channels: X [0, 0.96], Y [0, 1], Z [0, 1.09]
inline float3 hx_linear_to_xyz(float3 rgb) {
  return float3(
      dot(rgb, float3(0.412390799f, 0.357584339f, 0.180480788f)),
      dot(rgb, HX_LUMA_709),
      dot(rgb, float3(0.019330819f, 0.119194780f, 0.950532152f)));
}
#endif

#ifndef HX_HAS_XYZ_TO_LINEAR
#define HX_HAS_XYZ_TO_LINEAR
/// The linear-light Rec.709 colour of an XYZ. Colours out of gamut are not clipped.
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
/// domain: srgb in [-16, 2]   error: 2e-6   mediump: 6e-3   slots: 48
/// round-trip: hx_xyz_to_srgb   error: 2e-5   mediump: none
inline float3 hx_srgb_to_xyz(float3 srgb) {
  return hx_linear_to_xyz(hx_srgb_to_linear(srgb));
}
#endif

#ifndef HX_HAS_XYZ_TO_SRGB
#define HX_HAS_XYZ_TO_SRGB
/// The sRGB colour of an XYZ, not clipped. Near 0 the curve magnifies rounding 12.92 times.
/// domain: xyz in [0, 1.1]   error: 1e-5   mediump: 5e-2   slots: 48
inline float3 hx_xyz_to_srgb(float3 xyz) {
  return hx_linear_to_srgb(hx_xyz_to_linear(xyz));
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
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
inline float3 hx_anaglyph_amber_blue_neutral(float3 left, float3 right) {
  return saturate(hx_add_blue_eye(hx_add_amber_eye(float3(0.0f), left), right));
}
#endif

#ifndef HX_HAS_ANAGLYPH_COLOUR
#define HX_HAS_ANAGLYPH_COLOUR
/// A plain red-cyan anaglyph: the left eye's red, the right eye's green and blue.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 1
inline float3 hx_anaglyph_colour(float3 left, float3 right) {
  return float3(left.r, right.gb);
}
#endif

#ifndef HX_HAS_ANAGLYPH_HALF_COLOUR
#define HX_HAS_ANAGLYPH_HALF_COLOUR
/// A plain red-cyan anaglyph: the left eye's luminance in red, for less rivalry between the eyes.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 4
inline float3 hx_anaglyph_half_colour(float3 left, float3 right) {
  return float3(dot(left, HX_LUMA_709), right.gb);
}
#endif

#ifndef HX_HAS_ANAGLYPH_GREY
#define HX_HAS_ANAGLYPH_GREY
/// A plain red-cyan anaglyph: each eye's luminance.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 7
inline float3 hx_anaglyph_grey(float3 left, float3 right) {
  return float3(dot(left, HX_LUMA_709), float2(dot(right, HX_LUMA_709)));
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
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 3
inline float3 hx_css_brightness(float3 srgb, float amount) {
  return saturate(srgb * amount);
}
#endif

#ifndef HX_HAS_CSS_CONTRAST
#define HX_HAS_CSS_CONTRAST
/// CSS contrast(): 0 is mid-grey and 1 changes nothing.
/// domain: srgb in [0, 1], amount in [0, 16]   error: 2e-6   mediump: 1e-2   slots: 4
inline float3 hx_css_contrast(float3 srgb, float amount) {
  return saturate(srgb * amount + (0.5f - 0.5f * amount));
}
#endif

#ifndef HX_HAS_CSS_INVERT
#define HX_HAS_CSS_INVERT
/// CSS invert(): 0 changes nothing, and 1 or more gives the negative.
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 5
inline float3 hx_css_invert(float3 srgb, float amount) {
  float share = saturate(amount);
  return saturate(srgb * (1.0f - 2.0f * share) + share);
}
#endif

#ifndef HX_HAS_CSS_SATURATE
#define HX_HAS_CSS_SATURATE
/// CSS saturate(): 0 is grey, 1 changes nothing, and more oversaturates.
/// domain: srgb in [0, 1], amount in [0, 16]   error: 4e-6   mediump: 3e-2   slots: 7
inline float3 hx_css_saturate(float3 srgb, float amount) {
  float luma = dot(srgb, HX_CSS_LUMA);
  return saturate(srgb * amount + (luma - luma * amount));
}
#endif

#ifndef HX_HAS_CSS_GRAYSCALE
#define HX_HAS_CSS_GRAYSCALE
/// CSS grayscale(): 0 changes nothing, and 1 or more is grey.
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
/// The bound leaves room for sin and cos, which a GPU may get wrong by 2^-11.
/// domain: srgb in [0, 1]   error: 1e-3   mediump: 1e-2   slots: 26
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

#ifndef HX_HAS_HUE_ARC
#define HX_HAS_HUE_ARC
// Hue times 6 * chroma: the length of the way from red round the colour's own hexagon.
// It is made of differences, which are exact near grey, and is exactly 0 for reds and greys.
inline float hx_hue_arc(float3 rgb, float low, float chroma) {
  float past_yellow = (rgb.g - rgb.r) + (rgb.b - low);
  // Yellow is 1 side from red. Where g < b the hexagon is mirrored, and magenta is 5 sides on.
  float sides = rgb.g < rgb.b ? -5.0f : 1.0f;
  return abs(sides * chroma + past_yellow);
}
#endif

#ifndef HX_HAS_HUE_DROP
#define HX_HAS_HUE_DROP
// 1 - hx_hue_to_rgb(hue): how far each channel lies below the largest, in units of chroma.
inline float3 hx_hue_drop(float hue) {
  float3 from_peak = abs(fract(hue) * 6.0f - float3(3.0f, 2.0f, 4.0f));
  return saturate(float3(2.0f - from_peak.r, from_peak.gb - 1.0f));
}
#endif

#ifndef HX_HAS_HUE_TO_RGB
#define HX_HAS_HUE_TO_RGB
/// The fully saturated colour of a hue. Any finite hue wraps.
/// domain: any   error: 1e-6   mediump: 6e-3   slots: 6
inline float3 hx_hue_to_rgb(float hue) {
  // Signed distances from green and from blue, in sixths of a turn. Red lies outside both.
  float2 from_peak = fract(hue) * float2(-6.0f, 6.0f) + float2(2.0f, -4.0f);
  return saturate(float3(max(from_peak.x, from_peak.y), 2.0f - abs(from_peak)));
}
#endif

// -------------------------------------------------------------------------------------------------
// HCV: hue, chroma (largest channel less smallest) and value (largest channel).

#ifndef HX_HAS_RGB_TO_HCV
#define HX_HAS_RGB_TO_HCV
/// Hue, chroma and value of any colour, negative and HDR included. Greys have hue 0.
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 17
/// round-trip: hx_hcv_to_rgb   error: 4e-6   mediump: 2e-2
/// space: hcv   from: srgb   channels: hue [0, 1], chroma [0, 1], value [0, 1]
inline float3 hx_rgb_to_hcv(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float arc = hx_hue_arc(rgb, low, chroma);
  float divisor = arc > 0.0f ? chroma : 1.0f;
  return float3(saturate(arc / (6.0f * divisor)), chroma, high);
}
#endif

#ifndef HX_HAS_HCV_TO_RGB
#define HX_HAS_HCV_TO_RGB
/// The colour of a hue, chroma and value. Any finite hue wraps.
/// domain: hcv.y in [0, 1040], hcv.z in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 10
inline float3 hx_hcv_to_rgb(float3 hcv) {
  return hcv.z - hcv.y * hx_hue_drop(hcv.x);
}
#endif

// -------------------------------------------------------------------------------------------------
// HCY: hue, chroma (over the most that fits at this hue and luma) and Rec.601 luma.

#ifndef HX_HAS_LUMA_601
#define HX_HAS_LUMA_601
constant float3 HX_LUMA_601 = float3(0.299f, 0.587f, 0.114f);
#endif

#ifndef HX_HAS_RGB_TO_HCY
#define HX_HAS_RGB_TO_HCY
/// Hue, relative chroma and luma of a colour. Greys have hue 0 and chroma 0.
/// domain: rgb in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 34
/// round-trip: hx_hcy_to_rgb   error: 1e-5   mediump: 4e-2
/// space: hcy   from: srgb   channels: hue [0, 1], chroma [0, 1], luma [0, 1]
inline float3 hx_rgb_to_hcy(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0f * (chroma > 0.0f ? chroma : 1.0f));
  // Luma and 1 - luma are measured from green, so that they keep their digits at both poles.
  float past_green = HX_LUMA_601.b * (rgb.b - rgb.g) - HX_LUMA_601.r * (rgb.g - rgb.r);
  float luma = rgb.g + past_green;
  float headroom = (1.0f - rgb.g) - past_green;
  // The room left, min(low / luma, (1 - high) / (1 - luma)), over a common divisor.
  float room = min(low * headroom, (1.0f - high) * luma) / (luma * headroom);
  return float3(saturate(hue), chroma > 0.0f ? saturate(1.0f - room) : 0.0f, luma);
}
#endif

#ifndef HX_HAS_HCY_TO_RGB
#define HX_HAS_HCY_TO_RGB
/// The colour of a hue, relative chroma and luma, within [0, 1]. Any finite hue wraps.
/// domain: hcy.yz in [0, 1]   error: 4e-6   mediump: 1.5e-2   slots: 23
inline float3 hx_hcy_to_rgb(float3 hcy) {
  float3 pure = hx_hue_to_rgb(hcy.x);
  float pure_luma = dot(pure, HX_LUMA_601);
  // Chroma runs out towards black below the pure hue's luma, and towards white above it.
  float pole = hcy.z < pure_luma ? 0.0f : 1.0f;
  float chroma = hcy.y * (hcy.z - pole) / (pure_luma - pole);
  float low = hcy.z - chroma * pure_luma;
  return saturate(low + chroma * pure);
}
#endif

// -------------------------------------------------------------------------------------------------
// HSL: hue, saturation (chroma over the most that fits at this lightness) and lightness.

#ifndef HX_HAS_RGB_TO_HSL
#define HX_HAS_RGB_TO_HSL
/// Hue, saturation and lightness of a colour. Greys have hue 0 and saturation 0.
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
/// domain: hsl.yz in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
inline float3 hx_hsl_to_rgb(float3 hsl) {
  float chroma = hsl.y - hsl.y * abs(2.0f * hsl.z - 1.0f);
  float low = hsl.z - 0.5f * chroma;
  return saturate(low + chroma * hx_hue_to_rgb(hsl.x));
}
#endif

// -------------------------------------------------------------------------------------------------
// HSV: hue, saturation (chroma over value) and value (largest channel).

#ifndef HX_HAS_RGB_TO_HSV
#define HX_HAS_RGB_TO_HSV
/// Hue, saturation and value of a colour, HDR included. Greys have hue 0 and saturation 0.
/// domain: rgb in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 24
/// round-trip: hx_hsv_to_rgb   error: 4e-6   mediump: 2e-2
/// space: hsv   from: srgb   channels: hue [0, 1], saturation [0, 1], value [0, 1]
inline float3 hx_rgb_to_hsv(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  // One select makes both divisors harmless on greys, since value = chroma + low.
  float divisor = chroma > 0.0f ? chroma : 1.0f;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0f * divisor);
  float saturation = chroma / (divisor + abs(low));
  return float3(saturate(float2(hue, saturation)), high);
}
#endif

#ifndef HX_HAS_HSV_TO_RGB
#define HX_HAS_HSV_TO_RGB
/// The colour of a hue, saturation and value. Any finite hue wraps.
/// domain: hsv.y in [0, 1], hsv.z in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 11
inline float3 hx_hsv_to_rgb(float3 hsv) {
  return hsv.z - hsv.y * hsv.z * hx_hue_drop(hsv.x);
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
  // The offset is worked from the rounded scale, so that white is exactly 1.
  float3 curved = pow(saturate(code * scale + (1.0f - white * scale)), 2.4f);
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
/// domain: code in [0, 255]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb8   error: 0   mediump: none
inline float3 hx_srgb8_to_linear(float3 code) {
  return hx_codes_to_linear(code, 0.0f, float3(255.0f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB8
#define HX_HAS_LINEAR_TO_SRGB8
/// Encodes linear light, clamped, as the nearest 8-bit sRGB codes, 0 to 255.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
inline float3 hx_linear_to_srgb8(float3 rgb) {
  return hx_linear_to_codes(rgb, 0.0f, float3(255.0f));
}
#endif

#ifndef HX_HAS_SRGB10_TO_LINEAR
#define HX_HAS_SRGB10_TO_LINEAR
/// Decodes 10-bit sRGB codes, 0 to 1023. Codes beyond are clamped.
/// domain: code in [0, 1023]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb10   error: 0   mediump: none
inline float3 hx_srgb10_to_linear(float3 code) {
  return hx_codes_to_linear(code, 0.0f, float3(1023.0f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB10
#define HX_HAS_LINEAR_TO_SRGB10
/// Encodes linear light, clamped, as the nearest 10-bit sRGB codes, 0 to 1023.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
inline float3 hx_linear_to_srgb10(float3 rgb) {
  return hx_linear_to_codes(rgb, 0.0f, float3(1023.0f));
}
#endif

#ifndef HX_HAS_SRGB16_TO_LINEAR
#define HX_HAS_SRGB16_TO_LINEAR
/// Decodes 16-bit sRGB codes, 0 to 65535. Codes beyond are clamped.
/// domain: code in [0, 65535]   error: 2e-6   beyond: 2e-6   mediump: none   slots: 39
/// round-trip: hx_linear_to_srgb16   error: 0   mediump: none
inline float3 hx_srgb16_to_linear(float3 code) {
  return hx_codes_to_linear(code, 0.0f, float3(65535.0f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB16
#define HX_HAS_LINEAR_TO_SRGB16
/// Encodes linear light, clamped, as the nearest 16-bit sRGB codes, 0 to 65535.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: none   slots: 45
inline float3 hx_linear_to_srgb16(float3 rgb) {
  return hx_linear_to_codes(rgb, 0.0f, float3(65535.0f));
}
#endif

#ifndef HX_HAS_SRGB565_TO_LINEAR
#define HX_HAS_SRGB565_TO_LINEAR
/// Decodes RGB565 codes, up to 31, 63 and 31. Codes beyond are clamped.
/// domain: code.rb in [0, 31], code.g in [0, 63]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb565   error: 0   mediump: none
inline float3 hx_srgb565_to_linear(float3 code) {
  return hx_codes_to_linear(code, 0.0f, float3(31.0f, 63.0f, 31.0f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB565
#define HX_HAS_LINEAR_TO_SRGB565
/// Encodes linear light, clamped, as the nearest RGB565 codes, up to 31, 63 and 31.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
inline float3 hx_linear_to_srgb565(float3 rgb) {
  return hx_linear_to_codes(rgb, 0.0f, float3(31.0f, 63.0f, 31.0f));
}
#endif

#ifndef HX_HAS_SRGB8_LIMITED_TO_LINEAR
#define HX_HAS_SRGB8_LIMITED_TO_LINEAR
/// Decodes limited-range 8-bit codes, 16 to 235. Codes beyond are clamped.
/// domain: code in [16, 235]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb8_limited   error: 0   mediump: none
inline float3 hx_srgb8_limited_to_linear(float3 code) {
  return hx_codes_to_linear(code, 16.0f, float3(235.0f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB8_LIMITED
#define HX_HAS_LINEAR_TO_SRGB8_LIMITED
/// Encodes linear light, clamped, as the nearest limited-range 8-bit codes, 16 to 235.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
inline float3 hx_linear_to_srgb8_limited(float3 rgb) {
  return hx_linear_to_codes(rgb, 16.0f, float3(235.0f));
}
#endif

#ifndef HX_HAS_SRGB10_LIMITED_TO_LINEAR
#define HX_HAS_SRGB10_LIMITED_TO_LINEAR
/// Decodes limited-range 10-bit codes, 64 to 940. Codes beyond are clamped.
/// domain: code in [64, 940]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb10_limited   error: 0   mediump: none
inline float3 hx_srgb10_limited_to_linear(float3 code) {
  return hx_codes_to_linear(code, 64.0f, float3(940.0f));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB10_LIMITED
#define HX_HAS_LINEAR_TO_SRGB10_LIMITED
/// Encodes linear light, clamped, as the nearest limited-range 10-bit codes, 64 to 940.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
inline float3 hx_linear_to_srgb10_limited(float3 rgb) {
  return hx_linear_to_codes(rgb, 64.0f, float3(940.0f));
}
#endif

// -------------------------------------------------------------------------------------------------
// Cheaper sRGB curves for [0, 1]. Their error is in 8-bit codes of the encoded value.
// `./run fit` finds the constants, for both curves at once, so that their errors do not add up.

#ifndef HX_HAS_SRGB_TO_LINEAR_FAST
#define HX_HAS_SRGB_TO_LINEAR_FAST
/// Decodes sRGB without changing any 8-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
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
  return saturate(rgba.rgb / (rgba.a > 0.0f ? rgba.a : 1.0f));
}
#endif

#ifndef HX_HAS_SRGB_TO_LINEAR_PREMULTIPLIED
#define HX_HAS_SRGB_TO_LINEAR_PREMULTIPLIED
/// Decodes premultiplied sRGB to premultiplied linear light. Alpha 0 gives 0.
/// A channel above alpha counts as alpha.
/// domain: srgba in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 51
inline float4 hx_srgb_to_linear_premultiplied(float4 srgba) {
  return float4(hx_srgb_to_linear(hx_unpremultiply(srgba)) * srgba.a, srgba.a);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_PREMULTIPLIED
#define HX_HAS_LINEAR_TO_SRGB_PREMULTIPLIED
/// Encodes premultiplied linear light as premultiplied sRGB. Alpha 0 gives 0.
/// A channel above alpha counts as alpha.
/// domain: rgba in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 51
inline float4 hx_linear_to_srgb_premultiplied(float4 rgba) {
  return float4(hx_linear_to_srgb(hx_unpremultiply(rgba)) * rgba.a, rgba.a);
}
#endif
