@UNIFORMS@
vec3 recoloured(vec3 colour) {
@STEPS@}

vec4 filtered(vec4 pixel) {
  return vec4(recoloured(pixel.rgb), pixel.a);
}
