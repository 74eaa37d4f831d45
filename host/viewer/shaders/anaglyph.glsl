uniform vec4 stereo;  // 1 if picture0 holds both eyes; 1 to swap the eyes; convergence in pixels

vec4 eye(bool is_right, vec2 at) {
  // Half a pixel in, so that neither half of a side-by-side picture runs into the other.
  vec2 place = clamp(at, vec2(0.5), extent.xy - 0.5) / extent.xy;
  if (stereo.x > 0.0) {
    return look_up(picture0, vec2((place.x + float(is_right)) / 2.0, place.y), 2.0 * extent.x);
  }
  return is_right ? look_up(picture1, place, extent.x) : look_up(picture0, place, extent.x);
}

vec4 scene(vec2 at) {
  bool swaps = stereo.y > 0.0;
  vec2 shift = vec2(stereo.z, 0.0);
  return anaglyph(eye(swaps, at + floor(shift / 2.0)), eye(!swaps, at - ceil(shift / 2.0)));
}
