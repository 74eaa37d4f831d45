// Gamut mapping that keeps Oklab's lightness and hue, and cuts chroma to the gamut's edge. Colours
// inside are unchanged. The error is a distance in Oklab. Next to pure blue and pure yellow there is
// more than one edge, and the result is on one of them. Mediump finds those edges, and dark ones, badly.
// Source: our own rule, which is CSS Color 4's without its clipping.
//
//   hx_oklab_to_linear_in_gamut
//   hx_oklab_to_p3_in_gamut
//   hx_oklch_shift_hue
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

// Eight times the three cone responses, so that their cube roots are doubled. Without the 8, the
// responses to the darkest 8-bit colours would be denormal in fp16.
fn hx_cones(rgb: vec3f) -> vec3f {
  return hx_from_green(8.0 * rgb,
      -vec3f(0.412221469, 0.211903496, 0.088302459),
      -vec3f(0.051445993, 0.107396954, 0.629978702));
}

fn hx_from_cones(cones: vec3f) -> vec3f {
  return hx_from_green(cones,
      -vec3f(4.076741636, -1.268437973, -0.004196076),
      -vec3f(0.230969903, -0.341319376, 1.707614694));
}

const HX_ROOTS_OF_A: vec3f = vec3f(0.396337777, -0.105561346, -0.089484178);

const HX_ROOTS_OF_B: vec3f = vec3f(0.215803757, -0.063854173, -1.291485548);

// The cube roots of an Oklab colour's cone responses.
fn hx_cone_roots(lab: vec3f) -> vec3f {
  return lab.x + lab.y * HX_ROOTS_OF_A + lab.z * HX_ROOTS_OF_B;
}

// Oklab of a linear-light Rec.709 colour: L is 1 for white, and greys have a = b = 0 exactly. Domain: rgb in [0, 1024].
fn hx_linear_to_oklab(rgb: vec3f) -> vec3f {
  let cones = hx_cones(rgb);
  // A select for the sign would save AMD four slots, and cost NVIDIA three and Adreno two.
  let root = pow(abs(cones), vec3f(1.0 / 3.0)) * sign(cones);
  let lab = (root.x - root.y) * (0.5 * vec3f(0.210454268, 1.977998532, 0.025904042))
      + vec3f(0.5 * root.y, 0.0, 0.0);
  return (root.z - root.y) * (0.5 * vec3f(-0.004072043, 0.450593710, -0.808675755)) + lab;
}

fn hx_from_polar(lch: vec3f) -> vec3f {
  let turn = fract(lch.z) - 0.5;
  let u = turn * turn;
  let cosine = (((((-6.52865816 * u + 25.97327547) * u - 60.17118231) * u + 85.45091744) * u
      - 64.93918704) * u + 19.73920668) * u - 1.00000000;
  let sine = ((((12.47124354 * u - 41.35553133) * u + 76.62080649) * u - 81.60093509) * u
      + 41.34163898) * u - 6.28318531;
  return vec3f(lch.x, lch.y * cosine, lch.y * turn * sine);
}

// Lightness is clamped, and chroma is cut to a little more than either gamut has at that lightness.
fn hx_within_reach(lab: vec3f) -> vec3f {
  let lightness = saturate(lab.x);
  // It is never 0, since in fp16 a grey's reciprocal chroma is infinite.
  let most = clamp(min(0.72 * lightness, 8.0 - 8.0 * lightness), exp2(-13.0), 0.37);
  let chroma_squared = lab.y * lab.y + (lab.z * lab.z + exp2(-100.0));
  return vec3f(lightness, lab.yz * saturate(most * inverseSqrt(chroma_squared)));
}

// Steps out along the line if the colour at x is inside, and else in. `ends` holds the grey less
// the cube's centre, and how far from that centre the surface is.
fn hx_bisect(x: f32, stride: f32, first: vec3f, second: vec3f, third: vec3f, ends: vec2f) -> f32 {
  let from_centre = abs(((third * x + second) * x + first) * x + ends.x);
  let furthest = max(max(from_centre.r, from_centre.g), from_centre.b);
  return saturate(x + select(stride, -stride, furthest > ends.y));
}

// Each channel is a cubic in x, the share of chroma that is kept. The arguments after `lab` are the
// gamut's matrix times what the cone roots gain from a and from b, and times the square and the cube
// of what they gain from both.
fn hx_to_edge(lab: vec3f, of_a: vec3f, of_b: vec3f, of_square: vec3f, third: vec3f) -> vec3f {
  let square = lab.x * lab.x;
  let grey = square * lab.x;
  let first = (square * lab.y) * (3.0 * of_a) + (square * lab.z) * (3.0 * of_b);
  let second = of_square * (3.0 * lab.x);
  // The slack keeps a colour on the surface, such as blue, from being rounded outside.
  let ends = vec2f(grey - 0.5, grey * 0.0001 + (0.5 + exp2(-22.0)));
  // A colour inside stays at 1.
  let x1 = hx_bisect(1.0, 1.0 / 2.0, first, second, third, ends);
  let x2 = hx_bisect(x1, 1.0 / 4.0, first, second, third, ends);
  let x3 = hx_bisect(x2, 1.0 / 8.0, first, second, third, ends);
  let x4 = hx_bisect(x3, 1.0 / 16.0, first, second, third, ends);
  let x5 = hx_bisect(x4, 1.0 / 32.0, first, second, third, ends);
  let x6 = hx_bisect(x5, 1.0 / 64.0, first, second, third, ends);
  let x = hx_bisect(x6, 1.0 / 128.0, first, second, third, ends);
  return saturate(((third * x + second) * x + first) * x + grey);
}

/// The linear-light Rec.709 colour of an Oklab one, brought into sRGB's gamut.
/// takes: oklab   gives: linear   kind: gamut-map   formula: one-of-many
/// domain: lab in [-2, 2]   error: 5e-3   mediump: 7e-2   slots: 162
fn hx_oklab_to_linear_in_gamut(lab: vec3f) -> vec3f {
  let start = hx_within_reach(lab);
  let gain = hx_cone_roots(vec3f(0.0, start.yz));
  return hx_to_edge(start, hx_from_cones(HX_ROOTS_OF_A), hx_from_cones(HX_ROOTS_OF_B),
      hx_from_cones(gain * gain), hx_from_cones(gain * gain * gain));
}

fn hx_cones_to_p3(cones: vec3f) -> vec3f {
  return hx_from_green(cones,
      -vec3f(3.127768971, -1.091009018, -0.026010802),
      -vec3f(0.129366791, -0.322322692, 1.534052134));
}

/// The linear Display P3 colour of an Oklab one, brought into that gamut.
/// takes: oklab   gives: p3   kind: gamut-map   formula: one-of-many
/// domain: lab in [-2, 2]   error: 5e-3   mediump: 6e-2   slots: 162
fn hx_oklab_to_p3_in_gamut(lab: vec3f) -> vec3f {
  let start = hx_within_reach(lab);
  let gain = hx_cone_roots(vec3f(0.0, start.yz));
  return hx_to_edge(start, hx_cones_to_p3(HX_ROOTS_OF_A), hx_cones_to_p3(HX_ROOTS_OF_B),
      hx_cones_to_p3(gain * gain), hx_cones_to_p3(gain * gain * gain));
}

/// Turns a colour's hue in Oklch, and keeps its lightness. It keeps as much chroma as fits in sRGB.
/// takes: linear, turns   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 5e-3   mediump: 8e-2   slots: 235
fn hx_oklch_shift_hue(rgb: vec3f, turns: f32) -> vec3f {
  let lab = hx_linear_to_oklab(rgb);
  let turn = hx_from_polar(vec3f(0.0, 1.0, turns)).yz;
  return hx_oklab_to_linear_in_gamut(vec3f(lab.x, lab.y * turn + lab.z * vec2f(-turn.y, turn.x)));
}
