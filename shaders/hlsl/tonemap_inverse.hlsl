// Tone maps undone: the scene light that a tone map would show as this colour. Use one to make a texture or
// a menu come out unchanged through the tone map. Each clamps the colour to [0, 1] first.
// Source: our own solutions of the tone maps' formulas.
//
//   hx_tonemap_reinhard_inverse
//   hx_tonemap_aces_narkowicz_inverse
//   hx_tonemap_pbr_neutral_inverse
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_TONEMAP_REINHARD_INVERSE
#define HX_HAS_TONEMAP_REINHARD_INVERSE
/// Undoes hx_tonemap_reinhard. White gives 1,023, which comes back as white in 10 bits.
/// takes: linear   gives: linear   kind: inverse-tone-map   formula: everyday one-of-many
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 21
float3 hx_tonemap_reinhard_inverse(float3 rgb) {
  float3 shown = clamp(rgb, 0.0, 1023.0 / 1024.0);
  return shown / (1.0 - shown);
}
#endif

#ifndef HX_HAS_TONEMAP_ACES_NARKOWICZ_INVERSE
#define HX_HAS_TONEMAP_ACES_NARKOWICZ_INVERSE
/// Undoes hx_tonemap_aces_narkowicz. White gives 7.24.
/// takes: linear   gives: linear   kind: inverse-tone-map   formula: one-of-many
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 1.5e-2   slots: 45
float3 hx_tonemap_aces_narkowicz_inverse(float3 rgb) {
  // The root of (2.51 - 2.43 y) x^2 + (0.03 - 0.59 y) x - 0.14 y, with all three over 4.86.
  float3 y = saturate(rgb);
  float3 root = sqrt((y * (-1.0127 / 23.6196) + 1.3702 / 23.6196) * y + 0.0009 / 23.6196);
  return abs(y * (0.59 / 4.86) + (root - 0.03 / 4.86)) / (2.51 / 2.43 - y);
}
#endif

#ifndef HX_HAS_TONEMAP_PBR_NEUTRAL_INVERSE
#define HX_HAS_TONEMAP_PBR_NEUTRAL_INVERSE
/// Undoes hx_tonemap_pbr_neutral. White gives 60. No light gives a colour that is both very bright and
/// very vivid, so such a colour comes back paler.
/// takes: linear   gives: linear   kind: inverse-tone-map   formula: one-of-many
/// domain: rgb in [-16, 1024]   error: 2e-4   mediump: 1.5e-2   slots: 42
float3 hx_tonemap_pbr_neutral_inverse(float3 rgb) {
  float3 shown = clamp(rgb, 0.0, 1023.0 / 1024.0);
  float high = max(max(shown.r, shown.g), shown.b);
  // What the peak lost. Up to 0.76 it is exactly 0.
  float over = saturate(high - 0.76);
  float lost = over * over / (1.0 - high);
  float3 light = max((shown - high) * (0.15 * lost) + shown, 0.0) * (lost / max(high, 0.76) + 1.0);
  float toe = sqrt(min(min(min(light.r, light.g), light.b), 0.04));
  return light + toe * (0.4 - toe);
}
#endif
