// Gamut mapping that keeps Oklab's lightness and hue, and cuts chroma to the gamut's edge. Colours
// inside are unchanged. The error is a distance in Oklab. Next to pure blue and pure yellow there is
// more than one edge, and the result is on one of them. Mediump finds those edges, and dark ones, badly.
// Source: our own rule, which is CSS Color 4's without its clipping.
// family: Gamuts

// Lightness is clamped, and chroma is cut to a little more than either gamut has at that lightness.
vec3 hx_within_reach(vec3 lab) {
  float lightness = clamp(lab.x, 0.0, 1.0);
  // It is never 0, since in fp16 a grey's reciprocal chroma is infinite.
  float most = clamp(min(0.72 * lightness, 8.0 - 8.0 * lightness), exp2(-13.0), 0.37);
  float chroma_squared = lab.y * lab.y + (lab.z * lab.z + exp2(-100.0));
  return vec3(lightness, lab.yz * clamp(most * inversesqrt(chroma_squared), 0.0, 1.0));
}

// Steps out along the line if the colour at x is inside, and else in. `ends` holds the grey less
// the cube's centre, and how far from that centre the surface is.
float hx_bisect(float x, float stride, vec3 first, vec3 second, vec3 third, vec2 ends) {
  vec3 from_centre = abs(((third * x + second) * x + first) * x + ends.x);
  float furthest = max(max(from_centre.r, from_centre.g), from_centre.b);
  return clamp(x + (furthest > ends.y ? -stride : stride), 0.0, 1.0);
}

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

/// The linear-light Rec.709 colour of an Oklab one, brought into sRGB's gamut.
/// takes: oklab   gives: linear   kind: gamut-map   formula: one-of-many
/// domain: lab in [-2, 2]   error: 5e-3   mediump: 7e-2   slots: 162
vec3 hx_oklab_to_linear_in_gamut(vec3 lab) {
  vec3 start = hx_within_reach(lab);
  vec3 gain = hx_cone_roots(vec3(0.0, start.yz));
  return hx_to_edge(start, hx_from_cones(HX_ROOTS_OF_A), hx_from_cones(HX_ROOTS_OF_B),
      hx_from_cones(gain * gain), hx_from_cones(gain * gain * gain));
}

vec3 hx_cones_to_p3(vec3 cones) {
  return hx_from_green(cones,
      -vec3(3.127768971, -1.091009018, -0.026010802),
      -vec3(0.129366791, -0.322322692, 1.534052134));
}

/// The linear Display P3 colour of an Oklab one, brought into that gamut.
/// takes: oklab   gives: p3   kind: gamut-map   formula: one-of-many
/// domain: lab in [-2, 2]   error: 5e-3   mediump: 6e-2   slots: 162
vec3 hx_oklab_to_p3_in_gamut(vec3 lab) {
  vec3 start = hx_within_reach(lab);
  vec3 gain = hx_cone_roots(vec3(0.0, start.yz));
  return hx_to_edge(start, hx_cones_to_p3(HX_ROOTS_OF_A), hx_cones_to_p3(HX_ROOTS_OF_B),
      hx_cones_to_p3(gain * gain), hx_cones_to_p3(gain * gain * gain));
}

/// Turns a colour's hue in Oklch, and keeps its lightness. It keeps as much chroma as fits in sRGB.
/// takes: linear, turns   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 5e-3   mediump: 8e-2   slots: 235
vec3 hx_oklch_shift_hue(vec3 rgb, float turns) {
  vec3 lab = hx_linear_to_oklab(rgb);
  vec2 turn = hx_from_polar(vec3(0.0, 1.0, turns)).yz;
  return hx_oklab_to_linear_in_gamut(vec3(lab.x, lab.y * turn + lab.z * vec2(-turn.y, turn.x)));
}
