// sRGB as integer codes, held in floats. An n-bit code is round(E * (2^n - 1)).
// With constant `black` and `white` the compiler folds the scale into the curve's constants.
// Source: IEC 61966-2-1, with ITU-R BT.709's codes for limited range.
//
//   hx_srgb8_to_linear
//   hx_linear_to_srgb8
//   hx_srgb10_to_linear
//   hx_linear_to_srgb10
//   hx_srgb16_to_linear
//   hx_linear_to_srgb16
//   hx_srgb565_to_linear
//   hx_linear_to_srgb565
//   hx_srgb8_limited_to_linear
//   hx_linear_to_srgb8_limited
//   hx_srgb10_limited_to_linear
//   hx_linear_to_srgb10_limited
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

fn hx_codes_to_linear(code: vec3f, black: f32, white: vec3f) -> vec3f {
  let slope = 1.0 / (12.92 * (white - black));
  let scale = 1.0 / (1.055 * (white - black));
  let knee = black + 0.04045 * (white - black);
  let straight = saturate(code * slope - black * slope);
  // The offset is worked from the rounded scale, and is a step high, so that white is exactly 1
  // whichever way the product is rounded.
  let curved = pow(saturate(code * scale + (1.0000001 - white * scale)), vec3f(2.4));
  return vec3f(
      select(curved.r, straight.r, code.r <= knee.r),
      select(curved.g, straight.g, code.g <= knee.g),
      select(curved.b, straight.b, code.b <= knee.b));
}

// The half that makes floor() round is folded into the offsets too.
fn hx_linear_to_codes(rgb: vec3f, black: f32, white: vec3f) -> vec3f {
  let light = saturate(rgb);
  let steps = white - black;
  let straight = light * (12.92 * steps) + (black + 0.5);
  let curved = pow(abs(light), vec3f(1.0 / 2.4)) * (1.055 * steps) + (black + 0.5 - 0.055 * steps);
  return floor(min(straight, max(curved, black + 0.5 + 0.040449936 * steps)));
}

/// Decodes 8-bit sRGB codes, 0 to 255. Codes beyond are clamped.
/// takes: srgb8   gives: linear
/// domain: code in [0, 255]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb8   error: 0   mediump: none
/// codes: srgb8   from: linear   model: rgb   channels: red [0, 255], green [0, 255], blue [0, 255]
fn hx_srgb8_to_linear(code: vec3f) -> vec3f {
  return hx_codes_to_linear(code, 0.0, vec3f(255.0));
}

/// Encodes linear light, clamped, as the nearest 8-bit sRGB codes, 0 to 255.
/// takes: linear   gives: srgb8
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
fn hx_linear_to_srgb8(rgb: vec3f) -> vec3f {
  return hx_linear_to_codes(rgb, 0.0, vec3f(255.0));
}

/// Decodes 10-bit sRGB codes, 0 to 1023. Codes beyond are clamped.
/// takes: srgb10   gives: linear
/// domain: code in [0, 1023]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb10   error: 0   mediump: none
/// codes: srgb10   from: linear   model: rgb   channels: red [0, 1023], green [0, 1023], blue [0, 1023]
fn hx_srgb10_to_linear(code: vec3f) -> vec3f {
  return hx_codes_to_linear(code, 0.0, vec3f(1023.0));
}

/// Encodes linear light, clamped, as the nearest 10-bit sRGB codes, 0 to 1023.
/// takes: linear   gives: srgb10
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
fn hx_linear_to_srgb10(rgb: vec3f) -> vec3f {
  return hx_linear_to_codes(rgb, 0.0, vec3f(1023.0));
}

/// Decodes 16-bit sRGB codes, 0 to 65535. Codes beyond are clamped.
/// takes: srgb16   gives: linear
/// domain: code in [0, 65535]   error: 2e-6   beyond: 2e-6   mediump: none   slots: 39
/// round-trip: hx_linear_to_srgb16   error: 0   mediump: none
/// codes: srgb16   from: linear   model: rgb   channels: red [0, 65535], green [0, 65535], blue [0, 65535]
fn hx_srgb16_to_linear(code: vec3f) -> vec3f {
  return hx_codes_to_linear(code, 0.0, vec3f(65535.0));
}

/// Encodes linear light, clamped, as the nearest 16-bit sRGB codes, 0 to 65535.
/// takes: linear   gives: srgb16
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: none   slots: 45
fn hx_linear_to_srgb16(rgb: vec3f) -> vec3f {
  return hx_linear_to_codes(rgb, 0.0, vec3f(65535.0));
}

/// Decodes RGB565 codes, up to 31, 63 and 31. Codes beyond are clamped.
/// takes: srgb565   gives: linear
/// domain: code.rb in [0, 31], code.g in [0, 63]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb565   error: 0   mediump: none
/// codes: srgb565   from: linear   model: rgb   channels: red [0, 31], green [0, 63], blue [0, 31]
fn hx_srgb565_to_linear(code: vec3f) -> vec3f {
  return hx_codes_to_linear(code, 0.0, vec3f(31.0, 63.0, 31.0));
}

/// Encodes linear light, clamped, as the nearest RGB565 codes, up to 31, 63 and 31.
/// takes: linear   gives: srgb565
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
fn hx_linear_to_srgb565(rgb: vec3f) -> vec3f {
  return hx_linear_to_codes(rgb, 0.0, vec3f(31.0, 63.0, 31.0));
}

/// Decodes limited-range 8-bit codes, 16 to 235. Codes beyond are clamped.
/// takes: srgb8_limited   gives: linear
/// domain: code in [16, 235]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb8_limited   error: 0   mediump: none
/// codes: srgb8_limited   from: linear   model: rgb   channels: red [16, 235], green [16, 235], blue [16, 235]
fn hx_srgb8_limited_to_linear(code: vec3f) -> vec3f {
  return hx_codes_to_linear(code, 16.0, vec3f(235.0));
}

/// Encodes linear light, clamped, as the nearest limited-range 8-bit codes, 16 to 235.
/// takes: linear   gives: srgb8_limited
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
fn hx_linear_to_srgb8_limited(rgb: vec3f) -> vec3f {
  return hx_linear_to_codes(rgb, 16.0, vec3f(235.0));
}

/// Decodes limited-range 10-bit codes, 64 to 940. Codes beyond are clamped.
/// takes: srgb10_limited   gives: linear
/// domain: code in [64, 940]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb10_limited   error: 0   mediump: none
/// codes: srgb10_limited   from: linear   model: rgb   channels: red [64, 940], green [64, 940], blue [64, 940]
fn hx_srgb10_limited_to_linear(code: vec3f) -> vec3f {
  return hx_codes_to_linear(code, 64.0, vec3f(940.0));
}

/// Encodes linear light, clamped, as the nearest limited-range 10-bit codes, 64 to 940.
/// takes: linear   gives: srgb10_limited
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
fn hx_linear_to_srgb10_limited(rgb: vec3f) -> vec3f {
  return hx_linear_to_codes(rgb, 64.0, vec3f(940.0));
}
