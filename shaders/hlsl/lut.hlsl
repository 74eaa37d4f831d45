// Where to read a LUT of `size` points a side. These give coordinates and weights, and your shader reads
// the texture. A LUT's points lie at the centres of its texels, so each allows for half a texel.
// Source: tetrahedral interpolation as OpenColorIO and FFmpeg have it.
//
//   hx_lut_uvw
//   hx_lut_strip_uv
//   hx_lut_tetrahedral_texel
//   hx_lut_tetrahedral_weights
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_LUT_UVW
#define HX_HAS_LUT_UVW
/// Where to sample a LUT in a 3D texture. Sample it with linear filtering, clamped to its edge.
/// takes: rgb, count   gives: uv   kind: measure   formula: everyday one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256]   error: 1e-6   mediump: 6e-3   slots: 10
/// usual: size 16
float3 hx_lut_uvw(float3 rgb, float size) {
  float texel = saturate(1.0 / size);
  return rgb * (1.0 - texel) + 0.5 * texel;
}
#endif

#ifndef HX_HAS_LUT_STRIP_UV
#define HX_HAS_LUT_STRIP_UV
/// Where to sample a LUT in a 2D strip, such as 256x16. Sample it at .xy and at .zy with linear filtering
/// and no mipmaps, and mix those by .w. Green rises with v.
/// takes: rgb, count   gives: uv uv uv share   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256]   error: 4e-5   mediump: none   slots: 19
/// usual: size 16
float4 hx_lut_strip_uv(float3 rgb, float size) {
  float texel = saturate(1.0 / size);
  float3 unit = saturate(rgb);
  float2 uv = unit.rg * (1.0 - texel) + 0.5 * texel;
  float blue = unit.b * (size - 1.0);
  float square = floor(blue);
  float u = (uv.x + square) * texel;
  return float4(u, uv.y, u + texel, blue - square);
}
#endif

#ifndef HX_HAS_LUT_CELL
#define HX_HAS_LUT_CELL
// The first texel of the colour's cell.
float3 hx_lut_cell(float3 rgb, float size) {
  return min(floor(saturate(rgb) * (size - 1.0)), size - 2.0);
}
#endif

#ifndef HX_HAS_LUT_SHARES
#define HX_HAS_LUT_SHARES
// How far the colour is across its cell, on each axis.
float3 hx_lut_shares(float3 rgb, float size) {
  return saturate(rgb) * (size - 1.0) - hx_lut_cell(rgb, size);
}
#endif

#ifndef HX_HAS_IN_ORDER
#define HX_HAS_IN_ORDER
// From the largest down.
float3 hx_in_order(float3 values) {
  float2 pair = float2(min(values.g, values.b), max(values.g, values.b));
  return float3(max(values.r, pair.y), clamp(values.r, pair.x, pair.y), min(values.r, pair.x));
}
#endif

#ifndef HX_HAS_LUT_TETRAHEDRAL_TEXEL
#define HX_HAS_LUT_TETRAHEDRAL_TEXEL
/// One of the four texels that tetrahedral interpolation of a 3D LUT reads, for a `corner` from 0 to 3.
/// A constant corner saves most of the slots.
/// takes: rgb, count, count   gives: texel   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256], corner in [0, 3]   error: 1e-6   mediump: none   slots: 40
/// usual: size 16, corner 1
float3 hx_lut_tetrahedral_texel(float3 rgb, float size, float corner) {
  float3 shares = hx_lut_shares(rgb, size);
  float3 order = hx_in_order(shares);
  // Each corner is a step further, along the axis with the next largest share. Between
  // equal shares there is no weight.
  float2 least = corner < 1.5 ? float2(2.0, order.x) : float2(-1.0, order.y);
  return hx_lut_cell(rgb, size) + step(abs(corner - 1.5) < 1.0 ? least.y : least.x, shares);
}
#endif

#ifndef HX_HAS_LUT_TETRAHEDRAL_WEIGHTS
#define HX_HAS_LUT_TETRAHEDRAL_WEIGHTS
/// The weights of those four texels, which add up to 1. A grey reads only the LUT's own greys.
/// takes: rgb, count   gives: share   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256]   error: 4e-5   mediump: none   slots: 26
/// usual: size 16
float4 hx_lut_tetrahedral_weights(float3 rgb, float size) {
  float3 order = hx_in_order(hx_lut_shares(rgb, size));
  return float4(1.0 - order.x, order.xy - order.yz, order.z);
}
#endif
