// Bjorn Ottosson's Oklab, with the matrices as CSS Color 4 recomputed them for its white.

// Twice the cube roots of the three cone responses, negatives mirrored. Without the 8, the responses
// to the darkest 8-bit colours would be denormal in fp16.
vec3 hx_cone_roots(vec3 rgb) {
  vec3 cones = hx_grey_matrix(8.0 * rgb,
      vec3(0.412221469, 0.211903496, 0.088302459),
      vec3(0.051445993, 0.107396954, 0.629978702));
  vec3 root = pow(abs(cones), vec3(1.0 / 3.0));
  return vec3(
      cones.x < 0.0 ? -root.x : root.x,
      cones.y < 0.0 ? -root.y : root.y,
      cones.z < 0.0 ? -root.z : root.z);
}

vec3 hx_from_cone_roots(vec3 root) {
  return hx_grey_matrix(root * root * root,
      vec3(4.076741636, -1.268437973, -0.004196076),
      vec3(0.230969903, -0.341319376, 1.707614694));
}

/// Oklab of a linear-light Rec.709 colour: L is 1 for white, and greys have a = b = 0 exactly.
/// Negatives are mirrored, and lose digits only where a cone's response is nearly 0.
/// takes: linear   gives: oklab
/// domain: rgb in [0, 1024]   error: 1.6e-5   beyond: 5e-2   mediump: 1.5e-2   slots: 51
/// round-trip: hx_oklab_to_linear   error: 8e-5   mediump: 9e-2
/// space: oklab   from: linear   gamut: none   channels: lightness [0, 1], a [-0.4, 0.4], b [-0.4, 0.4]
vec3 hx_linear_to_oklab(vec3 rgb) {
  vec3 root = hx_cone_roots(rgb);
  return vec3(0.5 * root.y, 0.0, 0.0)
      + (root.x - root.y) * (0.5 * vec3(0.210454268, 1.977998532, 0.025904042))
      + (root.z - root.y) * (0.5 * vec3(-0.004072043, 0.450593710, -0.808675755));
}

/// The linear-light Rec.709 colour of an Oklab one. Colours out of gamut are not clipped.
/// takes: oklab   gives: linear
/// domain: lab.x in [0, 2], lab.yz in [-0.5, 0.5]   error: 4e-6   mediump: 4e-2   slots: 18
vec3 hx_oklab_to_linear(vec3 lab) {
  return hx_from_cone_roots(lab.x
      + lab.y * vec3(0.396337777, -0.105561346, -0.089484178)
      + lab.z * vec3(0.215803757, -0.063854173, -1.291485548));
}
