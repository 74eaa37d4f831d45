// Mixes of colours with straight alpha. Each end counts by its alpha, so a clear end lends no colour, and a
// gradient to transparent black does not go grey. Hue is not weighed, as in CSS.
// Source: CSS Color 4's interpolation with premultiplied alpha.
// family: Mixes

// The second end's share of the colour, which is 0 if the mix is clear, and the mix's alpha.
vec2 hx_share_and_alpha(float a, float b, float t) {
  // The abs keeps compilers from making a mix(), which loses a faint end's digits.
  float alpha = a * abs(1.0 - t) + b * t;
  return vec2(alpha > 0.0 ? clamp(b * t / alpha, 0.0, 1.0) : 0.0, alpha);
}

/// As hx_mix_oklab, for colours with alpha.
/// takes: straight linear, straight linear, share   gives: straight linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 3e-5   mediump: 4e-2   slots: 114
vec4 hx_mix_oklab_alpha(vec4 a, vec4 b, float t) {
  vec2 mixed = hx_share_and_alpha(a.a, b.a, t);
  return vec4(hx_mix_oklab(a.rgb, b.rgb, mixed.x), mixed.y);
}

/// As hx_mix_oklch, for colours with alpha.
/// takes: straight linear, straight linear, share   gives: straight linear   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 3.2e-4   mediump: 0.2   slots: 205
vec4 hx_mix_oklch_alpha(vec4 a, vec4 b, float t) {
  vec2 mixed = hx_share_and_alpha(a.a, b.a, t);
  return vec4(hx_lerp_oklch(a.rgb, b.rgb, t, mixed.x, 0.0), mixed.y);
}

/// As hx_mix_hsl, for colours with alpha.
/// takes: straight rgb, straight rgb, share   gives: straight rgb   kind: mix   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1], t in [0, 1]   error: 4e-6   mediump: 3e-2   slots: 91
vec4 hx_mix_hsl_alpha(vec4 a, vec4 b, float t) {
  vec2 mixed = hx_share_and_alpha(a.a, b.a, t);
  return vec4(hx_lerp_hsl(a.rgb, b.rgb, t, mixed.x, 0.0), mixed.y);
}
