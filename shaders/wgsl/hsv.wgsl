// HSV: hue, saturation (chroma over value) and value (largest channel).
// Source: the hexcone model, as colorjs.io has it. The idea of a branch-free form is Sam Hocevar's
// and Emil Persson's.
//
//   hx_rgb_to_hsv
//   hx_hsv_to_rgb
//   hx_rgb_to_hsv_fast
//   hx_hsv_to_rgb_fast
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

/// Hue, saturation and value of a colour, HDR included. Greys have hue 0 and saturation 0.
/// takes: rgb   gives: hsv
/// domain: rgb in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 23
/// round-trip: hx_hsv_to_rgb   error: 4e-6   mediump: 2e-2
/// space: hsv   from: srgb   channels: hue [0, 1], saturation [0, 1], value [0, 1]
fn hx_rgb_to_hsv(rgb: vec3f) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  // It makes both divisors harmless on greys. NVIDIA and Mali get a 1 or 0 from one comparison.
  let is_grey = select(0.0, 1.0, chroma == 0.0);
  // One reciprocal for both would save a slot, but its divisor underflows on dark colours.
  let hue = hx_hue_arc(rgb, low, chroma) / (6.0 * chroma + is_grey);
  let saturation = chroma / (abs(high) + is_grey);
  return vec3f(saturate(vec2f(hue, saturation)), high);
}

/// The colour of a hue, saturation and value. Any finite hue wraps.
/// takes: hsv   gives: rgb
/// domain: hsv.y in [0, 1], hsv.z in [0, 1024]   error: 1e-6   mediump: 1e-2   slots: 10
fn hx_hsv_to_rgb(hsv: vec3f) -> vec3f {
  return hsv.z - hsv.y * hsv.z * hx_drop_in_one_turn(fract(hsv.x));
}

/// As hx_rgb_to_hsv, with one division. It is as exact on every 8-bit colour. Where chroma times value
/// is under 1.1e-5 it has no bound, but the way back is within a code.
/// takes: rgb   gives: hsv   approximates: hx_rgb_to_hsv
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 20
/// round-trip: hx_hsv_to_rgb_fast   error: 3.2e-3   mediump: 3e-2
fn hx_rgb_to_hsv_fast(rgb: vec3f) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  let way_round = 6.0 * chroma;
  // The product is at least 9e-5 for an 8-bit colour that is not grey.
  let reciprocal = 1.0 / max(way_round * high, exp2(-14.0));
  let shares = vec2f(hx_hue_arc(rgb, low, chroma), chroma) * (vec2f(high, way_round) * reciprocal);
  return vec3f(saturate(shares), high);
}

/// As hx_hsv_to_rgb, for a hue that needs no wrapping.
/// takes: hsv   gives: rgb   approximates: hx_hsv_to_rgb
/// domain: hsv.xy in [0, 1], hsv.z in [0, 1024]   error: 1e-6   mediump: 1e-2   slots: 9
fn hx_hsv_to_rgb_fast(hsv: vec3f) -> vec3f {
  return hsv.z - hsv.y * hsv.z * hx_drop_in_one_turn(hsv.x);
}
