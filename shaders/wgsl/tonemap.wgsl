// Tone maps, from the linear Rec.709 light of a scene to that of a display, within [0, 1]. Multiply
// by the exposure before, and encode after. Each takes a negative channel as 0.
// Source: the authors named below. Narkowicz's fit is from public copies of his post.
//
//   hx_tonemap_reinhard
//   hx_tonemap_reinhard_extended
//   hx_tonemap_aces_narkowicz
//   hx_tonemap_aces_hill
//   hx_tonemap_pbr_neutral
//   hx_tonemap_agx
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

/// Reinhard's x / (1 + x), on each channel. It never reaches white.
/// takes: linear   gives: linear   kind: tone-map   formula: everyday one-of-many
/// domain: rgb in [-65504, 65504]   light: scene   error: 1e-6   mediump: 6e-3   slots: 21
fn hx_tonemap_reinhard(rgb: vec3f) -> vec3f {
  // The divisor is quartered, since fp16 may flush the reciprocal of anything over 16,384.
  return saturate(0.25 * (rgb / (0.25 * abs(rgb) + 0.25)));
}

/// Reinhard's curve, bent so that `white` and all above it give 1. A constant white saves 6 slots.
/// takes: linear, white   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504], white in [1, 100]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
fn hx_tonemap_reinhard_extended(rgb: vec3f, white: f32) -> vec3f {
  let least_gain = saturate(1.0 / (white * white));
  return saturate(rgb * ((1.0 - least_gain) / (1.0 + abs(rgb)) + least_gain));
}

/// Krzysztof Narkowicz's fit of ACES, on each channel. It is white from 7.3 on.
/// takes: linear   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
fn hx_tonemap_aces_narkowicz(rgb: vec3f) -> vec3f {
  // x (2.51 x + 0.03) / (x (2.43 x + 0.59) + 0.14), with the divisor's square completed. Then one
  // free clamp keeps it from overflowing in fp16.
  let shift = 0.59 / 4.86;
  let t = saturate(rgb * 0.125 + 0.125 * shift);
  let gain = (t * (2.51 / 19.44) + (0.03 - 2.51 * shift) / 155.52)
      / (t * t + (0.14 / 2.43 - shift * shift) / 64.0);
  return saturate(rgb * abs(gain));
}

/// Stephen Hill's fit of ACES, which fades bright colours to white. three.js's is this of rgb / 0.6.
/// takes: linear   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504]   light: scene   error: 1.2e-6   mediump: 8e-3   slots: 48
fn hx_tonemap_aces_hill(rgb: vec3f) -> vec3f {
  // One channel of 2,048 makes all three white.
  let light = clamp(rgb, vec3f(0.0), vec3f(2048.0));
  // The fit is (v (v + 0.0245786) - 0.000090537) / (v (0.983729 v + 0.432951) + 0.238081). Here x is v
  // less the dividend's root, and the divisor is scaled down, so that nothing overflows in fp16.
  let root = 0.0122893 * (sqrt(1.0 + 0.90537 / (1.22893 * 1.22893)) - 1.0);
  let x = light.b * vec3f(0.04823, 0.01566, 0.83777) + (light.g * vec3f(0.35458, 0.90834, 0.13383)
      + (light.r * vec3f(0.59719, 0.07600, 0.02840) - root));
  let divisor = (x * (0.983729 / 256.0) + (1.967458 * root + 0.432951) / 256.0) * x
      + ((0.983729 * root + 0.432951) * root + 0.238081) / 256.0;
  let fitted = x * ((x * (1.0 / 256.0) + (2.0 * root + 0.0245786) / 256.0) / divisor);
  return saturate(vec3f(
      dot(fitted, vec3f(1.60475, -0.53108, -0.07367)),
      dot(fitted, vec3f(-0.10208, 1.10813, -0.00605)),
      dot(fitted, vec3f(-0.00327, -0.07276, 1.07602))));
}

/// Khronos PBR Neutral, which keeps a material's base colour as it is until the highlights.
/// takes: linear   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504]   light: scene   error: 1e-6   mediump: 3e-2   slots: 34
fn hx_tonemap_pbr_neutral(rgb: vec3f) -> vec3f {
  let light = max(rgb, vec3f(0.0));
  let toe = saturate(min(min(light.r, light.g), light.b) * -2.5 + 0.2);
  let offset = 0.04 - toe * toe;
  // At 0.76, all that follows leaves the colour alone.
  let peak = max(max(max(light.r, light.g), light.b) - offset, 0.76);
  let new_peak = 1.0 - 0.0576 / (peak - 0.52);
  // The product of these two divisors would overflow in fp16.
  let gain = new_peak / peak / (0.15 * (peak - new_peak) + 1.0);
  // White makes up what the gain leaves, so a grey is right even where fp16 flushes the gain.
  let white = min(saturate(new_peak - peak * gain), peak - 0.76);
  return saturate(light * gain + (white - offset * gain));
}

/// AgX, as three.js has it. Bright colours fade to white with little change of hue.
/// takes: linear   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504]   light: scene   error: 5e-6   mediump: 1e-2   slots: 90
fn hx_tonemap_agx(rgb: vec3f) -> vec3f {
  let light = max(rgb, vec3f(0.0));
  // To Rec.2020 and inset, in one matrix.
  let inset = vec3f(
      dot(light, vec3f(0.544812080, 0.373797444, 0.081380964)),
      dot(light, vec3f(0.140419345, 0.754107783, 0.105396747)),
      dot(light, vec3f(0.088817138, 0.178859755, 0.732315427)));
  // The stops, from -0.5 to 0.5. About their middle, the curve's terms are small enough for fp16.
  let u = log2(clamp(inset, vec3f(exp2(-12.47393)), vec3f(exp2(4.026069)))) * (1.0 / 16.499999) + 4.2239305 / 16.499999;
  let signal = (((((15.50000000 * u + 6.36000000) * u - 10.26500000) * u - 4.54800000) * u
      + 2.42405000) * u + 1.74040000) * u + 0.29149250;
  // The outset is a gain of 1.2684303 less a weighted sum. Without that gain, the clamp is free.
  let outset = signal - dot(signal, vec3f(0.14132976, 0.11060664, 0.01649394) / 1.2684303);
  let wide = pow(saturate(outset), vec3f(2.2));
  let gain = pow(1.2684303, 2.2);
  return saturate(vec3f(
      dot(wide, gain * vec3f(1.6605, -0.5876, -0.0728)),
      dot(wide, gain * vec3f(-0.1246, 1.1329, -0.0083)),
      dot(wide, gain * vec3f(-0.0182, -0.1006, 1.1187))));
}
