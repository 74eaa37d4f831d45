// Cheaper PQ and HLG curves for [0, 1], each within half a 10-bit code, which is 4.9e-4 of the encoded
// value. `./run fit` finds the constants.
// Source: our own fits of ITU-R BT.2100.
//
//   hx_linear_to_pq_fast10
//   hx_pq_to_linear_fast10
//   hx_hlg_to_linear_fast10
//   hx_hlg_to_display_fast10
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_LUMA_2020
#define HX_HAS_LUMA_2020
static const float3 HX_LUMA_2020 = float3(0.2627, 0.6780, 0.0593);
#endif

#ifndef HX_HAS_LINEAR_TO_PQ_FAST10
#define HX_HAS_LINEAR_TO_PQ_FAST10
/// Encodes linear light as PQ, within half a 10-bit code. 1 is 10,000 cd/m2. Neither end is exact.
/// takes: rec2020   gives: pq   approximates: hx_linear_to_pq
/// domain: rgb in [0, 1]   error: 3.6e-4   mediump: none   slots: 33
float3 hx_linear_to_pq_fast10(float3 rgb) {
  // PQ is nearly straight in stops.
  float3 u = log2(saturate(abs(rgb) + exp2(-25.0)));
  float3 signal = (((((0.000000008099867 * u + 0.000000550289882) * u + 0.000008662726523) * u - 0.000101866485785) * u
      - 0.001254495829201) * u + 0.071775514355266) * u + 0.999667118767854;
  return saturate(signal);
}
#endif

#ifndef HX_HAS_PQ_TO_LINEAR_FAST10
#define HX_HAS_PQ_TO_LINEAR_FAST10
/// Decodes PQ, within half a 10-bit code. 1 is 10,000 cd/m2, and black gives under 1e-9.
/// takes: pq   gives: rec2020   approximates: hx_pq_to_linear
/// domain: pq in [0, 1]   error: 4.4e-4   mediump: none   slots: 21
float3 hx_pq_to_linear_fast10(float3 pq) {
  float3 u = pq;
  float3 rise = (((0.52037646 * u - 0.48701717) * u + 0.47725630) * u + 0.28371960) * u
      + 0.20567751;
  float3 root = saturate(pq * (rise * rise) + 0.000028);
  return root * root;
}
#endif

#ifndef HX_HAS_HLG_TO_LINEAR_FAST10
#define HX_HAS_HLG_TO_LINEAR_FAST10
/// Decodes HLG to scene light, within half a 10-bit code. 0 is exact.
/// takes: hlg   gives: rec2020   approximates: hx_hlg_to_linear
/// domain: hlg in [0, 1]   error: 3.7e-4   mediump: 1.8e-2   slots: 18
float3 hx_hlg_to_linear_fast10(float3 hlg) {
  // The curve is a square until a little past its half.
  float3 u = saturate(hlg - 0.52);
  float3 slope = ((0.19591083 * u + 1.49571086) * u + 0.11523371) * u + 0.57775633;
  float3 root = hlg * slope;
  return root * root;
}
#endif

#ifndef HX_HAS_HLG_TO_DISPLAY_FAST10
#define HX_HAS_HLG_TO_DISPLAY_FAST10
/// As hx_hlg_to_display, by hx_hlg_to_linear_fast10.
/// takes: hlg, nits   gives: nits   formula: one-of-many   approximates: hx_hlg_to_display
/// domain: hlg in [0, 1], peak_nits in [100, 5000]   error: 3.5e-3   mediump: none   slots: 44
float3 hx_hlg_to_display_fast10(float3 hlg, float peak_nits) {
  float3 scene = hx_hlg_to_linear_fast10(saturate(hlg));
  float power = log2(max(peak_nits, 100.0)) * (0.42 / log2(10.0)) - 1.06;
  return scene * (peak_nits * pow(dot(scene, HX_LUMA_2020) + exp2(-100.0), power));
}
#endif
