@UNIFORMS@
// Turns the hue channel, which `is_hue` marks with 1, and scales the others within their ranges.
vec3 adjust(vec3 channels, vec3 amounts, vec3 is_hue, vec3 low, vec3 neutral, vec3 high) {
  vec3 scaled = clamp((channels - neutral) * amounts + neutral, low, high);
  return mix(scaled, channels + amounts, is_hue);
}

vec4 filtered(vec4 pixel) {
  vec3 colour = pixel.rgb;
@STEPS@
  return vec4(colour, pixel.a);
}
