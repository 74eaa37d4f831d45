// Alpha. Filter and composite colour that is premultiplied, and edit colour that is straight.
// Source: the source-over operator of W3C Compositing and Blending Level 1.
//
//   hx_premultiply
//   hx_unpremultiply
//   hx_composite_over
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

/// Multiplies a colour by its alpha.
/// takes: straight rgb   gives: premultiplied rgb   kind: edit   formula: everyday
/// domain: rgba.rgb in [-16, 1024], rgba.a in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 3
fn hx_premultiply(rgba: vec4f) -> vec4f {
  return vec4f(rgba.rgb * rgba.a, rgba.a);
}

/// Divides a colour by its alpha, and does not clamp it. Alpha 0 gives 0.
/// takes: premultiplied rgb   gives: straight rgb   kind: edit   formula: everyday
/// domain: rgba in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 10
fn hx_unpremultiply(rgba: vec4f) -> vec4f {
  // In fp16 the two limits are 0 and infinity, so there too a reciprocal that overflows is left out.
  let scale = 1.0 / max(rgba.a, exp2(-104.0));
  return vec4f(rgba.rgb * select(0.0, scale, abs(scale) < exp2(103.0)), rgba.a);
}

/// Puts the source over the backdrop, by Porter and Duff's `over`.
/// takes: premultiplied rgb, premultiplied rgb   gives: premultiplied rgb   kind: mix   formula: everyday
/// domain: backdrop.rgb in [0, 1024], backdrop.a in [0, 1], source.rgb in [0, 1024], source.a in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 5
fn hx_composite_over(backdrop: vec4f, source: vec4f) -> vec4f {
  return backdrop * (1.0 - source.a) + source;
}
