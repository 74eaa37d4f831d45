// HCV: hue, chroma (largest channel less smallest) and value (largest channel).
// Source: Ian Taylor's model.
//
//   hx_rgb_to_hcv
//   hx_hcv_to_rgb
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

#ifndef HX_HAS_DROP_IN_ONE_TURN
#define HX_HAS_DROP_IN_ONE_TURN
// For a hue from 0 to 1: how far each channel lies below the largest, in units of chroma.
float3 hx_drop_in_one_turn(float hue) {
  // Distances from cyan and from green, in sixths of a turn.
  float2 away = abs(hue * 6.0 - float2(3.0, 2.0));
  float2 drop = saturate(float2(2.0 - away.x, away.y - 1.0));
  // Blue needs no distance of its own. Up to cyan its drop is the distance from cyan, and from
  // magenta on it is 2 less. Green's drop says which, and takes enough off in between.
  return float3(drop, saturate(drop.y * -2.0 + away.x));
}
#endif

#ifndef HX_HAS_RGB_TO_HCV
#define HX_HAS_RGB_TO_HCV
/// Hue, chroma and value of any colour, negative and HDR included. Greys have hue 0.
/// takes: rgb   gives: hcv
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 17
/// round-trip: hx_hcv_to_rgb   error: 6e-6   mediump: 4e-2
/// space: hcv   from: srgb   channels: hue [0, 1], chroma [0, 1], value [0, 1]
float3 hx_rgb_to_hcv(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * chroma + (chroma == 0.0 ? 1.0 : 0.0));
  return float3(saturate(hue), chroma, high);
}
#endif

#ifndef HX_HAS_HCV_TO_RGB
#define HX_HAS_HCV_TO_RGB
/// The colour of a hue, chroma and value. Any finite hue wraps.
/// takes: hcv   gives: rgb
/// domain: hcv.y in [0, 1040], hcv.z in [-16, 1024]   error: 2e-6   mediump: 1.6e-2   slots: 9
float3 hx_hcv_to_rgb(float3 hcv) {
  return hcv.z - hcv.y * hx_drop_in_one_turn(frac(hcv.x));
}
#endif
