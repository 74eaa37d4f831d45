// Bjorn Ottosson's Oklab, with the matrices as CSS Color 4 recomputed them for its white.
// Source: his post "A perceptual color space for image processing".
//
//   hx_linear_to_oklab
//   hx_linear_to_oklab_unsigned
//   hx_oklab_to_linear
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

/// Oklab of a linear-light Rec.709 colour: L is 1 for white, and greys have a = b = 0 exactly.
/// Negatives are mirrored, and lose digits only where a cone's response is nearly 0.
/// takes: linear   gives: oklab
/// domain: rgb in [0, 1024]   error: 1.6e-5   beyond: 5e-2   mediump: 1.5e-2   slots: 50
/// round-trip: hx_oklab_to_linear   error: 8e-5   mediump: 9e-2
/// space: oklab   from: linear   gamut: none   channels: lightness [0, 1], a [-0.4, 0.4], b [-0.4, 0.4]
fn hx_linear_to_oklab(rgb: vec3f) -> vec3f {
  let cones = hx_cones(rgb);
  let size = hx_root_sizes(cones);
  return hx_roots_to_oklab(vec3f(
      select(size.x, -size.x, cones.x < 0.0),
      select(size.y, -size.y, cones.y < 0.0),
      select(size.z, -size.z, cones.z < 0.0)));
}

// For light with no negative channel.
fn hx_oklab_of_light(rgb: vec3f) -> vec3f {
  return hx_roots_to_oklab(hx_root_sizes(hx_cones(rgb)));
}

/// As hx_linear_to_oklab, for light with no negative channel. Fp16 would lose its darkest colours.
/// takes: linear   gives: oklab   approximates: hx_linear_to_oklab
/// domain: rgb in [0, 1024]   error: 1.6e-5   mediump: none   slots: 43
fn hx_linear_to_oklab_unsigned(rgb: vec3f) -> vec3f {
  let cones = hx_from_green(rgb, HX_CONES_LESS_RED, HX_CONES_LESS_BLUE);
  return hx_roots_to_oklab(pow(abs(cones), vec3f(1.0 / 3.0)));
}

/// The linear-light Rec.709 colour of an Oklab one. Colours out of gamut are not clipped.
/// takes: oklab   gives: linear
/// domain: lab.x in [0, 2], lab.yz in [-0.5, 0.5]   error: 4e-6   mediump: 4e-2   slots: 18
fn hx_oklab_to_linear(lab: vec3f) -> vec3f {
  return hx_from_cone_roots(hx_cone_roots(lab));
}
