// By tetrahedral interpolation.
vec3 @NAME@(vec3 colour) {
  vec4 weights = hx_lut_tetrahedral_weights(colour, @SIZE@);
  return @NAME@_texel(hx_lut_tetrahedral_texel(colour, @SIZE@, 0.0)) * weights.x
      + @NAME@_texel(hx_lut_tetrahedral_texel(colour, @SIZE@, 1.0)) * weights.y
      + @NAME@_texel(hx_lut_tetrahedral_texel(colour, @SIZE@, 2.0)) * weights.z
      + @NAME@_texel(hx_lut_tetrahedral_texel(colour, @SIZE@, 3.0)) * weights.w;
}
