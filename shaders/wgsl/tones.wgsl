// The controls of tone that photo editors and grading tools have.
// Source: levels as FFmpeg's colorlevels with a gamma; lift, gamma and gain as Unity's post-processing has them;
// log contrast as OpenColorIO's. The tone curve and split toning are our own designs.
//
//   hx_exposure
//   hx_levels
//   hx_lift_gamma_gain
//   hx_log_contrast
//   hx_tone_curve
//   hx_split_tone
//   hx_posterize
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

const HX_LUMA_709: vec3f = vec3f(0.2126, 0.7152, 0.0722);

/// Exposure: each stop doubles the light. The result is not clipped, and more than 64 stops count as 64.
/// takes: linear, stops   gives: linear   kind: edit   formula: everyday one-of-many   form: matrix
/// domain: rgb in [-16, 16], stops in [-16, 11]   error: 4e-6   beyond: 2e-5   mediump: 6e-3   slots: 8
fn hx_exposure(rgb: vec3f, stops: f32) -> vec3f {
  return rgb * exp2(min(stops, 64.0));
}

/// Levels: stretches `black` and `white` to the two ends of `span`, and clips what is beyond them.
/// A gamma over 1 lightens what is between. If `white` is not over `black`, it is a threshold at `black`.
/// takes: rgb, black, share, exponent, black share   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], black in [0, 1], white in [0, 1], gamma in [0.1, 6], span in [0, 1]   error: 1e-5   mediump: 3e-2   slots: 49
fn hx_levels(rgb: vec3f, black: f32, white: f32, gamma: f32, span: vec2f) -> vec3f {
  // SwiftShader takes 0 for 2^-127 in a power, so a larger gamma would lift black.
  let stretched = saturate((rgb - black) / max(white - black, exp2(-14.0)));
  return pow(stretched, vec3f(1.0 / max(gamma, 0.1))) * (span.y - span.x) + span.x;
}

/// Lift raises the shadows and leaves white alone, gain scales the highlights, and a gamma over 1
/// lightens the midtones. The result is clamped.
/// takes: rgb, offset, exponent, factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], lift in [-1, 1], gamma in [0.25, 4], gain in [0, 4]   error: 2e-5   mediump: 8e-2   slots: 51
fn hx_lift_gamma_gain(rgb: vec3f, lift: vec3f, gamma: vec3f, gain: vec3f) -> vec3f {
  let graded = saturate((lift * (1.0 - rgb) + rgb) * gain);
  return saturate(pow(graded, 1.0 / max(gamma, vec3f(0.25))));
}

/// Contrast about mid grey: multiplies each channel's distance in stops from `pivot`. It suits HDR, and
/// never crushes black. Negatives pass unchanged, and the result stops at 32,768.
/// takes: linear, exponent, light   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [-16, 1024], amount in [0.25, 4], pivot in [0.01, 1]   error: 2e-5   mediump: 4e-2   slots: 44
/// usual: pivot 0.18
fn hx_log_contrast(rgb: vec3f, amount: f32, pivot: f32) -> vec3f {
  let slope = max(amount, 0.25);
  let stops = log2(abs(rgb)) * slope + log2(max(pivot, 0.01)) * (1.0 - slope);
  let graded = exp2(min(stops, vec3f(15.0)));
  return vec3f(
      select(rgb.r, graded.r, rgb.r > 0.0),
      select(rgb.g, graded.g, rgb.g > 0.0),
      select(rgb.b, graded.b, rgb.b > 0.0));
}

/// A smooth tone curve that keeps black and white, and adds these amounts at 0.25, 0.5 and 0.75.
/// The result is clamped.
/// takes: rgb, offset, offset, offset   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], shadows in [-0.25, 0.25], midtones in [-0.25, 0.25], highlights in [-0.25, 0.25]   error: 1e-6   mediump: 6e-3   slots: 21
fn hx_tone_curve(rgb: vec3f, shadows: f32, midtones: f32, highlights: f32) -> vec3f {
  // The quartic through the five points is x + x (1 - x) times a quadratic about 0.5.
  let middle = 4.0 * midtones;
  let slope = (highlights - shadows) * (32.0 / 3.0);
  let bend = (highlights + shadows) * (128.0 / 3.0) - 16.0 * middle;
  let u = rgb - 0.5;
  return saturate((rgb - rgb * rgb) * ((bend * u + slope) * u + middle) + rgb);
}

/// Split toning: tints the shadows with one colour and the highlights with another. A grey tints nothing,
/// and black and white stay. A balance over 0 gives more of the picture to the highlights' colour.
/// takes: rgb, rgb, rgb, offset   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], shadows in [0, 1], highlights in [0, 1], balance in [-1, 1]   error: 1e-6   mediump: 6e-3   slots: 22
fn hx_split_tone(rgb: vec3f, shadows: vec3f, highlights: vec3f, balance: f32) -> vec3f {
  let colour = mix(shadows, highlights, saturate(dot(rgb, HX_LUMA_709) + balance));
  return saturate((rgb - rgb * rgb) * (colour - dot(colour, HX_LUMA_709)) + rgb);
}

/// Posterize: cuts each channel into that many bands of one width, and spreads them from black to white.
/// 256 levels change no 8-bit colour.
/// takes: rgb, count   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], levels in [2, 256]   error: 1e-6   mediump: 6e-3   slots: 15
fn hx_posterize(rgb: vec3f, levels: f32) -> vec3f {
  return saturate(floor(rgb * levels) / max(levels - 1.0, 1.0));
}
