// YCbCr as an 8-bit texture gives it: codes over 255, with chroma neutral at 128/255. Limited range
// has luma from 16 to 235 and chroma from 16 to 240. Nothing is clipped or rounded.
// Source: ITU-R BT.601, BT.709 and BT.2020.
// family: Video

// With constant settings the compiler folds all of the scaling. `steps` is luma's, then chroma's.
vec3 hx_to_ycbcr(vec3 rgb, vec3 weights, float black, vec2 steps) {
  float luma = dot(rgb, weights);
  vec2 chroma = (rgb.br - luma) * (steps.y / 510.0 / (1.0 - weights.br)) + 128.0 / 255.0;
  return vec3(luma * (steps.x / 255.0) + black / 255.0, chroma);
}

vec3 hx_from_ycbcr(vec3 ycbcr, vec3 weights, float black, vec2 steps) {
  float luma = ycbcr.x * (255.0 / steps.x) - black / steps.x;
  vec2 chroma = ycbcr.yz - 128.0 / 255.0;
  vec2 gain = (1.0 - weights.br) * (510.0 / steps.y);
  vec2 loss = gain * weights.br / weights.g;
  return vec3(
      luma + gain.y * chroma.y,
      luma - loss.x * chroma.x - loss.y * chroma.y,
      luma + gain.x * chroma.x);
}

/// Full-range BT.601 YCbCr of an encoded colour, as in JPEG.
/// takes: rgb   gives: ycbcr601   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
/// round-trip: hx_ycbcr601_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr601   from: srgb   model: ycbcr   channels: luma [0, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
vec3 hx_rgb_to_ycbcr601(vec3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_601, 0.0, vec2(255.0));
}

/// The encoded colour of a full-range BT.601 YCbCr.
/// takes: ycbcr601   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
vec3 hx_ycbcr601_to_rgb(vec3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_601, 0.0, vec2(255.0));
}

/// Limited-range BT.601 YCbCr of an encoded colour, as in SD video.
/// takes: rgb   gives: ycbcr601_limited   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_ycbcr601_limited_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr601_limited   from: srgb   model: ycbcr   channels: luma [0, 0.0627, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
vec3 hx_rgb_to_ycbcr601_limited(vec3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_601, 16.0, vec2(219.0, 224.0));
}

/// The encoded colour of a limited-range BT.601 YCbCr.
/// takes: ycbcr601_limited   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
vec3 hx_ycbcr601_limited_to_rgb(vec3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_601, 16.0, vec2(219.0, 224.0));
}

/// Full-range BT.709 YCbCr of an encoded colour.
/// takes: rgb   gives: ycbcr709   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
/// round-trip: hx_ycbcr709_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr709   from: srgb   model: ycbcr   channels: luma [0, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
vec3 hx_rgb_to_ycbcr709(vec3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_709, 0.0, vec2(255.0));
}

/// The encoded colour of a full-range BT.709 YCbCr.
/// takes: ycbcr709   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
vec3 hx_ycbcr709_to_rgb(vec3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_709, 0.0, vec2(255.0));
}

/// Limited-range BT.709 YCbCr of an encoded colour, as in HD video.
/// takes: rgb   gives: ycbcr709_limited   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_ycbcr709_limited_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr709_limited   from: srgb   model: ycbcr   channels: luma [0, 0.0627, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
vec3 hx_rgb_to_ycbcr709_limited(vec3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_709, 16.0, vec2(219.0, 224.0));
}

/// The encoded colour of a limited-range BT.709 YCbCr.
/// takes: ycbcr709_limited   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
vec3 hx_ycbcr709_limited_to_rgb(vec3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_709, 16.0, vec2(219.0, 224.0));
}

/// Full-range BT.2020 YCbCr of an encoded colour.
/// takes: rgb   gives: ycbcr2020   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
/// round-trip: hx_ycbcr2020_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr2020   from: srgb   model: ycbcr   channels: luma [0, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
vec3 hx_rgb_to_ycbcr2020(vec3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_2020, 0.0, vec2(255.0));
}

/// The encoded colour of a full-range BT.2020 YCbCr.
/// takes: ycbcr2020   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
vec3 hx_ycbcr2020_to_rgb(vec3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_2020, 0.0, vec2(255.0));
}

/// Limited-range BT.2020 YCbCr of an encoded colour, as in UHD video.
/// takes: rgb   gives: ycbcr2020_limited   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_ycbcr2020_limited_to_rgb   error: 2e-6   mediump: 1.2e-2
/// space: ycbcr2020_limited   from: srgb   model: ycbcr   channels: luma [0, 0.0627, 1], Cb [0, 0.502, 1.002], Cr [0, 0.502, 1.002]
vec3 hx_rgb_to_ycbcr2020_limited(vec3 rgb) {
  return hx_to_ycbcr(rgb, HX_LUMA_2020, 16.0, vec2(219.0, 224.0));
}

/// The encoded colour of a limited-range BT.2020 YCbCr.
/// takes: ycbcr2020_limited   gives: rgb   form: matrix
/// domain: ycbcr in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 7
vec3 hx_ycbcr2020_limited_to_rgb(vec3 ycbcr) {
  return hx_from_ycbcr(ycbcr, HX_LUMA_2020, 16.0, vec2(219.0, 224.0));
}
