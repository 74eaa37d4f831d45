// A lattice of 16 steps in each channel, with an alpha of 0 where a user's step gives no number.
vec4 scene(vec2 at) {
  int index = int(at.y) * 64 + int(at.x);
  vec3 colour = vec3(index / 256, index / 16 % 16, index % 16) / 15.0;
  hx_FragCoord = vec4(at, 0.5, 1.0);
  return vec4(colour, float(hx_is_finite(hx_users_step(colour))));
}
