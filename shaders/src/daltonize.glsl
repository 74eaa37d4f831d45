// Daltonizing: what a colour-blind viewer would miss is added to the channels that they do see.
// It works on linear light, and keeps greys. `./run fit` multiplies the matrices out.
// Source: Fidaner, Lin and Ozguven (2005). For tritanopia, their method with Machado's simulation.
// family: Vision

/// Parts the colours that look alike without the cones for red.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 8e-6   mediump: 6e-3   slots: 4
vec3 hx_daltonize_protanopia(vec3 rgb) {
  return clamp((rgb.g - rgb.r) * -vec3(0.0, 0.508949410, 0.617326653) + rgb, 0.0, 1.0);
}

/// Parts the colours that look alike without the cones for green.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 8e-6   mediump: 6e-3   slots: 4
vec3 hx_daltonize_deuteranopia(vec3 rgb) {
  return clamp((rgb.g - rgb.r) * -vec3(0.0, 0.202324755, 0.517410934) + rgb, 0.0, 1.0);
}

/// Parts the colours that look alike without the cones for blue.
/// takes: linear   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 7
vec3 hx_daltonize_tritanopia(vec3 rgb) {
  return clamp(hx_from_green(rgb,
      -vec3(0.741158900, 0.075097900, 0.0),
      -vec3(0.666049000, 0.339668000, 1.000000000)), 0.0, 1.0);
}
