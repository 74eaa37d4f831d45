// Anaglyphs of a left and a right eye. All take and return linear light: decode first, encode after.
// The matrices are Eric Dubois's. His method clamps each eye, which tints greys; each _neutral twin
// clamps only the sum. Each eye adds to a running sum, which makes every term one multiply-add.
// Source: public copies of Dubois's matrices of 2009 and 2010.
//
//   hx_anaglyph_red_cyan
//   hx_anaglyph_red_cyan_neutral
//   hx_anaglyph_green_magenta
//   hx_anaglyph_green_magenta_neutral
//   hx_anaglyph_amber_blue
//   hx_anaglyph_amber_blue_neutral
//   hx_anaglyph_colour
//   hx_anaglyph_half_colour
//   hx_anaglyph_grey
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_LUMINANCE_WEIGHTS
#define HX_HAS_LUMINANCE_WEIGHTS
const vec3 HX_LUMINANCE_WEIGHTS = vec3(0.212639006, 0.715168679, 0.072192315);
#endif

#ifndef HX_HAS_ADD_RED_EYE
#define HX_HAS_ADD_RED_EYE
vec3 hx_add_red_eye(vec3 sum, vec3 rgb) {
  return vec3(
      sum.r + 0.437 * rgb.r + 0.449 * rgb.g + 0.164 * rgb.b,
      sum.g - 0.062 * rgb.r - 0.062 * rgb.g - 0.024 * rgb.b,
      sum.b - 0.048 * rgb.r - 0.050 * rgb.g - 0.017 * rgb.b);
}
#endif

#ifndef HX_HAS_ADD_CYAN_EYE
#define HX_HAS_ADD_CYAN_EYE
vec3 hx_add_cyan_eye(vec3 sum, vec3 rgb) {
  return vec3(
      sum.r - 0.011 * rgb.r - 0.032 * rgb.g - 0.007 * rgb.b,
      sum.g + 0.377 * rgb.r + 0.761 * rgb.g + 0.009 * rgb.b,
      sum.b - 0.026 * rgb.r - 0.093 * rgb.g + 1.234 * rgb.b);
}
#endif

#ifndef HX_HAS_ANAGLYPH_RED_CYAN
#define HX_HAS_ANAGLYPH_RED_CYAN
/// The Dubois anaglyph for red-cyan glasses, each eye clamped.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 9
vec3 hx_anaglyph_red_cyan(vec3 left, vec3 right) {
  // The other three rows are never positive, so clamping leaves nothing of them.
  float red = hx_add_red_eye(vec3(0.0), left).r;
  return clamp(vec3(red, hx_add_cyan_eye(vec3(0.0), right).gb), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_ANAGLYPH_RED_CYAN_NEUTRAL
#define HX_HAS_ANAGLYPH_RED_CYAN_NEUTRAL
/// The Dubois anaglyph for red-cyan glasses that keeps greys grey.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
vec3 hx_anaglyph_red_cyan_neutral(vec3 left, vec3 right) {
  return clamp(hx_add_cyan_eye(hx_add_red_eye(vec3(0.0), left), right), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_ADD_GREEN_EYE
#define HX_HAS_ADD_GREEN_EYE
vec3 hx_add_green_eye(vec3 sum, vec3 rgb) {
  return vec3(
      sum.r - 0.062 * rgb.r - 0.158 * rgb.g - 0.039 * rgb.b,
      sum.g + 0.284 * rgb.r + 0.668 * rgb.g + 0.143 * rgb.b,
      sum.b - 0.015 * rgb.r - 0.027 * rgb.g + 0.021 * rgb.b);
}
#endif

#ifndef HX_HAS_ADD_MAGENTA_EYE
#define HX_HAS_ADD_MAGENTA_EYE
vec3 hx_add_magenta_eye(vec3 sum, vec3 rgb) {
  return vec3(
      sum.r + 0.529 * rgb.r + 0.705 * rgb.g + 0.024 * rgb.b,
      sum.g - 0.016 * rgb.r - 0.015 * rgb.g - 0.065 * rgb.b,
      sum.b + 0.009 * rgb.r + 0.075 * rgb.g + 0.937 * rgb.b);
}
#endif

#ifndef HX_HAS_ANAGLYPH_GREEN_MAGENTA
#define HX_HAS_ANAGLYPH_GREEN_MAGENTA
/// The Dubois anaglyph for green-magenta glasses, each eye clamped.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 14
vec3 hx_anaglyph_green_magenta(vec3 left, vec3 right) {
  // The left eye's red and the right eye's green are never positive, so they clamp to nothing.
  vec2 green = clamp(hx_add_green_eye(vec3(0.0), left).gb, 0.0, 1.0);
  vec2 magenta = hx_add_magenta_eye(vec3(0.0), right).rb;
  return clamp(vec3(magenta.x, green.x, magenta.y + green.y), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_ANAGLYPH_GREEN_MAGENTA_NEUTRAL
#define HX_HAS_ANAGLYPH_GREEN_MAGENTA_NEUTRAL
/// The Dubois anaglyph for green-magenta glasses that keeps greys grey.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
vec3 hx_anaglyph_green_magenta_neutral(vec3 left, vec3 right) {
  return clamp(hx_add_magenta_eye(hx_add_green_eye(vec3(0.0), left), right), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_ADD_AMBER_EYE
#define HX_HAS_ADD_AMBER_EYE
vec3 hx_add_amber_eye(vec3 sum, vec3 rgb) {
  return vec3(
      sum.r + 1.062 * rgb.r - 0.205 * rgb.g + 0.299 * rgb.b,
      sum.g - 0.026 * rgb.r + 0.908 * rgb.g + 0.068 * rgb.b,
      sum.b - 0.038 * rgb.r - 0.173 * rgb.g + 0.022 * rgb.b);
}
#endif

#ifndef HX_HAS_ADD_BLUE_EYE
#define HX_HAS_ADD_BLUE_EYE
vec3 hx_add_blue_eye(vec3 sum, vec3 rgb) {
  return vec3(
      sum.r - 0.016 * rgb.r - 0.123 * rgb.g - 0.017 * rgb.b,
      sum.g + 0.006 * rgb.r + 0.062 * rgb.g - 0.017 * rgb.b,
      sum.b + 0.094 * rgb.r + 0.185 * rgb.g + 0.911 * rgb.b);
}
#endif

#ifndef HX_HAS_ANAGLYPH_AMBER_BLUE
#define HX_HAS_ANAGLYPH_AMBER_BLUE
/// The Dubois anaglyph for amber-blue glasses, each eye clamped.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 17
vec3 hx_anaglyph_amber_blue(vec3 left, vec3 right) {
  // The right eye's red is never positive, so it clamps to nothing.
  vec3 amber = clamp(hx_add_amber_eye(vec3(0.0), left), 0.0, 1.0);
  vec3 blue = hx_add_blue_eye(vec3(0.0), right);
  return vec3(amber.r, clamp(amber.gb + vec2(clamp(blue.g, 0.0, 1.0), blue.b), 0.0, 1.0));
}
#endif

#ifndef HX_HAS_ANAGLYPH_AMBER_BLUE_NEUTRAL
#define HX_HAS_ANAGLYPH_AMBER_BLUE_NEUTRAL
/// The Dubois anaglyph for amber-blue glasses that keeps greys grey.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
vec3 hx_anaglyph_amber_blue_neutral(vec3 left, vec3 right) {
  return clamp(hx_add_blue_eye(hx_add_amber_eye(vec3(0.0), left), right), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_ANAGLYPH_COLOUR
#define HX_HAS_ANAGLYPH_COLOUR
/// A plain red-cyan anaglyph: the left eye's red, the right eye's green and blue.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: everyday one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 1
vec3 hx_anaglyph_colour(vec3 left, vec3 right) {
  return vec3(left.r, right.gb);
}
#endif

#ifndef HX_HAS_ANAGLYPH_HALF_COLOUR
#define HX_HAS_ANAGLYPH_HALF_COLOUR
/// A plain red-cyan anaglyph: the left eye's luminance in red, for less rivalry between the eyes.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 4
vec3 hx_anaglyph_half_colour(vec3 left, vec3 right) {
  return vec3(dot(left, HX_LUMINANCE_WEIGHTS), right.gb);
}
#endif

#ifndef HX_HAS_ANAGLYPH_GREY
#define HX_HAS_ANAGLYPH_GREY
/// A plain red-cyan anaglyph: each eye's luminance.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 7
vec3 hx_anaglyph_grey(vec3 left, vec3 right) {
  return vec3(dot(left, HX_LUMINANCE_WEIGHTS), vec2(dot(right, HX_LUMINANCE_WEIGHTS)));
}
#endif
