// HWB: hue, whiteness (smallest channel) and blackness (1 less the largest).
// Source: CSS Color 4.
//
//   hx_rgb_to_hwb
//   hx_hwb_to_rgb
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

// The fully saturated colour of a hue. Domain: any.
fn hx_hue_to_rgb(hue: f32) -> vec3f {
  // Signed distances from green and from blue, in sixths of a turn. Red lies outside both.
  let from_peak = fract(hue) * vec2f(-6.0, 6.0) + vec2f(2.0, -4.0);
  return saturate(vec3f(max(from_peak.x, from_peak.y), 2.0 - abs(from_peak)));
}

// Hue, chroma and value of any colour, negative and HDR included. Domain: rgb in [-16, 1024].
fn hx_rgb_to_hcv(rgb: vec3f) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  let hue = hx_hue_arc(rgb, low, chroma) / (6.0 * chroma + select(0.0, 1.0, chroma == 0.0));
  return vec3f(saturate(hue), chroma, high);
}

/// Hue, whiteness and blackness of a colour. Greys have hue 0.
/// takes: rgb   gives: hwb
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 18
/// round-trip: hx_hwb_to_rgb   domain: rgb in [0, 1]   error: 4e-6   mediump: 2e-2
/// space: hwb   from: srgb   channels: hue [0, 1], whiteness [0, 1], blackness [0, 1]
fn hx_rgb_to_hwb(rgb: vec3f) -> vec3f {
  let hcv = hx_rgb_to_hcv(rgb);
  return vec3f(hcv.x, min(min(rgb.r, rgb.g), rgb.b), 1.0 - hcv.z);
}

/// The colour of a hue, whiteness and blackness. Any finite hue wraps.
/// If the two add up to over 1, it is a grey in their proportion.
/// takes: hwb   gives: rgb
/// domain: hwb.yz in [0, 1]   error: 1e-6   mediump: 8e-3   slots: 18
fn hx_hwb_to_rgb(hwb: vec3f) -> vec3f {
  let total = hwb.y + hwb.z;
  return hwb.y / max(total, 1.0) + saturate(1.0 - total) * hx_hue_to_rgb(hwb.x);
}
