// Gamut mapping that keeps Oklab's lightness and hue, and cuts chroma to the gamut's edge. Colours
// inside are unchanged. The error is a distance in Oklab. Next to pure blue and pure yellow there is
// more than one edge, and the result is on one of them. Mediump finds those edges, and dark ones, badly.
// Source: our own rule, which is CSS Color 4's without its clipping.
//
//   hx_oklab_to_linear_in_gamut
//   hx_oklab_to_p3_in_gamut
//   hx_oklch_shift_hue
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

#ifndef HX_HAS_CONES
#define HX_HAS_CONES
// Eight times the three cone responses, so that their cube roots are doubled. Without the 8, the
// responses to the darkest 8-bit colours would be denormal in fp16.
vec3 hx_cones(vec3 rgb) {
  return hx_from_green(8.0 * rgb,
      -vec3(0.412221469, 0.211903496, 0.088302459),
      -vec3(0.051445993, 0.107396954, 0.629978702));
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

#ifndef HX_HAS_LINEAR_TO_OKLAB
#define HX_HAS_LINEAR_TO_OKLAB
// Oklab of a linear-light Rec.709 colour: L is 1 for white, and greys have a = b = 0 exactly. Domain: rgb in [0, 1024].
vec3 hx_linear_to_oklab(vec3 rgb) {
  vec3 cones = hx_cones(rgb);
  // A select for the sign would save AMD four slots, and cost NVIDIA three and Adreno two.
  vec3 root = pow(abs(cones), vec3(1.0 / 3.0)) * sign(cones);
  vec3 lab = (root.x - root.y) * (0.5 * vec3(0.210454268, 1.977998532, 0.025904042))
      + vec3(0.5 * root.y, 0.0, 0.0);
  return (root.z - root.y) * (0.5 * vec3(-0.004072043, 0.450593710, -0.808675755)) + lab;
}
#endif

#ifndef HX_HAS_FROM_POLAR
#define HX_HAS_FROM_POLAR
vec3 hx_from_polar(vec3 lch) {
  float turn = fract(lch.z) - 0.5;
  float u = turn * turn;
  float cosine = (((((-6.52865816 * u + 25.97327547) * u - 60.17118231) * u + 85.45091744) * u
      - 64.93918704) * u + 19.73920668) * u - 1.00000000;
  float sine = ((((12.47124354 * u - 41.35553133) * u + 76.62080649) * u - 81.60093509) * u
      + 41.34163898) * u - 6.28318531;
  return vec3(lch.x, lch.y * cosine, lch.y * turn * sine);
}
#endif

#ifndef HX_HAS_WITHIN_REACH
#define HX_HAS_WITHIN_REACH
// Lightness is clamped, and chroma is cut to a little more than either gamut has at that lightness.
vec3 hx_within_reach(vec3 lab) {
  float lightness = clamp(lab.x, 0.0, 1.0);
  // It is never 0, since in fp16 a grey's reciprocal chroma is infinite.
  float most = clamp(min(0.72 * lightness, 8.0 - 8.0 * lightness), exp2(-13.0), 0.37);
  float chroma_squared = lab.y * lab.y + (lab.z * lab.z + exp2(-100.0));
  return vec3(lightness, lab.yz * clamp(most * inversesqrt(chroma_squared), 0.0, 1.0));
}
#endif

#ifndef HX_HAS_BISECT
#define HX_HAS_BISECT
// Steps out along the line if the colour at x is inside, and else in. `ends` holds the grey less
// the cube's centre, and how far from that centre the surface is.
float hx_bisect(float x, float stride, vec3 first, vec3 second, vec3 third, vec2 ends) {
  vec3 from_centre = abs(((third * x + second) * x + first) * x + ends.x);
  float furthest = max(max(from_centre.r, from_centre.g), from_centre.b);
  return clamp(x + (furthest > ends.y ? -stride : stride), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_TO_EDGE
#define HX_HAS_TO_EDGE
// Each channel is a cubic in x, the share of chroma that is kept. The arguments after `lab` are the
// gamut's matrix times what the cone roots gain from a and from b, and times the square and the cube
// of what they gain from both.
vec3 hx_to_edge(vec3 lab, vec3 of_a, vec3 of_b, vec3 of_square, vec3 third) {
  float square = lab.x * lab.x;
  float grey = square * lab.x;
  vec3 first = (square * lab.y) * (3.0 * of_a) + (square * lab.z) * (3.0 * of_b);
  vec3 second = of_square * (3.0 * lab.x);
  // The slack keeps a colour on the surface, such as blue, from being rounded outside.
  vec2 ends = vec2(grey - 0.5, grey * 0.0001 + (0.5 + exp2(-22.0)));
  // A colour inside stays at 1.
  float x1 = hx_bisect(1.0, 1.0 / 2.0, first, second, third, ends);
  float x2 = hx_bisect(x1, 1.0 / 4.0, first, second, third, ends);
  float x3 = hx_bisect(x2, 1.0 / 8.0, first, second, third, ends);
  float x4 = hx_bisect(x3, 1.0 / 16.0, first, second, third, ends);
  float x5 = hx_bisect(x4, 1.0 / 32.0, first, second, third, ends);
  float x6 = hx_bisect(x5, 1.0 / 64.0, first, second, third, ends);
  float x = hx_bisect(x6, 1.0 / 128.0, first, second, third, ends);
  return clamp(((third * x + second) * x + first) * x + grey, 0.0, 1.0);
}
#endif

#ifndef HX_HAS_OKLAB_TO_LINEAR_IN_GAMUT
#define HX_HAS_OKLAB_TO_LINEAR_IN_GAMUT
/// The linear-light Rec.709 colour of an Oklab one, brought into sRGB's gamut.
/// takes: oklab   gives: linear   kind: gamut-map   formula: one-of-many
/// domain: lab in [-2, 2]   error: 5e-3   mediump: 7e-2   slots: 162
vec3 hx_oklab_to_linear_in_gamut(vec3 lab) {
  vec3 start = hx_within_reach(lab);
  vec3 gain = hx_cone_roots(vec3(0.0, start.yz));
  return hx_to_edge(start, hx_from_cones(HX_ROOTS_OF_A), hx_from_cones(HX_ROOTS_OF_B),
      hx_from_cones(gain * gain), hx_from_cones(gain * gain * gain));
}
#endif

#ifndef HX_HAS_CONES_TO_P3
#define HX_HAS_CONES_TO_P3
vec3 hx_cones_to_p3(vec3 cones) {
  return hx_from_green(cones,
      -vec3(3.127768971, -1.091009018, -0.026010802),
      -vec3(0.129366791, -0.322322692, 1.534052134));
}
#endif

#ifndef HX_HAS_OKLAB_TO_P3_IN_GAMUT
#define HX_HAS_OKLAB_TO_P3_IN_GAMUT
/// The linear Display P3 colour of an Oklab one, brought into that gamut.
/// takes: oklab   gives: p3   kind: gamut-map   formula: one-of-many
/// domain: lab in [-2, 2]   error: 5e-3   mediump: 6e-2   slots: 162
vec3 hx_oklab_to_p3_in_gamut(vec3 lab) {
  vec3 start = hx_within_reach(lab);
  vec3 gain = hx_cone_roots(vec3(0.0, start.yz));
  return hx_to_edge(start, hx_cones_to_p3(HX_ROOTS_OF_A), hx_cones_to_p3(HX_ROOTS_OF_B),
      hx_cones_to_p3(gain * gain), hx_cones_to_p3(gain * gain * gain));
}
#endif

#ifndef HX_HAS_OKLCH_SHIFT_HUE
#define HX_HAS_OKLCH_SHIFT_HUE
/// Turns a colour's hue in Oklch, and keeps its lightness. It keeps as much chroma as fits in sRGB.
/// takes: linear, turns   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 5e-3   mediump: 8e-2   slots: 235
vec3 hx_oklch_shift_hue(vec3 rgb, float turns) {
  vec3 lab = hx_linear_to_oklab(rgb);
  vec2 turn = hx_from_polar(vec3(0.0, 1.0, turns)).yz;
  return hx_oklab_to_linear_in_gamut(vec3(lab.x, lab.y * turn + lab.z * vec2(-turn.y, turn.x)));
}
#endif
