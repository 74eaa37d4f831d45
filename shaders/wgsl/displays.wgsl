// The light that a display makes of a signal.
// Source: ITU-R BT.1886, BT.2100's EOTF for HLG with a black of 0, and CSS Color 4 for ProPhoto RGB.
//
//   hx_gamma_to_linear
//   hx_linear_to_gamma
//   hx_linear_to_gamma_fast
//   hx_linear_to_bt1886
//   hx_bt1886_to_linear
//   hx_linear_to_prophoto
//   hx_prophoto_to_linear
//   hx_hlg_to_display
//   hx_display_to_hlg
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

const HX_LUMA_2020: vec3f = vec3f(0.2627, 0.6780, 0.0593);

// Encodes scene light as HLG. Domain: rgb in [-16, 16].
fn hx_linear_to_hlg(rgb: vec3f) -> vec3f {
  let root = sqrt(saturate(3.0 * rgb));
  // a ln(12 x - b) + c, with the 12 and ln 2 folded into the constants.
  let curved = 0.12395743 * log2(abs(rgb - 0.02372241)) + 1.00429347;
  return vec3f(
      select(curved.r, root.r, root.r <= 0.5),
      select(curved.g, root.g, root.g <= 0.5),
      select(curved.b, root.b, root.b <= 0.5));
}

// The power of each channel's size, with the channel's sign. That also keeps 0 exact where pow does
// not, as on SwiftShader.
fn hx_signed_power(rgb: vec3f, exponent: f32) -> vec3f {
  return sign(rgb) * pow(abs(rgb), vec3f(clamp(exponent, 0.125, 8.0)));
}

// The power of each channel's size, negated where the channel is negative.
fn hx_mirrored_power(rgb: vec3f, exponent: f32) -> vec3f {
  let size = pow(abs(rgb), vec3f(clamp(exponent, 0.125, 8.0)));
  return vec3f(
      select(size.r, -size.r, rgb.r < 0.0),
      select(size.g, -size.g, rgb.g < 0.0),
      select(size.b, -size.b, rgb.b < 0.0));
}

/// Decodes by a plain power, such as 2.2. Negatives are mirrored.
/// takes: rgb, exponent   gives: linear   formula: everyday
/// domain: rgb in [-2, 2], exponent in [1, 4]   error: 4e-6   mediump: 6e-3   slots: 34
fn hx_gamma_to_linear(rgb: vec3f, exponent: f32) -> vec3f {
  return hx_mirrored_power(rgb, exponent);
}

/// Undoes hx_gamma_to_linear, with the same exponent.
/// takes: linear, exponent   gives: rgb   formula: everyday
/// domain: rgb in [-16, 16], exponent in [1, 4]   error: 4e-6   mediump: 6e-3   slots: 44
fn hx_linear_to_gamma(rgb: vec3f, exponent: f32) -> vec3f {
  return hx_signed_power(rgb, 1.0 / exponent);
}

/// As exact as hx_linear_to_gamma, but 0 gives 0 only where the GPU's pow does.
/// takes: linear, exponent   gives: rgb   formula: everyday   approximates: hx_linear_to_gamma
/// domain: rgb in [-16, 16], exponent in [1, 4]   error: 4e-6   mediump: 6e-3   slots: 38
fn hx_linear_to_gamma_fast(rgb: vec3f, exponent: f32) -> vec3f {
  return hx_mirrored_power(rgb, 1.0 / exponent);
}

/// The signal that a BT.1886 display with a black of 0 shows as this light. Negatives give 0.
/// takes: linear   gives: bt1886   formula: everyday
/// domain: rgb in [-16, 16]   error: 1.5e-6   mediump: 6e-3   slots: 33
/// round-trip: hx_bt1886_to_linear   domain: rgb in [0, 2]   error: 4e-6   mediump: 6e-3
/// space: bt1886   from: linear   model: rgb   channels: red [0, 1], green [0, 1], blue [0, 1]
fn hx_linear_to_bt1886(rgb: vec3f) -> vec3f {
  // SwiftShader's pow of 0 is not quite 0.
  let signal = pow(abs(rgb), vec3f(1.0 / 2.4));
  return vec3f(
      select(0.0, signal.r, rgb.r > 0.0),
      select(0.0, signal.g, rgb.g > 0.0),
      select(0.0, signal.b, rgb.b > 0.0));
}

/// The light that SDR video is graded to be seen as: BT.1886, with a black of 0. Negatives give 0.
/// takes: bt1886   gives: linear   formula: everyday
/// domain: video in [-16, 2]   error: 2.5e-6   mediump: 6e-3   slots: 30
fn hx_bt1886_to_linear(video: vec3f) -> vec3f {
  return pow(max(video, vec3f(0.0)), vec3f(2.4));
}

/// Encodes linear light by the curve of ProPhoto RGB, and keeps the primaries. Negatives are mirrored.
/// takes: linear   gives: prophoto_rgb   formula: one-of-many
/// domain: rgb in [-16, 16]   error: 2e-6   mediump: 6e-3   slots: 36
/// round-trip: hx_prophoto_to_linear   domain: rgb in [-2, 2]   error: 4e-6   mediump: 1.2e-2
/// space: prophoto_rgb   from: linear   model: rgb   channels: red [0, 1], green [0, 1], blue [0, 1]
fn hx_linear_to_prophoto(rgb: vec3f) -> vec3f {
  let curved = pow(abs(rgb), vec3f(1.0 / 1.8));
  return clamp(16.0 * rgb, -curved, curved);
}

/// Undoes the curve of ProPhoto RGB, which is a power of 1.8 with a straight foot.
/// takes: prophoto_rgb   gives: linear   formula: one-of-many
/// domain: signal in [-2, 2]   error: 2e-6   mediump: 6e-3   slots: 33
fn hx_prophoto_to_linear(signal: vec3f) -> vec3f {
  return signal * max(pow(abs(signal), vec3f(0.8)), vec3f(1.0 / 16.0));
}

/// The Rec.2020 light, in cd/m2, that a display with this peak makes of HLG. It is BT.2100's EOTF
/// with a black of 0. The error is a share of 100 cd/m2, and relative above that.
/// takes: hlg, nits   gives: nits   formula: one-of-many
/// domain: hlg in [-16, 1.1], peak_nits in [100, 5000]   error: 1e-5   mediump: 7e-2   slots: 54
fn hx_hlg_to_display(hlg: vec3f, peak_nits: f32) -> vec3f {
  // Three quarters of the scene's light, by which the square needs no factor and the clamp is free.
  let signal = saturate(0.5 * hlg);
  let curved = exp2(signal * (2.0 / 0.12395743) + (log2(0.75) - 1.00429347 / 0.12395743)) + 0.75 * 0.02372241;
  let scene = vec3f(
      select(curved.r, signal.r * signal.r, signal.r <= 0.25),
      select(curved.g, signal.g * signal.g, signal.g <= 0.25),
      select(curved.b, signal.b * signal.b, signal.b <= 0.25));
  let luminance = dot(scene, HX_LUMA_2020 / 0.75);
  // The system gamma, 1.2 + 0.42 log10(peak / 1000), less 1.
  let power = log2(max(peak_nits, 100.0)) * (0.42 / log2(10.0)) - 1.06;
  return scene * (peak_nits * exp2(power * log2(select(1.0, luminance, luminance > 0.0)) - log2(0.75)));
}

/// The HLG that a display with this peak shows as this Rec.2020 light, in cd/m2. Negatives count as 0.
/// takes: nits, nits   gives: hlg   formula: one-of-many
/// domain: nits in [-16, 10000], peak_nits in [100, 5000]   error: 4e-6   mediump: none   slots: 76
fn hx_display_to_hlg(nits: vec3f, peak_nits: f32) -> vec3f {
  let peak = max(peak_nits, 100.0);
  let light = max(nits, vec3f(0.0)) * (1.0 / peak);
  let luminance = max(dot(light, HX_LUMA_2020), exp2(-100.0));
  let system_gamma = log2(peak) * (0.42 / log2(10.0)) - 0.06;
  return hx_linear_to_hlg(light * pow(luminance, 1.0 / system_gamma - 1.0));
}
