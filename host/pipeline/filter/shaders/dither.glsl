uniform vec4 depth;  // in bits

vec4 dithered(vec4 pixel, vec4 place) {
  vec4 colour = filtered(pixel);
  return vec4(hx_dither(colour.rgb, place.xy, depth.x), colour.a);
}
