// Mixes of two colours in another space, from a at t = 0 to b at t = 1. Hues go the shorter or the
// longer way round, as in CSS Color 4. Opposite ones go the way that does not pass 0, and the longer
// way between equal ones is a whole turn. A grey end takes the other's hue.
// Source: the hue interpolation of CSS Color 4.
// family: Mixes

// An end with no hue is marked by a chroma of 0 or less. The numbers just under 1 and 0.5 keep
// rounding from deciding between opposite hues.
float hx_mix_hues(float a, float b, float a_chroma, float b_chroma, float t, float is_longer) {
  float start = a_chroma > 0.0 ? a : b;
  float way = b_chroma > 0.0 ? b - start : 0.0;
  float longer = abs(way) < 0.499999 ? way + (way > 0.0 ? -1.0 : 1.0) : way;
  return start + t * (is_longer > 0.0 ? longer : way - floor(0.999998 * way + 0.5));
}

/// Mixes two hues the shorter way round. The result is from 0 to 1.
/// takes: turns, turns, share   gives: turns   kind: mix   formula: everyday one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
float hx_mix_hue(float a, float b, float t) {
  return fract(hx_mix_hues(a, b, 1.0, 1.0, t, 0.0));
}

/// Mixes two hues the longer way round. The result is from 0 to 1.
/// takes: turns, turns, share   gives: turns   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 10
float hx_mix_hue_longer(float a, float b, float t) {
  return fract(hx_mix_hues(fract(a), fract(b), 1.0, 1.0, t, 1.0));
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
/// takes: linear, linear, share   gives: linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 3e-5   mediump: 4e-2   slots: 104
vec3 hx_mix_oklab(vec3 a, vec3 b, float t) {
  // Oklab is a matrix away from the roots, and a matrix changes nothing about a mix.
  return hx_from_cone_roots(hx_weighed_roots(a, 0.5 - 0.5 * t) + hx_weighed_roots(b, 0.5 * t));
}

// Lightness, chroma, hue less half a turn, and a number that is over 0 unless the colour counts as grey.
vec4 hx_end_in_oklch(vec3 rgb) {
  // Rounding to fp16 can part a grey's channels by 0.5%. No 8-bit colour's are nearer than 0.89%.
  float past_grey = 0.993 * max(max(rgb.r, rgb.g), rgb.b) - min(min(rgb.r, rgb.g), rgb.b);
  vec3 lab = hx_oklab_of_light(rgb);
  // As in hx_to_polar, with a shorter series.
  float sum = abs(lab.y) + abs(lab.z);
  float slope = 2.0 * clamp(abs(lab.z) / max(sum, exp2(-14.0)), 0.0, 1.0) - 1.0;
  float u = slope * slope;
  float series = ((((-0.00213621 * u + 0.00920228) * u - 0.01943376) * u + 0.03123073) * u
      - 0.05301799) * u + 0.15915494;
  float from_b = slope * series - 0.125;
  float to_half = 0.25 - (lab.y < 0.0 ? -from_b : from_b);
  return vec4(lab.x, past_grey > 0.0 ? sum * sqrt(0.5 * u + 0.5) : 0.0, lab.z < 0.0 ? to_half : -to_half, past_grey);
}

// Hue goes by t, and the rest by `share`. They differ only where the ends have alpha.
vec3 hx_lerp_oklch(vec3 a, vec3 b, float t, float share, float is_longer) {
  vec4 first = hx_end_in_oklch(a);
  vec4 second = hx_end_in_oklch(b);
  float hue = hx_mix_hues(first.z, second.z, first.w, second.w, t, is_longer);
  vec2 mixed = mix(first.xy, second.xy, share);
  // As in hx_from_polar, with a shorter series. The sign makes up the half turn.
  float turn = fract(hue) - 0.5;
  float u = turn * turn;
  float cosine = ((((21.07110563 * u - 58.81599469) * u + 85.28439499) * u - 64.93065814) * u
      + 19.73908076) * u - 1.00000000;
  return hx_oklab_to_linear(vec3(mixed.x, -mixed.y * cosine, -mixed.y * turn * hx_sine_over_turn(u)));
}

/// Mixes two linear-light colours in Oklch, the shorter way round. The result is not clipped.
/// An end whose channels are within 0.7% counts as grey, and takes the other's hue.
/// The bound is for ends that are grey or have a chroma over 0.02.
/// takes: linear, linear, share   gives: linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1e-4   mediump: 6e-2   slots: 195
vec3 hx_mix_oklch(vec3 a, vec3 b, float t) {
  return hx_lerp_oklch(a, b, t, t, 0.0);
}

/// As hx_mix_oklch, the longer way round.
/// takes: linear, linear, share   gives: linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1.2e-4   mediump: 7e-2   slots: 197
vec3 hx_mix_oklch_longer(vec3 a, vec3 b, float t) {
  return hx_lerp_oklch(a, b, t, t, 1.0);
}

vec3 hx_mix_in_hsv(vec3 a, vec3 b, float t, float is_longer) {
  vec3 first = hx_rgb_to_hsv(a);
  vec3 second = hx_rgb_to_hsv(b);
  // Rounding to fp16 can give a grey a saturation of 0.002. No 8-bit colour has under 0.0039.
  float hue = hx_mix_hues(first.x, second.x, first.y - 0.003, second.y - 0.003, t, is_longer);
  // A mix() loses a dim end's digits beside a bright one. The abs keeps compilers from making one.
  return hx_hsv_to_rgb(vec3(hue, first.yz * abs(1.0 - t) + second.yz * t));
}

/// Mixes two colours in HSV, the shorter way round.
/// An end whose saturation is under 0.003 counts as grey, and takes the other's hue.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1024], b in [0, 1024], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 72
vec3 hx_mix_hsv(vec3 a, vec3 b, float t) {
  return hx_mix_in_hsv(a, b, t, 0.0);
}

/// As hx_mix_hsv, the longer way round.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1024], b in [0, 1024], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 74
vec3 hx_mix_hsv_longer(vec3 a, vec3 b, float t) {
  return hx_mix_in_hsv(a, b, t, 1.0);
}

// Positive where the HSV saturation is over 0.003. HSL's own is large for any tint of white.
float hx_past_grey(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  return (high - min(min(rgb.r, rgb.g), rgb.b)) * 333.33333 - high;
}

vec3 hx_lerp_hsl(vec3 a, vec3 b, float t, float share, float is_longer) {
  vec3 first = hx_rgb_to_hsl(a);
  vec3 second = hx_rgb_to_hsl(b);
  float hue = hx_mix_hues(first.x, second.x, hx_past_grey(a), hx_past_grey(b), t, is_longer);
  return hx_hsl_to_rgb(vec3(hue, mix(first.yz, second.yz, share)));
}

/// Mixes two colours in HSL, the shorter way round. An end counts as grey where it would in hx_mix_hsv.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 4e-6   mediump: 2.5e-2   slots: 81
vec3 hx_mix_hsl(vec3 a, vec3 b, float t) {
  return hx_lerp_hsl(a, b, t, t, 0.0);
}

/// As hx_mix_hsl, the longer way round.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 83
vec3 hx_mix_hsl_longer(vec3 a, vec3 b, float t) {
  return hx_lerp_hsl(a, b, t, t, 1.0);
}
