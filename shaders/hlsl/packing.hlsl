// Colours in four channels: inks, and HDR light in an 8-bit RGBA texture. Store RGBM and RGBE in a
// plain texture, not an sRGB one, and with no blending. Filter RGBE only after it is unpacked.
// Source: CSS Color 5's naive CMYK, Brian Karis's post on RGBM, and Greg Ward's color.h.
//
//   hx_rgb_to_cmyk
//   hx_cmyk_to_rgb
//   hx_linear_to_rgbm
//   hx_rgbm_to_linear
//   hx_linear_to_rgbe
//   hx_rgbe_to_linear
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_RGB_TO_CMYK
#define HX_HAS_RGB_TO_CMYK
/// Cyan, magenta, yellow and black by the naive formula of CSS Color 5. It knows no real ink.
/// takes: rgb   gives: cmyk
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 16
/// round-trip: hx_cmyk_to_rgb   error: 1e-6   mediump: 6e-3
/// space: cmyk   from: srgb   channels: cyan [0, 1], magenta [0, 1], yellow [0, 1], black [0, 1]
float4 hx_rgb_to_cmyk(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  return float4(saturate((high - rgb) / (high > max(low, 0.0) ? high : 1.0)), 1.0 - high);
}
#endif

#ifndef HX_HAS_CMYK_TO_RGB
#define HX_HAS_CMYK_TO_RGB
/// The colour of a naive CMYK.
/// takes: cmyk   gives: rgb   formula: everyday
/// domain: cmyk in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 4
float3 hx_cmyk_to_rgb(float4 cmyk) {
  float high = 1.0 - cmyk.w;
  return saturate(cmyk.xyz * -high + high);
}
#endif

#ifndef HX_HAS_LINEAR_TO_RGBM
#define HX_HAS_LINEAR_TO_RGBM
/// Packs light from 0 to 6 as Brian Karis's RGBM. Alpha is a multiplier, and a whole 8-bit code.
/// takes: linear   gives: rgbm   formula: one-of-many
/// domain: rgb in [0, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 13
/// round-trip: hx_rgbm_to_linear   domain: rgb in [0, 6]   error: 1e-6   mediump: 6e-3
/// space: rgbm   from: linear   range: hdr   channels: red [0, 1], green [0, 1], blue [0, 1], multiplier [0, 1]
float4 hx_linear_to_rgbm(float3 rgb) {
  float code = clamp(ceil(max(max(rgb.r, rgb.g), rgb.b) * 42.5), 1.0, 255.0);
  return saturate(float4(rgb * (42.5 / code), code * (1.0 / 255.0)));
}
#endif

#ifndef HX_HAS_RGBM_TO_LINEAR
#define HX_HAS_RGBM_TO_LINEAR
/// Unpacks RGBM whose range is 6.
/// takes: rgbm   gives: linear   formula: everyday one-of-many
/// domain: rgbm in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 4
float3 hx_rgbm_to_linear(float4 rgbm) {
  return rgbm.rgb * (6.0 * rgbm.a);
}
#endif

#ifndef HX_HAS_LINEAR_TO_RGBE
#define HX_HAS_LINEAR_TO_RGBE
/// Packs light as Greg Ward's RGBE: the four bytes of a Radiance pixel, each over 255.
/// takes: linear   gives: rgbe   formula: one-of-many
/// domain: rgb in [0, 65504]   light: scene   error: 3e-5   mediump: none   slots: 16
/// round-trip: hx_rgbe_to_linear   error: 1.5e-5   mediump: none
/// space: rgbe   from: linear   channels: red [0, 1], green [0, 1], blue [0, 1], exponent [0, 1]
float4 hx_linear_to_rgbe(float3 rgb) {
  float high = max(max(abs(rgb.r), abs(rgb.g)), abs(rgb.b));
  // A byte that would round up to 256 takes the next exponent. The small term stands in for black.
  float exponent = floor(log2(high * (512.0 / 255.5) + exp2(-102.5)));
  return float4(rgb * exp2(log2(256.0 / 255.0) - exponent), exponent * (1.0 / 255.0) + 128.0 / 255.0);
}
#endif

#ifndef HX_HAS_RGBE_TO_LINEAR
#define HX_HAS_RGBE_TO_LINEAR
/// Unpacks RGBE as stb_image does, without the half step that Ward's own code adds to each byte.
/// takes: rgbe   gives: linear   formula: one-of-many
/// domain: rgbe.rgb in [0, 1], rgbe.a in [0, 0.7]   error: 3e-5   mediump: none   slots: 9
float3 hx_rgbe_to_linear(float4 rgbe) {
  return rgbe.rgb * exp2(min(255.0 * rgbe.a + (log2(255.0 / 256.0) - 128.0), 115.0));
}
#endif
