// The polar forms of Oklab and CIE Lab: lightness, chroma, and hue in turns from +a towards +b.
// The angles are series that `./run fit` finds. A GPU's own atan, sin and cos may be off by 8e-4.
// Source: CSS Color 4.
//
//   hx_oklab_to_oklch
//   hx_oklab_to_oklch_fast
//   hx_oklch_to_oklab
//   hx_lab_to_lch
//   hx_lch_to_lab
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

// The tangent of the angle from the diagonal, which needs no sorting of a and b.
fn hx_slope_from_diagonal(lab: vec3f) -> f32 {
  let sum = abs(lab.y) + abs(lab.z);
  return 2.0 * saturate(abs(lab.z) / select(1.0, sum, sum > 0.0)) - 1.0;
}

// From that angle, and the chroma over |a| + |b|. Colours with less chroma than `grey` get hue 0,
// since theirs would be rounding noise.
fn hx_polar_of(lab: vec3f, angle: f32, share: f32, grey: f32) -> vec3f {
  let from_b = angle - 0.125;
  let from_a = abs(0.25 + select(from_b, -from_b, lab.y < 0.0));
  let hue = fract(select(from_a, -from_a, lab.z < 0.0));
  // Unlike length(), this cannot overflow or underflow in fp16.
  let chroma = (abs(lab.y) + abs(lab.z)) * share;
  return vec3f(lab.x, chroma, select(hue, 0.0, chroma < grey));
}

fn hx_to_polar(lab: vec3f, grey: f32) -> vec3f {
  let slope = hx_slope_from_diagonal(lab);
  let u = slope * slope;
  let series = (((((0.00124546 * u - 0.00591904) * u + 0.01344575) * u - 0.02155991) * u
      + 0.03167839) * u - 0.05304559) * u + 0.15915494;
  return hx_polar_of(lab, slope * series, sqrt(0.5 * u + 0.5), grey);
}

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

/// Oklch of an Oklab colour. Under a chroma of 1e-5 it is a grey, with hue 0.
/// takes: oklab   gives: oklch   formula: everyday
/// domain: lab in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 31
/// round-trip: hx_oklch_to_oklab   error: 3e-5   mediump: 2e-2
/// space: oklch   from: oklab   channels: lightness [0, 1], chroma [0, 0.4], hue [0, 1]
fn hx_oklab_to_oklch(lab: vec3f) -> vec3f {
  return hx_to_polar(lab, 0.00001);
}

/// As hx_oklab_to_oklch, with no square root. Chroma is within 0.13%, and hue within 5e-5.
/// takes: oklab   gives: oklch   approximates: hx_oklab_to_oklch
/// domain: lab in [-16, 1024]   error: 1.3e-3   mediump: 6e-3   slots: 25
fn hx_oklab_to_oklch_fast(lab: vec3f) -> vec3f {
  let slope = hx_slope_from_diagonal(lab);
  let u = slope * slope;
  let series = ((-0.00703444 * u + 0.02496686) * u - 0.05208736) * u + 0.15915494;
  let share = (-0.04988805 * u + 0.34278127) * u + 0.70710678;
  return hx_polar_of(lab, slope * series, share, 0.00001);
}

/// Oklab of an Oklch colour. Any finite hue wraps.
/// takes: oklch   gives: oklab   formula: everyday
/// domain: lch.xy in [0, 16]   error: 2e-6   mediump: 2e-2   slots: 18
fn hx_oklch_to_oklab(lch: vec3f) -> vec3f {
  return hx_from_polar(lch);
}

/// LCh of a CIE Lab colour, for either white. Under a chroma of 0.0015 it is a grey, with hue 0.
/// takes: lab_d50   gives: lch   formula: everyday
/// domain: lab in [-1024, 1024]   error: 1e-6   mediump: 6e-3   slots: 31
/// round-trip: hx_lch_to_lab   error: 4e-5   mediump: 2e-2
/// space: lch   from: lab_d50   scale: 100   channels: lightness [0, 100], chroma [0, 150], hue [0, 1]
fn hx_lab_to_lch(lab: vec3f) -> vec3f {
  return hx_to_polar(lab, 0.0015);
}

/// CIE Lab of an LCh colour. Any finite hue wraps.
/// takes: lch   gives: lab_d50   formula: everyday
/// domain: lch.xy in [0, 1024]   error: 2e-6   mediump: 2e-2   slots: 18
fn hx_lch_to_lab(lch: vec3f) -> vec3f {
  return hx_from_polar(lch);
}
