// Wider gamuts, all in linear light and never clipped. `./run fit` derives the matrices.
// Source: the primaries of Display P3 and Rec.2020 in CSS Color 4, and the Academy's for ACEScg.
//
//   hx_linear_to_p3
//   hx_p3_to_linear
//   hx_linear_to_rec2020
//   hx_rec2020_to_linear
//   hx_linear_to_acescg
//   hx_acescg_to_linear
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

#ifndef HX_HAS_LINEAR_TO_P3
#define HX_HAS_LINEAR_TO_P3
/// Linear Display P3 of a linear Rec.709 colour. Encode it with the sRGB curve.
/// takes: linear   gives: p3
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
/// round-trip: hx_p3_to_linear   error: 2e-6   mediump: 1.2e-2
/// space: p3   from: linear   gamut: own   model: rgb   channels: red [0, 1], green [0, 1], blue [0, 1]
vec3 hx_linear_to_p3(vec3 rgb) {
  return hx_from_green(rgb,
      -vec3(0.822461969, 0.033194199, 0.017082631),
      -vec3(0.0, 0.0, 0.910519929));
}
#endif

#ifndef HX_HAS_P3_TO_LINEAR
#define HX_HAS_P3_TO_LINEAR
/// Linear Rec.709 of a linear Display P3 colour.
/// takes: p3   gives: linear
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 6
vec3 hx_p3_to_linear(vec3 rgb) {
  return hx_from_green(rgb,
      -vec3(1.224940176, -0.042056955, -0.019637555),
      -vec3(0.0, 0.0, 1.098273600));
}
#endif

#ifndef HX_HAS_LINEAR_TO_REC2020
#define HX_HAS_LINEAR_TO_REC2020
/// Linear Rec.2020 of a linear Rec.709 colour.
/// takes: linear   gives: rec2020
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_rec2020_to_linear   error: 2e-6   mediump: 1.2e-2
/// space: rec2020   from: linear   gamut: own   model: rgb   channels: red [0, 1], green [0, 1], blue [0, 1]
vec3 hx_linear_to_rec2020(vec3 rgb) {
  return hx_from_green(rgb,
      -vec3(0.627403896, 0.069097289, 0.016391439),
      -vec3(0.043313066, 0.011362316, 0.895595253));
}
#endif

#ifndef HX_HAS_REC2020_TO_LINEAR
#define HX_HAS_REC2020_TO_LINEAR
/// Linear Rec.709 of a linear Rec.2020 colour.
/// takes: rec2020   gives: linear
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
vec3 hx_rec2020_to_linear(vec3 rgb) {
  return hx_from_green(rgb,
      -vec3(1.660491002, -0.124550475, -0.018150763),
      -vec3(-0.072849863, -0.008349423, 1.118729661));
}
#endif

#ifndef HX_HAS_LINEAR_TO_ACESCG
#define HX_HAS_LINEAR_TO_ACESCG
/// Linear ACEScg of a linear Rec.709 colour. White is adapted by the Bradford transform.
/// takes: linear   gives: acescg
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
/// round-trip: hx_acescg_to_linear   error: 2e-6   mediump: 1.2e-2
/// space: acescg   from: linear   gamut: own   model: rgb   channels: red [0, 1], green [0, 1], blue [0, 1]
vec3 hx_linear_to_acescg(vec3 rgb) {
  return hx_from_green(rgb,
      -vec3(0.613097402, 0.070193722, 0.020615593),
      -vec3(0.047379451, 0.013452398, 0.869814634));
}
#endif

#ifndef HX_HAS_ACESCG_TO_LINEAR
#define HX_HAS_ACESCG_TO_LINEAR
/// Linear Rec.709 of a linear ACEScg colour.
/// takes: acescg   gives: linear
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
vec3 hx_acescg_to_linear(vec3 rgb) {
  return hx_from_green(rgb,
      -vec3(1.705050993, -0.130256418, -0.024003357),
      -vec3(-0.083258872, -0.010548319, 1.152972333));
}
#endif
