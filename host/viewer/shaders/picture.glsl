vec4 scene(vec2 at) {
  return look_up_unclipped(picture0, at / extent.xy, extent.x);
}
