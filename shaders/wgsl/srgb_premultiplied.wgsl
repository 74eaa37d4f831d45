// The sRGB curve for premultiplied RGBA. It applies to the colour, so alpha is divided out first.
// Source: IEC 61966-2-1.
//
//   hx_srgb_to_linear_premultiplied
//   hx_linear_to_srgb_premultiplied
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

// The power piece of the decoding curve, ((x + 0.055) / 1.055)^2.4.
// The two constants add up to exactly 1 in fp32, so that white stays white.
// Under -0.055 it is NaN, and is not chosen. An abs would cost Mali three slots.
fn hx_srgb_decode_power(srgb: vec3f) -> vec3f {
  // With a scalar 2.4, Mesa 22 gets two channels of a constant colour wrong.
  return exp2(vec3f(2.4) * log2(srgb * 0.9478673 + 0.052132726));
}

// The power piece of the encoding curve, held level below the threshold.
// 1.055 is 1.05499995 in fp32; the offset matches it, so that white stays white.
fn hx_srgb_encode_power(rgb: vec3f) -> vec3f {
  return 1.055 * pow(max(rgb, vec3f(0.0031308)), vec3f(1.0 / 2.4)) - 0.054999948;
}

// Decodes sRGB to linear light. Domain: srgb in [-16, 2].
fn hx_srgb_to_linear(srgb: vec3f) -> vec3f {
  let straight = srgb * (1.0 / 12.92);
  let curved = hx_srgb_decode_power(srgb);
  return vec3f(
      select(curved.r, straight.r, srgb.r <= 0.04045),
      select(curved.g, straight.g, srgb.g <= 0.04045),
      select(curved.b, straight.b, srgb.b <= 0.04045));
}

// Encodes linear light as sRGB. Domain: rgb in [-16, 16].
fn hx_linear_to_srgb(rgb: vec3f) -> vec3f {
  // Reflecting the logarithm at the threshold would save three slots, but white would not be exact.
  return min(12.92 * rgb, hx_srgb_encode_power(rgb));
}

fn hx_over_alpha(rgba: vec4f) -> vec3f {
  return rgba.rgb / select(1.0, rgba.a, rgba.a > 0.0);
}

/// Decodes premultiplied sRGB to premultiplied linear light. Alpha 0 gives 0.
/// A channel above alpha counts as alpha.
/// takes: premultiplied srgb   gives: premultiplied linear
/// domain: srgba in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 51
fn hx_srgb_to_linear_premultiplied(srgba: vec4f) -> vec4f {
  return vec4f(hx_srgb_to_linear(saturate(hx_over_alpha(srgba))) * srgba.a, srgba.a);
}

/// Encodes premultiplied linear light as premultiplied sRGB. Alpha 0 gives 0.
/// A channel above alpha counts as alpha.
/// takes: premultiplied linear   gives: premultiplied srgb
/// domain: rgba in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 51
fn hx_linear_to_srgb_premultiplied(rgba: vec4f) -> vec4f {
  // Before the curve, the clamp would not be free.
  return vec4f(saturate(hx_linear_to_srgb(hx_over_alpha(rgba))) * rgba.a, rgba.a);
}
