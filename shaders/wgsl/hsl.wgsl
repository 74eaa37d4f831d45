// HSL: hue, saturation (chroma over the most that fits at this lightness) and lightness.
// Source: CSS Color 4.
//
//   hx_rgb_to_hsl
//   hx_hsl_to_rgb
//   hx_hsv_to_hsl
//   hx_hsl_to_hsv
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

/// Hue, saturation and lightness of a colour. Greys have hue 0 and saturation 0.
/// takes: rgb   gives: hsl
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 26
/// round-trip: hx_hsl_to_rgb   error: 4e-6   mediump: 2e-2
/// space: hsl   from: srgb   channels: hue [0, 1], saturation [0, 1], lightness [0, 1]
fn hx_rgb_to_hsl(rgb: vec3f) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  // 1 - |2L - 1| is chroma + 2 * room, which keeps its digits near black and near white.
  let room = saturate(min(low, 1.0 - high));
  let divisor = select(1.0, chroma, chroma > 0.0);
  let hue = hx_hue_arc(rgb, low, chroma) / (6.0 * divisor);
  let saturation = chroma / (divisor + 2.0 * room);
  return vec3f(saturate(vec2f(hue, saturation)), high - 0.5 * chroma);
}

/// The colour of a hue, saturation and lightness, within [0, 1]. Any finite hue wraps.
/// takes: hsl   gives: rgb
/// domain: hsl.yz in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
fn hx_hsl_to_rgb(hsl: vec3f) -> vec3f {
  let chroma = hsl.y - hsl.y * abs(2.0 * hsl.z - 1.0);
  let low = hsl.z - 0.5 * chroma;
  return saturate(low + chroma * hx_hue_to_rgb(hsl.x));
}

/// The HSL of an HSV colour. Greys get hue 0. A channel's error is how far it moves the colour.
/// takes: hsv   gives: hsl   joins: hx_hsv_to_rgb hx_rgb_to_hsl
/// domain: hsv in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
fn hx_hsv_to_hsl(hsv: vec3f) -> vec3f {
  let half_chroma = 0.5 * (hsv.y * hsv.z);
  let hue = select(0.0, hsv.x, half_chroma > 0.0);
  let lightness = hsv.z - half_chroma;
  let room = select(1.0, min(lightness, 1.0 - lightness), half_chroma > 0.0);
  return vec3f(hue, saturate(half_chroma / room), lightness);
}

/// The HSV of an HSL colour. Greys get hue 0. A channel's error is how far it moves the colour.
/// takes: hsl   gives: hsv   joins: hx_hsl_to_rgb hx_rgb_to_hsv
/// domain: hsl in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 14
fn hx_hsl_to_hsv(hsl: vec3f) -> vec3f {
  let half_chroma = hsl.y * min(hsl.z, 1.0 - hsl.z);
  let hue = select(0.0, hsl.x, half_chroma > 0.0);
  let value = hsl.z + half_chroma;
  return vec3f(hue, saturate(2.0 * (half_chroma / select(1.0, value, half_chroma > 0.0))), saturate(value));
}
