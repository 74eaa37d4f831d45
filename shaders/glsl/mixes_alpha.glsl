// Mixes of colours with straight alpha. Each end counts by its alpha, so a clear end lends no colour, and a
// gradient to transparent black does not go grey. Hue is not weighed, as in CSS.
// Source: CSS Color 4's interpolation with premultiplied alpha.
//
//   hx_mix_oklab_alpha
//   hx_mix_oklch_alpha
//   hx_mix_hsl_alpha
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_FROM_GREEN
#define HX_HAS_FROM_GREEN
// A matrix that keeps greys, given by what it makes of -red and of -blue. Measured from green, it
// keeps them exactly and takes a slot less.
vec3 hx_from_green(vec3 rgb, vec3 less_red, vec3 less_blue) {
  // Compilers take g + (r - g) * k for a mix(), which rounds greys; hence the signs. With each
  // product first in its sum, and no minus before it, all four vendors' compilers fuse them.
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + rgb.g);
}
#endif

#ifndef HX_HAS_FROM_GREY
#define HX_HAS_FROM_GREY
// A matrix that takes greys to greys, given by what it makes of -red, of -blue, and of a grey of rgb.g.
vec3 hx_from_grey(vec3 rgb, vec3 less_red, vec3 less_blue, float grey) {
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + grey);
}
#endif

#ifndef HX_HAS_PAST_YELLOW
#define HX_HAS_PAST_YELLOW
// The way past yellow round the colour's own hexagon, whose sides are as long as its chroma.
// Differences are exact near grey. The abs is free, and keeps fast maths from regrouping them.
float hx_past_yellow(vec3 rgb, float low) {
  return (rgb.g - rgb.r) + abs(rgb.b - low);
}
#endif

#ifndef HX_HAS_HUE_ARC
#define HX_HAS_HUE_ARC
// Hue times 6 * chroma: the length of the way from red. It is exactly 0 for reds and greys.
float hx_hue_arc(vec3 rgb, float low, float chroma) {
  // Yellow is 1 side from red. Where g < b the hexagon is mirrored, and magenta is 5 sides on.
  float sides = rgb.g < rgb.b ? -5.0 : 1.0;
  return abs(sides * chroma + hx_past_yellow(rgb, low));
}
#endif

#ifndef HX_HAS_HUE_TO_RGB
#define HX_HAS_HUE_TO_RGB
// The fully saturated colour of a hue. Domain: any.
vec3 hx_hue_to_rgb(float hue) {
  // Signed distances from green and from blue, in sixths of a turn. Red lies outside both.
  vec2 from_peak = fract(hue) * vec2(-6.0, 6.0) + vec2(2.0, -4.0);
  return clamp(vec3(max(from_peak.x, from_peak.y), 2.0 - abs(from_peak)), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_RGB_TO_HSL
#define HX_HAS_RGB_TO_HSL
// Hue, saturation and lightness of a colour. Domain: rgb in [0, 1].
vec3 hx_rgb_to_hsl(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  // 1 - |2L - 1| is chroma + 2 * room, which keeps its digits near black and near white.
  float room = clamp(min(low, 1.0 - high), 0.0, 1.0);
  float divisor = chroma > 0.0 ? chroma : 1.0;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * divisor);
  float saturation = chroma / (divisor + 2.0 * room);
  return vec3(clamp(vec2(hue, saturation), 0.0, 1.0), high - 0.5 * chroma);
}
#endif

#ifndef HX_HAS_HSL_TO_RGB
#define HX_HAS_HSL_TO_RGB
// The colour of a hue, saturation and lightness, within [0, 1]. Domain: hsl.yz in [0, 1].
vec3 hx_hsl_to_rgb(vec3 hsl) {
  float chroma = hsl.y - hsl.y * abs(2.0 * hsl.z - 1.0);
  float low = hsl.z - 0.5 * chroma;
  return clamp(low + chroma * hx_hue_to_rgb(hsl.x), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_CONES_LESS_RED
#define HX_HAS_CONES_LESS_RED
const vec3 HX_CONES_LESS_RED = -vec3(0.412221469, 0.211903496, 0.088302459);
#endif

#ifndef HX_HAS_CONES_LESS_BLUE
#define HX_HAS_CONES_LESS_BLUE
const vec3 HX_CONES_LESS_BLUE = -vec3(0.051445993, 0.107396954, 0.629978702);
#endif

#ifndef HX_HAS_CONES
#define HX_HAS_CONES
// Eight times the three cone responses, so that their cube roots are doubled. Without the 8, the
// responses to the darkest 8-bit colours would be denormal in fp16.
vec3 hx_cones(vec3 rgb) {
  return hx_from_grey(rgb, 8.0 * HX_CONES_LESS_RED, 8.0 * HX_CONES_LESS_BLUE, 8.0 * rgb.g);
}
#endif

#ifndef HX_HAS_FROM_CONES
#define HX_HAS_FROM_CONES
vec3 hx_from_cones(vec3 cones) {
  return hx_from_green(cones,
      -vec3(4.076741636, -1.268437973, -0.004196076),
      -vec3(0.230969903, -0.341319376, 1.707614694));
}
#endif

#ifndef HX_HAS_FROM_CONE_ROOTS
#define HX_HAS_FROM_CONE_ROOTS
vec3 hx_from_cone_roots(vec3 root) {
  return hx_from_cones(root * root * root);
}
#endif

#ifndef HX_HAS_ROOTS_OF_A
#define HX_HAS_ROOTS_OF_A
const vec3 HX_ROOTS_OF_A = vec3(0.396337777, -0.105561346, -0.089484178);
#endif

#ifndef HX_HAS_ROOTS_OF_B
#define HX_HAS_ROOTS_OF_B
const vec3 HX_ROOTS_OF_B = vec3(0.215803757, -0.063854173, -1.291485548);
#endif

#ifndef HX_HAS_CONE_ROOTS
#define HX_HAS_CONE_ROOTS
// The cube roots of an Oklab colour's cone responses.
vec3 hx_cone_roots(vec3 lab) {
  return lab.x + lab.y * HX_ROOTS_OF_A + lab.z * HX_ROOTS_OF_B;
}
#endif

#ifndef HX_HAS_ROOT_SIZES
#define HX_HAS_ROOT_SIZES
// The cube roots of the sizes of what hx_cones gives, halved again.
vec3 hx_root_sizes(vec3 cones) {
  return exp2(log2(abs(cones)) * vec3(1.0 / 3.0) - 1.0);
}
#endif

#ifndef HX_HAS_ROOTS_TO_OKLAB
#define HX_HAS_ROOTS_TO_OKLAB
vec3 hx_roots_to_oklab(vec3 root) {
  vec3 lab = (root.x - root.y) * vec3(0.210454268, 1.977998532, 0.025904042) + vec3(root.y, 0.0, 0.0);
  return (root.z - root.y) * vec3(-0.004072043, 0.450593710, -0.808675755) + lab;
}
#endif

#ifndef HX_HAS_OKLAB_OF_LIGHT
#define HX_HAS_OKLAB_OF_LIGHT
// For light with no negative channel.
vec3 hx_oklab_of_light(vec3 rgb) {
  return hx_roots_to_oklab(hx_root_sizes(hx_cones(rgb)));
}
#endif

#ifndef HX_HAS_OKLAB_TO_LINEAR
#define HX_HAS_OKLAB_TO_LINEAR
// The linear-light Rec.709 colour of an Oklab one. Domain: lab.x in [0, 2], lab.yz in [-0.5, 0.5].
vec3 hx_oklab_to_linear(vec3 lab) {
  return hx_from_cone_roots(hx_cone_roots(lab));
}
#endif

#ifndef HX_HAS_SINE_OVER_TURN
#define HX_HAS_SINE_OVER_TURN
// For an angle that is half a turn more than the one whose square is given.
float hx_sine_over_turn(float u) {
  float sine = ((((12.47124354 * u - 41.35553133) * u + 76.62080649) * u - 81.60093509) * u
      + 41.34163898) * u - 6.28318531;
  return sine;
}
#endif

#ifndef HX_HAS_MIX_HUES
#define HX_HAS_MIX_HUES
// An end with no hue is marked by a chroma of 0 or less. The numbers just under 1 and 0.5 keep
// rounding from deciding between opposite hues.
float hx_mix_hues(float a, float b, float a_chroma, float b_chroma, float t, float is_longer) {
  float start = a_chroma > 0.0 ? a : b;
  float way = b_chroma > 0.0 ? b - start : 0.0;
  float longer = abs(way) < 0.499999 ? way + (way > 0.0 ? -1.0 : 1.0) : way;
  return start + t * (is_longer > 0.0 ? longer : way - floor(0.999998 * way + 0.5));
}
#endif

#ifndef HX_HAS_WEIGHED_ROOTS
#define HX_HAS_WEIGHED_ROOTS
// The doubled cube roots of the cone responses, negatives mirrored, times a weight.
vec3 hx_weighed_roots(vec3 rgb, float weight) {
  vec3 cones = hx_cones(rgb);
  return pow(abs(cones), vec3(1.0 / 3.0)) * vec3(
      cones.x < 0.0 ? -weight : weight,
      cones.y < 0.0 ? -weight : weight,
      cones.z < 0.0 ? -weight : weight);
}
#endif

#ifndef HX_HAS_MIX_OKLAB
#define HX_HAS_MIX_OKLAB
// Mixes two linear-light colours in Oklab. Domain: a in [0, 1], b in [0, 1], t in [0, 1].
vec3 hx_mix_oklab(vec3 a, vec3 b, float t) {
  // Oklab is a matrix away from the roots, and a matrix changes nothing about a mix.
  return hx_from_cone_roots(hx_weighed_roots(a, 0.5 - 0.5 * t) + hx_weighed_roots(b, 0.5 * t));
}
#endif

#ifndef HX_HAS_END_IN_OKLCH
#define HX_HAS_END_IN_OKLCH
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
#endif

#ifndef HX_HAS_LERP_OKLCH
#define HX_HAS_LERP_OKLCH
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
#endif

#ifndef HX_HAS_PAST_GREY
#define HX_HAS_PAST_GREY
// Positive where the HSV saturation is over 0.003. HSL's own is large for any tint of white.
float hx_past_grey(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  return (high - min(min(rgb.r, rgb.g), rgb.b)) * 333.33333 - high;
}
#endif

#ifndef HX_HAS_LERP_HSL
#define HX_HAS_LERP_HSL
vec3 hx_lerp_hsl(vec3 a, vec3 b, float t, float share, float is_longer) {
  vec3 first = hx_rgb_to_hsl(a);
  vec3 second = hx_rgb_to_hsl(b);
  float hue = hx_mix_hues(first.x, second.x, hx_past_grey(a), hx_past_grey(b), t, is_longer);
  return hx_hsl_to_rgb(vec3(hue, mix(first.yz, second.yz, share)));
}
#endif

#ifndef HX_HAS_SHARE_AND_ALPHA
#define HX_HAS_SHARE_AND_ALPHA
// The second end's share of the colour, which is 0 if the mix is clear, and the mix's alpha.
vec2 hx_share_and_alpha(float a, float b, float t) {
  // The abs keeps compilers from making a mix(), which loses a faint end's digits.
  float alpha = a * abs(1.0 - t) + b * t;
  return vec2(alpha > 0.0 ? clamp(b * t / alpha, 0.0, 1.0) : 0.0, alpha);
}
#endif

#ifndef HX_HAS_MIX_OKLAB_ALPHA
#define HX_HAS_MIX_OKLAB_ALPHA
/// As hx_mix_oklab, for colours with alpha.
/// takes: straight linear, straight linear, share   gives: straight linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 3e-5   mediump: 4e-2   slots: 114
vec4 hx_mix_oklab_alpha(vec4 a, vec4 b, float t) {
  vec2 mixed = hx_share_and_alpha(a.a, b.a, t);
  return vec4(hx_mix_oklab(a.rgb, b.rgb, mixed.x), mixed.y);
}
#endif

#ifndef HX_HAS_MIX_OKLCH_ALPHA
#define HX_HAS_MIX_OKLCH_ALPHA
/// As hx_mix_oklch, for colours with alpha.
/// takes: straight linear, straight linear, share   gives: straight linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 3.2e-4   mediump: 0.2   slots: 205
vec4 hx_mix_oklch_alpha(vec4 a, vec4 b, float t) {
  vec2 mixed = hx_share_and_alpha(a.a, b.a, t);
  return vec4(hx_lerp_oklch(a.rgb, b.rgb, t, mixed.x, 0.0), mixed.y);
}
#endif

#ifndef HX_HAS_MIX_HSL_ALPHA
#define HX_HAS_MIX_HSL_ALPHA
/// As hx_mix_hsl, for colours with alpha.
/// takes: straight rgb, straight rgb, share   gives: straight rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 91
vec4 hx_mix_hsl_alpha(vec4 a, vec4 b, float t) {
  vec2 mixed = hx_share_and_alpha(a.a, b.a, t);
  return vec4(hx_lerp_hsl(a.rgb, b.rgb, t, mixed.x, 0.0), mixed.y);
}
#endif
