// HWB: hue, whiteness (smallest channel) and blackness (1 less the largest).
// Source: CSS Color 4.
//
//   hx_rgb_to_hwb
//   hx_hwb_to_rgb
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_PAST_YELLOW
#define HX_HAS_PAST_YELLOW
// The way past yellow round the colour's own hexagon, whose sides are as long as its chroma.
// Differences are exact near grey. The abs is free, and keeps fast maths from regrouping them.
float hx_past_yellow(vec3 rgb, float low) {
  return (rgb.g - rgb.r) + abs(rgb.b - low);
}
#endif

#ifndef HX_HAS_HUE_ARC
#define HX_HAS_HUE_ARC
// Hue times 6 * chroma: the length of the way from red. It is exactly 0 for reds and greys.
float hx_hue_arc(vec3 rgb, float low, float chroma) {
  // Yellow is 1 side from red. Where g < b the hexagon is mirrored, and magenta is 5 sides on.
  float sides = rgb.g < rgb.b ? -5.0 : 1.0;
  return abs(sides * chroma + hx_past_yellow(rgb, low));
}
#endif

#ifndef HX_HAS_HUE_TO_RGB
#define HX_HAS_HUE_TO_RGB
// The fully saturated colour of a hue. Domain: any.
vec3 hx_hue_to_rgb(float hue) {
  // Signed distances from green and from blue, in sixths of a turn. Red lies outside both.
  vec2 from_peak = fract(hue) * vec2(-6.0, 6.0) + vec2(2.0, -4.0);
  return clamp(vec3(max(from_peak.x, from_peak.y), 2.0 - abs(from_peak)), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_RGB_TO_HCV
#define HX_HAS_RGB_TO_HCV
// Hue, chroma and value of any colour, negative and HDR included. Domain: rgb in [-16, 1024].
vec3 hx_rgb_to_hcv(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * chroma + (chroma == 0.0 ? 1.0 : 0.0));
  return vec3(clamp(hue, 0.0, 1.0), chroma, high);
}
#endif

#ifndef HX_HAS_RGB_TO_HWB
#define HX_HAS_RGB_TO_HWB
/// Hue, whiteness and blackness of a colour. Greys have hue 0.
/// takes: rgb   gives: hwb
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 18
/// round-trip: hx_hwb_to_rgb   domain: rgb in [0, 1]   error: 4e-6   mediump: 2e-2
/// space: hwb   from: srgb   channels: hue [0, 1], whiteness [0, 1], blackness [0, 1]
vec3 hx_rgb_to_hwb(vec3 rgb) {
  vec3 hcv = hx_rgb_to_hcv(rgb);
  return vec3(hcv.x, min(min(rgb.r, rgb.g), rgb.b), 1.0 - hcv.z);
}
#endif

#ifndef HX_HAS_HWB_TO_RGB
#define HX_HAS_HWB_TO_RGB
/// The colour of a hue, whiteness and blackness. Any finite hue wraps.
/// If the two add up to over 1, it is a grey in their proportion.
/// takes: hwb   gives: rgb
/// domain: hwb.yz in [0, 1]   error: 1e-6   mediump: 8e-3   slots: 18
vec3 hx_hwb_to_rgb(vec3 hwb) {
  float total = hwb.y + hwb.z;
  return hwb.y / max(total, 1.0) + clamp(1.0 - total, 0.0, 1.0) * hx_hue_to_rgb(hwb.x);
}
#endif
