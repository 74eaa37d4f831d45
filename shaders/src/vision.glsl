// Colour blindness, by the matrices of Machado, Oliveira and Fernandes (2009). `./run fit` fits
// polynomials to their matrices for each tenth of severity, so a constant severity leaves one matrix.
// They work on linear light: decode first, encode after.
// Source: their matrices as colour-science has them.
// family: Vision

/// A colour as it looks without the cones for red.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 1.5e-6   mediump: 6e-3   slots: 8
vec3 hx_simulate_protanopia(vec3 rgb) {
  return clamp(hx_from_green(rgb,
      -vec3(0.152286, 0.114503, -0.003882),
      -vec3(-0.204868, 0.099216, 1.051998)), 0.0, 1.0);
}

/// A colour as it looks without the cones for green.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 1.5e-6   mediump: 6e-3   slots: 8
vec3 hx_simulate_deuteranopia(vec3 rgb) {
  return clamp(hx_from_green(rgb,
      -vec3(0.367322, 0.280085, -0.011820),
      -vec3(-0.227968, 0.047413, 0.968881)), 0.0, 1.0);
}

/// A colour as it looks without the cones for blue.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 8
vec3 hx_simulate_tritanopia(vec3 rgb) {
  return clamp(hx_from_green(rgb,
      -vec3(1.255528, -0.078411, 0.004733),
      -vec3(-0.178779, 0.147602, 0.303900)), 0.0, 1.0);
}

/// A colour as it looks with weak cones for red. A severity of 0 changes nothing, and 1 is protanopia.
/// takes: linear, share   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], severity in [0, 1]   error: 2e-4   mediump: 6e-3   slots: 36
vec3 hx_simulate_protanomaly(vec3 rgb, float severity) {
  float u = 2.0 * severity - 1.0;
  vec3 of_red = (((vec3(-0.011115, 0.003425, -0.000336) * u
      + vec3(0.042155, -0.013004, 0.001290)) * u
      + vec3(-0.113731, 0.035041, -0.003389)) * u
      + vec3(0.318741, -0.096495, 0.013537)) * u
      + vec3(-1.083764, 0.185536, -0.014984);
  vec3 of_blue = (((vec3(-0.003388, 0.001050, -0.000103) * u
      + vec3(0.012843, -0.003969, 0.000392)) * u
      + vec3(-0.034649, 0.010691, -0.000999)) * u
      + vec3(0.095578, -0.030350, 0.004106)) * u
      + vec3(-0.275252, 0.121794, 0.048602);
  return clamp(((rgb.r - rgb.g) * of_red + (rgb.b - rgb.g) * of_blue) * severity + rgb, 0.0, 1.0);
}

/// A colour as it looks with weak cones for green. A severity of 0 changes nothing, and 1 is deuteranopia.
/// takes: linear, share   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], severity in [0, 1]   error: 2e-4   mediump: 6e-3   slots: 36
vec3 hx_simulate_deuteranomaly(vec3 rgb, float severity) {
  float u = 2.0 * severity - 1.0;
  vec3 of_red = (((vec3(-0.016534, 0.005090, -0.000504) * u
      + vec3(0.058962, -0.018184, 0.001803)) * u
      + vec3(-0.145145, 0.044791, -0.004441)) * u
      + vec3(0.374872, -0.114940, 0.012138)) * u
      + vec3(-0.904833, 0.363328, -0.020816);
  vec3 of_blue = (((vec3(-0.005034, 0.001546, -0.000152) * u
      + vec3(0.017962, -0.005534, 0.000546)) * u
      + vec3(-0.044230, 0.013642, -0.001356)) * u
      + vec3(0.113797, -0.035356, 0.003569)) * u
      + vec3(-0.310463, 0.073115, -0.033726);
  return clamp(((rgb.r - rgb.g) * of_red + (rgb.b - rgb.g) * of_blue) * severity + rgb, 0.0, 1.0);
}

/// A colour as it looks with weak cones for blue. A severity of 0 changes nothing, and 1 is tritanopia.
/// takes: linear, share   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], severity in [0, 1]   error: 1.3e-3   mediump: 6e-3   slots: 48
vec3 hx_simulate_tritanomaly(vec3 rgb, float severity) {
  float u = 2.0 * severity - 1.0;
  vec3 of_red = (((((vec3(0.060339, -0.018233, -0.000645) * u
      + vec3(0.085700, -0.025941, -0.001333)) * u
      + vec3(-0.123110, 0.038859, -0.010901)) * u
      + vec3(-0.242699, 0.071986, 0.014425)) * u
      + vec3(-0.336177, 0.095244, 0.053088)) * u
      + vec3(0.775365, -0.227644, -0.062519)) * u
      + vec3(0.036110, -0.012682, 0.012618);
  vec3 of_blue = (((((vec3(-0.044401, 0.013922, 0.009954) * u
      + vec3(0.054016, -0.010185, -0.065229)) * u
      + vec3(0.099264, -0.049729, 0.143602)) * u
      + vec3(0.000353, -0.011829, 0.097439)) * u
      + vec3(-0.190312, 0.100085, -0.316418)) * u
      + vec3(-0.009553, 0.010252, -0.055661)) * u
      + vec3(-0.088146, 0.095086, -0.509787);
  return clamp(((rgb.r - rgb.g) * of_red + (rgb.b - rgb.g) * of_blue) * severity + rgb, 0.0, 1.0);
}
