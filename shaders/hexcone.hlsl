// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT
//
// Generated from shaders/src by `./run generate`: make changes there.
// A /// comment is a function's contract: its worst error on the domain in highp and in mediump,
// and its cost in RDNA2 instruction slots. Names without one are helpers, and may change.

// -------------------------------------------------------------------------------------------------
// The hue hexagon that HCV, HSV, HSL and HCY share. Hue is in turns: red 0, green 1/3, blue 2/3.

#ifndef HX_HAS_HUE_ARC
#define HX_HAS_HUE_ARC
// Hue times 6 * chroma: the length of the way from red round the colour's own hexagon.
// It is made of differences, which are exact near grey, and is exactly 0 for reds and greys.
float hx_hue_arc(float3 rgb, float low, float chroma) {
  float past_yellow = (rgb.g - rgb.r) + (rgb.b - low);
  // Yellow is 1 side from red. Where g < b the hexagon is mirrored, and magenta is 5 sides on.
  float sides = rgb.g < rgb.b ? -5.0 : 1.0;
  return abs(sides * chroma + past_yellow);
}
#endif

#ifndef HX_HAS_HUE_DROP
#define HX_HAS_HUE_DROP
// 1 - hx_hue_to_rgb(hue): how far each channel lies below the largest, in units of chroma.
float3 hx_hue_drop(float hue) {
  float3 from_peak = abs(frac(hue) * 6.0 - float3(3.0, 2.0, 4.0));
  return saturate(float3(2.0 - from_peak.r, from_peak.gb - 1.0));
}
#endif

#ifndef HX_HAS_HUE_TO_RGB
#define HX_HAS_HUE_TO_RGB
/// The fully saturated colour of a hue. Any finite hue wraps.
/// domain: any   error: 1e-6   mediump: 6e-3   slots: 6
float3 hx_hue_to_rgb(float hue) {
  // Signed distances from green and from blue, in sixths of a turn. Red lies outside both.
  float2 from_peak = frac(hue) * float2(-6.0, 6.0) + float2(2.0, -4.0);
  return saturate(float3(max(from_peak.x, from_peak.y), 2.0 - abs(from_peak)));
}
#endif

// -------------------------------------------------------------------------------------------------
// HCV: hue, chroma (largest channel less smallest) and value (largest channel).

#ifndef HX_HAS_RGB_TO_HCV
#define HX_HAS_RGB_TO_HCV
/// Hue, chroma and value of any colour, negative and HDR included. Greys have hue 0.
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 17
/// round-trip: hx_hcv_to_rgb   error: 4e-6   mediump: 2e-2
float3 hx_rgb_to_hcv(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float arc = hx_hue_arc(rgb, low, chroma);
  float divisor = arc > 0.0 ? chroma : 1.0;
  return float3(saturate(arc / (6.0 * divisor)), chroma, high);
}
#endif

#ifndef HX_HAS_HCV_TO_RGB
#define HX_HAS_HCV_TO_RGB
/// The colour of a hue, chroma and value. Any finite hue wraps.
/// domain: hcv.y in [0, 1040], hcv.z in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 10
float3 hx_hcv_to_rgb(float3 hcv) {
  return hcv.z - hcv.y * hx_hue_drop(hcv.x);
}
#endif

// -------------------------------------------------------------------------------------------------
// HCY: hue, chroma (over the most that fits at this hue and luma) and Rec.601 luma.

#ifndef HX_HAS_LUMA_601
#define HX_HAS_LUMA_601
static const float3 HX_LUMA_601 = float3(0.299, 0.587, 0.114);
#endif

#ifndef HX_HAS_RGB_TO_HCY
#define HX_HAS_RGB_TO_HCY
/// Hue, relative chroma and luma of a colour. Greys have hue 0 and chroma 0.
/// domain: rgb in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 34
/// round-trip: hx_hcy_to_rgb   error: 1e-5   mediump: 4e-2
float3 hx_rgb_to_hcy(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * (chroma > 0.0 ? chroma : 1.0));
  // Luma and 1 - luma are measured from green, so that they keep their digits at both poles.
  float past_green = HX_LUMA_601.b * (rgb.b - rgb.g) - HX_LUMA_601.r * (rgb.g - rgb.r);
  float luma = rgb.g + past_green;
  float headroom = (1.0 - rgb.g) - past_green;
  // The room left, min(low / luma, (1 - high) / (1 - luma)), over a common divisor.
  float room = min(low * headroom, (1.0 - high) * luma) / (luma * headroom);
  return float3(saturate(hue), chroma > 0.0 ? saturate(1.0 - room) : 0.0, luma);
}
#endif

#ifndef HX_HAS_HCY_TO_RGB
#define HX_HAS_HCY_TO_RGB
/// The colour of a hue, relative chroma and luma, within [0, 1]. Any finite hue wraps.
/// domain: hcy.yz in [0, 1]   error: 4e-6   mediump: 1.5e-2   slots: 23
float3 hx_hcy_to_rgb(float3 hcy) {
  float3 pure = hx_hue_to_rgb(hcy.x);
  float pure_luma = dot(pure, HX_LUMA_601);
  // Chroma runs out towards black below the pure hue's luma, and towards white above it.
  float pole = hcy.z < pure_luma ? 0.0 : 1.0;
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
float3 hx_rgb_to_hsl(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  // 1 - |2L - 1| is chroma + 2 * room, which keeps its digits near black and near white.
  float room = saturate(min(low, 1.0 - high));
  float divisor = chroma > 0.0 ? chroma : 1.0;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * divisor);
  float saturation = chroma / (divisor + 2.0 * room);
  return float3(saturate(float2(hue, saturation)), high - 0.5 * chroma);
}
#endif

#ifndef HX_HAS_HSL_TO_RGB
#define HX_HAS_HSL_TO_RGB
/// The colour of a hue, saturation and lightness, within [0, 1]. Any finite hue wraps.
/// domain: hsl.yz in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
float3 hx_hsl_to_rgb(float3 hsl) {
  float chroma = hsl.y - hsl.y * abs(2.0 * hsl.z - 1.0);
  float low = hsl.z - 0.5 * chroma;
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
float3 hx_rgb_to_hsv(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  // One select makes both divisors harmless on greys, since value = chroma + low.
  float divisor = chroma > 0.0 ? chroma : 1.0;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * divisor);
  float saturation = chroma / (divisor + abs(low));
  return float3(saturate(float2(hue, saturation)), high);
}
#endif

#ifndef HX_HAS_HSV_TO_RGB
#define HX_HAS_HSV_TO_RGB
/// The colour of a hue, saturation and value. Any finite hue wraps.
/// domain: hsv.y in [0, 1], hsv.z in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 11
float3 hx_hsv_to_rgb(float3 hsv) {
  return hsv.z - hsv.y * hsv.z * hx_hue_drop(hsv.x);
}
#endif

// -------------------------------------------------------------------------------------------------
// The sRGB curve, with the standard's thresholds: 0.04045 encoded and 0.0031308 linear.

#ifndef HX_HAS_SRGB_DECODE_POWER
#define HX_HAS_SRGB_DECODE_POWER
// The power piece of the decoding curve, ((x + 0.055) / 1.055)^2.4.
// The two constants add up to exactly 1 in fp32, so that white stays white.
float3 hx_srgb_decode_power(float3 srgb) {
  return pow(abs(srgb * 0.9478673 + 0.0521327), 2.4);
}
#endif

#ifndef HX_HAS_SRGB_ENCODE_POWER
#define HX_HAS_SRGB_ENCODE_POWER
// The power piece of the encoding curve, held at 12.92 * 0.0031308 below the threshold.
// 1.055 is 1.05499995 in fp32; the offset matches it, so that white stays white.
float3 hx_srgb_encode_power(float3 rgb) {
  return max(1.055 * pow(abs(rgb), 1.0 / 2.4) - 0.05499995, 0.040449936);
}
#endif

#ifndef HX_HAS_SRGB_TO_LINEAR
#define HX_HAS_SRGB_TO_LINEAR
/// Decodes sRGB to linear light. 0 and 1 are exact in highp.
/// The curve continues above 1, and the straight piece below 0.
/// domain: srgb in [-16, 2]   error: 2e-6   beyond: 1e-5   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb   error: 4e-6   mediump: 1.2e-2
float3 hx_srgb_to_linear(float3 srgb) {
  float3 straight = srgb * (1.0 / 12.92);
  float3 curved = hx_srgb_decode_power(srgb);
  return float3(
      srgb.r <= 0.04045 ? straight.r : curved.r,
      srgb.g <= 0.04045 ? straight.g : curved.g,
      srgb.b <= 0.04045 ? straight.b : curved.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB
#define HX_HAS_LINEAR_TO_SRGB
/// Encodes linear light as sRGB. 0 and 1 are exact in highp.
/// The curve continues above 1, and the straight piece below 0.
/// domain: rgb in [-16, 16]   error: 2e-6   beyond: 4e-6   mediump: 6e-3   slots: 39
float3 hx_linear_to_srgb(float3 rgb) {
  return min(12.92 * rgb, hx_srgb_encode_power(rgb));
}
#endif

#ifndef HX_HAS_SRGB_TO_LINEAR_SIGNED
#define HX_HAS_SRGB_TO_LINEAR_SIGNED
/// Decodes sRGB to linear light with negatives mirrored, as CSS and scRGB do.
/// domain: srgb in [-2, 2]   error: 2e-6   beyond: 1e-5   mediump: 6e-3   slots: 45
/// round-trip: hx_linear_to_srgb_signed   error: 4e-6   mediump: 1.2e-2
float3 hx_srgb_to_linear_signed(float3 srgb) {
  float3 size = hx_srgb_to_linear(abs(srgb));
  return float3(
      srgb.r < 0.0 ? -size.r : size.r,
      srgb.g < 0.0 ? -size.g : size.g,
      srgb.b < 0.0 ? -size.b : size.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_SIGNED
#define HX_HAS_LINEAR_TO_SRGB_SIGNED
/// Encodes linear light as sRGB with negatives mirrored, as CSS and scRGB do.
/// domain: rgb in [-16, 16]   error: 2e-6   beyond: 4e-6   mediump: 6e-3   slots: 42
float3 hx_linear_to_srgb_signed(float3 rgb) {
  float3 curved = hx_srgb_encode_power(rgb);
  return clamp(12.92 * rgb, -curved, curved);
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
float3 hx_srgb_to_linear_fast(float3 srgb) {
  float3 slope = ((-0.1977634 * srgb + 0.6877350) * srgb + 0.4614780) * srgb + 0.0485504;
  return srgb * max(slope, 0.0805346);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_FAST
#define HX_HAS_LINEAR_TO_SRGB_FAST
/// Encodes sRGB without changing any 8-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
/// domain: rgb in [0, 1]   error: 0.18 code   mediump: 6e-3   slots: 24
float3 hx_linear_to_srgb_fast(float3 rgb) {
  // The clamp costs nothing, and makes the straight piece near black.
  float3 root = saturate(rsqrt(86.03891 * abs(rgb) + 0.6593993));
  return rgb * ((2.9599586 * root + 9.9685546) * root - 0.1047400);
}
#endif
