// CSS filters: on encoded, unpremultiplied colour, clamped
// after each. An amount of 1 is 100%.
// Source: the transfer functions and matrices of W3C Filter Effects Level 1.
//
//   hx_css_brightness
//   hx_css_contrast
//   hx_css_invert
//   hx_css_saturate
//   hx_css_grayscale
//   hx_css_sepia
//   hx_css_hue_rotate
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_CSS_LUMA
#define HX_HAS_CSS_LUMA
// The specification rounds luma to three digits for saturate and hue-rotate only.
const vec3 HX_CSS_LUMA = vec3(0.213, 0.715, 0.072);
#endif

#ifndef HX_HAS_CSS_BRIGHTNESS
#define HX_HAS_CSS_BRIGHTNESS
/// CSS brightness(): 0 is black and 1 changes nothing.
/// takes: srgb, factor   gives: srgb   css: brightness   kind: edit   formula: everyday
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 3
vec3 hx_css_brightness(vec3 srgb, float amount) {
  return clamp(srgb * amount, 0.0, 1.0);
}
#endif

#ifndef HX_HAS_CSS_CONTRAST
#define HX_HAS_CSS_CONTRAST
/// CSS contrast(): 0 is mid-grey and 1 changes nothing.
/// takes: srgb, factor   gives: srgb   css: contrast   kind: edit   formula: everyday
/// domain: srgb in [0, 1], amount in [0, 16]   error: 2e-6   mediump: 1e-2   slots: 4
vec3 hx_css_contrast(vec3 srgb, float amount) {
  return clamp(srgb * amount + (0.5 - 0.5 * amount), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_CSS_INVERT
#define HX_HAS_CSS_INVERT
/// CSS invert(): 0 changes nothing, and 1 or more gives the negative.
/// takes: srgb, share   gives: srgb   css: invert   kind: edit   formula: everyday
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 5
vec3 hx_css_invert(vec3 srgb, float amount) {
  float share = clamp(amount, 0.0, 1.0);
  return clamp(srgb * (1.0 - 2.0 * share) + share, 0.0, 1.0);
}
#endif

#ifndef HX_HAS_CSS_SATURATE
#define HX_HAS_CSS_SATURATE
/// CSS saturate(): 0 is grey, 1 changes nothing, and more oversaturates.
/// takes: srgb, factor   gives: srgb   css: saturate   kind: edit
/// domain: srgb in [0, 1], amount in [0, 16]   error: 6e-6   mediump: 5e-2   slots: 7
vec3 hx_css_saturate(vec3 srgb, float amount) {
  float luma = dot(srgb, HX_CSS_LUMA);
  return clamp(srgb * amount + (luma - luma * amount), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_CSS_GRAYSCALE
#define HX_HAS_CSS_GRAYSCALE
/// CSS grayscale(): 0 changes nothing, and 1 or more is grey.
/// takes: srgb, share   gives: srgb   css: grayscale   kind: edit
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
vec3 hx_css_grayscale(vec3 srgb, float amount) {
  float kept = clamp(1.0 - amount, 0.0, 1.0);
  float luma = dot(srgb, vec3(0.2126, 0.7152, 0.0722));
  return clamp(srgb * kept + (luma - luma * kept), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_CSS_SEPIA
#define HX_HAS_CSS_SEPIA
/// CSS sepia(): 0 changes nothing, and 1 or more is sepia.
/// takes: srgb, share   gives: srgb   css: sepia   kind: edit
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 13
vec3 hx_css_sepia(vec3 srgb, float amount) {
  // The sepia matrix less the identity.
  vec3 change = vec3(
      dot(srgb, vec3(0.393 - 1.0, 0.769, 0.189)),
      dot(srgb, vec3(0.349, 0.686 - 1.0, 0.168)),
      dot(srgb, vec3(0.272, 0.534, 0.131 - 1.0)));
  return clamp(srgb + change * clamp(amount, 0.0, 1.0), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_CSS_HUE_ROTATE
#define HX_HAS_CSS_HUE_ROTATE
/// CSS hue-rotate(), in turns. It is a matrix, not an HSV hue shift.
/// The bound leaves room for sin and cos, which a GPU may get wrong by 8e-4.
/// takes: srgb, turns   gives: srgb   css: hue-rotate   kind: edit
/// domain: srgb in [0, 1]   error: 1.5e-3   mediump: 1e-2   slots: 26
vec3 hx_css_hue_rotate(vec3 srgb, float amount) {
  // Half a turn less, since sin and cos are only promised on [-pi, pi]; so both are subtracted.
  float angle = fract(amount) * 6.28318531 - 3.14159265;
  float luma = dot(srgb, HX_CSS_LUMA);
  vec3 chroma = srgb - luma;
  // A quarter turn on. The matrix's first and last rows are blue - luma and luma - red.
  vec3 across = vec3(chroma.b, dot(srgb, vec3(0.143, 0.140, -0.283)), -chroma.r);
  return clamp(luma - cos(angle) * chroma - sin(angle) * across, 0.0, 1.0);
}
#endif
