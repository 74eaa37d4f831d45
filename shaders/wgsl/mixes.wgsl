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
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

// A matrix that keeps greys, given by what it makes of -red and of -blue. Measured from green, it
// keeps them exactly and takes a slot less.
fn hx_from_green(rgb: vec3f, less_red: vec3f, less_blue: vec3f) -> vec3f {
  // Compilers take g + (r - g) * k for a mix(), which rounds greys; hence the signs. With each
  // product first in its sum, and no minus before it, all four vendors' compilers fuse them.
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + rgb.g);
}

// A matrix that takes greys to greys, given by what it makes of -red, of -blue, and of a grey of rgb.g.
fn hx_from_grey(rgb: vec3f, less_red: vec3f, less_blue: vec3f, grey: f32) -> vec3f {
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + grey);
}

// The way past yellow round the colour's own hexagon, whose sides are as long as its chroma.
// Differences are exact near grey. The abs is free, and keeps fast maths from regrouping them.
fn hx_past_yellow(rgb: vec3f, low: f32) -> f32 {
  return (rgb.g - rgb.r) + abs(rgb.b - low);
}

// Hue times 6 * chroma: the length of the way from red. It is exactly 0 for reds and greys.
fn hx_hue_arc(rgb: vec3f, low: f32, chroma: f32) -> f32 {
  // Yellow is 1 side from red. Where g < b the hexagon is mirrored, and magenta is 5 sides on.
  let sides = select(1.0, -5.0, rgb.g < rgb.b);
  return abs(sides * chroma + hx_past_yellow(rgb, low));
}

// For a hue from 0 to 1: how far each channel lies below the largest, in units of chroma.
fn hx_drop_in_one_turn(hue: f32) -> vec3f {
  // Distances from cyan and from green, in sixths of a turn.
  let away = abs(hue * 6.0 - vec2f(3.0, 2.0));
  let drop = saturate(vec2f(2.0 - away.x, away.y - 1.0));
  // Blue needs no distance of its own. Up to cyan its drop is the distance from cyan, and from
  // magenta on it is 2 less. Green's drop says which, and takes enough off in between.
  return vec3f(drop, saturate(drop.y * -2.0 + away.x));
}

// The fully saturated colour of a hue. Domain: any.
fn hx_hue_to_rgb(hue: f32) -> vec3f {
  // Signed distances from green and from blue, in sixths of a turn. Red lies outside both.
  let from_peak = fract(hue) * vec2f(-6.0, 6.0) + vec2f(2.0, -4.0);
  return saturate(vec3f(max(from_peak.x, from_peak.y), 2.0 - abs(from_peak)));
}

// Hue, saturation and lightness of a colour. Domain: rgb in [0, 1].
fn hx_rgb_to_hsl(rgb: vec3f) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  // 1 - |2L - 1| is chroma + 2 * room, which keeps its digits near black and near white.
  let room = saturate(min(low, 1.0 - high));
  let divisor = select(1.0, chroma, chroma > 0.0);
  let hue = hx_hue_arc(rgb, low, chroma) / (6.0 * divisor);
  let saturation = chroma / (divisor + 2.0 * room);
  return vec3f(saturate(vec2f(hue, saturation)), high - 0.5 * chroma);
}

// The colour of a hue, saturation and lightness, within [0, 1]. Domain: hsl.yz in [0, 1].
fn hx_hsl_to_rgb(hsl: vec3f) -> vec3f {
  let chroma = hsl.y - hsl.y * abs(2.0 * hsl.z - 1.0);
  let low = hsl.z - 0.5 * chroma;
  return saturate(low + chroma * hx_hue_to_rgb(hsl.x));
}

// Hue, saturation and value of a colour, HDR included. Domain: rgb in [0, 1024].
fn hx_rgb_to_hsv(rgb: vec3f) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  // It makes both divisors harmless on greys. NVIDIA and Mali get a 1 or 0 from one comparison.
  let is_grey = select(0.0, 1.0, chroma == 0.0);
  // One reciprocal for both would save a slot, but its divisor underflows on dark colours.
  let hue = hx_hue_arc(rgb, low, chroma) / (6.0 * chroma + is_grey);
  let saturation = chroma / (abs(high) + is_grey);
  return vec3f(saturate(vec2f(hue, saturation)), high);
}

// The colour of a hue, saturation and value. Domain: hsv.y in [0, 1], hsv.z in [0, 1024].
fn hx_hsv_to_rgb(hsv: vec3f) -> vec3f {
  return hsv.z - hsv.y * hsv.z * hx_drop_in_one_turn(fract(hsv.x));
}

const HX_CONES_LESS_RED: vec3f = -vec3f(0.412221469, 0.211903496, 0.088302459);

const HX_CONES_LESS_BLUE: vec3f = -vec3f(0.051445993, 0.107396954, 0.629978702);

// Eight times the three cone responses, so that their cube roots are doubled. Without the 8, the
// responses to the darkest 8-bit colours would be denormal in fp16.
fn hx_cones(rgb: vec3f) -> vec3f {
  return hx_from_grey(rgb, 8.0 * HX_CONES_LESS_RED, 8.0 * HX_CONES_LESS_BLUE, 8.0 * rgb.g);
}

fn hx_from_cones(cones: vec3f) -> vec3f {
  return hx_from_green(cones,
      -vec3f(4.076741636, -1.268437973, -0.004196076),
      -vec3f(0.230969903, -0.341319376, 1.707614694));
}

fn hx_from_cone_roots(root: vec3f) -> vec3f {
  return hx_from_cones(root * root * root);
}

const HX_ROOTS_OF_A: vec3f = vec3f(0.396337777, -0.105561346, -0.089484178);

const HX_ROOTS_OF_B: vec3f = vec3f(0.215803757, -0.063854173, -1.291485548);

// The cube roots of an Oklab colour's cone responses.
fn hx_cone_roots(lab: vec3f) -> vec3f {
  return lab.x + lab.y * HX_ROOTS_OF_A + lab.z * HX_ROOTS_OF_B;
}

// The cube roots of the sizes of what hx_cones gives, halved again.
fn hx_root_sizes(cones: vec3f) -> vec3f {
  return exp2(log2(abs(cones)) * vec3f(1.0 / 3.0) - 1.0);
}

fn hx_roots_to_oklab(root: vec3f) -> vec3f {
  let lab = (root.x - root.y) * vec3f(0.210454268, 1.977998532, 0.025904042) + vec3f(root.y, 0.0, 0.0);
  return (root.z - root.y) * vec3f(-0.004072043, 0.450593710, -0.808675755) + lab;
}

// For light with no negative channel.
fn hx_oklab_of_light(rgb: vec3f) -> vec3f {
  return hx_roots_to_oklab(hx_root_sizes(hx_cones(rgb)));
}

// The linear-light Rec.709 colour of an Oklab one. Domain: lab.x in [0, 2], lab.yz in [-0.5, 0.5].
fn hx_oklab_to_linear(lab: vec3f) -> vec3f {
  return hx_from_cone_roots(hx_cone_roots(lab));
}

// For an angle that is half a turn more than the one whose square is given.
fn hx_sine_over_turn(u: f32) -> f32 {
  let sine = ((((12.47124354 * u - 41.35553133) * u + 76.62080649) * u - 81.60093509) * u
      + 41.34163898) * u - 6.28318531;
  return sine;
}

// An end with no hue is marked by a chroma of 0 or less. The numbers just under 1 and 0.5 keep
// rounding from deciding between opposite hues.
fn hx_mix_hues(a: f32, b: f32, a_chroma: f32, b_chroma: f32, t: f32, is_longer: f32) -> f32 {
  let start = select(b, a, a_chroma > 0.0);
  let way = select(0.0, b - start, b_chroma > 0.0);
  let longer = select(way, way + select(1.0, -1.0, way > 0.0), abs(way) < 0.499999);
  return start + t * select(way - floor(0.999998 * way + 0.5), longer, is_longer > 0.0);
}

/// Mixes two hues the shorter way round. The result is from 0 to 1.
/// takes: turns, turns, share   gives: turns   kind: mix   formula: everyday one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 6
fn hx_mix_hue(a: f32, b: f32, t: f32) -> f32 {
  return fract(hx_mix_hues(a, b, 1.0, 1.0, t, 0.0));
}

/// Mixes two hues the longer way round. The result is from 0 to 1.
/// takes: turns, turns, share   gives: turns   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 10
fn hx_mix_hue_longer(a: f32, b: f32, t: f32) -> f32 {
  return fract(hx_mix_hues(fract(a), fract(b), 1.0, 1.0, t, 1.0));
}

// The doubled cube roots of the cone responses, negatives mirrored, times a weight.
fn hx_weighed_roots(rgb: vec3f, weight: f32) -> vec3f {
  let cones = hx_cones(rgb);
  return pow(abs(cones), vec3f(1.0 / 3.0)) * vec3f(
      select(weight, -weight, cones.x < 0.0),
      select(weight, -weight, cones.y < 0.0),
      select(weight, -weight, cones.z < 0.0));
}

/// Mixes two linear-light colours in Oklab. The result is not clipped.
/// takes: linear, linear, share   gives: linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 3e-5   mediump: 4e-2   slots: 104
fn hx_mix_oklab(a: vec3f, b: vec3f, t: f32) -> vec3f {
  // Oklab is a matrix away from the roots, and a matrix changes nothing about a mix.
  return hx_from_cone_roots(hx_weighed_roots(a, 0.5 - 0.5 * t) + hx_weighed_roots(b, 0.5 * t));
}

// Lightness, chroma, hue less half a turn, and a number that is over 0 unless the colour counts as grey.
fn hx_end_in_oklch(rgb: vec3f) -> vec4f {
  // Rounding to fp16 can part a grey's channels by 0.5%. No 8-bit colour's are nearer than 0.89%.
  let past_grey = 0.993 * max(max(rgb.r, rgb.g), rgb.b) - min(min(rgb.r, rgb.g), rgb.b);
  let lab = hx_oklab_of_light(rgb);
  // As in hx_to_polar, with a shorter series.
  let sum = abs(lab.y) + abs(lab.z);
  let slope = 2.0 * saturate(abs(lab.z) / max(sum, exp2(-14.0))) - 1.0;
  let u = slope * slope;
  let series = ((((-0.00213621 * u + 0.00920228) * u - 0.01943376) * u + 0.03123073) * u
      - 0.05301799) * u + 0.15915494;
  let from_b = slope * series - 0.125;
  let to_half = 0.25 - select(from_b, -from_b, lab.y < 0.0);
  return vec4f(lab.x, select(0.0, sum * sqrt(0.5 * u + 0.5), past_grey > 0.0), select(-to_half, to_half, lab.z < 0.0), past_grey);
}

// Hue goes by t, and the rest by `share`. They differ only where the ends have alpha.
fn hx_lerp_oklch(a: vec3f, b: vec3f, t: f32, share: f32, is_longer: f32) -> vec3f {
  let first = hx_end_in_oklch(a);
  let second = hx_end_in_oklch(b);
  let hue = hx_mix_hues(first.z, second.z, first.w, second.w, t, is_longer);
  let mixed = mix(first.xy, second.xy, share);
  // As in hx_from_polar, with a shorter series. The sign makes up the half turn.
  let turn = fract(hue) - 0.5;
  let u = turn * turn;
  let cosine = ((((21.07110563 * u - 58.81599469) * u + 85.28439499) * u - 64.93065814) * u
      + 19.73908076) * u - 1.00000000;
  return hx_oklab_to_linear(vec3f(mixed.x, -mixed.y * cosine, -mixed.y * turn * hx_sine_over_turn(u)));
}

/// Mixes two linear-light colours in Oklch, the shorter way round. The result is not clipped.
/// An end whose channels are within 0.7% counts as grey, and takes the other's hue.
/// The bound is for ends that are grey or have a chroma over 0.02.
/// takes: linear, linear, share   gives: linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1e-4   mediump: 6e-2   slots: 195
fn hx_mix_oklch(a: vec3f, b: vec3f, t: f32) -> vec3f {
  return hx_lerp_oklch(a, b, t, t, 0.0);
}

/// As hx_mix_oklch, the longer way round.
/// takes: linear, linear, share   gives: linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 1.2e-4   mediump: 7e-2   slots: 197
fn hx_mix_oklch_longer(a: vec3f, b: vec3f, t: f32) -> vec3f {
  return hx_lerp_oklch(a, b, t, t, 1.0);
}

fn hx_mix_in_hsv(a: vec3f, b: vec3f, t: f32, is_longer: f32) -> vec3f {
  let first = hx_rgb_to_hsv(a);
  let second = hx_rgb_to_hsv(b);
  // Rounding to fp16 can give a grey a saturation of 0.002. No 8-bit colour has under 0.0039.
  let hue = hx_mix_hues(first.x, second.x, first.y - 0.003, second.y - 0.003, t, is_longer);
  // A mix() loses a dim end's digits beside a bright one. The abs keeps compilers from making one.
  return hx_hsv_to_rgb(vec3f(hue, first.yz * abs(1.0 - t) + second.yz * t));
}

/// Mixes two colours in HSV, the shorter way round.
/// An end whose saturation is under 0.003 counts as grey, and takes the other's hue.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1024], b in [0, 1024], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 72
fn hx_mix_hsv(a: vec3f, b: vec3f, t: f32) -> vec3f {
  return hx_mix_in_hsv(a, b, t, 0.0);
}

/// As hx_mix_hsv, the longer way round.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1024], b in [0, 1024], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 74
fn hx_mix_hsv_longer(a: vec3f, b: vec3f, t: f32) -> vec3f {
  return hx_mix_in_hsv(a, b, t, 1.0);
}

// Positive where the HSV saturation is over 0.003. HSL's own is large for any tint of white.
fn hx_past_grey(rgb: vec3f) -> f32 {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  return (high - min(min(rgb.r, rgb.g), rgb.b)) * 333.33333 - high;
}

fn hx_lerp_hsl(a: vec3f, b: vec3f, t: f32, share: f32, is_longer: f32) -> vec3f {
  let first = hx_rgb_to_hsl(a);
  let second = hx_rgb_to_hsl(b);
  let hue = hx_mix_hues(first.x, second.x, hx_past_grey(a), hx_past_grey(b), t, is_longer);
  return hx_hsl_to_rgb(vec3f(hue, mix(first.yz, second.yz, share)));
}

/// Mixes two colours in HSL, the shorter way round. An end counts as grey where it would in hx_mix_hsv.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 4e-6   mediump: 2.5e-2   slots: 81
fn hx_mix_hsl(a: vec3f, b: vec3f, t: f32) -> vec3f {
  return hx_lerp_hsl(a, b, t, t, 0.0);
}

/// As hx_mix_hsl, the longer way round.
/// takes: rgb, rgb, share   gives: rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 83
fn hx_mix_hsl_longer(a: vec3f, b: vec3f, t: f32) -> vec3f {
  return hx_lerp_hsl(a, b, t, t, 1.0);
}
