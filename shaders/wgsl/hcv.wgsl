// HCV: hue, chroma (largest channel less smallest) and value (largest channel).
// Source: Ian Taylor's model.
//
//   hx_rgb_to_hcv
//   hx_hcv_to_rgb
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

/// Hue, chroma and value of any colour, negative and HDR included. Greys have hue 0.
/// takes: rgb   gives: hcv
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 17
/// round-trip: hx_hcv_to_rgb   error: 6e-6   mediump: 4e-2
/// space: hcv   from: srgb   channels: hue [0, 1], chroma [0, 1], value [0, 1]
fn hx_rgb_to_hcv(rgb: vec3f) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  let hue = hx_hue_arc(rgb, low, chroma) / (6.0 * chroma + select(0.0, 1.0, chroma == 0.0));
  return vec3f(saturate(hue), chroma, high);
}

/// The colour of a hue, chroma and value. Any finite hue wraps.
/// takes: hcv   gives: rgb
/// domain: hcv.y in [0, 1040], hcv.z in [-16, 1024]   error: 2e-6   mediump: 1.6e-2   slots: 9
fn hx_hcv_to_rgb(hcv: vec3f) -> vec3f {
  return hcv.z - hcv.y * hx_drop_in_one_turn(fract(hcv.x));
}
