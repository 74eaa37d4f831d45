// HSL: hue, saturation (chroma over the most that fits at this lightness) and lightness.
// Source: CSS Color 4.
//
//   hx_rgb_to_hsl
//   hx_hsl_to_rgb
//   hx_hsv_to_hsl
//   hx_hsl_to_hsv
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_PAST_YELLOW
#define HX_HAS_PAST_YELLOW
// The way past yellow round the colour's own hexagon, whose sides are as long as its chroma.
// Differences are exact near grey. The abs is free, and keeps fast maths from regrouping them.
float hx_past_yellow(float3 rgb, float low) {
  return (rgb.g - rgb.r) + abs(rgb.b - low);
}
#endif

#ifndef HX_HAS_HUE_ARC
#define HX_HAS_HUE_ARC
// Hue times 6 * chroma: the length of the way from red. It is exactly 0 for reds and greys.
float hx_hue_arc(float3 rgb, float low, float chroma) {
  // Yellow is 1 side from red. Where g < b the hexagon is mirrored, and magenta is 5 sides on.
  float sides = rgb.g < rgb.b ? -5.0 : 1.0;
  return abs(sides * chroma + hx_past_yellow(rgb, low));
}
#endif

#ifndef HX_HAS_HUE_TO_RGB
#define HX_HAS_HUE_TO_RGB
// The fully saturated colour of a hue. Domain: any.
float3 hx_hue_to_rgb(float hue) {
  // Signed distances from green and from blue, in sixths of a turn. Red lies outside both.
  float2 from_peak = frac(hue) * float2(-6.0, 6.0) + float2(2.0, -4.0);
  return saturate(float3(max(from_peak.x, from_peak.y), 2.0 - abs(from_peak)));
}
#endif

#ifndef HX_HAS_RGB_TO_HSL
#define HX_HAS_RGB_TO_HSL
/// Hue, saturation and lightness of a colour. Greys have hue 0 and saturation 0.
/// takes: rgb   gives: hsl
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 26
/// round-trip: hx_hsl_to_rgb   error: 4e-6   mediump: 2e-2
/// space: hsl   from: srgb   channels: hue [0, 1], saturation [0, 1], lightness [0, 1]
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
/// takes: hsl   gives: rgb
/// domain: hsl.yz in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
float3 hx_hsl_to_rgb(float3 hsl) {
  float chroma = hsl.y - hsl.y * abs(2.0 * hsl.z - 1.0);
  float low = hsl.z - 0.5 * chroma;
  return saturate(low + chroma * hx_hue_to_rgb(hsl.x));
}
#endif

#ifndef HX_HAS_HSV_TO_HSL
#define HX_HAS_HSV_TO_HSL
/// The HSL of an HSV colour. Greys get hue 0. A channel's error is how far it moves the colour.
/// takes: hsv   gives: hsl   joins: hx_hsv_to_rgb hx_rgb_to_hsl
/// domain: hsv in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
float3 hx_hsv_to_hsl(float3 hsv) {
  float half_chroma = 0.5 * (hsv.y * hsv.z);
  float hue = half_chroma > 0.0 ? hsv.x : 0.0;
  float lightness = hsv.z - half_chroma;
  float room = half_chroma > 0.0 ? min(lightness, 1.0 - lightness) : 1.0;
  return float3(hue, saturate(half_chroma / room), lightness);
}
#endif

#ifndef HX_HAS_HSL_TO_HSV
#define HX_HAS_HSL_TO_HSV
/// The HSV of an HSL colour. Greys get hue 0. A channel's error is how far it moves the colour.
/// takes: hsl   gives: hsv   joins: hx_hsl_to_rgb hx_rgb_to_hsv
/// domain: hsl in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 14
float3 hx_hsl_to_hsv(float3 hsl) {
  float half_chroma = hsl.y * min(hsl.z, 1.0 - hsl.z);
  float hue = half_chroma > 0.0 ? hsl.x : 0.0;
  float value = hsl.z + half_chroma;
  return float3(hue, saturate(2.0 * (half_chroma / (half_chroma > 0.0 ? value : 1.0))), saturate(value));
}
#endif
