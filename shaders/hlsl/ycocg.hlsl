// YCoCg: luma, and chroma towards orange and towards green, each from -0.5 to 0.5.
// Source: the ITU's matrix, checked against colour-science's examples.
//
//   hx_rgb_to_ycocg
//   hx_ycocg_to_rgb
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_RGB_TO_YCOCG
#define HX_HAS_RGB_TO_YCOCG
/// YCoCg of a colour. Greys have chroma 0.
/// takes: rgb   gives: ycocg   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 4
/// round-trip: hx_ycocg_to_rgb   error: 1e-6   mediump: 6e-3
/// space: ycocg   from: srgb   model: ycocg   channels: luma [0, 1], Co [-0.5, 0.5], Cg [-0.5, 0.5]
float3 hx_rgb_to_ycocg(float3 rgb) {
  float orange = 0.5 * (rgb.r - rgb.b);
  float purple = rgb.b + orange;
  float green = 0.5 * (rgb.g - purple);
  return float3(purple + green, orange, green);
}
#endif

#ifndef HX_HAS_YCOCG_TO_RGB
#define HX_HAS_YCOCG_TO_RGB
/// The colour of a YCoCg.
/// takes: ycocg   gives: rgb   form: matrix
/// domain: ycocg in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 4
float3 hx_ycocg_to_rgb(float3 ycocg) {
  float purple = ycocg.x - ycocg.z;
  return float3(purple + ycocg.y, ycocg.x + ycocg.z, purple - ycocg.y);
}
#endif
