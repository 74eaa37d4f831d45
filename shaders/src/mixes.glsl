// Mixes of two colours in another space, from a at t = 0 to b at t = 1. All take and give RGB.
// family: Mixes

// The shorter way round. Opposite hues go the way that does not pass 0, as in CSS: the 0.999998
// keeps rounding from deciding that. An end with no hue, marked by a chroma of 0 or less, takes the other's.
float hx_mix_hues(float a, float b, float a_chroma, float b_chroma, float t) {
  float start = a_chroma > 0.0 ? a : b;
  float way = b_chroma > 0.0 ? b - start : 0.0;
  return start + t * (way - floor(0.999998 * way + 0.5));
}

// The doubled cube roots of the cone responses, negatives mirrored, times a weight.
vec3 hx_weighed_roots(vec3 rgb, float weight) {
  vec3 cones = hx_cones(rgb);
  return pow(abs(cones), vec3(1.0 / 3.0)) * vec3(
      cones.x < 0.0 ? -weight : weight,
      cones.y < 0.0 ? -weight : weight,
      cones.z < 0.0 ? -weight : weight);
}

/// Mixes two linear-light colours in Oklab. The result is not clipped.
/// takes: linear, linear, share   gives: linear
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 3e-5   mediump: 4e-2   slots: 104
vec3 hx_mix_oklab(vec3 a, vec3 b, float t) {
  // Oklab is a matrix away from the roots, and a matrix changes nothing about a mix.
  return hx_from_cone_roots(hx_weighed_roots(a, 0.5 - 0.5 * t) + hx_weighed_roots(b, 0.5 * t));
}

// Rounding to fp16 can part a grey's channels by 0.5%. No 8-bit colour's are nearer than 0.89%.
vec3 hx_oklch_to_mix(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  vec3 lch = hx_to_polar(hx_linear_to_oklab(rgb), 0.0);
  return vec3(lch.x, low < 0.993 * high ? lch.y : 0.0, lch.z);
}

/// Mixes two linear-light colours in Oklch, the shorter way round. The result is not clipped.
/// An end whose channels are within 0.7% counts as grey, and takes the other's hue.
/// The bound is for ends that are grey or have a chroma over 0.02.
/// takes: linear, linear, share   gives: linear
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1e-4   mediump: 6e-2   slots: 226
vec3 hx_mix_oklch(vec3 a, vec3 b, float t) {
  vec3 first = hx_oklch_to_mix(a);
  vec3 second = hx_oklch_to_mix(b);
  float hue = hx_mix_hues(first.z, second.z, first.y, second.y, t);
  return hx_oklab_to_linear(hx_oklch_to_oklab(vec3(mix(first.xy, second.xy, t), hue)));
}

/// Mixes two colours in HSV, the shorter way round.
/// An end whose saturation is under 0.003 counts as grey, and takes the other's hue.
/// takes: rgb, rgb, share   gives: rgb
/// domain: a in [0, 1024], b in [0, 1024], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 72
vec3 hx_mix_hsv(vec3 a, vec3 b, float t) {
  vec3 first = hx_rgb_to_hsv(a);
  vec3 second = hx_rgb_to_hsv(b);
  // Rounding to fp16 can give a grey a saturation of 0.002. No 8-bit colour has under 0.0039.
  float hue = hx_mix_hues(first.x, second.x, first.y - 0.003, second.y - 0.003, t);
  // A mix() loses a dim end's digits beside a bright one. The abs keeps compilers from making one.
  return hx_hsv_to_rgb(vec3(hue, first.yz * abs(1.0 - t) + second.yz * t));
}
