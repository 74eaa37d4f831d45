// Whether text can be read on its background.
// Source: WCAG 2.2.
//
//   hx_contrast_ratio
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

const HX_LUMA_709: vec3f = vec3f(0.2126, 0.7152, 0.0722);

/// WCAG's contrast ratio of two linear-light colours, from 1 to 21. Body text needs 4.5.
/// takes: linear, linear   gives: ratio   kind: measure   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1]   error: 1e-6   mediump: 7e-3   slots: 15
fn hx_contrast_ratio(a: vec3f, b: vec3f) -> f32 {
  let light = abs(vec2f(dot(a, HX_LUMA_709), dot(b, HX_LUMA_709))) + 0.05;
  return max(light.x, light.y) / min(light.x, light.y);
}
