// Where to read a LUT of `size` points a side. These give coordinates and weights, and your shader reads
// the texture. A LUT's points lie at the centres of its texels, so each allows for half a texel.
// Source: tetrahedral interpolation as OpenColorIO and FFmpeg have it.
//
//   hx_lut_uvw
//   hx_lut_strip_uv
//   hx_lut_tetrahedral_texel
//   hx_lut_tetrahedral_weights
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

/// Where to sample a LUT in a 3D texture. Sample it with linear filtering, clamped to its edge.
/// takes: rgb, count   gives: uv   kind: measure   formula: everyday one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256]   error: 1e-6   mediump: 6e-3   slots: 10
/// usual: size 16
fn hx_lut_uvw(rgb: vec3f, size: f32) -> vec3f {
  let texel = saturate(1.0 / size);
  return rgb * (1.0 - texel) + 0.5 * texel;
}

/// Where to sample a LUT in a 2D strip, such as 256x16. Sample it at .xy and at .zy with linear filtering
/// and no mipmaps, and mix those by .w. Green rises with v.
/// takes: rgb, count   gives: uv uv uv share   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256]   error: 4e-5   mediump: none   slots: 19
/// usual: size 16
fn hx_lut_strip_uv(rgb: vec3f, size: f32) -> vec4f {
  let texel = saturate(1.0 / size);
  let unit = saturate(rgb);
  let uv = unit.rg * (1.0 - texel) + 0.5 * texel;
  let blue = unit.b * (size - 1.0);
  let square = floor(blue);
  let u = (uv.x + square) * texel;
  return vec4f(u, uv.y, u + texel, blue - square);
}

// The first texel of the colour's cell.
fn hx_lut_cell(rgb: vec3f, size: f32) -> vec3f {
  return min(floor(saturate(rgb) * (size - 1.0)), vec3f(size - 2.0));
}

// How far the colour is across its cell, on each axis.
fn hx_lut_shares(rgb: vec3f, size: f32) -> vec3f {
  return saturate(rgb) * (size - 1.0) - hx_lut_cell(rgb, size);
}

// From the largest down.
fn hx_in_order(values: vec3f) -> vec3f {
  let pair = vec2f(min(values.g, values.b), max(values.g, values.b));
  return vec3f(max(values.r, pair.y), clamp(values.r, pair.x, pair.y), min(values.r, pair.x));
}

/// One of the four texels that tetrahedral interpolation of a 3D LUT reads, for a `corner` from 0 to 3.
/// A constant corner saves most of the slots.
/// takes: rgb, count, count   gives: texel   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256], corner in [0, 3]   error: 1e-6   mediump: none   slots: 40
/// usual: size 16, corner 1
fn hx_lut_tetrahedral_texel(rgb: vec3f, size: f32, corner: f32) -> vec3f {
  let shares = hx_lut_shares(rgb, size);
  let order = hx_in_order(shares);
  // Each corner is a step further, along the axis with the next largest share. Between
  // equal shares there is no weight.
  let least = select(vec2f(-1.0, order.y), vec2f(2.0, order.x), corner < 1.5);
  return hx_lut_cell(rgb, size) + step(vec3f(select(least.x, least.y, abs(corner - 1.5) < 1.0)), shares);
}

/// The weights of those four texels, which add up to 1. A grey reads only the LUT's own greys.
/// takes: rgb, count   gives: share   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256]   error: 4e-5   mediump: none   slots: 26
/// usual: size 16
fn hx_lut_tetrahedral_weights(rgb: vec3f, size: f32) -> vec4f {
  let order = hx_in_order(hx_lut_shares(rgb, size));
  return vec4f(1.0 - order.x, order.xy - order.yz, order.z);
}
