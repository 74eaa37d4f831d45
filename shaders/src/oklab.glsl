// Bjorn Ottosson's Oklab, with the matrices as CSS Color 4 recomputed them for its white.
// Source: his post "A perceptual color space for image processing".
// family: Oklab

const vec3 HX_CONES_LESS_RED = -vec3(0.412221469, 0.211903496, 0.088302459);

const vec3 HX_CONES_LESS_BLUE = -vec3(0.051445993, 0.107396954, 0.629978702);

// Eight times the three cone responses, so that their cube roots are doubled. Without the 8, the
// responses to the darkest 8-bit colours would be denormal in fp16.
vec3 hx_cones(vec3 rgb) {
  return hx_from_grey(rgb, 8.0 * HX_CONES_LESS_RED, 8.0 * HX_CONES_LESS_BLUE, 8.0 * rgb.g);
}

vec3 hx_from_cones(vec3 cones) {
  return hx_from_green(cones,
      -vec3(4.076741636, -1.268437973, -0.004196076),
      -vec3(0.230969903, -0.341319376, 1.707614694));
}

vec3 hx_from_cone_roots(vec3 root) {
  return hx_from_cones(root * root * root);
}

const vec3 HX_ROOTS_OF_A = vec3(0.396337777, -0.105561346, -0.089484178);

const vec3 HX_ROOTS_OF_B = vec3(0.215803757, -0.063854173, -1.291485548);

// The cube roots of an Oklab colour's cone responses.
vec3 hx_cone_roots(vec3 lab) {
  return lab.x + lab.y * HX_ROOTS_OF_A + lab.z * HX_ROOTS_OF_B;
}

// The cube roots of the sizes of what hx_cones gives, halved again.
vec3 hx_root_sizes(vec3 cones) {
  return exp2(log2(abs(cones)) * vec3(1.0 / 3.0) - 1.0);
}

vec3 hx_roots_to_oklab(vec3 root) {
  vec3 lab = (root.x - root.y) * vec3(0.210454268, 1.977998532, 0.025904042) + vec3(root.y, 0.0, 0.0);
  return (root.z - root.y) * vec3(-0.004072043, 0.450593710, -0.808675755) + lab;
}

/// Oklab of a linear-light Rec.709 colour: L is 1 for white, and greys have a = b = 0 exactly.
/// Negatives are mirrored, and lose digits only where a cone's response is nearly 0.
/// takes: linear   gives: oklab
/// domain: rgb in [0, 1024]   error: 1.6e-5   beyond: 5e-2   mediump: 1.5e-2   slots: 50
/// round-trip: hx_oklab_to_linear   error: 8e-5   mediump: 9e-2
/// space: oklab   from: linear   gamut: none   channels: lightness [0, 1], a [-0.4, 0.4], b [-0.4, 0.4]
vec3 hx_linear_to_oklab(vec3 rgb) {
  vec3 cones = hx_cones(rgb);
  vec3 size = hx_root_sizes(cones);
  return hx_roots_to_oklab(vec3(
      cones.x < 0.0 ? -size.x : size.x,
      cones.y < 0.0 ? -size.y : size.y,
      cones.z < 0.0 ? -size.z : size.z));
}

// For light with no negative channel.
vec3 hx_oklab_of_light(vec3 rgb) {
  return hx_roots_to_oklab(hx_root_sizes(hx_cones(rgb)));
}

/// As hx_linear_to_oklab, for light with no negative channel. Fp16 would lose its darkest colours.
/// takes: linear   gives: oklab   approximates: hx_linear_to_oklab
/// domain: rgb in [0, 1024]   error: 1.6e-5   mediump: none   slots: 43
vec3 hx_linear_to_oklab_unsigned(vec3 rgb) {
  vec3 cones = hx_from_green(rgb, HX_CONES_LESS_RED, HX_CONES_LESS_BLUE);
  return hx_roots_to_oklab(pow(abs(cones), vec3(1.0 / 3.0)));
}

/// The linear-light Rec.709 colour of an Oklab one. Colours out of gamut are not clipped.
/// takes: oklab   gives: linear
/// domain: lab.x in [0, 2], lab.yz in [-0.5, 0.5]   error: 4e-6   mediump: 4e-2   slots: 18
vec3 hx_oklab_to_linear(vec3 lab) {
  return hx_from_cone_roots(hx_cone_roots(lab));
}
