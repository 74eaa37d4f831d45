// The logarithmic curves that film is graded and shot in.
// Source: the Academy's ACEScct and ACEScc, and ARRI's LogC3 for EI 800.
//
//   hx_linear_to_acescct
//   hx_acescct_to_linear
//   hx_linear_to_acescc
//   hx_acescc_to_linear
//   hx_linear_to_logc3
//   hx_logc3_to_linear
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

/// Encodes linear ACEScg as ACEScct.
/// takes: acescg   gives: acescct   formula: one-of-many
/// domain: rgb in [-1, 16000]   light: scene   error: 1e-6   mediump: 6e-3   slots: 24
/// round-trip: hx_acescct_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: acescct   from: acescg   model: rgb   channels: red [0, 0.0729055, 0.555], green [0, 0.0729055, 0.555], blue [0, 0.0729055, 0.555]
fn hx_linear_to_acescct(rgb: vec3f) -> vec3f {
  // The straight piece is the logarithm's tangent at 1/128, so it lies above it everywhere else.
  return min(rgb * 10.54023774 + 0.07290553, log2(max(rgb, vec3f(1.0 / 128.0))) * (1.0 / 17.52) + 9.72 / 17.52);
}

/// Decodes ACEScct to linear ACEScg. The result stops at 2^16.
/// takes: acescct   gives: acescg   formula: one-of-many
/// domain: cct in [-11, 1.36]   error: 6e-6   mediump: 2e-2   slots: 24
fn hx_acescct_to_linear(cct: vec3f) -> vec3f {
  // A sixteenth of the way below the joint, by which the clamp is free.
  let below = saturate(cct * -0.0625 + 0.15525114 / 16.0);
  return below * (-16.0 / 10.54023774) + exp2(clamp(cct * 17.52 - 9.72, vec3f(-7.0), vec3f(16.0)));
}

/// Encodes linear ACEScg as ACEScc. Negatives count as 0.
/// takes: acescg   gives: acescc   formula: one-of-many
/// domain: rgb in [-1, 16000]   light: scene   error: 1e-6   mediump: none   slots: 24
/// round-trip: hx_acescc_to_linear   domain: rgb in [0, 16000]   error: 1.2e-5   mediump: none
/// space: acescc   from: acescg   model: rgb   channels: red [-0.359, -0.358447, 0.555], green [-0.359, -0.358447, 0.555], blue [-0.359, -0.358447, 0.555]
fn hx_linear_to_acescc(rgb: vec3f) -> vec3f {
  return log2(max(rgb, saturate(0.5 * rgb) + exp2(-16.0))) * (1.0 / 17.52) + 9.72 / 17.52;
}

/// Decodes ACEScc to linear ACEScg. The result stops at 2^16.
/// takes: acescc   gives: acescg   formula: one-of-many
/// domain: cc in [-11, 1.36]   error: 6e-6   mediump: 2e-2   slots: 24
fn hx_acescc_to_linear(cc: vec3f) -> vec3f {
  let light = exp2(min(cc * 17.52 - 9.72, vec3f(16.0)));
  return light - saturate(exp2(-15.0) - light);
}

/// Encodes linear light by ARRI's LogC3 curve for EI 800. It is the curve alone, and keeps the primaries.
/// takes: linear   gives: logc3   formula: one-of-many
/// domain: rgb in [-1, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
/// round-trip: hx_logc3_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: logc3   from: linear   model: rgb   channels: red [0, 0.092809, 0.571], green [0, 0.092809, 0.571], blue [0, 0.092809, 0.571]
fn hx_linear_to_logc3(rgb: vec3f) -> vec3f {
  let straight = rgb * 5.367655 + 0.092809;
  // The gain of 5.555556 is outside the logarithm, where it cannot overflow in fp16.
  let slope = 0.247190 / log2(10.0);
  let curved = log2(abs(rgb + 0.052272 / 5.555556)) * slope + (0.385537 + slope * log2(5.555556));
  return vec3f(
      select(straight.r, curved.r, rgb.r > 0.010591),
      select(straight.g, curved.g, rgb.g > 0.010591),
      select(straight.b, curved.b, rgb.b > 0.010591));
}

/// Undoes the LogC3 curve for EI 800. A camera's footage is then still in ARRI Wide Gamut 3.
/// takes: logc3   gives: linear   formula: one-of-many
/// domain: logc in [-6, 1.35]   error: 6e-6   mediump: 2e-2   slots: 30
fn hx_logc3_to_linear(logc: vec3f) -> vec3f {
  let stops = log2(10.0) / 0.247190;
  let straight = logc * (1.0 / 5.367655) - 0.092809 / 5.367655;
  let curved = exp2(min(logc * stops - (0.385537 * stops + log2(5.555556)), vec3f(16.0))) - 0.052272 / 5.555556;
  return vec3f(
      select(straight.r, curved.r, logc.r > 0.149658),
      select(straight.g, curved.g, logc.g > 0.149658),
      select(straight.b, curved.b, logc.b > 0.149658));
}
