vec4 scene(vec2 at) {
  return look_up(picture0, at / extent.xy, extent.x);
}
