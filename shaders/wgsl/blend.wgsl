// The blend modes, named as in CSS. `source` is the upper layer.
// Both colours are straight, not premultiplied. Browsers and paint programs blend encoded colour.
// Source: W3C Compositing and Blending Level 1.
//
//   hx_blend_multiply
//   hx_blend_screen
//   hx_blend_darken
//   hx_blend_lighten
//   hx_blend_difference
//   hx_blend_exclusion
//   hx_blend_hard_light
//   hx_blend_overlay
//   hx_blend_soft_light
//   hx_blend_color_dodge
//   hx_blend_color_burn
//   hx_blend_color
//   hx_blend_luminosity
//   hx_blend_hue
//   hx_blend_saturation
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

/// Multiply: darkens, and white changes nothing.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
fn hx_blend_multiply(backdrop: vec3f, source: vec3f) -> vec3f {
  return backdrop * source;
}

/// Screen: lightens, and black changes nothing.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
fn hx_blend_screen(backdrop: vec3f, source: vec3f) -> vec3f {
  return saturate(backdrop + source * (1.0 - backdrop));
}

/// Darken: the lesser of each channel.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
fn hx_blend_darken(backdrop: vec3f, source: vec3f) -> vec3f {
  return min(backdrop, source);
}

/// Lighten: the greater of each channel.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
fn hx_blend_lighten(backdrop: vec3f, source: vec3f) -> vec3f {
  return max(backdrop, source);
}

/// Difference: white inverts, and black changes nothing.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
fn hx_blend_difference(backdrop: vec3f, source: vec3f) -> vec3f {
  return abs(backdrop - source);
}

/// Exclusion: as difference, with less contrast.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
fn hx_blend_exclusion(backdrop: vec3f, source: vec3f) -> vec3f {
  return saturate(source * (backdrop * -2.0 + 1.0) + backdrop);
}

/// Hard light: multiplies where the source is dark, and screens where it is light.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
fn hx_blend_hard_light(backdrop: vec3f, source: vec3f) -> vec3f {
  let strength = 2.0 * source - 1.0;
  return saturate((backdrop - backdrop * abs(strength)) + max(strength, vec3f(0.0)));
}

/// Overlay: multiplies where the backdrop is dark, and screens where it is light.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
fn hx_blend_overlay(backdrop: vec3f, source: vec3f) -> vec3f {
  return hx_blend_hard_light(source, backdrop);
}

/// Soft light: darkens or lightens gently, and mid-grey changes nothing.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 42
fn hx_blend_soft_light(backdrop: vec3f, source: vec3f) -> vec3f {
  // Under 0.25 the specification's cubic is 0.25 + backdrop - 16 (0.25 - backdrop)^3.
  let below = saturate(backdrop * -2.5198421 + 0.62996052);
  let above = max(backdrop, vec3f(0.25));
  let rise = sqrt(above) - (below * below * below + above);
  let fall = backdrop - backdrop * backdrop;
  let strength = 2.0 * source - 1.0;
  return saturate(strength * vec3f(
      select(fall.r, rise.r, strength.r > 0.0),
      select(fall.g, rise.g, strength.g > 0.0),
      select(fall.b, rise.b, strength.b > 0.0)) + backdrop);
}

/// Colour dodge: brightens the backdrop. A black backdrop stays black, even under white.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 24
fn hx_blend_color_dodge(backdrop: vec3f, source: vec3f) -> vec3f {
  // The ceiling takes the source out where the backdrop is 0, so the divisor is never 0.
  return saturate(backdrop / max(1.0 - source * ceil(abs(backdrop)), abs(backdrop)));
}

/// Colour burn: darkens the backdrop. A white backdrop stays white, even under black.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 24
fn hx_blend_color_burn(backdrop: vec3f, source: vec3f) -> vec3f {
  let depth = 1.0 - backdrop;
  // The floor is 1 where the depth is 0, so the divisor is never 0.
  return saturate(1.0 - depth / max(max(source, depth), floor(backdrop)));
}

const HX_BLEND_LUMA: vec3f = vec3f(0.3, 0.59, 0.11);

/// Colour: the source's hue and saturation, with the backdrop's luma.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 3e-6   mediump: 2.5e-2   slots: 25
fn hx_blend_color(backdrop: vec3f, source: vec3f) -> vec3f {
  let luma = dot(backdrop, HX_BLEND_LUMA);
  let away = source - dot(source, HX_BLEND_LUMA);
  let up = max(max(away.r, away.g), away.b);
  let down = max(max(-away.r, -away.g), -away.b);
  // What fits is the least of 1, luma / down and (1 - luma) / up. They share one dividend here.
  let room = luma - luma * luma;
  let needed = max(max(down - down * luma, up * luma), room);
  return saturate(away * select(0.0, saturate(room / needed), room > 0.0) + luma);
}

/// Luminosity: the source's luma, with the backdrop's hue and saturation.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 3e-6   mediump: 2.5e-2   slots: 25
fn hx_blend_luminosity(backdrop: vec3f, source: vec3f) -> vec3f {
  return hx_blend_color(source, backdrop);
}

// A colour that has the hue of one, the chroma of another if that fits, and the luma of a third.
fn hx_join_parts(with_hue: vec3f, with_chroma: vec3f, with_luma: vec3f) -> vec3f {
  let rise = with_hue - min(min(with_hue.r, with_hue.g), with_hue.b);
  let spread = max(max(rise.r, rise.g), rise.b);
  let pure = saturate(rise / select(1.0, spread, spread > 0.0));
  let pure_luma = dot(pure, HX_BLEND_LUMA);
  let luma = saturate(dot(with_luma, HX_BLEND_LUMA));
  // Chroma runs out towards black below the pure hue's luma, and towards white above it.
  let pole = select(1.0, 0.0, luma < pure_luma);
  let wanted = max(max(with_chroma.r, with_chroma.g), with_chroma.b)
      - min(min(with_chroma.r, with_chroma.g), with_chroma.b);
  let chroma = min(wanted, (luma - pole) / (pure_luma - pole));
  return saturate(chroma * pure + (luma - chroma * pure_luma));
}

/// Hue: the source's hue, with the backdrop's saturation and luma. A grey source gives grey.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 4e-6   mediump: 2.5e-2   slots: 37
fn hx_blend_hue(backdrop: vec3f, source: vec3f) -> vec3f {
  return hx_join_parts(source, backdrop, backdrop);
}

/// Saturation: the source's saturation, with the backdrop's hue and luma. Greys stay grey.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 4e-6   mediump: 2.5e-2   slots: 37
fn hx_blend_saturation(backdrop: vec3f, source: vec3f) -> vec3f {
  return hx_join_parts(backdrop, source, backdrop);
}
