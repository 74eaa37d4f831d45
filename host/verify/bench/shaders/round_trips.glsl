// What each fused edit replaces: to the space, the change, and back, by the library's conversions.

vec3 trip_hsv_shift_hue(vec3 rgb, float turns) {
  return hx_hsv_to_rgb(hx_rgb_to_hsv(rgb) + vec3(turns, 0.0, 0.0));
}

vec3 trip_hsv_scale_saturation(vec3 rgb, float k) {
  vec3 hsv = hx_rgb_to_hsv(rgb);
  return hx_hsv_to_rgb(vec3(hsv.x, clamp(hsv.y * k, 0.0, 1.0), hsv.z));
}

vec3 trip_hsv_adjust(vec3 rgb, vec3 change) {
  vec3 hsv = hx_rgb_to_hsv(rgb);
  return hx_hsv_to_rgb(vec3(hsv.x + change.x, clamp(hsv.y * change.y, 0.0, 1.0), hsv.z * change.z));
}

vec3 trip_hsl_adjust(vec3 rgb, vec3 change) {
  vec3 hsl = hx_rgb_to_hsl(rgb);
  return hx_hsl_to_rgb(vec3(hsl.x + change.x, clamp(hsl.yz * change.yz, 0.0, 1.0)));
}

vec3 trip_hcy_shift_hue(vec3 rgb, float turns) {
  return hx_hcy_to_rgb(hx_rgb_to_hcy(rgb) + vec3(turns, 0.0, 0.0));
}

vec3 trip_mix_oklab(vec3 a, vec3 b, float t) {
  return hx_oklab_to_linear(mix(hx_linear_to_oklab(a), hx_linear_to_oklab(b), t));
}
