// Colour blindness, by the matrices of Machado, Oliveira and Fernandes (2009) at severity 1.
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
