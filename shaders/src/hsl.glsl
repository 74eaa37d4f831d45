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
