// Bjorn Ottosson's Oklab, with the matrices as CSS Color 4 recomputed them for its white.
// Source: his post "A perceptual color space for image processing".
//
//   hx_linear_to_oklab
//   hx_linear_to_oklab_unsigned
//   hx_oklab_to_linear
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_FROM_GREEN
#define HX_HAS_FROM_GREEN
// A matrix that keeps greys, given by what it makes of -red and of -blue. Measured from green, it
// keeps them exactly and takes a slot less.
vec3 hx_from_green(vec3 rgb, vec3 less_red, vec3 less_blue) {
  // Compilers take g + (r - g) * k for a mix(), which rounds greys; hence the signs. With each
  // product first in its sum, and no minus before it, all four vendors' compilers fuse them.
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + rgb.g);
}
#endif

#ifndef HX_HAS_FROM_GREY
#define HX_HAS_FROM_GREY
// A matrix that takes greys to greys, given by what it makes of -red, of -blue, and of a grey of rgb.g.
vec3 hx_from_grey(vec3 rgb, vec3 less_red, vec3 less_blue, float grey) {
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + grey);
}
#endif

#ifndef HX_HAS_CONES_LESS_RED
#define HX_HAS_CONES_LESS_RED
const vec3 HX_CONES_LESS_RED = -vec3(0.412221469, 0.211903496, 0.088302459);
#endif

#ifndef HX_HAS_CONES_LESS_BLUE
#define HX_HAS_CONES_LESS_BLUE
const vec3 HX_CONES_LESS_BLUE = -vec3(0.051445993, 0.107396954, 0.629978702);
#endif

#ifndef HX_HAS_CONES
#define HX_HAS_CONES
// Eight times the three cone responses, so that their cube roots are doubled. Without the 8, the
// responses to the darkest 8-bit colours would be denormal in fp16.
vec3 hx_cones(vec3 rgb) {
  return hx_from_grey(rgb, 8.0 * HX_CONES_LESS_RED, 8.0 * HX_CONES_LESS_BLUE, 8.0 * rgb.g);
}
#endif

#ifndef HX_HAS_FROM_CONES
#define HX_HAS_FROM_CONES
vec3 hx_from_cones(vec3 cones) {
  return hx_from_green(cones,
      -vec3(4.076741636, -1.268437973, -0.004196076),
      -vec3(0.230969903, -0.341319376, 1.707614694));
}
#endif

#ifndef HX_HAS_FROM_CONE_ROOTS
#define HX_HAS_FROM_CONE_ROOTS
vec3 hx_from_cone_roots(vec3 root) {
  return hx_from_cones(root * root * root);
}
#endif

#ifndef HX_HAS_ROOTS_OF_A
#define HX_HAS_ROOTS_OF_A
const vec3 HX_ROOTS_OF_A = vec3(0.396337777, -0.105561346, -0.089484178);
#endif

#ifndef HX_HAS_ROOTS_OF_B
#define HX_HAS_ROOTS_OF_B
const vec3 HX_ROOTS_OF_B = vec3(0.215803757, -0.063854173, -1.291485548);
#endif

#ifndef HX_HAS_CONE_ROOTS
#define HX_HAS_CONE_ROOTS
// The cube roots of an Oklab colour's cone responses.
vec3 hx_cone_roots(vec3 lab) {
  return lab.x + lab.y * HX_ROOTS_OF_A + lab.z * HX_ROOTS_OF_B;
}
#endif

#ifndef HX_HAS_ROOT_SIZES
#define HX_HAS_ROOT_SIZES
// The cube roots of the sizes of what hx_cones gives, halved again.
vec3 hx_root_sizes(vec3 cones) {
  return exp2(log2(abs(cones)) * vec3(1.0 / 3.0) - 1.0);
}
#endif

#ifndef HX_HAS_ROOTS_TO_OKLAB
#define HX_HAS_ROOTS_TO_OKLAB
vec3 hx_roots_to_oklab(vec3 root) {
  vec3 lab = (root.x - root.y) * vec3(0.210454268, 1.977998532, 0.025904042) + vec3(root.y, 0.0, 0.0);
  return (root.z - root.y) * vec3(-0.004072043, 0.450593710, -0.808675755) + lab;
}
#endif

#ifndef HX_HAS_LINEAR_TO_OKLAB
#define HX_HAS_LINEAR_TO_OKLAB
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
#endif

#ifndef HX_HAS_OKLAB_OF_LIGHT
#define HX_HAS_OKLAB_OF_LIGHT
// For light with no negative channel.
vec3 hx_oklab_of_light(vec3 rgb) {
  return hx_roots_to_oklab(hx_root_sizes(hx_cones(rgb)));
}
#endif

#ifndef HX_HAS_LINEAR_TO_OKLAB_UNSIGNED
#define HX_HAS_LINEAR_TO_OKLAB_UNSIGNED
/// As hx_linear_to_oklab, for light with no negative channel. Fp16 would lose its darkest colours.
/// takes: linear   gives: oklab   approximates: hx_linear_to_oklab
/// domain: rgb in [0, 1024]   error: 1.6e-5   mediump: none   slots: 43
vec3 hx_linear_to_oklab_unsigned(vec3 rgb) {
  vec3 cones = hx_from_green(rgb, HX_CONES_LESS_RED, HX_CONES_LESS_BLUE);
  return hx_roots_to_oklab(pow(abs(cones), vec3(1.0 / 3.0)));
}
#endif

#ifndef HX_HAS_OKLAB_TO_LINEAR
#define HX_HAS_OKLAB_TO_LINEAR
/// The linear-light Rec.709 colour of an Oklab one. Colours out of gamut are not clipped.
/// takes: oklab   gives: linear
/// domain: lab.x in [0, 2], lab.yz in [-0.5, 0.5]   error: 4e-6   mediump: 4e-2   slots: 18
vec3 hx_oklab_to_linear(vec3 lab) {
  return hx_from_cone_roots(hx_cone_roots(lab));
}
#endif
