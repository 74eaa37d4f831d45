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
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

const HX_LUMINANCE_WEIGHTS: vec3f = vec3f(0.212639006, 0.715168679, 0.072192315);

fn hx_add_red_eye(sum: vec3f, rgb: vec3f) -> vec3f {
  return vec3f(
      sum.r + 0.437 * rgb.r + 0.449 * rgb.g + 0.164 * rgb.b,
      sum.g - 0.062 * rgb.r - 0.062 * rgb.g - 0.024 * rgb.b,
      sum.b - 0.048 * rgb.r - 0.050 * rgb.g - 0.017 * rgb.b);
}

fn hx_add_cyan_eye(sum: vec3f, rgb: vec3f) -> vec3f {
  return vec3f(
      sum.r - 0.011 * rgb.r - 0.032 * rgb.g - 0.007 * rgb.b,
      sum.g + 0.377 * rgb.r + 0.761 * rgb.g + 0.009 * rgb.b,
      sum.b - 0.026 * rgb.r - 0.093 * rgb.g + 1.234 * rgb.b);
}

/// The Dubois anaglyph for red-cyan glasses, each eye clamped.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 9
fn hx_anaglyph_red_cyan(left: vec3f, right: vec3f) -> vec3f {
  // The other three rows are never positive, so clamping leaves nothing of them.
  let red = hx_add_red_eye(vec3f(0.0), left).r;
  return saturate(vec3f(red, hx_add_cyan_eye(vec3f(0.0), right).gb));
}

/// The Dubois anaglyph for red-cyan glasses that keeps greys grey.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
fn hx_anaglyph_red_cyan_neutral(left: vec3f, right: vec3f) -> vec3f {
  return saturate(hx_add_cyan_eye(hx_add_red_eye(vec3f(0.0), left), right));
}

fn hx_add_green_eye(sum: vec3f, rgb: vec3f) -> vec3f {
  return vec3f(
      sum.r - 0.062 * rgb.r - 0.158 * rgb.g - 0.039 * rgb.b,
      sum.g + 0.284 * rgb.r + 0.668 * rgb.g + 0.143 * rgb.b,
      sum.b - 0.015 * rgb.r - 0.027 * rgb.g + 0.021 * rgb.b);
}

fn hx_add_magenta_eye(sum: vec3f, rgb: vec3f) -> vec3f {
  return vec3f(
      sum.r + 0.529 * rgb.r + 0.705 * rgb.g + 0.024 * rgb.b,
      sum.g - 0.016 * rgb.r - 0.015 * rgb.g - 0.065 * rgb.b,
      sum.b + 0.009 * rgb.r + 0.075 * rgb.g + 0.937 * rgb.b);
}

/// The Dubois anaglyph for green-magenta glasses, each eye clamped.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 14
fn hx_anaglyph_green_magenta(left: vec3f, right: vec3f) -> vec3f {
  // The left eye's red and the right eye's green are never positive, so they clamp to nothing.
  let green = saturate(hx_add_green_eye(vec3f(0.0), left).gb);
  let magenta = hx_add_magenta_eye(vec3f(0.0), right).rb;
  return saturate(vec3f(magenta.x, green.x, magenta.y + green.y));
}

/// The Dubois anaglyph for green-magenta glasses that keeps greys grey.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
fn hx_anaglyph_green_magenta_neutral(left: vec3f, right: vec3f) -> vec3f {
  return saturate(hx_add_magenta_eye(hx_add_green_eye(vec3f(0.0), left), right));
}

fn hx_add_amber_eye(sum: vec3f, rgb: vec3f) -> vec3f {
  return vec3f(
      sum.r + 1.062 * rgb.r - 0.205 * rgb.g + 0.299 * rgb.b,
      sum.g - 0.026 * rgb.r + 0.908 * rgb.g + 0.068 * rgb.b,
      sum.b - 0.038 * rgb.r - 0.173 * rgb.g + 0.022 * rgb.b);
}

fn hx_add_blue_eye(sum: vec3f, rgb: vec3f) -> vec3f {
  return vec3f(
      sum.r - 0.016 * rgb.r - 0.123 * rgb.g - 0.017 * rgb.b,
      sum.g + 0.006 * rgb.r + 0.062 * rgb.g - 0.017 * rgb.b,
      sum.b + 0.094 * rgb.r + 0.185 * rgb.g + 0.911 * rgb.b);
}

/// The Dubois anaglyph for amber-blue glasses, each eye clamped.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 17
fn hx_anaglyph_amber_blue(left: vec3f, right: vec3f) -> vec3f {
  // The right eye's red is never positive, so it clamps to nothing.
  let amber = saturate(hx_add_amber_eye(vec3f(0.0), left));
  let blue = hx_add_blue_eye(vec3f(0.0), right);
  return vec3f(amber.r, saturate(amber.gb + vec2f(saturate(blue.g), blue.b)));
}

/// The Dubois anaglyph for amber-blue glasses that keeps greys grey.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
fn hx_anaglyph_amber_blue_neutral(left: vec3f, right: vec3f) -> vec3f {
  return saturate(hx_add_blue_eye(hx_add_amber_eye(vec3f(0.0), left), right));
}

/// A plain red-cyan anaglyph: the left eye's red, the right eye's green and blue.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: everyday one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 1
fn hx_anaglyph_colour(left: vec3f, right: vec3f) -> vec3f {
  return vec3f(left.r, right.gb);
}

/// A plain red-cyan anaglyph: the left eye's luminance in red, for less rivalry between the eyes.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 4
fn hx_anaglyph_half_colour(left: vec3f, right: vec3f) -> vec3f {
  return vec3f(dot(left, HX_LUMINANCE_WEIGHTS), right.gb);
}

/// A plain red-cyan anaglyph: each eye's luminance.
/// takes: linear, linear   gives: linear   kind: anaglyph   formula: one-of-many
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 7
fn hx_anaglyph_grey(left: vec3f, right: vec3f) -> vec3f {
  return vec3f(dot(left, HX_LUMINANCE_WEIGHTS), vec2f(dot(right, HX_LUMINANCE_WEIGHTS)));
}
