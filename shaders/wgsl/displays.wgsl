// The light that a display makes of a signal.
// Source: ITU-R BT.1886, and BT.2100's EOTF for HLG with a black of 0.
//
//   hx_gamma_to_linear
//   hx_linear_to_gamma
//   hx_linear_to_bt1886
//   hx_bt1886_to_linear
//   hx_hlg_to_display
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

const HX_LUMA_2020: vec3f = vec3f(0.2627, 0.6780, 0.0593);

// The power of each channel's size, with the channel's sign. That also keeps 0 exact where pow does
// not, as on SwiftShader.
fn hx_signed_power(rgb: vec3f, exponent: f32) -> vec3f {
  return sign(rgb) * pow(abs(rgb), vec3f(clamp(exponent, 0.125, 8.0)));
}

/// Decodes by a plain power, such as 2.2. Negatives are mirrored.
/// takes: rgb, exponent   gives: linear   formula: everyday
/// domain: rgb in [-2, 2], exponent in [1, 4]   error: 4e-6   mediump: 6e-3   slots: 40
fn hx_gamma_to_linear(rgb: vec3f, exponent: f32) -> vec3f {
  return hx_signed_power(rgb, exponent);
}

/// Undoes hx_gamma_to_linear, with the same exponent.
/// takes: linear, exponent   gives: rgb   formula: everyday
/// domain: rgb in [-16, 16], exponent in [1, 4]   error: 4e-6   mediump: 6e-3   slots: 44
fn hx_linear_to_gamma(rgb: vec3f, exponent: f32) -> vec3f {
  return hx_signed_power(rgb, 1.0 / exponent);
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
