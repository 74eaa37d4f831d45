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
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

/// Cyan, magenta, yellow and black by the naive formula of CSS Color 5. It knows no real ink.
/// takes: rgb   gives: cmyk
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 16
/// round-trip: hx_cmyk_to_rgb   error: 1e-6   mediump: 6e-3
/// space: cmyk   from: srgb   channels: cyan [0, 1], magenta [0, 1], yellow [0, 1], black [0, 1]
fn hx_rgb_to_cmyk(rgb: vec3f) -> vec4f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  return vec4f(saturate((high - rgb) / select(1.0, high, high > max(low, 0.0))), 1.0 - high);
}

/// The colour of a naive CMYK.
/// takes: cmyk   gives: rgb   formula: everyday
/// domain: cmyk in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 4
fn hx_cmyk_to_rgb(cmyk: vec4f) -> vec3f {
  let high = 1.0 - cmyk.w;
  return saturate(cmyk.xyz * -high + high);
}

/// Packs light from 0 to 6 as Brian Karis's RGBM. Alpha is a multiplier, and a whole 8-bit code.
/// takes: linear   gives: rgbm   formula: one-of-many
/// domain: rgb in [0, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 13
/// round-trip: hx_rgbm_to_linear   domain: rgb in [0, 6]   error: 1e-6   mediump: 6e-3
/// space: rgbm   from: linear   range: hdr   channels: red [0, 1], green [0, 1], blue [0, 1], multiplier [0, 1]
fn hx_linear_to_rgbm(rgb: vec3f) -> vec4f {
  let code = clamp(ceil(max(max(rgb.r, rgb.g), rgb.b) * 42.5), 1.0, 255.0);
  return saturate(vec4f(rgb * (42.5 / code), code * (1.0 / 255.0)));
}

/// Unpacks RGBM whose range is 6.
/// takes: rgbm   gives: linear   formula: everyday one-of-many
/// domain: rgbm in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 4
fn hx_rgbm_to_linear(rgbm: vec4f) -> vec3f {
  return rgbm.rgb * (6.0 * rgbm.a);
}

/// Packs light as Greg Ward's RGBE: the four bytes of a Radiance pixel, each over 255.
/// takes: linear   gives: rgbe   formula: one-of-many
/// domain: rgb in [0, 65504]   light: scene   error: 3e-5   mediump: none   slots: 16
/// round-trip: hx_rgbe_to_linear   error: 1.5e-5   mediump: none
/// space: rgbe   from: linear   channels: red [0, 1], green [0, 1], blue [0, 1], exponent [0, 1]
fn hx_linear_to_rgbe(rgb: vec3f) -> vec4f {
  let high = max(max(abs(rgb.r), abs(rgb.g)), abs(rgb.b));
  // A byte that would round up to 256 takes the next exponent. The small term stands in for black.
  let exponent = floor(log2(high * (512.0 / 255.5) + exp2(-102.5)));
  return vec4f(rgb * exp2(log2(256.0 / 255.0) - exponent), exponent * (1.0 / 255.0) + 128.0 / 255.0);
}

/// Unpacks RGBE as stb_image does, without the half step that Ward's own code adds to each byte.
/// takes: rgbe   gives: linear   formula: one-of-many
/// domain: rgbe.rgb in [0, 1], rgbe.a in [0, 0.7]   error: 3e-5   mediump: none   slots: 9
fn hx_rgbe_to_linear(rgbe: vec4f) -> vec3f {
  return rgbe.rgb * exp2(min(255.0 * rgbe.a + (log2(255.0 / 256.0) - 128.0), 115.0));
}
