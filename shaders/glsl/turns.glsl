// Turns of hue in two parts. Call the first once for a frame, on the CPU or in a vertex shader, or
// with a constant. Pass what it gives to the second, for each pixel.
// Source: our own split of hx_hsv_shift_hue, and of hue-rotate() in W3C Filter Effects Level 1.
//
//   hx_hue_turn
//   hx_hsv_turn_hue
//   hx_css_hue_turn
//   hx_css_turn_hue
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_CSS_LUMA
#define HX_HAS_CSS_LUMA
// The specification rounds luma to three digits for saturate and hue-rotate only.
const vec3 HX_CSS_LUMA = vec3(0.213, 0.715, 0.072);
#endif

#ifndef HX_HAS_SINE_OVER_TURN
#define HX_HAS_SINE_OVER_TURN
// For an angle that is half a turn more than the one whose square is given.
float hx_sine_over_turn(float u) {
  float sine = ((((12.47124354 * u - 41.35553133) * u + 76.62080649) * u - 81.60093509) * u
      + 41.34163898) * u - 6.28318531;
  return sine;
}
#endif

#ifndef HX_HAS_FROM_POLAR
#define HX_HAS_FROM_POLAR
vec3 hx_from_polar(vec3 lch) {
  float turn = fract(lch.z) - 0.5;
  float u = turn * turn;
  float cosine = (((((-6.52865816 * u + 25.97327547) * u - 60.17118231) * u + 85.45091744) * u
      - 64.93918704) * u + 19.73920668) * u - 1.00000000;
  return vec3(lch.x, lch.y * cosine, lch.y * turn * hx_sine_over_turn(u));
}
#endif

#ifndef HX_HAS_HUE_TURN
#define HX_HAS_HUE_TURN
/// Prepares a turn for hx_hsv_turn_hue. Each component is the turn less that channel's own hue, in
/// sixths of a turn from -3 to 3.
/// takes: turns   gives: prepared   kind: edit   formula: everyday one-of-many
/// domain: turns in [-1, 1]   error: 1e-6   beyond: 2e-4   mediump: 6e-3   slots: 9
vec3 hx_hue_turn(float turns) {
  return 6.0 * fract(turns + vec3(3.0, 1.0, -1.0) / 6.0) - 3.0;
}
#endif

#ifndef HX_HAS_HSV_TURN_HUE
#define HX_HAS_HSV_TURN_HUE
/// Turns HSV hue, by what hx_hue_turn gave once for the frame. It is hx_hsv_shift_hue with no division.
/// takes: rgb, prepared   gives: rgb   prepared-by: hx_hue_turn   kind: edit   formula: everyday one-of-many
/// domain: rgb in [0, 1024], turn in [-3, 3]   error: 2e-6   mediump: 2e-2   slots: 24
vec3 hx_hsv_turn_hue(vec3 rgb, vec3 turn) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float base = low - chroma;
  // The way from red round the colour's own hexagon, whose sides are as long as its chroma.
  float arc = (rgb.g - rgb.r) + (rgb.b - base);
  vec3 from_peak = turn * chroma + (rgb.g < rgb.b ? -arc : arc);
  return clamp(base + abs(chroma * -3.0 + abs(from_peak)), low, high);
}
#endif

#ifndef HX_HAS_CSS_HUE_TURN
#define HX_HAS_CSS_HUE_TURN
/// Prepares a turn for hx_css_turn_hue: its cosine and its sine.
/// takes: turns   gives: prepared   kind: edit   formula: everyday one-of-many
/// domain: any   error: 2e-6   mediump: 2e-2   slots: 15
vec2 hx_css_hue_turn(float turns) {
  return hx_from_polar(vec3(0.0, 1.0, turns)).yz;
}
#endif

#ifndef HX_HAS_CSS_TURN_HUE
#define HX_HAS_CSS_TURN_HUE
/// CSS's hue-rotate(), by what hx_css_hue_turn gave once for the frame. It needs no sin or cos.
/// takes: srgb, prepared   gives: srgb   prepared-by: hx_css_hue_turn   kind: edit   formula: everyday one-of-many
/// domain: srgb in [0, 1], turn in [-1.1, 1.1]   error: 1.5e-6   mediump: 1e-2   slots: 14
vec3 hx_css_turn_hue(vec3 srgb, vec2 turn) {
  float luma = dot(srgb, HX_CSS_LUMA);
  vec3 chroma = srgb - luma;
  // A quarter turn on. The matrix's rows are blue - luma, (0.143, 0.140, -0.283) and luma - red.
  float green = (0.143 - 0.140 * 0.213 / 0.715) * chroma.r + (-0.283 - 0.140 * 0.072 / 0.715) * chroma.b;
  return clamp(turn.y * vec3(chroma.b, green, -chroma.r) + (turn.x * chroma + luma), 0.0, 1.0);
}
#endif
