// CIE Lab, with L from 0 to 100. XYZ is relative to the same white as Lab, at Y = 1.
// Errors in Lab are shares of 100.
// Source: CSS Color 4.
//
//   hx_xyz_to_lab_d65
//   hx_lab_d65_to_xyz
//   hx_xyz_to_lab_d50
//   hx_lab_d50_to_xyz
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

const HX_D65: vec3f = vec3f(0.950455927, 1.0, 1.089057751);

const HX_D50: vec3f = vec3f(0.964295676, 1.0, 0.825104603);

fn hx_xyz_to_lab(xyz: vec3f, white: vec3f) -> vec3f {
  // The straight piece is the cube root's tangent at 6/29, so it lies above it everywhere else.
  let straight = xyz * (841.0 / 108.0 / white) + 4.0 / 29.0;
  let f = min(straight, pow(max(xyz / white, vec3f(216.0 / 24389.0)), vec3f(1.0 / 3.0)));
  return vec3f(116.0 * f.y - 16.0, 500.0 * (f.x - f.y), 200.0 * (f.y - f.z));
}

fn hx_lab_to_xyz(lab: vec3f, white: vec3f) -> vec3f {
  let middle = lab.x * (1.0 / 116.0) + 4.0 / 29.0;
  let f = vec3f(middle + lab.y * 0.002, middle, middle - lab.z * 0.005);
  // The cube's tangent at `touch`, taken at f.
  let touch = max(f, vec3f(6.0 / 29.0));
  return touch * touch * (f - (2.0 / 3.0) * touch) * (3.0 * white);
}

/// Lab of an XYZ, both relative to D65.
/// takes: xyz   gives: lab_d65
/// domain: xyz in [-1, 16]   error: 1.5e-5   mediump: 2e-2   slots: 43
/// round-trip: hx_lab_d65_to_xyz   domain: xyz in [0, 2]   error: 4e-6   mediump: 2e-2
/// space: lab_d65   from: xyz   scale: 100   model: cielab   channels: lightness [0, 100], a [-128, 128], b [-128, 128]
fn hx_xyz_to_lab_d65(xyz: vec3f) -> vec3f {
  return hx_xyz_to_lab(xyz, HX_D65);
}

/// XYZ of a Lab colour, both relative to D65.
/// takes: lab_d65   gives: xyz
/// domain: lab.x in [0, 100], lab.yz in [-160, 160]   error: 1.5e-6   mediump: 1e-2   slots: 18
fn hx_lab_d65_to_xyz(lab: vec3f) -> vec3f {
  return hx_lab_to_xyz(lab, HX_D65);
}

/// Lab of an XYZ, both relative to D50, as CSS and ICC profiles have it.
/// takes: xyz_d50   gives: lab_d50
/// domain: xyz in [-1, 16]   error: 1.5e-5   mediump: 2e-2   slots: 43
/// round-trip: hx_lab_d50_to_xyz   domain: xyz in [0, 2]   error: 4e-6   mediump: 2e-2
/// space: lab_d50   from: xyz_d50   scale: 100   model: cielab   channels: lightness [0, 100], a [-128, 128], b [-128, 128]
fn hx_xyz_to_lab_d50(xyz: vec3f) -> vec3f {
  return hx_xyz_to_lab(xyz, HX_D50);
}

/// XYZ of a Lab colour, both relative to D50.
/// takes: lab_d50   gives: xyz_d50
/// domain: lab.x in [0, 100], lab.yz in [-160, 160]   error: 1.5e-6   mediump: 1e-2   slots: 18
fn hx_lab_d50_to_xyz(lab: vec3f) -> vec3f {
  return hx_lab_to_xyz(lab, HX_D50);
}
