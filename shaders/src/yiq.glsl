// YIQ, as NTSC television has it: luma, and chroma towards orange and towards purple.
// Source: scikit-image's matrix. Others round it to three or four digits.
// family: Video

/// YIQ of an encoded colour. Greys have I = Q = 0 exactly.
/// takes: rgb   gives: yiq   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_yiq_to_rgb   error: 1e-6   mediump: 7e-3
/// space: yiq   from: srgb   channels: luma [0, 1], I [-0.596, 0.596], Q [-0.523, 0.523]
vec3 hx_rgb_to_yiq(vec3 rgb) {
  vec3 of_red = (rgb.g - rgb.r) * -vec3(0.299, 0.59590059, 0.21153661) + vec3(rgb.g, 0.0, 0.0);
  return (rgb.g - rgb.b) * -vec3(0.114, -0.32134392, 0.31119955) + of_red;
}

/// The encoded colour of a YIQ. It is not clipped.
/// takes: yiq   gives: rgb   form: matrix
/// domain: yiq in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
vec3 hx_yiq_to_rgb(vec3 yiq) {
  return yiq.z * vec3(0.620824798, -0.647204242, 1.704230486)
      + (yiq.y * vec3(0.955986342, -0.272012831, -1.106740211) + yiq.x);
}
