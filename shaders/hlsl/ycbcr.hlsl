// YCbCr as an 8-bit texture gives it: codes over 255, with chroma neutral at 128/255. Limited range
// has luma from 16 to 235 and chroma from 16 to 240. Nothing is clipped or rounded.
// Source: ITU-R BT.601, BT.709 and BT.2020.
//
//   hx_rgb_to_ycbcr601
//   hx_ycbcr601_to_rgb
//   hx_rgb_to_ycbcr601_limited
//   hx_ycbcr601_limited_to_rgb
//   hx_rgb_to_ycbcr709
//   hx_ycbcr709_to_rgb
//   hx_rgb_to_ycbcr709_limited
//   hx_ycbcr709_limited_to_rgb
//   hx_rgb_to_ycbcr2020
//   hx_ycbcr2020_to_rgb
//   hx_rgb_to_ycbcr2020_limited
//   hx_ycbcr2020_limited_to_rgb
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_LUMA_601
#define HX_HAS_LUMA_601
static const float3 HX_LUMA_601 = float3(0.299, 0.587, 0.114);
#endif

#ifndef HX_HAS_LUMA_709
#define HX_HAS_LUMA_709
static const float3 HX_LUMA_709 = float3(0.2126, 0.7152, 0.0722);
#endif

#ifndef HX_HAS_LUMA_2020
#define HX_HAS_LUMA_2020
static const float3 HX_LUMA_2020 = float3(0.2627, 0.6780, 0.0593);
#endif

#ifndef HX_HAS_TO_YCBCR
#define HX_HAS_TO_YCBCR
// With constant settings the compiler folds all of the scaling. `steps` is luma's, then chroma's.
float3 hx_to_ycbcr(float3 rgb, float3 weights, float black, float2 steps) {
  float luma = dot(rgb, weights);
  float2 chroma = (rgb.br - luma) * (steps.y / 510.0 / (1.0 - weights.br)) + 128.0 / 255.0;
  return float3(luma * (steps.x / 255.0) + black / 255.0, chroma);
}
#endif

#ifndef HX_HAS_FROM_YCBCR
#define HX_HAS_FROM_YCBCR
float3 hx_from_ycbcr(float3 ycbcr, float3 weights, float black, float2 steps) {
  float luma = ycbcr.x * (255.0 / steps.x) - black / steps.x;
  float2 chroma = ycbcr.yz - 128.0 / 255.0;
  float2 gain = (1.0 - weights.br) * (510.0 / steps.y);
  float2 loss = gain * weights.br / weights.g;
  return float3(
      luma + gain.y * chroma.y,
      luma - loss.x * chroma.x - loss.y * chroma.y,
      luma + gain.x * chroma.x);
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR601
#define HX_HAS_RGB_TO_YCBCR601
/// Full-range BT.601 YCbCr of an encoded colour, as in JPEG.
/// takes: rgb   gives: ycbcr601   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
/// round-trip: hx_ycbcr601_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr601   from: srgb   model: ycbcr   channels: luma [0, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
float3 hx_rgb_to_ycbcr601(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_601, 0.0, (float2)255.0);
}
#endif

#ifndef HX_HAS_YCBCR601_TO_RGB
#define HX_HAS_YCBCR601_TO_RGB
/// The encoded colour of a full-range BT.601 YCbCr.
/// takes: ycbcr601   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
float3 hx_ycbcr601_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_601, 0.0, (float2)255.0);
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR601_LIMITED
#define HX_HAS_RGB_TO_YCBCR601_LIMITED
/// Limited-range BT.601 YCbCr of an encoded colour, as in SD video.
/// takes: rgb   gives: ycbcr601_limited   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_ycbcr601_limited_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr601_limited   from: srgb   model: ycbcr   channels: luma [0, 0.0627, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
float3 hx_rgb_to_ycbcr601_limited(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_601, 16.0, float2(219.0, 224.0));
}
#endif

#ifndef HX_HAS_YCBCR601_LIMITED_TO_RGB
#define HX_HAS_YCBCR601_LIMITED_TO_RGB
/// The encoded colour of a limited-range BT.601 YCbCr.
/// takes: ycbcr601_limited   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
float3 hx_ycbcr601_limited_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_601, 16.0, float2(219.0, 224.0));
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR709
#define HX_HAS_RGB_TO_YCBCR709
/// Full-range BT.709 YCbCr of an encoded colour.
/// takes: rgb   gives: ycbcr709   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
/// round-trip: hx_ycbcr709_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr709   from: srgb   model: ycbcr   channels: luma [0, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
float3 hx_rgb_to_ycbcr709(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_709, 0.0, (float2)255.0);
}
#endif

#ifndef HX_HAS_YCBCR709_TO_RGB
#define HX_HAS_YCBCR709_TO_RGB
/// The encoded colour of a full-range BT.709 YCbCr.
/// takes: ycbcr709   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
float3 hx_ycbcr709_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_709, 0.0, (float2)255.0);
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR709_LIMITED
#define HX_HAS_RGB_TO_YCBCR709_LIMITED
/// Limited-range BT.709 YCbCr of an encoded colour, as in HD video.
/// takes: rgb   gives: ycbcr709_limited   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_ycbcr709_limited_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr709_limited   from: srgb   model: ycbcr   channels: luma [0, 0.0627, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
float3 hx_rgb_to_ycbcr709_limited(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_709, 16.0, float2(219.0, 224.0));
}
#endif

#ifndef HX_HAS_YCBCR709_LIMITED_TO_RGB
#define HX_HAS_YCBCR709_LIMITED_TO_RGB
/// The encoded colour of a limited-range BT.709 YCbCr.
/// takes: ycbcr709_limited   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
float3 hx_ycbcr709_limited_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_709, 16.0, float2(219.0, 224.0));
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR2020
#define HX_HAS_RGB_TO_YCBCR2020
/// Full-range BT.2020 YCbCr of an encoded colour.
/// takes: rgb   gives: ycbcr2020   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
/// round-trip: hx_ycbcr2020_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr2020   from: srgb   model: ycbcr   channels: luma [0, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
float3 hx_rgb_to_ycbcr2020(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_2020, 0.0, (float2)255.0);
}
#endif

#ifndef HX_HAS_YCBCR2020_TO_RGB
#define HX_HAS_YCBCR2020_TO_RGB
/// The encoded colour of a full-range BT.2020 YCbCr.
/// takes: ycbcr2020   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
float3 hx_ycbcr2020_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_2020, 0.0, (float2)255.0);
}
#endif

#ifndef HX_HAS_RGB_TO_YCBCR2020_LIMITED
#define HX_HAS_RGB_TO_YCBCR2020_LIMITED
/// Limited-range BT.2020 YCbCr of an encoded colour, as in UHD video.
/// takes: rgb   gives: ycbcr2020_limited   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_ycbcr2020_limited_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr2020_limited   from: srgb   model: ycbcr   channels: luma [0, 0.0627, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
float3 hx_rgb_to_ycbcr2020_limited(float3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_2020, 16.0, float2(219.0, 224.0));
}
#endif

#ifndef HX_HAS_YCBCR2020_LIMITED_TO_RGB
#define HX_HAS_YCBCR2020_LIMITED_TO_RGB
/// The encoded colour of a limited-range BT.2020 YCbCr.
/// takes: ycbcr2020_limited   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
float3 hx_ycbcr2020_limited_to_rgb(float3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_2020, 16.0, float2(219.0, 224.0));
}
#endif
