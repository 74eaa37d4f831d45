// HCY: hue, chroma (over the most that fits at this hue and luma) and luma.
// Source: Kuzma Shapran's and David Schaeffer's model. The chroma that needs no hue is from KDE's
// KColorSpaces.
//
//   hx_rgb_to_hcy
//   hx_hcy_to_rgb
//   hx_rgb_to_hcy709
//   hx_hcy709_to_rgb
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_LUMA_601
#define HX_HAS_LUMA_601
static const float3 HX_LUMA_601 = float3(0.299, 0.587, 0.114);
#endif

#ifndef HX_HAS_LUMA_709
#define HX_HAS_LUMA_709
static const float3 HX_LUMA_709 = float3(0.2126, 0.7152, 0.0722);
#endif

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

#ifndef HX_HAS_TO_HCY
#define HX_HAS_TO_HCY
float3 hx_to_hcy(float3 rgb, float3 weights) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * (chroma > 0.0 ? chroma : 1.0));
  // Luma and 1 - luma are measured from green, so that they keep their digits at both poles.
  // They are 128 times their size, or fp16 would lose a dark blue's. The abs keeps fast maths from
  // regrouping the sum.
  float2 scaled = 128.0 * weights.br;
  float past_green = scaled.x * (rgb.b - rgb.g) - scaled.y * (rgb.g - rgb.r);
  float luma = 128.0 * rgb.g + past_green;
  float headroom = abs(128.0 - 128.0 * rgb.g) - past_green;
  // The room left, min(low / luma, (1 - high) / (1 - luma)), over a common divisor.
  float room = min(128.0 * low * headroom, (128.0 - 128.0 * high) * luma) / (luma * headroom);
  return float3(saturate(hue), chroma > 0.0 ? saturate(1.0 - room) : 0.0, luma * (1.0 / 128.0));
}
#endif

#ifndef HX_HAS_FROM_HCY
#define HX_HAS_FROM_HCY
float3 hx_from_hcy(float3 hcy, float3 weights) {
  float3 pure = hx_hue_to_rgb(hcy.x);
  float pure_luma = dot(pure, weights);
  // Chroma runs out towards black below the pure hue's luma, and towards white above it.
  float pole = hcy.z < pure_luma ? 0.0 : 1.0;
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
float3 hx_rgb_to_hcy(float3 rgb) {
  return hx_to_hcy(rgb, HX_LUMA_601);
}
#endif

#ifndef HX_HAS_HCY_TO_RGB
#define HX_HAS_HCY_TO_RGB
/// The colour of a hue, relative chroma and Rec.601 luma, within [0, 1]. Any finite hue wraps.
/// takes: hcy   gives: rgb
/// domain: hcy.yz in [0, 1]   error: 4e-6   mediump: 1.5e-2   slots: 23
float3 hx_hcy_to_rgb(float3 hcy) {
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
float3 hx_rgb_to_hcy709(float3 rgb) {
  return hx_to_hcy(rgb, HX_LUMA_709);
}
#endif

#ifndef HX_HAS_HCY709_TO_RGB
#define HX_HAS_HCY709_TO_RGB
/// The colour of a hue, relative chroma and Rec.709 luma, within [0, 1]. Any finite hue wraps.
/// takes: hcy709   gives: rgb
/// domain: hcy.yz in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 23
float3 hx_hcy709_to_rgb(float3 hcy) {
  return hx_from_hcy(hcy, HX_LUMA_709);
}
#endif
