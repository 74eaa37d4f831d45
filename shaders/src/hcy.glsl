// HCY: hue, chroma (over the most that fits at this hue and luma) and luma.
// Source: Kuzma Shapran's and David Schaeffer's model. The chroma that needs no hue is from KDE's
// KColorSpaces.
// family: Hue models

vec3 hx_to_hcy(vec3 rgb, vec3 weights) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * (chroma > 0.0 ? chroma : 1.0));
  // Luma and 1 - luma are measured from green, so that they keep their digits at both poles.
  // They are 128 times their size, or fp16 would lose a dark blue's. The abs keeps fast maths from
  // regrouping the sum.
  vec2 scaled = 128.0 * weights.br;
  float past_green = scaled.x * (rgb.b - rgb.g) - scaled.y * (rgb.g - rgb.r);
  float luma = 128.0 * rgb.g + past_green;
  float headroom = abs(128.0 - 128.0 * rgb.g) - past_green;
  // The room left, min(low / luma, (1 - high) / (1 - luma)), over a common divisor.
  float room = min(128.0 * low * headroom, (128.0 - 128.0 * high) * luma) / (luma * headroom);
  return vec3(clamp(hue, 0.0, 1.0), chroma > 0.0 ? clamp(1.0 - room, 0.0, 1.0) : 0.0, luma * (1.0 / 128.0));
}

vec3 hx_from_hcy(vec3 hcy, vec3 weights) {
  vec3 pure = hx_hue_to_rgb(hcy.x);
  float pure_luma = dot(pure, weights);
  // Chroma runs out towards black below the pure hue's luma, and towards white above it.
  float pole = hcy.z < pure_luma ? 0.0 : 1.0;
  float chroma = hcy.y * (hcy.z - pole) / (pure_luma - pole);
  float low = hcy.z - chroma * pure_luma;
  return clamp(low + chroma * pure, 0.0, 1.0);
}

/// Hue, relative chroma and Rec.601 luma of a colour. Greys have hue 0 and chroma 0.
/// takes: rgb   gives: hcy
/// domain: rgb in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 36
/// round-trip: hx_hcy_to_rgb   error: 1e-5   mediump: 6e-2
/// space: hcy   from: srgb   channels: hue [0, 1], chroma [0, 1], luma [0, 1]
vec3 hx_rgb_to_hcy(vec3 rgb) {
  return hx_to_hcy(rgb, HX_LUMA_601);
}

/// The colour of a hue, relative chroma and Rec.601 luma, within [0, 1]. Any finite hue wraps.
/// takes: hcy   gives: rgb
/// domain: hcy.yz in [0, 1]   error: 4e-6   mediump: 1.5e-2   slots: 23
vec3 hx_hcy_to_rgb(vec3 hcy) {
  return hx_from_hcy(hcy, HX_LUMA_601);
}

/// Hue, relative chroma and Rec.709 luma of a colour. Greys have hue 0 and chroma 0.
/// takes: rgb   gives: hcy709
/// domain: rgb in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 36
/// round-trip: hx_hcy709_to_rgb   error: 2e-5   mediump: 0.12
/// space: hcy709   from: srgb   channels: hue [0, 1], chroma [0, 1], luma [0, 1]
vec3 hx_rgb_to_hcy709(vec3 rgb) {
  return hx_to_hcy(rgb, HX_LUMA_709);
}

/// The colour of a hue, relative chroma and Rec.709 luma, within [0, 1]. Any finite hue wraps.
/// takes: hcy709   gives: rgb
/// domain: hcy.yz in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 23
vec3 hx_hcy709_to_rgb(vec3 hcy) {
  return hx_from_hcy(hcy, HX_LUMA_709);
}
