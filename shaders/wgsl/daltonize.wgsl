// Daltonizing: what a colour-blind viewer would miss is added to the channels that they do see.
// It works on linear light, and keeps greys. `./run fit` multiplies the matrices out.
// Source: Fidaner, Lin and Ozguven (2005). For tritanopia, their method with Machado's simulation.
//
//   hx_daltonize_protanopia
//   hx_daltonize_deuteranopia
//   hx_daltonize_tritanopia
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

/// Parts the colours that look alike without the cones for red.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 8e-6   mediump: 6e-3   slots: 4
fn hx_daltonize_protanopia(rgb: vec3f) -> vec3f {
  return saturate((rgb.g - rgb.r) * -vec3f(0.0, 0.508949410, 0.617326653) + rgb);
}

/// Parts the colours that look alike without the cones for green.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 8e-6   mediump: 6e-3   slots: 4
fn hx_daltonize_deuteranopia(rgb: vec3f) -> vec3f {
  return saturate((rgb.g - rgb.r) * -vec3f(0.0, 0.202324755, 0.517410934) + rgb);
}

/// Parts the colours that look alike without the cones for blue.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 7
fn hx_daltonize_tritanopia(rgb: vec3f) -> vec3f {
  return saturate(hx_from_green(rgb,
      -vec3f(0.741158900, 0.075097900, 0.0),
      -vec3f(0.666049000, 0.339668000, 1.000000000)));
}
