// CIE XYZ, with white at Y = 1. `./run fit` derives the matrices from sRGB's primaries and its
// white of (0.3127, 0.3290), as CSS Color 4 does.
// Source: CSS Color 4, with its Bradford adaptation to D50.
//
//   hx_linear_to_xyz
//   hx_xyz_to_linear
//   hx_srgb_to_xyz
//   hx_xyz_to_srgb
//   hx_srgb_to_xyz_signed
//   hx_xyz_to_srgb_signed
//   hx_xyz_d65_to_d50
//   hx_xyz_d50_to_d65
//   hx_xyz_to_xyy
//   hx_xyy_to_xyz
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

// Decodes sRGB to linear light with negatives mirrored, as CSS and scRGB do. Domain: srgb in [-2, 2].
fn hx_srgb_to_linear_signed(srgb: vec3f) -> vec3f {
  let size = hx_srgb_to_linear(abs(srgb));
  return vec3f(
      select(size.r, -size.r, srgb.r < 0.0),
      select(size.g, -size.g, srgb.g < 0.0),
      select(size.b, -size.b, srgb.b < 0.0));
}

// Encodes linear light as sRGB with negatives mirrored, as CSS and scRGB do. Domain: rgb in [-16, 16].
fn hx_linear_to_srgb_signed(rgb: vec3f) -> vec3f {
  let curved = hx_srgb_encode_power(abs(rgb));
  return clamp(12.92 * rgb, -curved, curved);
}

const HX_LUMINANCE_WEIGHTS: vec3f = vec3f(0.212639006, 0.715168679, 0.072192315);

/// The XYZ of a linear-light Rec.709 colour.
/// takes: linear   gives: xyz   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
/// round-trip: hx_xyz_to_linear   error: 2e-6   mediump: 1.2e-2
/// space: xyz   from: linear   gamut: none   model: xyz   channels: X [0, 0.96], Y [0, 1], Z [0, 1.09]
fn hx_linear_to_xyz(rgb: vec3f) -> vec3f {
  return vec3f(
      dot(rgb, vec3f(0.412390799, 0.357584339, 0.180480788)),
      dot(rgb, HX_LUMINANCE_WEIGHTS),
      dot(rgb, vec3f(0.019330819, 0.119194780, 0.950532152)));
}

/// The linear-light Rec.709 colour of an XYZ. Colours out of gamut are not clipped.
/// takes: xyz   gives: linear   form: matrix
/// domain: xyz in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
fn hx_xyz_to_linear(xyz: vec3f) -> vec3f {
  return vec3f(
      dot(xyz, vec3f(3.240969942, -1.537383178, -0.498610760)),
      dot(xyz, vec3f(-0.969243636, 1.875967502, 0.041555057)),
      dot(xyz, vec3f(0.055630080, -0.203976959, 1.056971514)));
}

/// The XYZ of an sRGB colour.
/// takes: srgb   gives: xyz
/// domain: srgb in [-16, 2]   error: 4e-6   mediump: 1e-2   slots: 48
/// round-trip: hx_xyz_to_srgb   error: 2e-5   mediump: none
fn hx_srgb_to_xyz(srgb: vec3f) -> vec3f {
  return hx_linear_to_xyz(hx_srgb_to_linear(srgb));
}

/// The sRGB colour of an XYZ, not clipped. Near 0 the curve magnifies rounding 12.92 times.
/// takes: xyz   gives: srgb
/// domain: xyz in [0, 1.1]   error: 1e-5   mediump: 5e-2   slots: 48
fn hx_xyz_to_srgb(xyz: vec3f) -> vec3f {
  return hx_linear_to_srgb(hx_xyz_to_linear(xyz));
}

/// The XYZ of an sRGB colour with negatives mirrored, as CSS does.
/// takes: srgb   gives: xyz   mirrors: hx_srgb_to_xyz
/// domain: srgb in [-2, 2]   error: 6e-6   mediump: 1.2e-2   slots: 54
/// round-trip: hx_xyz_to_srgb_signed   error: 2e-5   mediump: none
fn hx_srgb_to_xyz_signed(srgb: vec3f) -> vec3f {
  return hx_linear_to_xyz(hx_srgb_to_linear_signed(srgb));
}

/// The sRGB colour of an XYZ with negatives mirrored, as CSS does. It is not clipped.
/// takes: xyz   gives: srgb   mirrors: hx_xyz_to_srgb
/// domain: xyz in [0, 1.1]   error: 5e-6   mediump: 4e-2   slots: 51
fn hx_xyz_to_srgb_signed(xyz: vec3f) -> vec3f {
  return hx_linear_to_srgb_signed(hx_xyz_to_linear(xyz));
}

/// Adapts XYZ from a D65 white to D50, by the Bradford transform.
/// takes: xyz   gives: xyz_d50   form: matrix
/// domain: xyz in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
/// round-trip: hx_xyz_d50_to_d65   error: 2e-6   mediump: 1.2e-2
/// space: xyz_d50   from: xyz   model: xyz   channels: X [0, 0.97], Y [0, 1], Z [0, 0.83]
fn hx_xyz_d65_to_d50(xyz: vec3f) -> vec3f {
  return vec3f(
      dot(xyz, vec3f(1.047929793, 0.022946871, -0.050192266)),
      dot(xyz, vec3f(0.029627809, 0.990434427, -0.017073799)),
      dot(xyz, vec3f(-0.009243041, 0.015055191, 0.751874281)));
}

/// Adapts XYZ from a D50 white to D65, by the Bradford transform.
/// takes: xyz_d50   gives: xyz   form: matrix
/// domain: xyz in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
fn hx_xyz_d50_to_d65(xyz: vec3f) -> vec3f {
  return vec3f(
      dot(xyz, vec3f(0.955473421, -0.023098455, 0.063259243)),
      dot(xyz, vec3f(-0.028369709, 1.009995398, 0.021041441)),
      dot(xyz, vec3f(0.012314015, -0.020507649, 1.330365926)));
}

/// Chromaticity and luminance of an XYZ. Black has the chromaticity of D65.
/// takes: xyz   gives: xyy
/// domain: xyz in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 13
/// round-trip: hx_xyy_to_xyz   domain: xyz.xz in [0, 2], xyz.y in [0.1, 2]   error: 4e-6   mediump: 1.2e-2
/// space: xyy   from: xyz   model: xyy   channels: x [0, 0.3127, 0.8], y [0, 0.329, 0.9], Y [0, 1]
fn hx_xyz_to_xyy(xyz: vec3f) -> vec3f {
  // In fp16 the two limits are 0 and infinity, so there too a reciprocal that overflows is left out.
  let scale = 1.0 / max(xyz.x + xyz.y + xyz.z, exp2(-104.0));
  return vec3f(select(vec2f(0.3127, 0.3290), xyz.xy * scale, abs(scale) < exp2(103.0)), xyz.y);
}

/// XYZ of a chromaticity and a luminance. Where y is 0, so are X and Z.
/// takes: xyy   gives: xyz
/// domain: xyy.x in [0, 1], xyy.y in [0.01, 1], xyy.z in [0, 16]   error: 1e-6   mediump: 6e-3   slots: 11
fn hx_xyy_to_xyz(xyy: vec3f) -> vec3f {
  let sum = select(0.0, xyy.z / xyy.y, xyy.y > exp2(-103.0));
  return vec3f(xyy.x * sum, xyy.z, sum - (xyy.x + xyy.y) * sum);
}
