// HCY: hue, chroma (over the most that fits at this hue and luma) and luma.
// Source: Kuzma Shapran's and David Schaeffer's model. The chroma that needs no hue is from KDE's
// KColorSpaces.
//
//   hx_rgb_to_hcy
//   hx_hcy_to_rgb
//   hx_rgb_to_hcy709
//   hx_hcy709_to_rgb
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

const HX_LUMA_601: vec3f = vec3f(0.299, 0.587, 0.114);

const HX_LUMA_709: vec3f = vec3f(0.2126, 0.7152, 0.0722);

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

fn hx_to_hcy(rgb: vec3f, weights: vec3f) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  let hue = hx_hue_arc(rgb, low, chroma) / (6.0 * select(1.0, chroma, chroma > 0.0));
  // Luma and 1 - luma are measured from green, so that they keep their digits at both poles.
  // They are 128 times their size, or fp16 would lose a dark blue's. The abs keeps fast maths from
  // regrouping the sum.
  let scaled = 128.0 * weights.br;
  let past_green = scaled.x * (rgb.b - rgb.g) - scaled.y * (rgb.g - rgb.r);
  let luma = 128.0 * rgb.g + past_green;
  let headroom = abs(128.0 - 128.0 * rgb.g) - past_green;
  // The room left, min(low / luma, (1 - high) / (1 - luma)), over a common divisor.
  let room = min(128.0 * low * headroom, (128.0 - 128.0 * high) * luma) / (luma * headroom);
  return vec3f(saturate(hue), select(0.0, saturate(1.0 - room), chroma > 0.0), luma * (1.0 / 128.0));
}

fn hx_from_hcy(hcy: vec3f, weights: vec3f) -> vec3f {
  let pure = hx_hue_to_rgb(hcy.x);
  let pure_luma = dot(pure, weights);
  // Chroma runs out towards black below the pure hue's luma, and towards white above it.
  let pole = select(1.0, 0.0, hcy.z < pure_luma);
  let chroma = hcy.y * (hcy.z - pole) / (pure_luma - pole);
  let low = hcy.z - chroma * pure_luma;
  return saturate(low + chroma * pure);
}

/// Hue, relative chroma and Rec.601 luma of a colour. Greys have hue 0 and chroma 0.
/// takes: rgb   gives: hcy
/// domain: rgb in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 36
/// round-trip: hx_hcy_to_rgb   error: 1e-5   mediump: 6e-2
/// space: hcy   from: srgb   channels: hue [0, 1], chroma [0, 1], luma [0, 1]
fn hx_rgb_to_hcy(rgb: vec3f) -> vec3f {
  return hx_to_hcy(rgb, HX_LUMA_601);
}

/// The colour of a hue, relative chroma and Rec.601 luma, within [0, 1]. Any finite hue wraps.
/// takes: hcy   gives: rgb
/// domain: hcy.yz in [0, 1]   error: 4e-6   mediump: 1.5e-2   slots: 23
fn hx_hcy_to_rgb(hcy: vec3f) -> vec3f {
  return hx_from_hcy(hcy, HX_LUMA_601);
}

/// Hue, relative chroma and Rec.709 luma of a colour. Greys have hue 0 and chroma 0.
/// takes: rgb   gives: hcy709
/// domain: rgb in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 36
/// round-trip: hx_hcy709_to_rgb   error: 2e-5   mediump: 0.12
/// space: hcy709   from: srgb   channels: hue [0, 1], chroma [0, 1], luma [0, 1]
fn hx_rgb_to_hcy709(rgb: vec3f) -> vec3f {
  return hx_to_hcy(rgb, HX_LUMA_709);
}

/// The colour of a hue, relative chroma and Rec.709 luma, within [0, 1]. Any finite hue wraps.
/// takes: hcy709   gives: rgb
/// domain: hcy.yz in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 23
fn hx_hcy709_to_rgb(hcy: vec3f) -> vec3f {
  return hx_from_hcy(hcy, HX_LUMA_709);
}
