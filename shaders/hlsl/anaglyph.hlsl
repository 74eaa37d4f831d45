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
static const float3 HX_LUMINANCE_WEIGHTS = float3(0.212639006, 0.715168679, 0.072192315);
#endif

#ifndef HX_HAS_ADD_RED_EYE
#define HX_HAS_ADD_RED_EYE
float3 hx_add_red_eye(float3 sum, float3 rgb) {
  return float3(
      sum.r + 0.437 * rgb.r + 0.449 * rgb.g + 0.164 * rgb.b,
      sum.g - 0.062 * rgb.r - 0.062 * rgb.g - 0.024 * rgb.b,
      sum.b - 0.048 * rgb.r - 0.050 * rgb.g - 0.017 * rgb.b);
}
#endif

#ifndef HX_HAS_ADD_CYAN_EYE
#define HX_HAS_ADD_CYAN_EYE
float3 hx_add_cyan_eye(float3 sum, float3 rgb) {
  return float3(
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
float3 hx_anaglyph_red_cyan(float3 left, float3 right) {
  // The other three rows are never positive, so clamping leaves nothing of them.
  float red = hx_add_red_eye((float3)0.0, left).r;
  return saturate(float3(red, hx_add_cyan_eye((float3)0.0, right).gb));
}
#endif

#ifndef HX_HAS_ANAGLYPH_RED_CYAN_NEUTRAL
#define HX_HAS_ANAGLYPH_RED_CYAN_NEUTRAL
/// The Dubois anaglyph for red-cyan glasses that keeps greys grey.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
float3 hx_anaglyph_red_cyan_neutral(float3 left, float3 right) {
  return saturate(hx_add_cyan_eye(hx_add_red_eye((float3)0.0, left), right));
}
#endif

#ifndef HX_HAS_ADD_GREEN_EYE
#define HX_HAS_ADD_GREEN_EYE
float3 hx_add_green_eye(float3 sum, float3 rgb) {
  return float3(
      sum.r - 0.062 * rgb.r - 0.158 * rgb.g - 0.039 * rgb.b,
      sum.g + 0.284 * rgb.r + 0.668 * rgb.g + 0.143 * rgb.b,
      sum.b - 0.015 * rgb.r - 0.027 * rgb.g + 0.021 * rgb.b);
}
#endif

#ifndef HX_HAS_ADD_MAGENTA_EYE
#define HX_HAS_ADD_MAGENTA_EYE
float3 hx_add_magenta_eye(float3 sum, float3 rgb) {
  return float3(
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
float3 hx_anaglyph_green_magenta(float3 left, float3 right) {
  // The left eye's red and the right eye's green are never positive, so they clamp to nothing.
  float2 green = saturate(hx_add_green_eye((float3)0.0, left).gb);
  float2 magenta = hx_add_magenta_eye((float3)0.0, right).rb;
  return saturate(float3(magenta.x, green.x, magenta.y + green.y));
}
#endif

#ifndef HX_HAS_ANAGLYPH_GREEN_MAGENTA_NEUTRAL
#define HX_HAS_ANAGLYPH_GREEN_MAGENTA_NEUTRAL
/// The Dubois anaglyph for green-magenta glasses that keeps greys grey.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
float3 hx_anaglyph_green_magenta_neutral(float3 left, float3 right) {
  return saturate(hx_add_magenta_eye(hx_add_green_eye((float3)0.0, left), right));
}
#endif

#ifndef HX_HAS_ADD_AMBER_EYE
#define HX_HAS_ADD_AMBER_EYE
float3 hx_add_amber_eye(float3 sum, float3 rgb) {
  return float3(
      sum.r + 1.062 * rgb.r - 0.205 * rgb.g + 0.299 * rgb.b,
      sum.g - 0.026 * rgb.r + 0.908 * rgb.g + 0.068 * rgb.b,
      sum.b - 0.038 * rgb.r - 0.173 * rgb.g + 0.022 * rgb.b);
}
#endif

#ifndef HX_HAS_ADD_BLUE_EYE
#define HX_HAS_ADD_BLUE_EYE
float3 hx_add_blue_eye(float3 sum, float3 rgb) {
  return float3(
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
float3 hx_anaglyph_amber_blue(float3 left, float3 right) {
  // The right eye's red is never positive, so it clamps to nothing.
  float3 amber = saturate(hx_add_amber_eye((float3)0.0, left));
  float3 blue = hx_add_blue_eye((float3)0.0, right);
  return float3(amber.r, saturate(amber.gb + float2(saturate(blue.g), blue.b)));
}
#endif

#ifndef HX_HAS_ANAGLYPH_AMBER_BLUE_NEUTRAL
#define HX_HAS_ANAGLYPH_AMBER_BLUE_NEUTRAL
/// The Dubois anaglyph for amber-blue glasses that keeps greys grey.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
float3 hx_anaglyph_amber_blue_neutral(float3 left, float3 right) {
  return saturate(hx_add_blue_eye(hx_add_amber_eye((float3)0.0, left), right));
}
#endif

#ifndef HX_HAS_ANAGLYPH_COLOUR
#define HX_HAS_ANAGLYPH_COLOUR
/// A plain red-cyan anaglyph: the left eye's red, the right eye's green and blue.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: everyday one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 1
float3 hx_anaglyph_colour(float3 left, float3 right) {
  return float3(left.r, right.gb);
}
#endif

#ifndef HX_HAS_ANAGLYPH_HALF_COLOUR
#define HX_HAS_ANAGLYPH_HALF_COLOUR
/// A plain red-cyan anaglyph: the left eye's luminance in red, for less rivalry between the eyes.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 4
float3 hx_anaglyph_half_colour(float3 left, float3 right) {
  return float3(dot(left, HX_LUMINANCE_WEIGHTS), right.gb);
}
#endif

#ifndef HX_HAS_ANAGLYPH_GREY
#define HX_HAS_ANAGLYPH_GREY
/// A plain red-cyan anaglyph: each eye's luminance.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 7
float3 hx_anaglyph_grey(float3 left, float3 right) {
  return float3(dot(left, HX_LUMINANCE_WEIGHTS), (float2)dot(right, HX_LUMINANCE_WEIGHTS));
}
#endif
