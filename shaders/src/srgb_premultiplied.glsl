// The sRGB curve for premultiplied RGBA. It applies to the colour, so alpha is divided out first.
// Source: IEC 61966-2-1.
// family: sRGB

vec3 hx_over_alpha(vec4 rgba) {
  return rgba.rgb / (rgba.a > 0.0 ? rgba.a : 1.0);
}

/// Decodes premultiplied sRGB to premultiplied linear light. Alpha 0 gives 0.
/// A channel above alpha counts as alpha.
/// takes: premultiplied srgb   gives: premultiplied linear
/// domain: srgba in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 51
vec4 hx_srgb_to_linear_premultiplied(vec4 srgba) {
  return vec4(hx_srgb_to_linear(clamp(hx_over_alpha(srgba), 0.0, 1.0)) * srgba.a, srgba.a);
}

/// Encodes premultiplied linear light as premultiplied sRGB. Alpha 0 gives 0.
/// A channel above alpha counts as alpha.
/// takes: premultiplied linear   gives: premultiplied srgb
/// domain: rgba in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 51
vec4 hx_linear_to_srgb_premultiplied(vec4 rgba) {
  // Before the curve, the clamp would not be free.
  return vec4(clamp(hx_linear_to_srgb(hx_over_alpha(rgba)), 0.0, 1.0) * rgba.a, rgba.a);
}
