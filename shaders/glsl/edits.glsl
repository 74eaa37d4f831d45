// Edits that would take a round trip through a hue model, done on RGB directly.
// Source: our own forms of the round trips through HSV, HSL and HCY.
//
//   hx_hsv_shift_hue
//   hx_hsv_scale_saturation
//   hx_hsv_adjust
//   hx_hsl_adjust
//   hx_hcy_shift_hue
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_LUMA_601
#define HX_HAS_LUMA_601
const vec3 HX_LUMA_601 = vec3(0.299, 0.587, 0.114);
#endif

#ifndef HX_HAS_PAST_YELLOW
#define HX_HAS_PAST_YELLOW
// The way past yellow round the colour's own hexagon, whose sides are as long as its chroma.
// Differences are exact near grey. The abs is free, and keeps fast maths from regrouping them.
float hx_past_yellow(vec3 rgb, float low) {
  return (rgb.g - rgb.r) + abs(rgb.b - low);
}
#endif

#ifndef HX_HAS_DROP_IN_ONE_TURN
#define HX_HAS_DROP_IN_ONE_TURN
// For a hue from 0 to 1: how far each channel lies below the largest, in units of chroma.
vec3 hx_drop_in_one_turn(float hue) {
  // Distances from cyan and from green, in sixths of a turn.
  vec2 away = abs(hue * 6.0 - vec2(3.0, 2.0));
  vec2 drop = clamp(vec2(2.0 - away.x, away.y - 1.0), 0.0, 1.0);
  // Blue needs no distance of its own. Up to cyan its drop is the distance from cyan, and from
  // magenta on it is 2 less. Green's drop says which, and takes enough off in between.
  return vec3(drop, clamp(drop.y * -2.0 + away.x, 0.0, 1.0));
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

#ifndef HX_HAS_HSL_TO_RGB
#define HX_HAS_HSL_TO_RGB
// The colour of a hue, saturation and lightness, within [0, 1]. Domain: hsl.yz in [0, 1].
vec3 hx_hsl_to_rgb(vec3 hsl) {
  float chroma = hsl.y - hsl.y * abs(2.0 * hsl.z - 1.0);
  float low = hsl.z - 0.5 * chroma;
  return clamp(low + chroma * hx_hue_to_rgb(hsl.x), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_TURNED_HUE
#define HX_HAS_TURNED_HUE
// Hue in turns plus `turns`, not wrapped. The hue is from -0.5 to 0.5, where it has the most digits.
// A grey's is of no account.
float hx_turned_hue(vec3 rgb, float low, float chroma, float turns) {
  float sixths = hx_past_yellow(rgb, low) / (chroma > 0.0 ? chroma : 1.0) + 1.0;
  return (rgb.g < rgb.b ? -sixths : sixths) * (1.0 / 6.0) + turns;
}
#endif

#ifndef HX_HAS_HSV_SHIFT_HUE
#define HX_HAS_HSV_SHIFT_HUE
/// Turns a colour's hue, and keeps its HSV saturation and value, and its HSL ones too.
/// takes: rgb, turns   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1024], turns in [-1, 1]   error: 2e-6   beyond: 2e-3   mediump: 2e-2   slots: 25
vec3 hx_hsv_shift_hue(vec3 rgb, float turns) {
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
vec3 hx_hsv_scale_saturation(vec3 rgb, float k) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  vec3 drop = high - rgb;
  float chroma = max(max(drop.r, drop.g), drop.b);
  // A mix() with `high` would save a slot, but change greys. The reciprocal of a denormal
  // overflows, and min() may pass on the NaN that comes of it.
  return high - drop * min(k, abs(high) / (chroma > exp2(-126.0) ? chroma : 1.0));
}
#endif

#ifndef HX_HAS_HSV_ADJUST
#define HX_HAS_HSV_ADJUST
/// Turns a colour's hue by change.x, and multiplies its HSV saturation by change.y and its value
/// by change.z. Saturation stops at 1.
/// takes: rgb, turns factor factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1024], change.x in [-1, 1], change.yz in [0, 16]   error: 2e-6   mediump: 2e-2   slots: 30
vec3 hx_hsv_adjust(vec3 rgb, vec3 change) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  vec3 pure = hx_hue_to_rgb(hx_turned_hue(rgb, low, chroma, change.x));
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
vec3 hx_hsl_adjust(vec3 rgb, vec3 change) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float room = clamp(min(low, 1.0 - high), 0.0, 1.0);
  float most = (chroma > 0.0 ? chroma : 1.0) + 2.0 * room;
  vec2 scaled = clamp(vec2(chroma / most, high - 0.5 * chroma) * change.yz, 0.0, 1.0);
  return hx_hsl_to_rgb(vec3(hx_turned_hue(rgb, low, chroma, change.x), scaled));
}
#endif

#ifndef HX_HAS_HCY_SHIFT_HUE
#define HX_HAS_HCY_SHIFT_HUE
/// Turns a colour's hue, and keeps its Rec.601 luma and its HCY chroma.
/// takes: rgb, turns   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], turns in [-1, 1]   error: 7e-6   mediump: 5e-2   slots: 45
vec3 hx_hcy_shift_hue(vec3 rgb, float turns) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  vec3 pure = hx_hue_to_rgb(hx_turned_hue(rgb, low, high - low, turns));
  float pure_luma = dot(pure, HX_LUMA_601);
  float luma = rgb.g - HX_LUMA_601.r * (rgb.g - rgb.r) - HX_LUMA_601.b * (rgb.g - rgb.b);
  // Relative chroma times the most that fits at the new hue, over one divisor that is never 0.
  float used = max((luma - low) * (1.0 - luma), (high - luma) * luma);
  float chroma = used / (max(pure_luma, luma) - pure_luma * luma);
  return clamp((luma - chroma * pure_luma) + chroma * pure, 0.0, 1.0);
}
#endif
