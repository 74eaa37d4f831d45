// Mixes of two colours in another space, from a at t = 0 to b at t = 1. Hues go the shorter or the
// longer way round, as in CSS Color 4. Opposite ones go the way that does not pass 0, and the longer
// way between equal ones is a whole turn. A grey end takes the other's hue.
// Source: the hue interpolation of CSS Color 4.
//
//   hx_mix_hue
//   hx_mix_hue_longer
//   hx_mix_oklab
//   hx_mix_oklch
//   hx_mix_oklch_longer
//   hx_mix_hsv
//   hx_mix_hsv_longer
//   hx_mix_hsl
//   hx_mix_hsl_longer
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_FROM_GREEN
#define HX_HAS_FROM_GREEN
// A matrix that keeps greys, given by what it makes of -red and of -blue. Measured from green, it
// keeps them exactly and takes a slot less.
float3 hx_from_green(float3 rgb, float3 less_red, float3 less_blue) {
  // Compilers take g + (r - g) * k for a mix(), which rounds greys; hence the signs. With each
  // product first in its sum, and no minus before it, all four vendors' compilers fuse them.
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + rgb.g);
}
#endif

#ifndef HX_HAS_FROM_GREY
#define HX_HAS_FROM_GREY
// A matrix that takes greys to greys, given by what it makes of -red, of -blue, and of a grey of rgb.g.
float3 hx_from_grey(float3 rgb, float3 less_red, float3 less_blue, float grey) {
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + grey);
}
#endif

#ifndef HX_HAS_PAST_YELLOW
#define HX_HAS_PAST_YELLOW
// The way past yellow round the colour's own hexagon, whose sides are as long as its chroma.
// Differences are exact near grey. The abs is free, and keeps fast maths from regrouping them.
float hx_past_yellow(float3 rgb, float low) {
  return (rgb.g - rgb.r) + abs(rgb.b - low);
}
#endif

#ifndef HX_HAS_HUE_ARC
#define HX_HAS_HUE_ARC
// Hue times 6 * chroma: the length of the way from red. It is exactly 0 for reds and greys.
float hx_hue_arc(float3 rgb, float low, float chroma) {
  // Yellow is 1 side from red. Where g < b the hexagon is mirrored, and magenta is 5 sides on.
  float sides = rgb.g < rgb.b ? -5.0 : 1.0;
  return abs(sides * chroma + hx_past_yellow(rgb, low));
}
#endif

#ifndef HX_HAS_DROP_IN_ONE_TURN
#define HX_HAS_DROP_IN_ONE_TURN
// For a hue from 0 to 1: how far each channel lies below the largest, in units of chroma.
float3 hx_drop_in_one_turn(float hue) {
  // Distances from cyan and from green, in sixths of a turn.
  float2 away = abs(hue * 6.0 - float2(3.0, 2.0));
  float2 drop = saturate(float2(2.0 - away.x, away.y - 1.0));
  // Blue needs no distance of its own. Up to cyan its drop is the distance from cyan, and from
  // magenta on it is 2 less. Green's drop says which, and takes enough off in between.
  return float3(drop, saturate(drop.y * -2.0 + away.x));
}
#endif

#ifndef HX_HAS_HUE_TO_RGB
#define HX_HAS_HUE_TO_RGB
// The fully saturated colour of a hue. Domain: any.
float3 hx_hue_to_rgb(float hue) {
  // Signed distances from green and from blue, in sixths of a turn. Red lies outside both.
  float2 from_peak = frac(hue) * float2(-6.0, 6.0) + float2(2.0, -4.0);
  return saturate(float3(max(from_peak.x, from_peak.y), 2.0 - abs(from_peak)));
}
#endif

#ifndef HX_HAS_RGB_TO_HSL
#define HX_HAS_RGB_TO_HSL
// Hue, saturation and lightness of a colour. Domain: rgb in [0, 1].
float3 hx_rgb_to_hsl(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  // 1 - |2L - 1| is chroma + 2 * room, which keeps its digits near black and near white.
  float room = saturate(min(low, 1.0 - high));
  float divisor = chroma > 0.0 ? chroma : 1.0;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * divisor);
  float saturation = chroma / (divisor + 2.0 * room);
  return float3(saturate(float2(hue, saturation)), high - 0.5 * chroma);
}
#endif

#ifndef HX_HAS_HSL_TO_RGB
#define HX_HAS_HSL_TO_RGB
// The colour of a hue, saturation and lightness, within [0, 1]. Domain: hsl.yz in [0, 1].
float3 hx_hsl_to_rgb(float3 hsl) {
  float chroma = hsl.y - hsl.y * abs(2.0 * hsl.z - 1.0);
  float low = hsl.z - 0.5 * chroma;
  return saturate(low + chroma * hx_hue_to_rgb(hsl.x));
}
#endif

#ifndef HX_HAS_RGB_TO_HSV
#define HX_HAS_RGB_TO_HSV
// Hue, saturation and value of a colour, HDR included. Domain: rgb in [0, 1024].
float3 hx_rgb_to_hsv(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  // It makes both divisors harmless on greys. NVIDIA and Mali get a 1 or 0 from one comparison.
  float is_grey = chroma == 0.0 ? 1.0 : 0.0;
  // One reciprocal for both would save a slot, but its divisor underflows on dark colours.
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * chroma + is_grey);
  float saturation = chroma / (abs(high) + is_grey);
  return float3(saturate(float2(hue, saturation)), high);
}
#endif

#ifndef HX_HAS_HSV_TO_RGB
#define HX_HAS_HSV_TO_RGB
// The colour of a hue, saturation and value. Domain: hsv.y in [0, 1], hsv.z in [0, 1024].
float3 hx_hsv_to_rgb(float3 hsv) {
  return hsv.z - hsv.y * hsv.z * hx_drop_in_one_turn(frac(hsv.x));
}
#endif

#ifndef HX_HAS_CONES_LESS_RED
#define HX_HAS_CONES_LESS_RED
static const float3 HX_CONES_LESS_RED = -float3(0.412221469, 0.211903496, 0.088302459);
#endif

#ifndef HX_HAS_CONES_LESS_BLUE
#define HX_HAS_CONES_LESS_BLUE
static const float3 HX_CONES_LESS_BLUE = -float3(0.051445993, 0.107396954, 0.629978702);
#endif

#ifndef HX_HAS_CONES
#define HX_HAS_CONES
// Eight times the three cone responses, so that their cube roots are doubled. Without the 8, the
// responses to the darkest 8-bit colours would be denormal in fp16.
float3 hx_cones(float3 rgb) {
  return hx_from_grey(rgb, 8.0 * HX_CONES_LESS_RED, 8.0 * HX_CONES_LESS_BLUE, 8.0 * rgb.g);
}
#endif

#ifndef HX_HAS_FROM_CONES
#define HX_HAS_FROM_CONES
float3 hx_from_cones(float3 cones) {
  return hx_from_green(cones,
      -float3(4.076741636, -1.268437973, -0.004196076),
      -float3(0.230969903, -0.341319376, 1.707614694));
}
#endif

#ifndef HX_HAS_FROM_CONE_ROOTS
#define HX_HAS_FROM_CONE_ROOTS
float3 hx_from_cone_roots(float3 root) {
  return hx_from_cones(root * root * root);
}
#endif

#ifndef HX_HAS_ROOTS_OF_A
#define HX_HAS_ROOTS_OF_A
static const float3 HX_ROOTS_OF_A = float3(0.396337777, -0.105561346, -0.089484178);
#endif

#ifndef HX_HAS_ROOTS_OF_B
#define HX_HAS_ROOTS_OF_B
static const float3 HX_ROOTS_OF_B = float3(0.215803757, -0.063854173, -1.291485548);
#endif

#ifndef HX_HAS_CONE_ROOTS
#define HX_HAS_CONE_ROOTS
// The cube roots of an Oklab colour's cone responses.
float3 hx_cone_roots(float3 lab) {
  return lab.x + lab.y * HX_ROOTS_OF_A + lab.z * HX_ROOTS_OF_B;
}
#endif

#ifndef HX_HAS_ROOT_SIZES
#define HX_HAS_ROOT_SIZES
// The cube roots of the sizes of what hx_cones gives, halved again.
float3 hx_root_sizes(float3 cones) {
  return exp2(log2(abs(cones)) * (float3)(1.0 / 3.0) - 1.0);
}
#endif

#ifndef HX_HAS_ROOTS_TO_OKLAB
#define HX_HAS_ROOTS_TO_OKLAB
float3 hx_roots_to_oklab(float3 root) {
  float3 lab = (root.x - root.y) * float3(0.210454268, 1.977998532, 0.025904042) + float3(root.y, 0.0, 0.0);
  return (root.z - root.y) * float3(-0.004072043, 0.450593710, -0.808675755) + lab;
}
#endif

#ifndef HX_HAS_OKLAB_OF_LIGHT
#define HX_HAS_OKLAB_OF_LIGHT
// For light with no negative channel.
float3 hx_oklab_of_light(float3 rgb) {
  return hx_roots_to_oklab(hx_root_sizes(hx_cones(rgb)));
}
#endif

#ifndef HX_HAS_OKLAB_TO_LINEAR
#define HX_HAS_OKLAB_TO_LINEAR
// The linear-light Rec.709 colour of an Oklab one. Domain: lab.x in [0, 2], lab.yz in [-0.5, 0.5].
float3 hx_oklab_to_linear(float3 lab) {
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

#ifndef HX_HAS_MIX_HUE
#define HX_HAS_MIX_HUE
/// Mixes two hues the shorter way round. The result is from 0 to 1.
/// takes: turns, turns, share   gives: turns   kind: mix   formula: everyday one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
float hx_mix_hue(float a, float b, float t) {
  return frac(hx_mix_hues(a, b, 1.0, 1.0, t, 0.0));
}
#endif

#ifndef HX_HAS_MIX_HUE_LONGER
#define HX_HAS_MIX_HUE_LONGER
/// Mixes two hues the longer way round. The result is from 0 to 1.
/// takes: turns, turns, share   gives: turns   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 10
float hx_mix_hue_longer(float a, float b, float t) {
  return frac(hx_mix_hues(frac(a), frac(b), 1.0, 1.0, t, 1.0));
}
#endif

#ifndef HX_HAS_WEIGHED_ROOTS
#define HX_HAS_WEIGHED_ROOTS
// The doubled cube roots of the cone responses, negatives mirrored, times a weight.
float3 hx_weighed_roots(float3 rgb, float weight) {
  float3 cones = hx_cones(rgb);
  return pow(abs(cones), 1.0 / 3.0) * float3(
      cones.x < 0.0 ? -weight : weight,
      cones.y < 0.0 ? -weight : weight,
      cones.z < 0.0 ? -weight : weight);
}
#endif

#ifndef HX_HAS_MIX_OKLAB
#define HX_HAS_MIX_OKLAB
/// Mixes two linear-light colours in Oklab. The result is not clipped.
/// takes: linear, linear, share   gives: linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 3e-5   mediump: 4e-2   slots: 104
float3 hx_mix_oklab(float3 a, float3 b, float t) {
  // Oklab is a matrix away from the roots, and a matrix changes nothing about a mix.
  return hx_from_cone_roots(hx_weighed_roots(a, 0.5 - 0.5 * t) + hx_weighed_roots(b, 0.5 * t));
}
#endif

#ifndef HX_HAS_END_IN_OKLCH
#define HX_HAS_END_IN_OKLCH
// Lightness, chroma, hue less half a turn, and a number that is over 0 unless the colour counts as grey.
float4 hx_end_in_oklch(float3 rgb) {
  // Rounding to fp16 can part a grey's channels by 0.5%. No 8-bit colour's are nearer than 0.89%.
  float past_grey = 0.993 * max(max(rgb.r, rgb.g), rgb.b) - min(min(rgb.r, rgb.g), rgb.b);
  float3 lab = hx_oklab_of_light(rgb);
  // As in hx_to_polar, with a shorter series.
  float sum = abs(lab.y) + abs(lab.z);
  float slope = 2.0 * saturate(abs(lab.z) / max(sum, exp2(-14.0))) - 1.0;
  float u = slope * slope;
  float series = ((((-0.00213621 * u + 0.00920228) * u - 0.01943376) * u + 0.03123073) * u
      - 0.05301799) * u + 0.15915494;
  float from_b = slope * series - 0.125;
  float to_half = 0.25 - (lab.y < 0.0 ? -from_b : from_b);
  return float4(lab.x, past_grey > 0.0 ? sum * sqrt(0.5 * u + 0.5) : 0.0, lab.z < 0.0 ? to_half : -to_half, past_grey);
}
#endif

#ifndef HX_HAS_LERP_OKLCH
#define HX_HAS_LERP_OKLCH
// Hue goes by t, and the rest by `share`. They differ only where the ends have alpha.
float3 hx_lerp_oklch(float3 a, float3 b, float t, float share, float is_longer) {
  float4 first = hx_end_in_oklch(a);
  float4 second = hx_end_in_oklch(b);
  float hue = hx_mix_hues(first.z, second.z, first.w, second.w, t, is_longer);
  float2 mixed = lerp(first.xy, second.xy, share);
  // As in hx_from_polar, with a shorter series. The sign makes up the half turn.
  float turn = frac(hue) - 0.5;
  float u = turn * turn;
  float cosine = ((((21.07110563 * u - 58.81599469) * u + 85.28439499) * u - 64.93065814) * u
      + 19.73908076) * u - 1.00000000;
  return hx_oklab_to_linear(float3(mixed.x, -mixed.y * cosine, -mixed.y * turn * hx_sine_over_turn(u)));
}
#endif

#ifndef HX_HAS_MIX_OKLCH
#define HX_HAS_MIX_OKLCH
/// Mixes two linear-light colours in Oklch, the shorter way round. The result is not clipped.
/// An end whose channels are within 0.7% counts as grey, and takes the other's hue.
/// The bound is for ends that are grey or have a chroma over 0.02.
/// takes: linear, linear, share   gives: linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1e-4   mediump: 6e-2   slots: 195
float3 hx_mix_oklch(float3 a, float3 b, float t) {
  return hx_lerp_oklch(a, b, t, t, 0.0);
}
#endif

#ifndef HX_HAS_MIX_OKLCH_LONGER
#define HX_HAS_MIX_OKLCH_LONGER
/// As hx_mix_oklch, the longer way round.
/// takes: linear, linear, share   gives: linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1.2e-4   mediump: 7e-2   slots: 197
float3 hx_mix_oklch_longer(float3 a, float3 b, float t) {
  return hx_lerp_oklch(a, b, t, t, 1.0);
}
#endif

#ifndef HX_HAS_MIX_IN_HSV
#define HX_HAS_MIX_IN_HSV
float3 hx_mix_in_hsv(float3 a, float3 b, float t, float is_longer) {
  float3 first = hx_rgb_to_hsv(a);
  float3 second = hx_rgb_to_hsv(b);
  // Rounding to fp16 can give a grey a saturation of 0.002. No 8-bit colour has under 0.0039.
  float hue = hx_mix_hues(first.x, second.x, first.y - 0.003, second.y - 0.003, t, is_longer);
  // A mix() loses a dim end's digits beside a bright one. The abs keeps compilers from making one.
  return hx_hsv_to_rgb(float3(hue, first.yz * abs(1.0 - t) + second.yz * t));
}
#endif

#ifndef HX_HAS_MIX_HSV
#define HX_HAS_MIX_HSV
/// Mixes two colours in HSV, the shorter way round.
/// An end whose saturation is under 0.003 counts as grey, and takes the other's hue.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1024], b in [0, 1024], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 72
float3 hx_mix_hsv(float3 a, float3 b, float t) {
  return hx_mix_in_hsv(a, b, t, 0.0);
}
#endif

#ifndef HX_HAS_MIX_HSV_LONGER
#define HX_HAS_MIX_HSV_LONGER
/// As hx_mix_hsv, the longer way round.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1024], b in [0, 1024], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 74
float3 hx_mix_hsv_longer(float3 a, float3 b, float t) {
  return hx_mix_in_hsv(a, b, t, 1.0);
}
#endif

#ifndef HX_HAS_PAST_GREY
#define HX_HAS_PAST_GREY
// Positive where the HSV saturation is over 0.003. HSL's own is large for any tint of white.
float hx_past_grey(float3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  return (high - min(min(rgb.r, rgb.g), rgb.b)) * 333.33333 - high;
}
#endif

#ifndef HX_HAS_LERP_HSL
#define HX_HAS_LERP_HSL
float3 hx_lerp_hsl(float3 a, float3 b, float t, float share, float is_longer) {
  float3 first = hx_rgb_to_hsl(a);
  float3 second = hx_rgb_to_hsl(b);
  float hue = hx_mix_hues(first.x, second.x, hx_past_grey(a), hx_past_grey(b), t, is_longer);
  return hx_hsl_to_rgb(float3(hue, lerp(first.yz, second.yz, share)));
}
#endif

#ifndef HX_HAS_MIX_HSL
#define HX_HAS_MIX_HSL
/// Mixes two colours in HSL, the shorter way round. An end counts as grey where it would in hx_mix_hsv.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 4e-6   mediump: 2.5e-2   slots: 81
float3 hx_mix_hsl(float3 a, float3 b, float t) {
  return hx_lerp_hsl(a, b, t, t, 0.0);
}
#endif

#ifndef HX_HAS_MIX_HSL_LONGER
#define HX_HAS_MIX_HSL_LONGER
/// As hx_mix_hsl, the longer way round.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 83
float3 hx_mix_hsl_longer(float3 a, float3 b, float t) {
  return hx_lerp_hsl(a, b, t, t, 1.0);
}
#endif
