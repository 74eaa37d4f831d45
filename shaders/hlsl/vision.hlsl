// Colour blindness, by the matrices of Machado, Oliveira and Fernandes (2009). `./run fit` fits
// polynomials to their matrices for each tenth of severity, so a constant severity leaves one matrix.
// They work on linear light: decode first, encode after.
// Source: their matrices as colour-science has them.
//
//   hx_simulate_protanopia
//   hx_simulate_deuteranopia
//   hx_simulate_tritanopia
//   hx_simulate_protanomaly
//   hx_simulate_deuteranomaly
//   hx_simulate_tritanomaly
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_FROM_GREEN
#define HX_HAS_FROM_GREEN
// A matrix that keeps greys, given by what it makes of -red and of -blue. Measured from green, it
// keeps them exactly and takes a slot less.
float3 hx_from_green(float3 rgb, float3 less_red, float3 less_blue) {
  // Compilers take g + (r - g) * k for a mix(), which rounds greys; hence the signs. With each
  // product first in its sum, and no minus before it, all four vendors' compilers fuse them.
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + rgb.g);
}
#endif

#ifndef HX_HAS_SIMULATE_PROTANOPIA
#define HX_HAS_SIMULATE_PROTANOPIA
/// A colour as it looks without the cones for red.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 1.5e-6   mediump: 6e-3   slots: 8
float3 hx_simulate_protanopia(float3 rgb) {
  return saturate(hx_from_green(rgb,
      -float3(0.152286, 0.114503, -0.003882),
      -float3(-0.204868, 0.099216, 1.051998)));
}
#endif

#ifndef HX_HAS_SIMULATE_DEUTERANOPIA
#define HX_HAS_SIMULATE_DEUTERANOPIA
/// A colour as it looks without the cones for green.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 1.5e-6   mediump: 6e-3   slots: 8
float3 hx_simulate_deuteranopia(float3 rgb) {
  return saturate(hx_from_green(rgb,
      -float3(0.367322, 0.280085, -0.011820),
      -float3(-0.227968, 0.047413, 0.968881)));
}
#endif

#ifndef HX_HAS_SIMULATE_TRITANOPIA
#define HX_HAS_SIMULATE_TRITANOPIA
/// A colour as it looks without the cones for blue.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 8
float3 hx_simulate_tritanopia(float3 rgb) {
  return saturate(hx_from_green(rgb,
      -float3(1.255528, -0.078411, 0.004733),
      -float3(-0.178779, 0.147602, 0.303900)));
}
#endif

#ifndef HX_HAS_SIMULATE_PROTANOMALY
#define HX_HAS_SIMULATE_PROTANOMALY
/// A colour as it looks with weak cones for red. A severity of 0 changes nothing, and 1 is protanopia.
/// takes: linear, share   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], severity in [0, 1]   error: 2e-4   mediump: 6e-3   slots: 36
float3 hx_simulate_protanomaly(float3 rgb, float severity) {
  float u = 2.0 * severity - 1.0;
  float3 of_red = (((float3(-0.011115, 0.003425, -0.000336) * u
      + float3(0.042155, -0.013004, 0.001290)) * u
      + float3(-0.113731, 0.035041, -0.003389)) * u
      + float3(0.318741, -0.096495, 0.013537)) * u
      + float3(-1.083764, 0.185536, -0.014984);
  float3 of_blue = (((float3(-0.003388, 0.001050, -0.000103) * u
      + float3(0.012843, -0.003969, 0.000392)) * u
      + float3(-0.034649, 0.010691, -0.000999)) * u
      + float3(0.095578, -0.030350, 0.004106)) * u
      + float3(-0.275252, 0.121794, 0.048602);
  return saturate(((rgb.r - rgb.g) * of_red + (rgb.b - rgb.g) * of_blue) * severity + rgb);
}
#endif

#ifndef HX_HAS_SIMULATE_DEUTERANOMALY
#define HX_HAS_SIMULATE_DEUTERANOMALY
/// A colour as it looks with weak cones for green. A severity of 0 changes nothing, and 1 is deuteranopia.
/// takes: linear, share   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], severity in [0, 1]   error: 2e-4   mediump: 6e-3   slots: 36
float3 hx_simulate_deuteranomaly(float3 rgb, float severity) {
  float u = 2.0 * severity - 1.0;
  float3 of_red = (((float3(-0.016534, 0.005090, -0.000504) * u
      + float3(0.058962, -0.018184, 0.001803)) * u
      + float3(-0.145145, 0.044791, -0.004441)) * u
      + float3(0.374872, -0.114940, 0.012138)) * u
      + float3(-0.904833, 0.363328, -0.020816);
  float3 of_blue = (((float3(-0.005034, 0.001546, -0.000152) * u
      + float3(0.017962, -0.005534, 0.000546)) * u
      + float3(-0.044230, 0.013642, -0.001356)) * u
      + float3(0.113797, -0.035356, 0.003569)) * u
      + float3(-0.310463, 0.073115, -0.033726);
  return saturate(((rgb.r - rgb.g) * of_red + (rgb.b - rgb.g) * of_blue) * severity + rgb);
}
#endif

#ifndef HX_HAS_SIMULATE_TRITANOMALY
#define HX_HAS_SIMULATE_TRITANOMALY
/// A colour as it looks with weak cones for blue. A severity of 0 changes nothing, and 1 is tritanopia.
/// takes: linear, share   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], severity in [0, 1]   error: 1.3e-3   mediump: 6e-3   slots: 48
float3 hx_simulate_tritanomaly(float3 rgb, float severity) {
  float u = 2.0 * severity - 1.0;
  float3 of_red = (((((float3(0.060339, -0.018233, -0.000645) * u
      + float3(0.085700, -0.025941, -0.001333)) * u
      + float3(-0.123110, 0.038859, -0.010901)) * u
      + float3(-0.242699, 0.071986, 0.014425)) * u
      + float3(-0.336177, 0.095244, 0.053088)) * u
      + float3(0.775365, -0.227644, -0.062519)) * u
      + float3(0.036110, -0.012682, 0.012618);
  float3 of_blue = (((((float3(-0.044401, 0.013922, 0.009954) * u
      + float3(0.054016, -0.010185, -0.065229)) * u
      + float3(0.099264, -0.049729, 0.143602)) * u
      + float3(0.000353, -0.011829, 0.097439)) * u
      + float3(-0.190312, 0.100085, -0.316418)) * u
      + float3(-0.009553, 0.010252, -0.055661)) * u
      + float3(-0.088146, 0.095086, -0.509787);
  return saturate(((rgb.r - rgb.g) * of_red + (rgb.b - rgb.g) * of_blue) * severity + rgb);
}
#endif
