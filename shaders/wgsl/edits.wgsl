// Edits that would take a round trip through a hue model, done on RGB directly.
// Source: our own forms of the round trips through HSV, HSL and HCY.
//
//   hx_hsv_shift_hue
//   hx_hsv_scale_saturation
//   hx_hsv_adjust
//   hx_hsl_adjust
//   hx_hcy_shift_hue
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

const HX_LUMA_601: vec3f = vec3f(0.299, 0.587, 0.114);

// The way past yellow round the colour's own hexagon, whose sides are as long as its chroma.
// Differences are exact near grey. The abs is free, and keeps fast maths from regrouping them.
fn hx_past_yellow(rgb: vec3f, low: f32) -> f32 {
  return (rgb.g - rgb.r) + abs(rgb.b - low);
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

// The fully saturated colour of a hue. Domain: any.
fn hx_hue_to_rgb(hue: f32) -> vec3f {
  // Signed distances from green and from blue, in sixths of a turn. Red lies outside both.
  let from_peak = fract(hue) * vec2f(-6.0, 6.0) + vec2f(2.0, -4.0);
  return saturate(vec3f(max(from_peak.x, from_peak.y), 2.0 - abs(from_peak)));
}

// The colour of a hue, saturation and lightness, within [0, 1]. Domain: hsl.yz in [0, 1].
fn hx_hsl_to_rgb(hsl: vec3f) -> vec3f {
  let chroma = hsl.y - hsl.y * abs(2.0 * hsl.z - 1.0);
  let low = hsl.z - 0.5 * chroma;
  return saturate(low + chroma * hx_hue_to_rgb(hsl.x));
}

// Hue in turns plus `turns`, not wrapped. The hue is from -0.5 to 0.5, where it has the most digits.
// A grey's is of no account.
fn hx_turned_hue(rgb: vec3f, low: f32, chroma: f32, turns: f32) -> f32 {
  let sixths = hx_past_yellow(rgb, low) / select(1.0, chroma, chroma > 0.0) + 1.0;
  return select(sixths, -sixths, rgb.g < rgb.b) * (1.0 / 6.0) + turns;
}

/// Turns a colour's hue, and keeps its HSV saturation and value, and its HSL ones too.
/// takes: rgb, turns   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1024], turns in [-1, 1]   error: 2e-6   beyond: 2e-3   mediump: 2e-2   slots: 25
fn hx_hsv_shift_hue(rgb: vec3f, turns: f32) -> vec3f {
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  return high - chroma * hx_drop_in_one_turn(fract(hx_turned_hue(rgb, low, chroma, turns)));
}

/// Multiplies a colour's HSV saturation, which stops at 1. Greys stay exactly as they are.
/// takes: rgb, factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1024], k in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 16
fn hx_hsv_scale_saturation(rgb: vec3f, k: f32) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let drop = high - rgb;
  let chroma = max(max(drop.r, drop.g), drop.b);
  // A mix() with `high` would save a slot, but change greys. The reciprocal of a denormal
  // overflows, and min() may pass on the NaN that comes of it.
  return high - drop * min(k, abs(high) / select(1.0, chroma, chroma > exp2(-126.0)));
}

/// Turns a colour's hue by change.x, and multiplies its HSV saturation by change.y and its value
/// by change.z. Saturation stops at 1.
/// takes: rgb, turns factor factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1024], change.x in [-1, 1], change.yz in [0, 16]   error: 2e-6   mediump: 2e-2   slots: 30
fn hx_hsv_adjust(rgb: vec3f, change: vec3f) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  let pure = hx_hue_to_rgb(hx_turned_hue(rgb, low, chroma, change.x));
  let scaled = min(chroma * change.y, high) * change.z;
  return (high * change.z - scaled) + scaled * pure;
}

/// Turns a colour's hue by change.x, and multiplies its HSL saturation by change.y and its
/// lightness by change.z. Both stop at 1.
/// takes: rgb, turns factor factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], change.x in [-1, 1], change.yz in [0, 4]   error: 2e-6   mediump: 2e-2   slots: 39
fn hx_hsl_adjust(rgb: vec3f, change: vec3f) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  let room = saturate(min(low, 1.0 - high));
  let most = select(1.0, chroma, chroma > 0.0) + 2.0 * room;
  let scaled = saturate(vec2f(chroma / most, high - 0.5 * chroma) * change.yz);
  return hx_hsl_to_rgb(vec3f(hx_turned_hue(rgb, low, chroma, change.x), scaled));
}

/// Turns a colour's hue, and keeps its Rec.601 luma and its HCY chroma.
/// takes: rgb, turns   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], turns in [-1, 1]   error: 7e-6   mediump: 5e-2   slots: 45
fn hx_hcy_shift_hue(rgb: vec3f, turns: f32) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let pure = hx_hue_to_rgb(hx_turned_hue(rgb, low, high - low, turns));
  let pure_luma = dot(pure, HX_LUMA_601);
  let luma = rgb.g - HX_LUMA_601.r * (rgb.g - rgb.r) - HX_LUMA_601.b * (rgb.g - rgb.b);
  // Relative chroma times the most that fits at the new hue, over one divisor that is never 0.
  let used = max((luma - low) * (1.0 - luma), (high - luma) * luma);
  let chroma = used / (max(pure_luma, luma) - pure_luma * luma);
  return saturate((luma - chroma * pure_luma) + chroma * pure);
}
