// HSL: hue, saturation (chroma over the most that fits at this lightness) and lightness.
// Source: CSS Color 4.
// family: Hue models

/// Hue, saturation and lightness of a colour. Greys have hue 0 and saturation 0.
/// takes: rgb   gives: hsl
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 26
/// round-trip: hx_hsl_to_rgb   error: 4e-6   mediump: 2e-2
/// space: hsl   from: srgb   channels: hue [0, 1], saturation [0, 1], lightness [0, 1]
vec3 hx_rgb_to_hsl(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  // 1 - |2L - 1| is chroma + 2 * room, which keeps its digits near black and near white.
  float room = clamp(min(low, 1.0 - high), 0.0, 1.0);
  float divisor = chroma > 0.0 ? chroma : 1.0;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * divisor);
  float saturation = chroma / (divisor + 2.0 * room);
  return vec3(clamp(vec2(hue, saturation), 0.0, 1.0), high - 0.5 * chroma);
}

/// The colour of a hue, saturation and lightness, within [0, 1]. Any finite hue wraps.
/// takes: hsl   gives: rgb
/// domain: hsl.yz in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
vec3 hx_hsl_to_rgb(vec3 hsl) {
  float chroma = hsl.y - hsl.y * abs(2.0 * hsl.z - 1.0);
  float low = hsl.z - 0.5 * chroma;
  return clamp(low + chroma * hx_hue_to_rgb(hsl.x), 0.0, 1.0);
}

/// The HSL of an HSV colour. Greys get hue 0. A channel's error is how far it moves the colour.
/// takes: hsv   gives: hsl   joins: hx_hsv_to_rgb hx_rgb_to_hsl
/// domain: hsv in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
vec3 hx_hsv_to_hsl(vec3 hsv) {
  float half_chroma = 0.5 * (hsv.y * hsv.z);
  float hue = half_chroma > 0.0 ? hsv.x : 0.0;
  float lightness = hsv.z - half_chroma;
  float room = half_chroma > 0.0 ? min(lightness, 1.0 - lightness) : 1.0;
  return vec3(hue, clamp(half_chroma / room, 0.0, 1.0), lightness);
}

/// The HSV of an HSL colour. Greys get hue 0. A channel's error is how far it moves the colour.
/// takes: hsl   gives: hsv   joins: hx_hsl_to_rgb hx_rgb_to_hsv
/// domain: hsl in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 14
vec3 hx_hsl_to_hsv(vec3 hsl) {
  float half_chroma = hsl.y * min(hsl.z, 1.0 - hsl.z);
  float hue = half_chroma > 0.0 ? hsl.x : 0.0;
  float value = hsl.z + half_chroma;
  return vec3(hue, clamp(2.0 * (half_chroma / (half_chroma > 0.0 ? value : 1.0)), 0.0, 1.0), clamp(value, 0.0, 1.0));
}
