// YCbCr as an 8-bit texture gives it: codes over 255, with chroma neutral at 128/255. Limited range
// has luma from 16 to 235 and chroma from 16 to 240. Nothing is clipped or rounded.
// Source: ITU-R BT.601, BT.709 and BT.2020.
//
//   hx_rgb_to_ycbcr601
//   hx_ycbcr601_to_rgb
//   hx_rgb_to_ycbcr601_limited
//   hx_ycbcr601_limited_to_rgb
//   hx_rgb_to_ycbcr709
//   hx_ycbcr709_to_rgb
//   hx_rgb_to_ycbcr709_limited
//   hx_ycbcr709_limited_to_rgb
//   hx_rgb_to_ycbcr2020
//   hx_ycbcr2020_to_rgb
//   hx_rgb_to_ycbcr2020_limited
//   hx_ycbcr2020_limited_to_rgb
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

const HX_LUMA_601: vec3f = vec3f(0.299, 0.587, 0.114);

const HX_LUMA_709: vec3f = vec3f(0.2126, 0.7152, 0.0722);

const HX_LUMA_2020: vec3f = vec3f(0.2627, 0.6780, 0.0593);

// With constant settings the compiler folds all of the scaling. `steps` is luma's, then chroma's.
fn hx_to_ycbcr(rgb: vec3f, weights: vec3f, black: f32, steps: vec2f) -> vec3f {
  let luma = dot(rgb, weights);
  let chroma = (rgb.br - luma) * (steps.y / 510.0 / (1.0 - weights.br)) + 128.0 / 255.0;
  return vec3f(luma * (steps.x / 255.0) + black / 255.0, chroma);
}

fn hx_from_ycbcr(ycbcr: vec3f, weights: vec3f, black: f32, steps: vec2f) -> vec3f {
  let luma = ycbcr.x * (255.0 / steps.x) - black / steps.x;
  let chroma = ycbcr.yz - 128.0 / 255.0;
  let gain = (1.0 - weights.br) * (510.0 / steps.y);
  let loss = gain * weights.br / weights.g;
  return vec3f(
      luma + gain.y * chroma.y,
      luma - loss.x * chroma.x - loss.y * chroma.y,
      luma + gain.x * chroma.x);
}

/// Full-range BT.601 YCbCr of an encoded colour, as in JPEG.
/// takes: rgb   gives: ycbcr601   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
/// round-trip: hx_ycbcr601_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr601   from: srgb   model: ycbcr   channels: luma [0, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
fn hx_rgb_to_ycbcr601(rgb: vec3f) -> vec3f {
  return hx_to_ycbcr(rgb, HX_LUMA_601, 0.0, vec2f(255.0));
}

/// The encoded colour of a full-range BT.601 YCbCr.
/// takes: ycbcr601   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
fn hx_ycbcr601_to_rgb(ycbcr: vec3f) -> vec3f {
  return hx_from_ycbcr(ycbcr, HX_LUMA_601, 0.0, vec2f(255.0));
}

/// Limited-range BT.601 YCbCr of an encoded colour, as in SD video.
/// takes: rgb   gives: ycbcr601_limited   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_ycbcr601_limited_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr601_limited   from: srgb   model: ycbcr   channels: luma [0, 0.0627, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
fn hx_rgb_to_ycbcr601_limited(rgb: vec3f) -> vec3f {
  return hx_to_ycbcr(rgb, HX_LUMA_601, 16.0, vec2f(219.0, 224.0));
}

/// The encoded colour of a limited-range BT.601 YCbCr.
/// takes: ycbcr601_limited   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
fn hx_ycbcr601_limited_to_rgb(ycbcr: vec3f) -> vec3f {
  return hx_from_ycbcr(ycbcr, HX_LUMA_601, 16.0, vec2f(219.0, 224.0));
}

/// Full-range BT.709 YCbCr of an encoded colour.
/// takes: rgb   gives: ycbcr709   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
/// round-trip: hx_ycbcr709_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr709   from: srgb   model: ycbcr   channels: luma [0, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
fn hx_rgb_to_ycbcr709(rgb: vec3f) -> vec3f {
  return hx_to_ycbcr(rgb, HX_LUMA_709, 0.0, vec2f(255.0));
}

/// The encoded colour of a full-range BT.709 YCbCr.
/// takes: ycbcr709   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
fn hx_ycbcr709_to_rgb(ycbcr: vec3f) -> vec3f {
  return hx_from_ycbcr(ycbcr, HX_LUMA_709, 0.0, vec2f(255.0));
}

/// Limited-range BT.709 YCbCr of an encoded colour, as in HD video.
/// takes: rgb   gives: ycbcr709_limited   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_ycbcr709_limited_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr709_limited   from: srgb   model: ycbcr   channels: luma [0, 0.0627, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
fn hx_rgb_to_ycbcr709_limited(rgb: vec3f) -> vec3f {
  return hx_to_ycbcr(rgb, HX_LUMA_709, 16.0, vec2f(219.0, 224.0));
}

/// The encoded colour of a limited-range BT.709 YCbCr.
/// takes: ycbcr709_limited   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
fn hx_ycbcr709_limited_to_rgb(ycbcr: vec3f) -> vec3f {
  return hx_from_ycbcr(ycbcr, HX_LUMA_709, 16.0, vec2f(219.0, 224.0));
}

/// Full-range BT.2020 YCbCr of an encoded colour.
/// takes: rgb   gives: ycbcr2020   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
/// round-trip: hx_ycbcr2020_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr2020   from: srgb   model: ycbcr   channels: luma [0, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
fn hx_rgb_to_ycbcr2020(rgb: vec3f) -> vec3f {
  return hx_to_ycbcr(rgb, HX_LUMA_2020, 0.0, vec2f(255.0));
}

/// The encoded colour of a full-range BT.2020 YCbCr.
/// takes: ycbcr2020   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
fn hx_ycbcr2020_to_rgb(ycbcr: vec3f) -> vec3f {
  return hx_from_ycbcr(ycbcr, HX_LUMA_2020, 0.0, vec2f(255.0));
}

/// Limited-range BT.2020 YCbCr of an encoded colour, as in UHD video.
/// takes: rgb   gives: ycbcr2020_limited   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_ycbcr2020_limited_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr2020_limited   from: srgb   model: ycbcr   channels: luma [0, 0.0627, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
fn hx_rgb_to_ycbcr2020_limited(rgb: vec3f) -> vec3f {
  return hx_to_ycbcr(rgb, HX_LUMA_2020, 16.0, vec2f(219.0, 224.0));
}

/// The encoded colour of a limited-range BT.2020 YCbCr.
/// takes: ycbcr2020_limited   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
fn hx_ycbcr2020_limited_to_rgb(ycbcr: vec3f) -> vec3f {
  return hx_from_ycbcr(ycbcr, HX_LUMA_2020, 16.0, vec2f(219.0, 224.0));
}
