// Whether text can be read on its background.
// Source: WCAG 2.2.
// family: Vision

/// WCAG's contrast ratio of two linear-light colours, from 1 to 21. Body text needs 4.5.
/// takes: linear, linear   gives: ratio   kind: measure   formula: one-of-many
/// domain: a in [0, 1], b in [0, 1]   error: 1e-6   mediump: 7e-3   slots: 15
float hx_contrast_ratio(vec3 a, vec3 b) {
  vec2 light = abs(vec2(dot(a, HX_LUMA_709), dot(b, HX_LUMA_709))) + 0.05;
  return max(light.x, light.y) / min(light.x, light.y);
}
