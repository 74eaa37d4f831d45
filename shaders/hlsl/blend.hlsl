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
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_BLEND_MULTIPLY
#define HX_HAS_BLEND_MULTIPLY
/// Multiply: darkens, and white changes nothing.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
float3 hx_blend_multiply(float3 backdrop, float3 source) {
  return backdrop * source;
}
#endif

#ifndef HX_HAS_BLEND_SCREEN
#define HX_HAS_BLEND_SCREEN
/// Screen: lightens, and black changes nothing.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
float3 hx_blend_screen(float3 backdrop, float3 source) {
  return saturate(backdrop + source * (1.0 - backdrop));
}
#endif

#ifndef HX_HAS_BLEND_DARKEN
#define HX_HAS_BLEND_DARKEN
/// Darken: the lesser of each channel.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
float3 hx_blend_darken(float3 backdrop, float3 source) {
  return min(backdrop, source);
}
#endif

#ifndef HX_HAS_BLEND_LIGHTEN
#define HX_HAS_BLEND_LIGHTEN
/// Lighten: the greater of each channel.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
float3 hx_blend_lighten(float3 backdrop, float3 source) {
  return max(backdrop, source);
}
#endif

#ifndef HX_HAS_BLEND_DIFFERENCE
#define HX_HAS_BLEND_DIFFERENCE
/// Difference: white inverts, and black changes nothing.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
float3 hx_blend_difference(float3 backdrop, float3 source) {
  return abs(backdrop - source);
}
#endif

#ifndef HX_HAS_BLEND_EXCLUSION
#define HX_HAS_BLEND_EXCLUSION
/// Exclusion: as difference, with less contrast.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
float3 hx_blend_exclusion(float3 backdrop, float3 source) {
  return saturate(source * (backdrop * -2.0 + 1.0) + backdrop);
}
#endif

#ifndef HX_HAS_BLEND_HARD_LIGHT
#define HX_HAS_BLEND_HARD_LIGHT
/// Hard light: multiplies where the source is dark, and screens where it is light.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
float3 hx_blend_hard_light(float3 backdrop, float3 source) {
  float3 strength = 2.0 * source - 1.0;
  return saturate((backdrop - backdrop * abs(strength)) + max(strength, 0.0));
}
#endif

#ifndef HX_HAS_BLEND_OVERLAY
#define HX_HAS_BLEND_OVERLAY
/// Overlay: multiplies where the backdrop is dark, and screens where it is light.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
float3 hx_blend_overlay(float3 backdrop, float3 source) {
  return hx_blend_hard_light(source, backdrop);
}
#endif

#ifndef HX_HAS_BLEND_SOFT_LIGHT
#define HX_HAS_BLEND_SOFT_LIGHT
/// Soft light: darkens or lightens gently, and mid-grey changes nothing.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 42
float3 hx_blend_soft_light(float3 backdrop, float3 source) {
  // Under 0.25 the specification's cubic is 0.25 + backdrop - 16 (0.25 - backdrop)^3.
  float3 below = saturate(backdrop * -2.5198421 + 0.62996052);
  float3 above = max(backdrop, 0.25);
  float3 rise = sqrt(above) - (below * below * below + above);
  float3 fall = backdrop - backdrop * backdrop;
  float3 strength = 2.0 * source - 1.0;
  return saturate(strength * float3(
      strength.r > 0.0 ? rise.r : fall.r,
      strength.g > 0.0 ? rise.g : fall.g,
      strength.b > 0.0 ? rise.b : fall.b) + backdrop);
}
#endif

#ifndef HX_HAS_BLEND_COLOR_DODGE
#define HX_HAS_BLEND_COLOR_DODGE
/// Colour dodge: brightens the backdrop. A black backdrop stays black, even under white.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 24
float3 hx_blend_color_dodge(float3 backdrop, float3 source) {
  // The ceiling takes the source out where the backdrop is 0, so the divisor is never 0.
  return saturate(backdrop / max(1.0 - source * ceil(abs(backdrop)), abs(backdrop)));
}
#endif

#ifndef HX_HAS_BLEND_COLOR_BURN
#define HX_HAS_BLEND_COLOR_BURN
/// Colour burn: darkens the backdrop. A white backdrop stays white, even under black.
/// takes: rgb, rgb   gives: rgb   kind: blend   formula: everyday
/// domain: backdrop in [0, 1], source in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 24
float3 hx_blend_color_burn(float3 backdrop, float3 source) {
  float3 depth = 1.0 - backdrop;
  // The floor is 1 where the depth is 0, so the divisor is never 0.
  return saturate(1.0 - depth / max(max(source, depth), floor(backdrop)));
}
#endif

#ifndef HX_HAS_BLEND_LUMA
#define HX_HAS_BLEND_LUMA
static const float3 HX_BLEND_LUMA = float3(0.3, 0.59, 0.11);
#endif

#ifndef HX_HAS_BLEND_COLOR
#define HX_HAS_BLEND_COLOR
/// Colour: the source's hue and saturation, with the backdrop's luma.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 3e-6   mediump: 2.5e-2   slots: 25
float3 hx_blend_color(float3 backdrop, float3 source) {
  float luma = dot(backdrop, HX_BLEND_LUMA);
  float3 away = source - dot(source, HX_BLEND_LUMA);
  float up = max(max(away.r, away.g), away.b);
  float down = max(max(-away.r, -away.g), -away.b);
  // What fits is the least of 1, luma / down and (1 - luma) / up. They share one dividend here.
  float room = luma - luma * luma;
  float needed = max(max(down - down * luma, up * luma), room);
  return saturate(away * (room > 0.0 ? saturate(room / needed) : 0.0) + luma);
}
#endif

#ifndef HX_HAS_BLEND_LUMINOSITY
#define HX_HAS_BLEND_LUMINOSITY
/// Luminosity: the source's luma, with the backdrop's hue and saturation.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 3e-6   mediump: 2.5e-2   slots: 25
float3 hx_blend_luminosity(float3 backdrop, float3 source) {
  return hx_blend_color(source, backdrop);
}
#endif

#ifndef HX_HAS_JOIN_PARTS
#define HX_HAS_JOIN_PARTS
// A colour that has the hue of one, the chroma of another if that fits, and the luma of a third.
float3 hx_join_parts(float3 with_hue, float3 with_chroma, float3 with_luma) {
  float3 rise = with_hue - min(min(with_hue.r, with_hue.g), with_hue.b);
  float spread = max(max(rise.r, rise.g), rise.b);
  float3 pure = saturate(rise / (spread > 0.0 ? spread : 1.0));
  float pure_luma = dot(pure, HX_BLEND_LUMA);
  float luma = saturate(dot(with_luma, HX_BLEND_LUMA));
  // Chroma runs out towards black below the pure hue's luma, and towards white above it.
  float pole = luma < pure_luma ? 0.0 : 1.0;
  float wanted = max(max(with_chroma.r, with_chroma.g), with_chroma.b)
      - min(min(with_chroma.r, with_chroma.g), with_chroma.b);
  float chroma = min(wanted, (luma - pole) / (pure_luma - pole));
  return saturate(chroma * pure + (luma - chroma * pure_luma));
}
#endif

#ifndef HX_HAS_BLEND_HUE
#define HX_HAS_BLEND_HUE
/// Hue: the source's hue, with the backdrop's saturation and luma. A grey source gives grey.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 4e-6   mediump: 2.5e-2   slots: 37
float3 hx_blend_hue(float3 backdrop, float3 source) {
  return hx_join_parts(source, backdrop, backdrop);
}
#endif

#ifndef HX_HAS_BLEND_SATURATION
#define HX_HAS_BLEND_SATURATION
/// Saturation: the source's saturation, with the backdrop's hue and luma. Greys stay grey.
/// takes: rgb, rgb   gives: rgb   kind: blend
/// domain: backdrop in [0, 1], source in [0, 1]   error: 4e-6   mediump: 2.5e-2   slots: 37
float3 hx_blend_saturation(float3 backdrop, float3 source) {
  return hx_join_parts(backdrop, source, backdrop);
}
#endif
