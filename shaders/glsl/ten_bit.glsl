// 10-bit video in 16-bit UNORM textures. Each function takes the samples of Y, Cb and Cr, and gives
// what the YCbCr functions take, for any of the three standards. P010, from hardware decoders, has
// each code in the top 10 bits. yuv420p10, from FFmpeg's own decoders, has it in the bottom 10.
// Source: the 10-bit codes of ITU-R BT.2100.
//
//   hx_p010_to_ycbcr
//   hx_p010_full_to_ycbcr
//   hx_yuv420p10_to_ycbcr
//   hx_yuv420p10_full_to_ycbcr
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_TO_NEUTRAL_128
#define HX_HAS_TO_NEUTRAL_128
// Full-range chroma is neutral at 512 of 1023, which is not 128 of 255.
const vec3 HX_TO_NEUTRAL_128 = vec3(0.0, 128.0 / 255.0 - 512.0 / 1023.0, 128.0 / 255.0 - 512.0 / 1023.0);
#endif

#ifndef HX_HAS_P010_TO_YCBCR
#define HX_HAS_P010_TO_YCBCR
/// Limited-range P010, for a `_limited_to_rgb` function.
/// takes: samples   gives: ycbcr2020_limited   formula: everyday
/// domain: samples in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
vec3 hx_p010_to_ycbcr(vec3 samples) {
  return samples * (257.0 / 256.0);
}
#endif

#ifndef HX_HAS_P010_FULL_TO_YCBCR
#define HX_HAS_P010_FULL_TO_YCBCR
/// Full-range P010, for a full-range `_to_rgb` function.
/// takes: samples   gives: ycbcr2020   formula: everyday
/// domain: samples in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
vec3 hx_p010_full_to_ycbcr(vec3 samples) {
  return samples * (1.0 + 63.0 / 64.0 / 1023.0) + HX_TO_NEUTRAL_128;
}
#endif

#ifndef HX_HAS_YUV420P10_TO_YCBCR
#define HX_HAS_YUV420P10_TO_YCBCR
/// Limited-range yuv420p10, or 422 or 444, for a `_limited_to_rgb` function.
/// takes: samples   gives: ycbcr2020_limited   formula: everyday
/// domain: samples in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
vec3 hx_yuv420p10_to_ycbcr(vec3 samples) {
  return samples * (257.0 / 4.0);
}
#endif

#ifndef HX_HAS_YUV420P10_FULL_TO_YCBCR
#define HX_HAS_YUV420P10_FULL_TO_YCBCR
/// Full-range yuv420p10, or 422 or 444, for a full-range `_to_rgb` function.
/// takes: samples   gives: ycbcr2020   formula: everyday
/// domain: samples in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
vec3 hx_yuv420p10_full_to_ycbcr(vec3 samples) {
  return samples * (64.0 + 63.0 / 1023.0) + HX_TO_NEUTRAL_128;
}
#endif
