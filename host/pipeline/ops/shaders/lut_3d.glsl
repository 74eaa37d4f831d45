// Tetrahedral interpolation: four corners of the cell, along the largest share first.
vec3 @NAME@(vec3 colour) {
  vec3 place = clamp(colour, 0.0, 1.0) * @LAST@;
  vec3 corner = min(floor(place), @LAST@ - 1.0);
  vec3 share = place - corner;
  vec3 wins = vec3(share.r >= share.g ? 1.0 : 0.0, share.g >= share.b ? 1.0 : 0.0, share.b >= share.r ? 1.0 : 0.0);
  float most = max(max(share.r, share.g), share.b);
  float least = min(min(share.r, share.g), share.b);
  float middle = clamp(share.r, min(share.g, share.b), max(share.g, share.b));
  return @NAME@_texel(corner) * (1.0 - most)
      + @NAME@_texel(corner + min(wins, 1.0 - wins.brg)) * (most - middle)
      + @NAME@_texel(corner + max(wins, 1.0 - wins.brg)) * (middle - least)
      + @NAME@_texel(corner + 1.0) * least;
}
