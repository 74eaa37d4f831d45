// HSV: hue, saturation (chroma over value) and value (largest channel).
// Source: the hexcone model, as colorjs.io has it. The idea of a branch-free form is Sam Hocevar's
// and Emil Persson's.
// family: Hue models

/// Hue, saturation and value of a colour, HDR included. Greys have hue 0 and saturation 0.
/// takes: rgb   gives: hsv
/// domain: rgb in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 23
/// round-trip: hx_hsv_to_rgb   error: 4e-6   mediump: 2e-2
/// space: hsv   from: srgb   channels: hue [0, 1], saturation [0, 1], value [0, 1]
vec3 hx_rgb_to_hsv(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  // It makes both divisors harmless on greys. NVIDIA and Mali get a 1 or 0 from one comparison.
  float is_grey = chroma == 0.0 ? 1.0 : 0.0;
  // One reciprocal for both would save a slot, but its divisor underflows on dark colours.
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * chroma + is_grey);
  float saturation = chroma / (abs(high) + is_grey);
  return vec3(clamp(vec2(hue, saturation), 0.0, 1.0), high);
}

/// The colour of a hue, saturation and value. Any finite hue wraps.
/// takes: hsv   gives: rgb
/// domain: hsv.y in [0, 1], hsv.z in [0, 1024]   error: 1e-6   mediump: 1e-2   slots: 10
vec3 hx_hsv_to_rgb(vec3 hsv) {
  return hsv.z - hsv.y * hsv.z * hx_drop_in_one_turn(fract(hsv.x));
}

/// As hx_rgb_to_hsv, with one division. It is as exact on every 8-bit colour. Where chroma times value
/// is under 1.1e-5 it has no bound, but the way back is within a code.
/// takes: rgb   gives: hsv   approximates: hx_rgb_to_hsv
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 20
/// round-trip: hx_hsv_to_rgb_fast   error: 3.2e-3   mediump: 3e-2
vec3 hx_rgb_to_hsv_fast(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float way_round = 6.0 * chroma;
  // The product is at least 9e-5 for an 8-bit colour that is not grey.
  float reciprocal = 1.0 / max(way_round * high, exp2(-14.0));
  vec2 shares = vec2(hx_hue_arc(rgb, low, chroma), chroma) * (vec2(high, way_round) * reciprocal);
  return vec3(clamp(shares, 0.0, 1.0), high);
}

/// As hx_hsv_to_rgb, for a hue that needs no wrapping.
/// takes: hsv   gives: rgb   approximates: hx_hsv_to_rgb
/// domain: hsv.xy in [0, 1], hsv.z in [0, 1024]   error: 1e-6   mediump: 1e-2   slots: 9
vec3 hx_hsv_to_rgb_fast(vec3 hsv) {
  return hsv.z - hsv.y * hsv.z * hx_drop_in_one_turn(hsv.x);
}
