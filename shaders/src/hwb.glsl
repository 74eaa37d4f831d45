// HWB: hue, whiteness (smallest channel) and blackness (1 less the largest).
// Source: CSS Color 4.
// family: Hue models

/// Hue, whiteness and blackness of a colour. Greys have hue 0.
/// takes: rgb   gives: hwb
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 18
/// round-trip: hx_hwb_to_rgb   domain: rgb in [0, 1]   error: 4e-6   mediump: 2e-2
/// space: hwb   from: srgb   channels: hue [0, 1], whiteness [0, 1], blackness [0, 1]
vec3 hx_rgb_to_hwb(vec3 rgb) {
  vec3 hcv = hx_rgb_to_hcv(rgb);
  return vec3(hcv.x, min(min(rgb.r, rgb.g), rgb.b), 1.0 - hcv.z);
}

/// The colour of a hue, whiteness and blackness. Any finite hue wraps.
/// If the two add up to over 1, it is a grey in their proportion.
/// takes: hwb   gives: rgb
/// domain: hwb.yz in [0, 1]   error: 1e-6   mediump: 8e-3   slots: 18
vec3 hx_hwb_to_rgb(vec3 hwb) {
  float total = hwb.y + hwb.z;
  return hwb.y / max(total, 1.0) + clamp(1.0 - total, 0.0, 1.0) * hx_hue_to_rgb(hwb.x);
}
