// The polar forms of Oklab and CIE Lab: lightness, chroma, and hue in turns from +a towards +b.
// The angles are series that `./run fit` finds. A GPU's own atan, sin and cos may be off by 8e-4.
// Source: CSS Color 4.
//
//   hx_oklab_to_oklch
//   hx_oklab_to_oklch_fast
//   hx_oklch_to_oklab
//   hx_lab_to_lch
//   hx_lch_to_lab
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_SLOPE_FROM_DIAGONAL
#define HX_HAS_SLOPE_FROM_DIAGONAL
// The tangent of the angle from the diagonal, which needs no sorting of a and b.
float hx_slope_from_diagonal(float3 lab) {
  float sum = abs(lab.y) + abs(lab.z);
  return 2.0 * saturate(abs(lab.z) / (sum > 0.0 ? sum : 1.0)) - 1.0;
}
#endif

#ifndef HX_HAS_POLAR_OF
#define HX_HAS_POLAR_OF
// From that angle, and the chroma over |a| + |b|. Colours with less chroma than `grey` get hue 0,
// since theirs would be rounding noise.
float3 hx_polar_of(float3 lab, float angle, float share, float grey) {
  float from_b = angle - 0.125;
  float from_a = abs(0.25 + (lab.y < 0.0 ? -from_b : from_b));
  float hue = frac(lab.z < 0.0 ? -from_a : from_a);
  // Unlike length(), this cannot overflow or underflow in fp16.
  float chroma = (abs(lab.y) + abs(lab.z)) * share;
  return float3(lab.x, chroma, chroma < grey ? 0.0 : hue);
}
#endif

#ifndef HX_HAS_TO_POLAR
#define HX_HAS_TO_POLAR
float3 hx_to_polar(float3 lab, float grey) {
  float slope = hx_slope_from_diagonal(lab);
  float u = slope * slope;
  float series = (((((0.00124546 * u - 0.00591904) * u + 0.01344575) * u - 0.02155991) * u
      + 0.03167839) * u - 0.05304559) * u + 0.15915494;
  return hx_polar_of(lab, slope * series, sqrt(0.5 * u + 0.5), grey);
}
#endif

#ifndef HX_HAS_SINE_OVER_TURN
#define HX_HAS_SINE_OVER_TURN
// For an angle that is half a turn more than the one whose square is given.
float hx_sine_over_turn(float u) {
  float sine = ((((12.47124354 * u - 41.35553133) * u + 76.62080649) * u - 81.60093509) * u
      + 41.34163898) * u - 6.28318531;
  return sine;
}
#endif

#ifndef HX_HAS_FROM_POLAR
#define HX_HAS_FROM_POLAR
float3 hx_from_polar(float3 lch) {
  float turn = frac(lch.z) - 0.5;
  float u = turn * turn;
  float cosine = (((((-6.52865816 * u + 25.97327547) * u - 60.17118231) * u + 85.45091744) * u
      - 64.93918704) * u + 19.73920668) * u - 1.00000000;
  return float3(lch.x, lch.y * cosine, lch.y * turn * hx_sine_over_turn(u));
}
#endif

#ifndef HX_HAS_OKLAB_TO_OKLCH
#define HX_HAS_OKLAB_TO_OKLCH
/// Oklch of an Oklab colour. Under a chroma of 1e-5 it is a grey, with hue 0.
/// takes: oklab   gives: oklch   formula: everyday
/// domain: lab in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 31
/// round-trip: hx_oklch_to_oklab   error: 3e-5   mediump: 2e-2
/// space: oklch   from: oklab   channels: lightness [0, 1], chroma [0, 0.4], hue [0, 1]
float3 hx_oklab_to_oklch(float3 lab) {
  return hx_to_polar(lab, 0.00001);
}
#endif

#ifndef HX_HAS_OKLAB_TO_OKLCH_FAST
#define HX_HAS_OKLAB_TO_OKLCH_FAST
/// As hx_oklab_to_oklch, with no square root. Chroma is within 0.13%, and hue within 5e-5.
/// takes: oklab   gives: oklch   approximates: hx_oklab_to_oklch
/// domain: lab in [-16, 1024]   error: 1.3e-3   mediump: 6e-3   slots: 25
float3 hx_oklab_to_oklch_fast(float3 lab) {
  float slope = hx_slope_from_diagonal(lab);
  float u = slope * slope;
  float series = ((-0.00703444 * u + 0.02496686) * u - 0.05208736) * u + 0.15915494;
  float share = (-0.04988805 * u + 0.34278127) * u + 0.70710678;
  return hx_polar_of(lab, slope * series, share, 0.00001);
}
#endif

#ifndef HX_HAS_OKLCH_TO_OKLAB
#define HX_HAS_OKLCH_TO_OKLAB
/// Oklab of an Oklch colour. Any finite hue wraps.
/// takes: oklch   gives: oklab   formula: everyday
/// domain: lch.xy in [0, 16]   error: 2e-6   mediump: 2e-2   slots: 18
float3 hx_oklch_to_oklab(float3 lch) {
  return hx_from_polar(lch);
}
#endif

#ifndef HX_HAS_LAB_TO_LCH
#define HX_HAS_LAB_TO_LCH
/// LCh of a CIE Lab colour, for either white. Under a chroma of 0.0015 it is a grey, with hue 0.
/// takes: lab_d50   gives: lch   formula: everyday
/// domain: lab in [-1024, 1024]   error: 1e-6   mediump: 6e-3   slots: 31
/// round-trip: hx_lch_to_lab   error: 4e-5   mediump: 2e-2
/// space: lch   from: lab_d50   scale: 100   channels: lightness [0, 100], chroma [0, 150], hue [0, 1]
float3 hx_lab_to_lch(float3 lab) {
  return hx_to_polar(lab, 0.0015);
}
#endif

#ifndef HX_HAS_LCH_TO_LAB
#define HX_HAS_LCH_TO_LAB
/// CIE Lab of an LCh colour. Any finite hue wraps.
/// takes: lch   gives: lab_d50   formula: everyday
/// domain: lch.xy in [0, 1024]   error: 2e-6   mediump: 2e-2   slots: 18
float3 hx_lch_to_lab(float3 lch) {
  return hx_from_polar(lch);
}
#endif
