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

// A matrix that takes greys to greys, given by what it makes of -red, of -blue, and of a grey of rgb.g.
fn hx_from_grey(rgb: vec3f, less_red: vec3f, less_blue: vec3f, grey: f32) -> vec3f {
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + grey);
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

// For an angle that is half a turn more than the one whose square is given.
fn hx_sine_over_turn(u: f32) -> f32 {
  let sine = ((((12.47124354 * u - 41.35553133) * u + 76.62080649) * u - 81.60093509) * u
      + 41.34163898) * u - 6.28318531;
  return sine;
}

fn hx_from_polar(lch: vec3f) -> vec3f {
  let turn = fract(lch.z) - 0.5;
  let u = turn * turn;
  let cosine = (((((-6.52865816 * u + 25.97327547) * u - 60.17118231) * u + 85.45091744) * u
      - 64.93918704) * u + 19.73920668) * u - 1.00000000;
  return vec3f(lch.x, lch.y * cosine, lch.y * turn * hx_sine_over_turn(u));
}

// Each face of the RGB cube is nearly a quadric in Oklab. `./run fit` finds them, and moves each out
// until no colour of the cube is beyond it. The last clamp takes off what that leaves.
//
// A colour is inside a face where a channel is 0 if its depth for that face is at most its lightness.
// It is inside a face where a channel is 1 if its height is at most 1 less its lightness. Both are
// roots of a quadratic, and grow in proportion to chroma, so they say how much of it to keep.
fn hx_cut_chroma(lab: vec3f, depth: vec3f, depth_square: vec2f, height: vec3f, height_square: vec2f) -> vec3f {
  let lightness = saturate(lab.x);
  let room = 1.0 - lightness;
  let spread = sqrt(vec2f(max(depth_square.r, 0.0), abs(depth_square.g)));
  let roof = height.rg + sqrt(abs(height.rg * height.rg + room * height_square));
  // The least normal number of fp16 keeps black and white from dividing by 0.
  let least = exp2(-14.0);
  let whole = lightness * room + least;
  let others = max(max(max(depth.g + spread.g, depth.b) * room + least, whole),
      max(max(roof.r, roof.g), height.b) * lightness + least);
  // Next to pure blue, a line of one hue leaves by red's face and comes in again, at the other root.
  let red = select(0.0, (depth.r + spread.r) * room + least, (depth.r - spread.r) * room + least < others);
  return hx_cone_roots(vec3f(lightness, lab.yz * (whole / max(others, red))));
}

/// The linear-light Rec.709 colour of an Oklab one, brought into sRGB's gamut.
/// takes: oklab   gives: linear   kind: gamut-map   formula: one-of-many
/// domain: lab in [-2, 2]   error: 5e-3   mediump: 7e-2   slots: 98
fn hx_oklab_to_linear_in_gamut(lab: vec3f) -> vec3f {
  let a = lab.y;
  let b = lab.z;
  let room = 1.0 - saturate(lab.x);
  let depth = a * vec3f(-2.7426145, 1.2144496, 0.0525776) + b * vec3f(-1.2952491, -0.1749985, 4.8931937);
  let depth_square = a * a * vec2f(7.6614351, 1.5664697)
      + (a * b * vec2f(4.5898817, 1.1990867) + b * b * vec2f(-0.5445208, 1.8247149));
  let height = a * vec3f(0.9717057, -0.3729709, -0.0810621) + (b * vec3f(0.3962177, -0.0018450, -2.0994987)
      + (room * a * vec3f(-0.8409576, 0.2999805, -0.0441740) + room * b * vec3f(-0.3937154, -0.1055734, 0.6428332)));
  let height_square = a * a * vec2f(-0.0529969, -0.2836954)
      + (a * b * vec2f(0.2782090, -0.4084601) + b * b * vec2f(0.4747916, -0.5617800));
  let root = hx_cut_chroma(lab, depth, depth_square, height, height_square);
  return saturate(hx_from_cones(root * root * root));
}

fn hx_cones_to_p3(cones: vec3f) -> vec3f {
  return hx_from_green(cones,
      -vec3f(3.127768971, -1.091009018, -0.026010802),
      -vec3f(0.129366791, -0.322322692, 1.534052134));
}

/// The linear Display P3 colour of an Oklab one, brought into that gamut.
/// takes: oklab   gives: p3   kind: gamut-map   formula: one-of-many
/// domain: lab in [-2, 2]   error: 5e-3   mediump: 6e-2   slots: 98
fn hx_oklab_to_p3_in_gamut(lab: vec3f) -> vec3f {
  let a = lab.y;
  let b = lab.z;
  let room = 1.0 - saturate(lab.x);
  let depth = a * vec3f(-1.9815023, 1.0781822, 0.1179753) + b * vec3f(-1.0688328, -0.2193141, 4.2381339);
  let depth_square = a * a * vec2f(4.3412348, 1.2372019)
      + (a * b * vec2f(2.6862971, 0.9950084) + b * b * vec2f(-0.2961992, 1.6887974));
  let height = a * vec3f(0.7329346, -0.3279298, -0.0936017) + (b * vec3f(0.3259453, 0.0104516, -1.9086294)
      + (room * a * vec3f(-0.6001922, 0.2517658, -0.0187418) + room * b * vec3f(-0.3234018, -0.1006479, 0.4868254)));
  let height_square = a * a * vec2f(0.0116790, -0.2409196)
      + (a * b * vec2f(0.2387659, -0.3302238) + b * b * vec2f(0.2982626, -0.5063478));
  let root = hx_cut_chroma(lab, depth, depth_square, height, height_square);
  return saturate(hx_cones_to_p3(root * root * root));
}

/// Turns a colour's hue in Oklch, and keeps its lightness. It keeps as much chroma as fits in sRGB.
/// takes: linear, turns   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 5e-3   mediump: 8e-2   slots: 160
fn hx_oklch_shift_hue(rgb: vec3f, turns: f32) -> vec3f {
  let lab = hx_oklab_of_light(rgb);
  let turn = hx_from_polar(vec3f(0.0, 1.0, turns)).yz;
  return hx_oklab_to_linear_in_gamut(vec3f(lab.x, lab.y * turn + lab.z * vec2f(-turn.y, turn.x)));
}
