// CIE XYZ, with white at Y = 1. `./run fit` derives the matrices from sRGB's primaries and its
// white of (0.3127, 0.3290), as CSS Color 4 does.

const vec3 HX_LUMA_709 = vec3(0.212639006, 0.715168679, 0.072192315);

/// The XYZ of a linear-light Rec.709 colour.
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
/// round-trip: hx_xyz_to_linear   error: 2e-6   mediump: 1.2e-2
/// space: xyz   from: linear   channels: X [0, 0.96], Y [0, 1], Z [0, 1.09]
vec3 hx_linear_to_xyz(vec3 rgb) {
  return vec3(
      dot(rgb, vec3(0.412390799, 0.357584339, 0.180480788)),
      dot(rgb, HX_LUMA_709),
      dot(rgb, vec3(0.019330819, 0.119194780, 0.950532152)));
}

/// The linear-light Rec.709 colour of an XYZ. Colours out of gamut are not clipped.
/// domain: xyz in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
vec3 hx_xyz_to_linear(vec3 xyz) {
  return vec3(
      dot(xyz, vec3(3.240969942, -1.537383178, -0.498610760)),
      dot(xyz, vec3(-0.969243636, 1.875967502, 0.041555057)),
      dot(xyz, vec3(0.055630080, -0.203976959, 1.056971514)));
}

/// The XYZ of an sRGB colour.
/// domain: srgb in [-16, 2]   error: 2e-6   mediump: 6e-3   slots: 48
/// round-trip: hx_xyz_to_srgb   error: 2e-5   mediump: none
vec3 hx_srgb_to_xyz(vec3 srgb) {
  return hx_linear_to_xyz(hx_srgb_to_linear(srgb));
}

/// The sRGB colour of an XYZ, not clipped. Near 0 the curve magnifies rounding 12.92 times.
/// domain: xyz in [0, 1.1]   error: 1e-5   mediump: 5e-2   slots: 48
vec3 hx_xyz_to_srgb(vec3 xyz) {
  return hx_linear_to_srgb(hx_xyz_to_linear(xyz));
}
