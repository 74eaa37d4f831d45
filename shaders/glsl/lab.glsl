// CIE Lab, with L from 0 to 100. XYZ is relative to the same white as Lab, at Y = 1.
// Errors in Lab are shares of 100.
// Source: CSS Color 4.
//
//   hx_xyz_to_lab_d65
//   hx_lab_d65_to_xyz
//   hx_xyz_to_lab_d50
//   hx_lab_d50_to_xyz
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_D65
#define HX_HAS_D65
const vec3 HX_D65 = vec3(0.950455927, 1.0, 1.089057751);
#endif

#ifndef HX_HAS_D50
#define HX_HAS_D50
const vec3 HX_D50 = vec3(0.964295676, 1.0, 0.825104603);
#endif

#ifndef HX_HAS_XYZ_TO_LAB
#define HX_HAS_XYZ_TO_LAB
vec3 hx_xyz_to_lab(vec3 xyz, vec3 white) {
  // The straight piece is the cube root's tangent at 6/29, so it lies above it everywhere else.
  vec3 straight = xyz * (841.0 / 108.0 / white) + 4.0 / 29.0;
  vec3 f = min(straight, pow(max(xyz / white, 216.0 / 24389.0), vec3(1.0 / 3.0)));
  return vec3(116.0 * f.y - 16.0, 500.0 * (f.x - f.y), 200.0 * (f.y - f.z));
}
#endif

#ifndef HX_HAS_LAB_TO_XYZ
#define HX_HAS_LAB_TO_XYZ
vec3 hx_lab_to_xyz(vec3 lab, vec3 white) {
  float middle = lab.x * (1.0 / 116.0) + 4.0 / 29.0;
  vec3 f = vec3(middle + lab.y * 0.002, middle, middle - lab.z * 0.005);
  // The cube's tangent at `touch`, taken at f.
  vec3 touch = max(f, 6.0 / 29.0);
  return touch * touch * (f - (2.0 / 3.0) * touch) * (3.0 * white);
}
#endif

#ifndef HX_HAS_XYZ_TO_LAB_D65
#define HX_HAS_XYZ_TO_LAB_D65
/// Lab of an XYZ, both relative to D65.
/// takes: xyz   gives: lab_d65
/// domain: xyz in [-1, 16]   error: 1.5e-5   mediump: 2e-2   slots: 43
/// round-trip: hx_lab_d65_to_xyz   domain: xyz in [0, 2]   error: 4e-6   mediump: 2e-2
/// space: lab_d65   from: xyz   scale: 100   model: cielab   channels: lightness [0, 100], a [-128, 128], b [-128, 128]
vec3 hx_xyz_to_lab_d65(vec3 xyz) {
  return hx_xyz_to_lab(xyz, HX_D65);
}
#endif

#ifndef HX_HAS_LAB_D65_TO_XYZ
#define HX_HAS_LAB_D65_TO_XYZ
/// XYZ of a Lab colour, both relative to D65.
/// takes: lab_d65   gives: xyz
/// domain: lab.x in [0, 100], lab.yz in [-160, 160]   error: 1.5e-6   mediump: 1e-2   slots: 18
vec3 hx_lab_d65_to_xyz(vec3 lab) {
  return hx_lab_to_xyz(lab, HX_D65);
}
#endif

#ifndef HX_HAS_XYZ_TO_LAB_D50
#define HX_HAS_XYZ_TO_LAB_D50
/// Lab of an XYZ, both relative to D50, as CSS and ICC profiles have it.
/// takes: xyz_d50   gives: lab_d50
/// domain: xyz in [-1, 16]   error: 1.5e-5   mediump: 2e-2   slots: 43
/// round-trip: hx_lab_d50_to_xyz   domain: xyz in [0, 2]   error: 4e-6   mediump: 2e-2
/// space: lab_d50   from: xyz_d50   scale: 100   model: cielab   channels: lightness [0, 100], a [-128, 128], b [-128, 128]
vec3 hx_xyz_to_lab_d50(vec3 xyz) {
  return hx_xyz_to_lab(xyz, HX_D50);
}
#endif

#ifndef HX_HAS_LAB_D50_TO_XYZ
#define HX_HAS_LAB_D50_TO_XYZ
/// XYZ of a Lab colour, both relative to D50.
/// takes: lab_d50   gives: xyz_d50
/// domain: lab.x in [0, 100], lab.yz in [-160, 160]   error: 1.5e-6   mediump: 1e-2   slots: 18
vec3 hx_lab_d50_to_xyz(vec3 lab) {
  return hx_lab_to_xyz(lab, HX_D50);
}
#endif
