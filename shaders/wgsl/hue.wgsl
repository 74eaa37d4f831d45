// The hue hexagon that HCV, HSV, HSL and HCY share. Hue is in turns: red 0, green 1/3, blue 2/3.
// Source: the idea of a branch-free hue is Ian Taylor's.
//
//   hx_hue_to_rgb
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

// The way past yellow round the colour's own hexagon, whose sides are as long as its chroma.
// Differences are exact near grey. The abs is free, and keeps fast maths from regrouping them.
fn hx_past_yellow(rgb: vec3f, low: f32) -> f32 {
  return (rgb.g - rgb.r) + abs(rgb.b - low);
}

// Hue times 6 * chroma: the length of the way from red. It is exactly 0 for reds and greys.
fn hx_hue_arc(rgb: vec3f, low: f32, chroma: f32) -> f32 {
  // Yellow is 1 side from red. Where g < b the hexagon is mirrored, and magenta is 5 sides on.
  let sides = select(1.0, -5.0, rgb.g < rgb.b);
  return abs(sides * chroma + hx_past_yellow(rgb, low));
}

// For a hue from 0 to 1: how far each channel lies below the largest, in units of chroma.
fn hx_drop_in_one_turn(hue: f32) -> vec3f {
  // Distances from cyan and from green, in sixths of a turn.
  let away = abs(hue * 6.0 - vec2f(3.0, 2.0));
  let drop = saturate(vec2f(2.0 - away.x, away.y - 1.0));
  // Blue needs no distance of its own. Up to cyan its drop is the distance from cyan, and from
  // magenta on it is 2 less. Green's drop says which, and takes enough off in between.
  return vec3f(drop, saturate(drop.y * -2.0 + away.x));
}

/// The fully saturated colour of a hue. Any finite hue wraps.
/// takes: turns   gives: rgb   formula: everyday
/// domain: any   error: 1e-6   mediump: 6e-3   slots: 6
fn hx_hue_to_rgb(hue: f32) -> vec3f {
  // Signed distances from green and from blue, in sixths of a turn. Red lies outside both.
  let from_peak = fract(hue) * vec2f(-6.0, 6.0) + vec2f(2.0, -4.0);
  return saturate(vec3f(max(from_peak.x, from_peak.y), 2.0 - abs(from_peak)));
}
