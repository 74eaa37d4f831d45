// Masks, which are 1 for the colours that they select and 0 for the rest. Each selects all within
// `range`, and fades out over `softness` more. A softness of 0 gives a hard edge.
// Source: the mask by distance is Unity Shader Graph's Color Mask. The rest is our own design.
//
//   hx_mask_hue
//   hx_mask_distance
//   hx_replace_hue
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

#ifndef HX_HAS_TURNED_HUE
#define HX_HAS_TURNED_HUE
// Hue in turns plus `turns`, not wrapped. The hue is from -0.5 to 0.5, where it has the most digits.
// A grey's is of no account.
float hx_turned_hue(vec3 rgb, float low, float chroma, float turns) {
  float sixths = hx_past_yellow(rgb, low) / (chroma > 0.0 ? chroma : 1.0) + 1.0;
  return (rgb.g < rgb.b ? -sixths : sixths) * (1.0 / 6.0) + turns;
}
#endif

#ifndef HX_HAS_SOFT_EDGE
#define HX_HAS_SOFT_EDGE
float hx_soft_edge(float away, float range, float softness) {
  return clamp((range - away) / max(softness, exp2(-14.0)) + 1.0, 0.0, 1.0);
}
#endif

#ifndef HX_HAS_TURNS_APART
#define HX_HAS_TURNS_APART
// How far the colour's hue is from this one, from 0 to 0.5. A grey's is of no account.
float hx_turns_apart(vec3 rgb, float low, float chroma, float hue) {
  return abs(fract(hx_turned_hue(rgb, low, chroma, fract(0.5 - hue))) - 0.5);
}
#endif

#ifndef HX_HAS_MASK_HUE
#define HX_HAS_MASK_HUE
/// Selects a range of hue. Duller colours than `chroma` are selected in part, and greys never.
/// takes: rgb, turns, arc, arc, share   gives: mask   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 1024], hue in [-1, 1], range in [0, 0.5], softness in [0, 0.5], chroma in [0, 1]   error: 2.5e-4   mediump: 0.13   slots: 34
/// usual: chroma 0.1
float hx_mask_hue(vec3 rgb, float hue, float range, float softness, float chroma) {
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float spread = max(max(rgb.r, rgb.g), rgb.b) - low;
  // Next to grey, hue is only noise.
  float vividness = clamp(spread / max(chroma, exp2(-14.0)), 0.0, 1.0);
  return vividness * hx_soft_edge(hx_turns_apart(rgb, low, spread, hue), range, softness);
}
#endif

#ifndef HX_HAS_MASK_DISTANCE
#define HX_HAS_MASK_DISTANCE
/// Selects the colours near one colour, by their distance from it in RGB.
/// takes: rgb, rgb, distance, distance   gives: mask   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 16], colour in [0, 1], range in [0, 2], softness in [0, 2]   error: 2.5e-4   mediump: 0.13   slots: 17
float hx_mask_distance(vec3 rgb, vec3 colour, float range, float softness) {
  return hx_soft_edge(length(rgb - colour), range, softness);
}
#endif

#ifndef HX_HAS_REPLACE_HUE
#define HX_HAS_REPLACE_HUE
/// Paints a range of hue in another colour, and keeps its shading. The pure hue becomes `colour`,
/// and its shadows and highlights follow. Greys stay as they are.
/// takes: rgb, turns, rgb, arc, arc   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], hue in [-1, 1], colour in [0, 1], range in [0, 0.5], softness in [0, 0.5]   error: 2.5e-4   mediump: 0.13   slots: 35
vec3 hx_replace_hue(vec3 rgb, float hue, vec3 colour, float range, float softness) {
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = max(max(rgb.r, rgb.g), rgb.b) - low;
  float share = hx_soft_edge(hx_turns_apart(rgb, low, chroma, hue), range, softness);
  // A colour is a grey plus some of its pure hue, and only that part is replaced.
  return (colour * chroma - abs(rgb - low)) * share + rgb;
}
#endif
