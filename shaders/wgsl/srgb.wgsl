// The sRGB curve, with the standard's thresholds: 0.04045 encoded and 0.0031308 linear.
// Source: IEC 61966-2-1.
//
//   hx_srgb_to_linear
//   hx_linear_to_srgb
//   hx_srgb_to_linear_signed
//   hx_linear_to_srgb_signed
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

/// Decodes sRGB to linear light. 0 and 1 are exact in highp.
/// The curve continues above 1, and the straight piece below 0.
/// takes: srgb   gives: linear
/// domain: srgb in [-16, 2]   error: 2e-6   beyond: 2e-5   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb   error: 4e-6   mediump: 1.2e-2
/// space: linear   from: srgb   gamut: own   model: rgb   channels: red [0, 1], green [0, 1], blue [0, 1]
fn hx_srgb_to_linear(srgb: vec3f) -> vec3f {
  let straight = srgb * (1.0 / 12.92);
  let curved = hx_srgb_decode_power(srgb);
  return vec3f(
      select(curved.r, straight.r, srgb.r <= 0.04045),
      select(curved.g, straight.g, srgb.g <= 0.04045),
      select(curved.b, straight.b, srgb.b <= 0.04045));
}

/// Encodes linear light as sRGB. 0 and 1 are exact in highp.
/// The curve continues above 1, and the straight piece below 0.
/// takes: linear   gives: srgb
/// domain: rgb in [-16, 16]   error: 2e-6   beyond: 4e-6   mediump: 6e-3   slots: 39
fn hx_linear_to_srgb(rgb: vec3f) -> vec3f {
  // Reflecting the logarithm at the threshold would save three slots, but white would not be exact.
  return min(12.92 * rgb, hx_srgb_encode_power(rgb));
}

/// Decodes sRGB to linear light with negatives mirrored, as CSS and scRGB do.
/// takes: srgb   gives: linear   mirrors: hx_srgb_to_linear
/// domain: srgb in [-2, 2]   error: 2e-6   beyond: 2e-5   mediump: 6e-3   slots: 45
/// round-trip: hx_linear_to_srgb_signed   error: 4e-6   mediump: 1.2e-2
fn hx_srgb_to_linear_signed(srgb: vec3f) -> vec3f {
  let size = hx_srgb_to_linear(abs(srgb));
  return vec3f(
      select(size.r, -size.r, srgb.r < 0.0),
      select(size.g, -size.g, srgb.g < 0.0),
      select(size.b, -size.b, srgb.b < 0.0));
}

/// Encodes linear light as sRGB with negatives mirrored, as CSS and scRGB do.
/// takes: linear   gives: srgb   mirrors: hx_linear_to_srgb
/// domain: rgb in [-16, 16]   error: 2e-6   beyond: 4e-6   mediump: 6e-3   slots: 42
fn hx_linear_to_srgb_signed(rgb: vec3f) -> vec3f {
  let curved = hx_srgb_encode_power(abs(rgb));
  return clamp(12.92 * rgb, -curved, curved);
}
