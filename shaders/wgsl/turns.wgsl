// Turns of hue in two parts. Call the first once for a frame, on the CPU or in a vertex shader, or
// with a constant. Pass what it gives to the second, for each pixel.
// Source: our own split of hx_hsv_shift_hue, and of hue-rotate() in W3C Filter Effects Level 1.
//
//   hx_hue_turn
//   hx_hsv_turn_hue
//   hx_css_hue_turn
//   hx_css_turn_hue
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

// The specification rounds luma to three digits for saturate and hue-rotate only.
const HX_CSS_LUMA: vec3f = vec3f(0.213, 0.715, 0.072);

// For an angle that is half a turn more than the one whose square is given.
fn hx_sine_over_turn(u: f32) -> f32 {
  let sine = ((((12.47124354 * u - 41.35553133) * u + 76.62080649) * u - 81.60093509) * u
      + 41.34163898) * u - 6.28318531;
  return sine;
}

fn hx_from_polar(lch: vec3f) -> vec3f {
  let turn = fract(lch.z) - 0.5;
  let u = turn * turn;
  let cosine = (((((-6.52865816 * u + 25.97327547) * u - 60.17118231) * u + 85.45091744) * u
      - 64.93918704) * u + 19.73920668) * u - 1.00000000;
  return vec3f(lch.x, lch.y * cosine, lch.y * turn * hx_sine_over_turn(u));
}

/// Prepares a turn for hx_hsv_turn_hue. Each component is the turn less that channel's own hue, in
/// sixths of a turn from -3 to 3.
/// takes: turns   gives: prepared   kind: edit   formula: everyday one-of-many
/// domain: turns in [-1, 1]   error: 1e-6   beyond: 2e-4   mediump: 6e-3   slots: 9
fn hx_hue_turn(turns: f32) -> vec3f {
  return 6.0 * fract(turns + vec3f(3.0, 1.0, -1.0) / 6.0) - 3.0;
}

/// Turns HSV hue, by what hx_hue_turn gave once for the frame. It is hx_hsv_shift_hue with no division.
/// takes: rgb, prepared   gives: rgb   prepared-by: hx_hue_turn   kind: edit   formula: everyday one-of-many
/// domain: rgb in [0, 1024], turn in [-3, 3]   error: 2e-6   mediump: 2e-2   slots: 24
fn hx_hsv_turn_hue(rgb: vec3f, turn: vec3f) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  let base = low - chroma;
  // The way from red round the colour's own hexagon, whose sides are as long as its chroma.
  let arc = (rgb.g - rgb.r) + (rgb.b - base);
  let from_peak = turn * chroma + select(arc, -arc, rgb.g < rgb.b);
  return clamp(base + abs(chroma * -3.0 + abs(from_peak)), vec3f(low), vec3f(high));
}

/// Prepares a turn for hx_css_turn_hue: its cosine and its sine.
/// takes: turns   gives: prepared   kind: edit   formula: everyday one-of-many
/// domain: any   error: 2e-6   mediump: 2e-2   slots: 15
fn hx_css_hue_turn(turns: f32) -> vec2f {
  return hx_from_polar(vec3f(0.0, 1.0, turns)).yz;
}

/// CSS's hue-rotate(), by what hx_css_hue_turn gave once for the frame. It needs no sin or cos.
/// takes: srgb, prepared   gives: srgb   prepared-by: hx_css_hue_turn   kind: edit   formula: everyday one-of-many
/// domain: srgb in [0, 1], turn in [-1.1, 1.1]   error: 1.5e-6   mediump: 1e-2   slots: 14
fn hx_css_turn_hue(srgb: vec3f, turn: vec2f) -> vec3f {
  let luma = dot(srgb, HX_CSS_LUMA);
  let chroma = srgb - luma;
  // A quarter turn on. The matrix's rows are blue - luma, (0.143, 0.140, -0.283) and luma - red.
  let green = (0.143 - 0.140 * 0.213 / 0.715) * chroma.r + (-0.283 - 0.140 * 0.072 / 0.715) * chroma.b;
  return saturate(turn.y * vec3f(chroma.b, green, -chroma.r) + (turn.x * chroma + luma));
}
