// HCV: hue, chroma (largest channel less smallest) and value (largest channel).
// Source: Ian Taylor's model.
// family: Hue models

/// Hue, chroma and value of any colour, negative and HDR included. Greys have hue 0.
/// takes: rgb   gives: hcv
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 17
/// round-trip: hx_hcv_to_rgb   error: 6e-6   mediump: 4e-2
/// space: hcv   from: srgb   channels: hue [0, 1], chroma [0, 1], value [0, 1]
vec3 hx_rgb_to_hcv(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * chroma + (chroma == 0.0 ? 1.0 : 0.0));
  return vec3(clamp(hue, 0.0, 1.0), chroma, high);
}

/// The colour of a hue, chroma and value. Any finite hue wraps.
/// takes: hcv   gives: rgb
/// domain: hcv.y in [0, 1040], hcv.z in [-16, 1024]   error: 2e-6   mediump: 1.6e-2   slots: 9
vec3 hx_hcv_to_rgb(vec3 hcv) {
  return hcv.z - hcv.y * hx_drop_in_one_turn(fract(hcv.x));
}
