// Where to read a LUT of `size` points a side. These give coordinates and weights, and your shader reads
// the texture. A LUT's points lie at the centres of its texels, so each allows for half a texel.
// Source: tetrahedral interpolation as OpenColorIO and FFmpeg have it.
// family: LUTs

/// Where to sample a LUT in a 3D texture. Sample it with linear filtering, clamped to its edge.
/// takes: rgb, count   gives: uv   kind: measure   formula: everyday one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256]   error: 1e-6   mediump: 6e-3   slots: 10
/// usual: size 16
vec3 hx_lut_uvw(vec3 rgb, float size) {
  float texel = clamp(1.0 / size, 0.0, 1.0);
  return rgb * (1.0 - texel) + 0.5 * texel;
}

/// Where to sample a LUT in a 2D strip, such as 256x16. Sample it at .xy and at .zy with linear filtering
/// and no mipmaps, and mix those by .w. Green rises with v.
/// takes: rgb, count   gives: uv uv uv share   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256]   error: 4e-5   mediump: none   slots: 19
/// usual: size 16
vec4 hx_lut_strip_uv(vec3 rgb, float size) {
  float texel = clamp(1.0 / size, 0.0, 1.0);
  vec3 unit = clamp(rgb, 0.0, 1.0);
  vec2 uv = unit.rg * (1.0 - texel) + 0.5 * texel;
  float blue = unit.b * (size - 1.0);
  float square = floor(blue);
  float u = (uv.x + square) * texel;
  return vec4(u, uv.y, u + texel, blue - square);
}

// The first texel of the colour's cell.
vec3 hx_lut_cell(vec3 rgb, float size) {
  return min(floor(clamp(rgb, 0.0, 1.0) * (size - 1.0)), size - 2.0);
}

// How far the colour is across its cell, on each axis.
vec3 hx_lut_shares(vec3 rgb, float size) {
  return clamp(rgb, 0.0, 1.0) * (size - 1.0) - hx_lut_cell(rgb, size);
}

// From the largest down.
vec3 hx_in_order(vec3 values) {
  vec2 pair = vec2(min(values.g, values.b), max(values.g, values.b));
  return vec3(max(values.r, pair.y), clamp(values.r, pair.x, pair.y), min(values.r, pair.x));
}

/// One of the four texels that tetrahedral interpolation of a 3D LUT reads, for a `corner` from 0 to 3.
/// A constant corner saves most of the slots.
/// takes: rgb, count, count   gives: texel   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256], corner in [0, 3]   error: 1e-6   mediump: none   slots: 40
/// usual: size 16, corner 1
vec3 hx_lut_tetrahedral_texel(vec3 rgb, float size, float corner) {
  vec3 shares = hx_lut_shares(rgb, size);
  vec3 order = hx_in_order(shares);
  // Each corner is a step further, along the axis with the next largest share. Between
  // equal shares there is no weight.
  vec2 least = corner < 1.5 ? vec2(2.0, order.x) : vec2(-1.0, order.y);
  return hx_lut_cell(rgb, size) + step(abs(corner - 1.5) < 1.0 ? least.y : least.x, shares);
}

/// The weights of those four texels, which add up to 1. A grey reads only the LUT's own greys.
/// takes: rgb, count   gives: share   kind: measure   formula: one-of-many
/// domain: rgb in [-16, 1024], size in [2, 256]   error: 4e-5   mediump: none   slots: 26
/// usual: size 16
vec4 hx_lut_tetrahedral_weights(vec3 rgb, float size) {
  vec3 order = hx_in_order(hx_lut_shares(rgb, size));
  return vec4(1.0 - order.x, order.xy - order.yz, order.z);
}
