vec3 @NAME@_entry(float index) {
  float row = floor((index + 0.5) * (1.0 / 256.0));
  return @NAME@_texel(vec3(index - 256.0 * row, row, 0.0));
}

// Each channel by its own curve.
vec3 @NAME@(vec3 colour) {
  vec3 place = clamp(colour, 0.0, 1.0) * (@SIZE@ - 1.0);
  vec3 index = min(floor(place), @SIZE@ - 2.0);
  vec3 below = vec3(@NAME@_entry(index.r).r, @NAME@_entry(index.g).g, @NAME@_entry(index.b).b);
  vec3 above = vec3(@NAME@_entry(index.r + 1.0).r, @NAME@_entry(index.g + 1.0).g, @NAME@_entry(index.b + 1.0).b);
  return below + (above - below) * (place - index);
}
