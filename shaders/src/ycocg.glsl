// YCoCg: luma, and chroma towards orange and towards green, each from -0.5 to 0.5.
// Source: the ITU's matrix, checked against colour-science's examples.
// family: Video

/// YCoCg of a colour. Greys have chroma 0.
/// takes: rgb   gives: ycocg   form: matrix
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 4
/// round-trip: hx_ycocg_to_rgb   error: 1e-6   mediump: 6e-3
/// space: ycocg   from: srgb   model: ycocg   channels: luma [0, 1], Co [-0.5, 0.5], Cg [-0.5, 0.5]
vec3 hx_rgb_to_ycocg(vec3 rgb) {
  float orange = 0.5 * (rgb.r - rgb.b);
  float purple = rgb.b + orange;
  float green = 0.5 * (rgb.g - purple);
  return vec3(purple + green, orange, green);
}

/// The colour of a YCoCg.
/// takes: ycocg   gives: rgb   form: matrix
/// domain: ycocg in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 4
vec3 hx_ycocg_to_rgb(vec3 ycocg) {
  float purple = ycocg.x - ycocg.z;
  return vec3(purple + ycocg.y, ycocg.x + ycocg.z, purple - ycocg.y);
}
