// Cheaper sRGB curves for [0, 1], for 10 and 16 bits. Their error is of the encoded value: half a
// 10-bit code is 4.9e-4, and half a 16-bit code is 7.6e-6. `./run fit` finds the constants.
// Source: our own fits of IEC 61966-2-1.
//
//   hx_srgb_to_linear_fast10
//   hx_srgb_to_linear_fast16
//   hx_linear_to_srgb_fast10
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_SRGB_TO_LINEAR_FAST10
#define HX_HAS_SRGB_TO_LINEAR_FAST10
/// Decodes sRGB without changing any 10-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
/// takes: srgb   gives: linear   approximates: hx_srgb_to_linear
/// domain: srgb in [0, 1]   error: 2.6e-4   mediump: 6e-3   slots: 18
/// round-trip: hx_linear_to_srgb_fast10   error: 3.7e-4   mediump: 1.2e-2
vec3 hx_srgb_to_linear_fast10(vec3 srgb) {
  vec3 u = clamp(srgb - 0.04045, 0.0, 1.0);
  vec3 rise = ((-0.11483199 * u + 0.50703929) * u + 0.62197575) * u - 0.00072005;
  return rise * u + srgb * (1.0 / 12.92);
}
#endif

#ifndef HX_HAS_SRGB_TO_LINEAR_FAST16
#define HX_HAS_SRGB_TO_LINEAR_FAST16
/// Decodes sRGB without changing any 16-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
/// takes: srgb   gives: linear   approximates: hx_srgb_to_linear
/// domain: srgb in [0, 1]   error: 6e-6   mediump: 6e-3   slots: 27
vec3 hx_srgb_to_linear_fast16(vec3 srgb) {
  vec3 u = clamp(srgb - 0.04045, 0.0, 1.0);
  vec3 rise = (((((0.10438044 * u - 0.39513246) * u + 0.64672201) * u - 0.66108131) * u
      + 0.73641931) * u + 0.58147307) * u + 0.00124177;
  return rise * u + srgb * (1.0 / 12.92);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_FAST10
#define HX_HAS_LINEAR_TO_SRGB_FAST10
/// Encodes sRGB without changing any 10-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
/// takes: linear   gives: srgb   approximates: hx_linear_to_srgb
/// domain: rgb in [0, 1]   error: 1.1e-4   mediump: 6e-3   slots: 33
vec3 hx_linear_to_srgb_fast10(vec3 rgb) {
  // The clamp costs nothing, and makes the straight piece near black.
  vec3 u = clamp(inversesqrt(134.0 * abs(rgb) + 0.54), 0.0, 1.0);
  vec3 slope = ((((-16.75004859 * u + 35.24362295) * u - 29.26292212) * u + 12.18905590) * u
      + 11.54145854) * u - 0.06874086;
  return rgb * slope;
}
#endif
