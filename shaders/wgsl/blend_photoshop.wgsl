// The blend modes that Photoshop has and CSS does not. `source` is the upper layer.
// Source: psd-tools, whose corner cases are checked against Photoshop's own renders.
//
//   hx_blend_add
//   hx_blend_subtract
//   hx_blend_divide
//   hx_blend_linear_burn
//   hx_blend_linear_light
//   hx_blend_vivid_light
//   hx_blend_pin_light
//   hx_blend_hard_mix
//   hx_blend_darker_color
//   hx_blend_lighter_color
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

const HX_BLEND_LUMA: vec3f = vec3f(0.3, 0.59, 0.11);

/// Add, or linear dodge: the sum, which stops at white.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
fn hx_blend_add(backdrop: vec3f, source: vec3f) -> vec3f {
  return saturate(backdrop + source);
}

/// Subtract: the backdrop less the source, which stops at black.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
fn hx_blend_subtract(backdrop: vec3f, source: vec3f) -> vec3f {
  return saturate(backdrop - source);
}

/// Divide: the backdrop over the source, which stops at white. A black backdrop stays black.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 24
fn hx_blend_divide(backdrop: vec3f, source: vec3f) -> vec3f {
  // The last term is 1 where the backdrop is 0, so the divisor is never 0.
  return saturate(backdrop / max(max(source, abs(backdrop)), 1.0 - ceil(abs(backdrop))));
}

/// Linear burn: darkens by what the source lacks of white.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
fn hx_blend_linear_burn(backdrop: vec3f, source: vec3f) -> vec3f {
  return saturate(backdrop + source - 1.0);
}

/// Linear light: linear burn where the source is dark, and linear dodge where it is light.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
fn hx_blend_linear_light(backdrop: vec3f, source: vec3f) -> vec3f {
  return saturate(backdrop + (2.0 * source - 1.0));
}

// One quotient serves for both halves. The abs keeps fast maths from regrouping the sum.
fn hx_burn_or_dodge(backdrop: f32, source: f32) -> f32 {
  let room = min(source, 1.0 - source);
  let rise = min(2.0 * source - abs(1.0 - backdrop), backdrop);
  return select(source, saturate(0.5 * (rise / room)), room > 0.0);
}

/// Vivid light: colour burn where the source is dark, and colour dodge where it is light. A source
/// of 0 or 1 gives itself.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 1.2e-2   slots: 36
fn hx_blend_vivid_light(backdrop: vec3f, source: vec3f) -> vec3f {
  return vec3f(
      hx_burn_or_dodge(backdrop.r, source.r),
      hx_burn_or_dodge(backdrop.g, source.g),
      hx_burn_or_dodge(backdrop.b, source.b));
}

/// Pin light: darken where the source is dark, and lighten where it is light.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
fn hx_blend_pin_light(backdrop: vec3f, source: vec3f) -> vec3f {
  return clamp(backdrop, 2.0 * source - 1.0, 2.0 * source);
}

fn hx_sum_is_over(backdrop: f32, source: f32) -> f32 {
  let sum = backdrop + source;
  return select(0.0, 1.0, select(sum, 2.0 * backdrop, sum == 1.0) > 1.0);
}

/// Hard mix: 1 where the two add up to over 1, and else 0. Where they add up to just 1, a light
/// backdrop gives 1.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
fn hx_blend_hard_mix(backdrop: vec3f, source: vec3f) -> vec3f {
  return vec3f(
      hx_sum_is_over(backdrop.r, source.r),
      hx_sum_is_over(backdrop.g, source.g),
      hx_sum_is_over(backdrop.b, source.b));
}

/// Darker colour: whichever of the two has less luma, whole. The backdrop wins a tie.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday one-of-many
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 10
fn hx_blend_darker_color(backdrop: vec3f, source: vec3f) -> vec3f {
  return select(backdrop, source, dot(source - backdrop, HX_BLEND_LUMA) < 0.0);
}

/// Lighter colour: whichever of the two has more luma, whole. The backdrop wins a tie.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday one-of-many
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 10
fn hx_blend_lighter_color(backdrop: vec3f, source: vec3f) -> vec3f {
  return select(backdrop, source, dot(source - backdrop, HX_BLEND_LUMA) > 0.0);
}
