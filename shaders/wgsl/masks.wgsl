// Masks, which are 1 for the colours that they select and 0 for the rest. Each selects all within
// `range`, and fades out over `softness` more. A softness of 0 gives a hard edge.
// Source: the mask by distance is Unity Shader Graph's Color Mask. The rest is our own design.
//
//   hx_mask_hue
//   hx_mask_distance
//   hx_replace_hue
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

// Hue in turns plus `turns`, not wrapped. The hue is from -0.5 to 0.5, where it has the most digits.
// A grey's is of no account.
fn hx_turned_hue(rgb: vec3f, low: f32, chroma: f32, turns: f32) -> f32 {
  let sixths = hx_past_yellow(rgb, low) / select(1.0, chroma, chroma > 0.0) + 1.0;
  return select(sixths, -sixths, rgb.g < rgb.b) * (1.0 / 6.0) + turns;
}

fn hx_soft_edge(away: f32, range: f32, softness: f32) -> f32 {
  return saturate((range - away) / max(softness, exp2(-14.0)) + 1.0);
}

// How far the colour's hue is from this one, from 0 to 0.5. A grey's is of no account.
fn hx_turns_apart(rgb: vec3f, low: f32, chroma: f32, hue: f32) -> f32 {
  return abs(fract(hx_turned_hue(rgb, low, chroma, fract(0.5 - hue))) - 0.5);
}

/// Selects a range of hue. Duller colours than `chroma` are selected in part, and greys never.
/// takes: rgb, turns, arc, arc, share   gives: mask   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 1024], hue in [-1, 1], range in [0, 0.5], softness in [0, 0.5], chroma in [0, 1]   error: 2.5e-4   mediump: 0.13   slots: 34
/// usual: chroma 0.1
fn hx_mask_hue(rgb: vec3f, hue: f32, range: f32, softness: f32, chroma: f32) -> f32 {
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let spread = max(max(rgb.r, rgb.g), rgb.b) - low;
  // Next to grey, hue is only noise.
  let vividness = saturate(spread / max(chroma, exp2(-14.0)));
  return vividness * hx_soft_edge(hx_turns_apart(rgb, low, spread, hue), range, softness);
}

/// Selects the colours near one colour, by their distance from it in RGB.
/// takes: rgb, rgb, distance, distance   gives: mask   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 16], colour in [0, 1], range in [0, 2], softness in [0, 2]   error: 2.5e-4   mediump: 0.13   slots: 17
fn hx_mask_distance(rgb: vec3f, colour: vec3f, range: f32, softness: f32) -> f32 {
  return hx_soft_edge(length(rgb - colour), range, softness);
}

/// Paints a range of hue in another colour, and keeps its shading. The pure hue becomes `colour`,
/// and its shadows and highlights follow. Greys stay as they are.
/// takes: rgb, turns, rgb, arc, arc   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], hue in [-1, 1], colour in [0, 1], range in [0, 0.5], softness in [0, 0.5]   error: 2.5e-4   mediump: 0.13   slots: 35
fn hx_replace_hue(rgb: vec3f, hue: f32, colour: vec3f, range: f32, softness: f32) -> vec3f {
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = max(max(rgb.r, rgb.g), rgb.b) - low;
  let share = hx_soft_edge(hx_turns_apart(rgb, low, chroma, hue), range, softness);
  // A colour is a grey plus some of its pure hue, and only that part is replaced.
  return (colour * chroma - abs(rgb - low)) * share + rgb;
}
