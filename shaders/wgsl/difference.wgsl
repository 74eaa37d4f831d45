// How different two colours look.
// Source: CSS Color 4 for the distance in Oklab; Sharma, Wu and Dalal (2005) for CIEDE2000.
//
//   hx_delta_e_ok
//   hx_delta_e_2000
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

/// The distance between two Oklab colours, as in CSS Color 4. About 0.02 can just be seen.
/// In mediump, one under 0.014 may come out as 0.
/// takes: oklab, oklab   gives: difference   kind: measure   formula: everyday
/// domain: a in [-2, 2], b in [-2, 2]   error: 1.5e-6   mediump: 2e-2   slots: 10
fn hx_delta_e_ok(a: vec3f, b: vec3f) -> f32 {
  return length(a - b);
}

// sqrt(C^7 / (C^7 + 25^7)), where C is the mean of two chromas.
fn hx_vividness(sum: f32) -> f32 {
  let x = sum * 0.02 + exp2(-60.0);
  let fourth = (x * x) * (x * x);
  return fourth * inverseSqrt(fourth * fourth + x);
}

// The reciprocal of a length, which is finite for 0 too.
fn hx_over_length(ab: vec2f) -> f32 {
  return inverseSqrt(ab.x * ab.x + (ab.y * ab.y + exp2(-100.0)));
}

/// CIEDE2000 between two CIE Lab colours that have the same white. About 2 can just be seen.
/// takes: lab_d50, lab_d50   gives: difference   kind: measure
/// domain: a.x in [0, 100], a.yz in [-160, 160], b.x in [0, 100], b.yz in [-160, 160]   error: 4e-5   mediump: none   slots: 152
fn hx_delta_e_2000(a: vec3f, b: vec3f) -> f32 {
  // Hues are unit vectors throughout, so there is no atan, sin or cos.
  let stretch = vec2f(1.5 - 0.5 * hx_vividness(length(a.yz) + length(b.yz)), 1.0);
  let first = a.yz * stretch * hx_over_length(a.yz * stretch);
  let second = b.yz * stretch * hx_over_length(b.yz * stretch);
  let chromas = vec2f(dot(first, a.yz * stretch), dot(second, b.yz * stretch));
  let sum = chromas.x + chromas.y;
  // Between opposite hues, the way is the one that does not pass 0.
  let tie = select(-0.000002, 0.000002, select(first.y, first.x, first.y == 0.0) > 0.0);
  let side = select(-1.0, 1.0, first.x * second.y + tie > first.y * second.x);
  // The sum of the hues points at their mean, and so does their chord when it is turned. Neither
  // vanishes where the other does.
  let chord = second - first;
  let towards = side * vec2f(chord.y, -chord.x) + (first + second);
  let mean = towards * hx_over_length(towards);
  // The standard's four cosines, multiplied out.
  let weight = (((-0.7263848 * mean.x + 1.2729880) * mean.x + 1.2063848) * mean.x - 1.1019653) * mean.x + 0.6692019
      + mean.y * (((-1.4256104 * mean.x - 0.1337964) * mean.x + 0.7128052) * mean.x - 0.0515509);
  // The square of the angle from 275 degrees, as a series in 1 less its cosine.
  let away = 1.0 - dot(mean, vec2f(0.08715574, -0.99619470));
  let squared = (((away * (1.0 / 35.0) + 4.0 / 45.0) * away + 1.0 / 3.0) * away + 2.0) * away;
  let angle = 1.04719755 * exp(squared * -5.25249016);
  let u = angle * angle;
  let sine = (((u * (-1.0 / 5040.0) + 1.0 / 120.0) * u - 1.0 / 6.0) * u + 1.0) * angle;
  let level = (0.5 * (a.x + b.x) - 50.0) * (0.5 * (a.x + b.x) - 50.0);
  let lightness = (b.x - a.x) / (0.015 * level * inverseSqrt(level + 20.0) + 1.0);
  let chroma = (chromas.y - chromas.x) / (0.0225 * sum + 1.0);
  let hue = sqrt(chromas.x * chromas.y) * (mean.x * chord.y - mean.y * chord.x) / (0.0075 * sum * weight + 1.0);
  return sqrt(abs(lightness * lightness + hue * hue + chroma * (chroma - 2.0 * hx_vividness(sum) * sine * hue)));
}
