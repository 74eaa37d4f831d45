// Cheaper sRGB curves for [0, 1]. Their error is in 8-bit codes of the encoded value.
// `./run fit` finds the constants, for both curves at once, so that their errors do not add up.
// Source: our own fits of IEC 61966-2-1. Encoding by an inverse square root is Yasuhiro Fujii's
// idea.
//
//   hx_srgb_to_linear_fast
//   hx_linear_to_srgb_fast
//   hx_linear_to_srgb_unit
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

/// Decodes sRGB without changing any 8-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
/// takes: srgb   gives: linear   approximates: hx_srgb_to_linear
/// domain: srgb in [0, 1]   error: 0.42 code   mediump: 6e-3   slots: 15
/// round-trip: hx_linear_to_srgb_fast   error: 0.43 code   mediump: 1.2e-2
fn hx_srgb_to_linear_fast(srgb: vec3f) -> vec3f {
  let slope = ((-0.1977634 * srgb + 0.6877350) * srgb + 0.4614780) * srgb + 0.0485504;
  return srgb * max(slope, vec3f(0.0805346));
}

/// Encodes sRGB without changing any 8-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
/// takes: linear   gives: srgb   approximates: hx_linear_to_srgb
/// domain: rgb in [0, 1]   error: 0.18 code   mediump: 6e-3   slots: 24
fn hx_linear_to_srgb_fast(rgb: vec3f) -> vec3f {
  // The clamp costs nothing, and makes the straight piece near black.
  let root = saturate(inverseSqrt(86.03891 * abs(rgb) + 0.6593993));
  return rgb * ((2.9599586 * root + 9.9685546) * root - 0.1047400);
}

/// As exact as hx_linear_to_srgb from 0 to 1. 0 and 1 are exact in highp.
/// takes: linear   gives: srgb   approximates: hx_linear_to_srgb
/// domain: rgb in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 36
fn hx_linear_to_srgb_unit(rgb: vec3f) -> vec3f {
  // Each piece is level where the other rises, so their sum needs no choice.
  let straight = saturate(rgb * (1.0 / 0.0031308));
  let curved = saturate(1.055 * pow(abs(rgb), vec3f(1.0 / 2.4)) - 0.09544989);
  // The sum is a little high, so that white reaches the clamp.
  return saturate(straight * 0.0404501 + curved);
}
