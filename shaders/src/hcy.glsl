// HCY: hue, chroma (over the most that fits at this hue and luma) and Rec.601 luma.

const vec3 HX_LUMA_601 = vec3(0.299, 0.587, 0.114);

/// Hue, relative chroma and luma of a colour. Greys have hue 0 and chroma 0.
/// domain: rgb in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 34
/// round-trip: hx_hcy_to_rgb   error: 1e-5   mediump: 4e-2
/// space: hcy   from: srgb   channels: hue [0, 1], chroma [0, 1], luma [0, 1]
vec3 hx_rgb_to_hcy(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * (chroma > 0.0 ? chroma : 1.0));
  // Luma and 1 - luma are measured from green, so that they keep their digits at both poles.
  float past_green = HX_LUMA_601.b * (rgb.b - rgb.g) - HX_LUMA_601.r * (rgb.g - rgb.r);
  float luma = rgb.g + past_green;
  float headroom = (1.0 - rgb.g) - past_green;
  // The room left, min(low / luma, (1 - high) / (1 - luma)), over a common divisor.
  float room = min(low * headroom, (1.0 - high) * luma) / (luma * headroom);
  return vec3(clamp(hue, 0.0, 1.0), chroma > 0.0 ? clamp(1.0 - room, 0.0, 1.0) : 0.0, luma);
}

/// The colour of a hue, relative chroma and luma, within [0, 1]. Any finite hue wraps.
/// domain: hcy.yz in [0, 1]   error: 4e-6   mediump: 1.5e-2   slots: 23
vec3 hx_hcy_to_rgb(vec3 hcy) {
  vec3 pure = hx_hue_to_rgb(hcy.x);
  float pure_luma = dot(pure, HX_LUMA_601);
  // Chroma runs out towards black below the pure hue's luma, and towards white above it.
  float pole = hcy.z < pure_luma ? 0.0 : 1.0;
  float chroma = hcy.y * (hcy.z - pole) / (pure_luma - pole);
  float low = hcy.z - chroma * pure_luma;
  return clamp(low + chroma * pure, 0.0, 1.0);
}
