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
float3 hx_from_green(float3 rgb, float3 less_red, float3 less_blue) {
  // Compilers take g + (r - g) * k for a mix(), which rounds greys; hence the signs. With each
  // product first in its sum, and no minus before it, all four vendors' compilers fuse them.
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + rgb.g);
}
#endif

#ifndef HX_HAS_FROM_GREY
#define HX_HAS_FROM_GREY
// A matrix that takes greys to greys, given by what it makes of -red, of -blue, and of a grey of rgb.g.
float3 hx_from_grey(float3 rgb, float3 less_red, float3 less_blue, float grey) {
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + grey);
}
#endif

#ifndef HX_HAS_CONES_LESS_RED
#define HX_HAS_CONES_LESS_RED
static const float3 HX_CONES_LESS_RED = -float3(0.412221469, 0.211903496, 0.088302459);
#endif

#ifndef HX_HAS_CONES_LESS_BLUE
#define HX_HAS_CONES_LESS_BLUE
static const float3 HX_CONES_LESS_BLUE = -float3(0.051445993, 0.107396954, 0.629978702);
#endif

#ifndef HX_HAS_CONES
#define HX_HAS_CONES
// Eight times the three cone responses, so that their cube roots are doubled. Without the 8, the
// responses to the darkest 8-bit colours would be denormal in fp16.
float3 hx_cones(float3 rgb) {
  return hx_from_grey(rgb, 8.0 * HX_CONES_LESS_RED, 8.0 * HX_CONES_LESS_BLUE, 8.0 * rgb.g);
}
#endif

#ifndef HX_HAS_FROM_CONES
#define HX_HAS_FROM_CONES
float3 hx_from_cones(float3 cones) {
  return hx_from_green(cones,
      -float3(4.076741636, -1.268437973, -0.004196076),
      -float3(0.230969903, -0.341319376, 1.707614694));
}
#endif

#ifndef HX_HAS_ROOTS_OF_A
#define HX_HAS_ROOTS_OF_A
static const float3 HX_ROOTS_OF_A = float3(0.396337777, -0.105561346, -0.089484178);
#endif

#ifndef HX_HAS_ROOTS_OF_B
#define HX_HAS_ROOTS_OF_B
static const float3 HX_ROOTS_OF_B = float3(0.215803757, -0.063854173, -1.291485548);
#endif

#ifndef HX_HAS_CONE_ROOTS
#define HX_HAS_CONE_ROOTS
// The cube roots of an Oklab colour's cone responses.
float3 hx_cone_roots(float3 lab) {
  return lab.x + lab.y * HX_ROOTS_OF_A + lab.z * HX_ROOTS_OF_B;
}
#endif

#ifndef HX_HAS_ROOT_SIZES
#define HX_HAS_ROOT_SIZES
// The cube roots of the sizes of what hx_cones gives, halved again.
float3 hx_root_sizes(float3 cones) {
  return exp2(log2(abs(cones)) * (float3)(1.0 / 3.0) - 1.0);
}
#endif

#ifndef HX_HAS_ROOTS_TO_OKLAB
#define HX_HAS_ROOTS_TO_OKLAB
float3 hx_roots_to_oklab(float3 root) {
  float3 lab = (root.x - root.y) * float3(0.210454268, 1.977998532, 0.025904042) + float3(root.y, 0.0, 0.0);
  return (root.z - root.y) * float3(-0.004072043, 0.450593710, -0.808675755) + lab;
}
#endif

#ifndef HX_HAS_OKLAB_OF_LIGHT
#define HX_HAS_OKLAB_OF_LIGHT
// For light with no negative channel.
float3 hx_oklab_of_light(float3 rgb) {
  return hx_roots_to_oklab(hx_root_sizes(hx_cones(rgb)));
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

#ifndef HX_HAS_CUT_CHROMA
#define HX_HAS_CUT_CHROMA
// Each face of the RGB cube is nearly a quadric in Oklab. `./run fit` finds them, and moves each out
// until no colour of the cube is beyond it. The last clamp takes off what that leaves.
//
// A colour is inside a face where a channel is 0 if its depth for that face is at most its lightness.
// It is inside a face where a channel is 1 if its height is at most 1 less its lightness. Both are
// roots of a quadratic, and grow in proportion to chroma, so they say how much of it to keep.
float3 hx_cut_chroma(float3 lab, float3 depth, float2 depth_square, float3 height, float2 height_square) {
  float lightness = saturate(lab.x);
  float room = 1.0 - lightness;
  float2 spread = sqrt(float2(max(depth_square.r, 0.0), abs(depth_square.g)));
  float2 roof = height.rg + sqrt(abs(height.rg * height.rg + room * height_square));
  // The least normal number of fp16 keeps black and white from dividing by 0.
  float least = exp2(-14.0);
  float whole = lightness * room + least;
  float others = max(max(max(depth.g + spread.g, depth.b) * room + least, whole),
      max(max(roof.r, roof.g), height.b) * lightness + least);
  // Next to pure blue, a line of one hue leaves by red's face and comes in again, at the other root.
  float red = (depth.r - spread.r) * room + least < others ? (depth.r + spread.r) * room + least : 0.0;
  return hx_cone_roots(float3(lightness, lab.yz * (whole / max(others, red))));
}
#endif

#ifndef HX_HAS_OKLAB_TO_LINEAR_IN_GAMUT
#define HX_HAS_OKLAB_TO_LINEAR_IN_GAMUT
/// The linear-light Rec.709 colour of an Oklab one, brought into sRGB's gamut.
/// takes: oklab   gives: linear   kind: gamut-map   formula: one-of-many
/// domain: lab in [-2, 2]   error: 5e-3   mediump: 7e-2   slots: 98
float3 hx_oklab_to_linear_in_gamut(float3 lab) {
  float a = lab.y;
  float b = lab.z;
  float room = 1.0 - saturate(lab.x);
  float3 depth = a * float3(-2.7426145, 1.2144496, 0.0525776) + b * float3(-1.2952491, -0.1749985, 4.8931937);
  float2 depth_square = a * a * float2(7.6614351, 1.5664697)
      + (a * b * float2(4.5898817, 1.1990867) + b * b * float2(-0.5445208, 1.8247149));
  float3 height = a * float3(0.9717057, -0.3729709, -0.0810621) + (b * float3(0.3962177, -0.0018450, -2.0994987)
      + (room * a * float3(-0.8409576, 0.2999805, -0.0441740) + room * b * float3(-0.3937154, -0.1055734, 0.6428332)));
  float2 height_square = a * a * float2(-0.0529969, -0.2836954)
      + (a * b * float2(0.2782090, -0.4084601) + b * b * float2(0.4747916, -0.5617800));
  float3 root = hx_cut_chroma(lab, depth, depth_square, height, height_square);
  return saturate(hx_from_cones(root * root * root));
}
#endif

#ifndef HX_HAS_CONES_TO_P3
#define HX_HAS_CONES_TO_P3
float3 hx_cones_to_p3(float3 cones) {
  return hx_from_green(cones,
      -float3(3.127768971, -1.091009018, -0.026010802),
      -float3(0.129366791, -0.322322692, 1.534052134));
}
#endif

#ifndef HX_HAS_OKLAB_TO_P3_IN_GAMUT
#define HX_HAS_OKLAB_TO_P3_IN_GAMUT
/// The linear Display P3 colour of an Oklab one, brought into that gamut.
/// takes: oklab   gives: p3   kind: gamut-map   formula: one-of-many
/// domain: lab in [-2, 2]   error: 5e-3   mediump: 6e-2   slots: 98
float3 hx_oklab_to_p3_in_gamut(float3 lab) {
  float a = lab.y;
  float b = lab.z;
  float room = 1.0 - saturate(lab.x);
  float3 depth = a * float3(-1.9815023, 1.0781822, 0.1179753) + b * float3(-1.0688328, -0.2193141, 4.2381339);
  float2 depth_square = a * a * float2(4.3412348, 1.2372019)
      + (a * b * float2(2.6862971, 0.9950084) + b * b * float2(-0.2961992, 1.6887974));
  float3 height = a * float3(0.7329346, -0.3279298, -0.0936017) + (b * float3(0.3259453, 0.0104516, -1.9086294)
      + (room * a * float3(-0.6001922, 0.2517658, -0.0187418) + room * b * float3(-0.3234018, -0.1006479, 0.4868254)));
  float2 height_square = a * a * float2(0.0116790, -0.2409196)
      + (a * b * float2(0.2387659, -0.3302238) + b * b * float2(0.2982626, -0.5063478));
  float3 root = hx_cut_chroma(lab, depth, depth_square, height, height_square);
  return saturate(hx_cones_to_p3(root * root * root));
}
#endif

#ifndef HX_HAS_OKLCH_SHIFT_HUE
#define HX_HAS_OKLCH_SHIFT_HUE
/// Turns a colour's hue in Oklch, and keeps its lightness. It keeps as much chroma as fits in sRGB.
/// takes: linear, turns   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 5e-3   mediump: 8e-2   slots: 160
float3 hx_oklch_shift_hue(float3 rgb, float turns) {
  float3 lab = hx_oklab_of_light(rgb);
  float2 turn = hx_from_polar(float3(0.0, 1.0, turns)).yz;
  return hx_oklab_to_linear_in_gamut(float3(lab.x, lab.y * turn + lab.z * float2(-turn.y, turn.x)));
}
#endif
