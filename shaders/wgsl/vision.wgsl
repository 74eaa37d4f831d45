// Colour blindness, by the matrices of Machado, Oliveira and Fernandes (2009) at severity 1.
// They work on linear light: decode first, encode after.
// Source: their matrices as colour-science has them.
//
//   hx_simulate_protanopia
//   hx_simulate_deuteranopia
//   hx_simulate_tritanopia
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

/// A colour as it looks without the cones for red.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 1.5e-6   mediump: 6e-3   slots: 8
fn hx_simulate_protanopia(rgb: vec3f) -> vec3f {
  return saturate(hx_from_green(rgb,
      -vec3f(0.152286, 0.114503, -0.003882),
      -vec3f(-0.204868, 0.099216, 1.051998)));
}

/// A colour as it looks without the cones for green.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 1.5e-6   mediump: 6e-3   slots: 8
fn hx_simulate_deuteranopia(rgb: vec3f) -> vec3f {
  return saturate(hx_from_green(rgb,
      -vec3f(0.367322, 0.280085, -0.011820),
      -vec3f(-0.227968, 0.047413, 0.968881)));
}

/// A colour as it looks without the cones for blue.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 8
fn hx_simulate_tritanopia(rgb: vec3f) -> vec3f {
  return saturate(hx_from_green(rgb,
      -vec3f(1.255528, -0.078411, 0.004733),
      -vec3f(-0.178779, 0.147602, 0.303900)));
}
