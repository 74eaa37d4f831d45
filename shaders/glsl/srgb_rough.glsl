// The cheapest sRGB curves that are still usable, for [0, 1]. Their error is in 8-bit codes of the
// encoded value. They do change some codes. `./run fit` finds the constants.
// Source: our own fits of IEC 61966-2-1.
//
//   hx_srgb_to_linear_rough
//   hx_linear_to_srgb_rough
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_SRGB_TO_LINEAR_ROUGH
#define HX_HAS_SRGB_TO_LINEAR_ROUGH
/// Decodes sRGB roughly. Monotonic; 0 is exact, and 1 within 1e-6.
/// takes: srgb   gives: linear   approximates: hx_srgb_to_linear
/// domain: srgb in [0, 1]   error: 1.4 code   mediump: 1e-2   slots: 9
vec3 hx_srgb_to_linear_rough(vec3 srgb) {
  return srgb * ((0.4036674 * srgb + 0.5489941) * srgb + 0.0473385);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_ROUGH
#define HX_HAS_LINEAR_TO_SRGB_ROUGH
/// Encodes sRGB roughly. Monotonic; 0 is exact, and 1 within 1e-6.
/// takes: linear   gives: srgb   approximates: hx_linear_to_srgb
/// domain: rgb in [0, 1]   error: 0.9 code   mediump: 1e-2   slots: 21
vec3 hx_linear_to_srgb_rough(vec3 rgb) {
  vec3 root = clamp(inversesqrt(108.02265 * abs(rgb) + 0.2790323), 0.0, 1.0);
  return rgb * (12.0368339 * root - 0.1566306);
}
#endif
