// Alpha. Filter and composite colour that is premultiplied, and edit colour that is straight.
// Source: the source-over operator of W3C Compositing and Blending Level 1.
//
//   hx_premultiply
//   hx_unpremultiply
//   hx_composite_over
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_PREMULTIPLY
#define HX_HAS_PREMULTIPLY
/// Multiplies a colour by its alpha.
/// takes: straight rgb   gives: premultiplied rgb   kind: edit   formula: everyday
/// domain: rgba.rgb in [-16, 1024], rgba.a in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
vec4 hx_premultiply(vec4 rgba) {
  return vec4(rgba.rgb * rgba.a, rgba.a);
}
#endif

#ifndef HX_HAS_UNPREMULTIPLY
#define HX_HAS_UNPREMULTIPLY
/// Divides a colour by its alpha, and does not clamp it. Alpha 0 gives 0.
/// takes: premultiplied rgb   gives: straight rgb   kind: edit   formula: everyday
/// domain: rgba in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 10
vec4 hx_unpremultiply(vec4 rgba) {
  // In fp16 the two limits are 0 and infinity, so there too a reciprocal that overflows is left out.
  float scale = 1.0 / max(rgba.a, exp2(-104.0));
  return vec4(rgba.rgb * (abs(scale) < exp2(103.0) ? scale : 0.0), rgba.a);
}
#endif

#ifndef HX_HAS_COMPOSITE_OVER
#define HX_HAS_COMPOSITE_OVER
/// Puts the source over the backdrop, by Porter and Duff's `over`.
/// takes: premultiplied rgb, premultiplied rgb   gives: premultiplied rgb   kind: mix   formula: everyday
/// domain: backdrop.rgb in [0, 1024], backdrop.a in [0, 1], source.rgb in [0, 1024], source.a in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 5
vec4 hx_composite_over(vec4 backdrop, vec4 source) {
  return backdrop * (1.0 - source.a) + source;
}
#endif
