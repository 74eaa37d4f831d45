uniform vec4 ends[@ENDS@];  // for each row, its two colours in its own space

vec4 scene(vec2 at) {
  int row = int(at.y / @PITCH@.0);
  if (mod(at.y, @PITCH@.0) >= @PITCH@.0 - 4.0) return vec4(vec3(18.0 / 255.0), 1.0);
  vec3 channels = mix(ends[2 * row].xyz, ends[2 * row + 1].xyz, floor(at.x) / (extent.x - 1.0));
  vec3 colour = vec3(0.0);
@ROWS@
  return vec4(clamp(colour, 0.0, 1.0), 1.0);
}
