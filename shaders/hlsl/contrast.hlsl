// Whether text can be read on its background.
// Source: WCAG 2.2.
//
//   hx_contrast_ratio
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_LUMA_709
#define HX_HAS_LUMA_709
static const float3 HX_LUMA_709 = float3(0.2126, 0.7152, 0.0722);
#endif

#ifndef HX_HAS_CONTRAST_RATIO
#define HX_HAS_CONTRAST_RATIO
/// WCAG's contrast ratio of two linear-light colours, from 1 to 21. Body text needs 4.5.
/// takes: linear, linear   gives: ratio   kind: measure   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1]   error: 1e-6   mediump: 7e-3   slots: 15
float hx_contrast_ratio(float3 a, float3 b) {
  float2 light = abs(float2(dot(a, HX_LUMA_709), dot(b, HX_LUMA_709))) + 0.05;
  return max(light.x, light.y) / min(light.x, light.y);
}
#endif
