uniform vec4 low;
uniform vec4 high;
uniform vec4 slice;  // the channel that is held still, and where in its range

vec4 slice_of_space(vec2 at) {
  vec2 plane = vec2(at.x, 1.0 - at.y);
  vec3 place = slice.x == 0.0 ? vec3(slice.y, plane)
      : slice.x == 1.0 ? vec3(plane.x, slice.y, plane.y) : vec3(plane, slice.y);
  vec3 channels = mix(low.xyz, high.xyz, place);
  vec3 colour = @BACK@;
  // What sRGB cannot show is left clear.
  return all(lessThan(abs(colour - 0.5), vec3(0.502))) ? vec4(colour, 1.0) : vec4(0.0);
}

// Three channels and the slice, two by two.
vec4 scene(vec2 at) {
  vec2 place = 2.0 * at / extent.xy;
  int panel = int(place.x) + 2 * int(place.y);
  if (panel == 3) return slice_of_space(fract(place));
  vec4 pixel = look_up(picture0, fract(place), extent.x / 2.0);
  vec3 colour = pixel.rgb;
  vec3 shares = (@THERE@ - low.xyz) / (high.xyz - low.xyz);
  return purpose == PROBING ? pixel : vec4(vec3(shares[panel]), pixel.a);
}
