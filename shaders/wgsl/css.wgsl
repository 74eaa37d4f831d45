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
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

// The specification rounds luma to three digits for saturate and hue-rotate only.
const HX_CSS_LUMA: vec3f = vec3f(0.213, 0.715, 0.072);

/// CSS brightness(): 0 is black and 1 changes nothing.
/// takes: srgb, factor   gives: srgb   css: brightness   kind: edit   formula: everyday
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 3
fn hx_css_brightness(srgb: vec3f, amount: f32) -> vec3f {
  return saturate(srgb * amount);
}

/// CSS contrast(): 0 is mid-grey and 1 changes nothing.
/// takes: srgb, factor   gives: srgb   css: contrast   kind: edit   formula: everyday
/// domain: srgb in [0, 1], amount in [0, 16]   error: 2e-6   mediump: 1e-2   slots: 4
fn hx_css_contrast(srgb: vec3f, amount: f32) -> vec3f {
  return saturate(srgb * amount + (0.5 - 0.5 * amount));
}

/// CSS invert(): 0 changes nothing, and 1 or more gives the negative.
/// takes: srgb, share   gives: srgb   css: invert   kind: edit   formula: everyday
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 5
fn hx_css_invert(srgb: vec3f, amount: f32) -> vec3f {
  let share = saturate(amount);
  return saturate(srgb * (1.0 - 2.0 * share) + share);
}

/// CSS saturate(): 0 is grey, 1 changes nothing, and more oversaturates.
/// takes: srgb, factor   gives: srgb   css: saturate   kind: edit
/// domain: srgb in [0, 1], amount in [0, 16]   error: 6e-6   mediump: 5e-2   slots: 7
fn hx_css_saturate(srgb: vec3f, amount: f32) -> vec3f {
  let luma = dot(srgb, HX_CSS_LUMA);
  return saturate(srgb * amount + (luma - luma * amount));
}

/// CSS grayscale(): 0 changes nothing, and 1 or more is grey.
/// takes: srgb, share   gives: srgb   css: grayscale   kind: edit
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
fn hx_css_grayscale(srgb: vec3f, amount: f32) -> vec3f {
  let kept = saturate(1.0 - amount);
  let luma = dot(srgb, vec3f(0.2126, 0.7152, 0.0722));
  return saturate(srgb * kept + (luma - luma * kept));
}

/// CSS sepia(): 0 changes nothing, and 1 or more is sepia.
/// takes: srgb, share   gives: srgb   css: sepia   kind: edit
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 13
fn hx_css_sepia(srgb: vec3f, amount: f32) -> vec3f {
  // The sepia matrix less the identity.
  let change = vec3f(
      dot(srgb, vec3f(0.393 - 1.0, 0.769, 0.189)),
      dot(srgb, vec3f(0.349, 0.686 - 1.0, 0.168)),
      dot(srgb, vec3f(0.272, 0.534, 0.131 - 1.0)));
  return saturate(srgb + change * saturate(amount));
}

/// CSS hue-rotate(), in turns. It is a matrix, not an HSV hue shift.
/// The bound leaves room for sin and cos, which a GPU may get wrong by 8e-4.
/// takes: srgb, turns   gives: srgb   css: hue-rotate   kind: edit
/// domain: srgb in [0, 1]   error: 1.5e-3   mediump: 1e-2   slots: 26
fn hx_css_hue_rotate(srgb: vec3f, amount: f32) -> vec3f {
  // Half a turn less, since sin and cos are only promised on [-pi, pi]; so both are subtracted.
  let angle = fract(amount) * 6.28318531 - 3.14159265;
  let luma = dot(srgb, HX_CSS_LUMA);
  let chroma = srgb - luma;
  // A quarter turn on. The matrix's first and last rows are blue - luma and luma - red.
  let across = vec3f(chroma.b, dot(srgb, vec3f(0.143, 0.140, -0.283)), -chroma.r);
  return saturate(luma - cos(angle) * chroma - sin(angle) * across);
}
