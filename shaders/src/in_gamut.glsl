// Gamut mapping that keeps Oklab's lightness and hue, and cuts chroma to the gamut's edge. Colours
// inside are unchanged. The error is a distance in Oklab. Next to pure blue and pure yellow there is
// more than one edge, and the result is on one of them. Mediump finds those edges, and dark ones, badly.
// Source: our own rule, which is CSS Color 4's without its clipping.
// family: Gamuts

// Each face of the RGB cube is nearly a quadric in Oklab. `./run fit` finds them, and moves each out
// until no colour of the cube is beyond it. The last clamp takes off what that leaves.
//
// A colour is inside a face where a channel is 0 if its depth for that face is at most its lightness.
// It is inside a face where a channel is 1 if its height is at most 1 less its lightness. Both are
// roots of a quadratic, and grow in proportion to chroma, so they say how much of it to keep.
vec3 hx_cut_chroma(vec3 lab, vec3 depth, vec2 depth_square, vec3 height, vec2 height_square) {
  float lightness = clamp(lab.x, 0.0, 1.0);
  float room = 1.0 - lightness;
  vec2 spread = sqrt(vec2(max(depth_square.r, 0.0), abs(depth_square.g)));
  vec2 roof = height.rg + sqrt(abs(height.rg * height.rg + room * height_square));
  // The least normal number of fp16 keeps black and white from dividing by 0.
  float least = exp2(-14.0);
  float whole = lightness * room + least;
  float others = max(max(max(depth.g + spread.g, depth.b) * room + least, whole),
      max(max(roof.r, roof.g), height.b) * lightness + least);
  // Next to pure blue, a line of one hue leaves by red's face and comes in again, at the other root.
  float red = (depth.r - spread.r) * room + least < others ? (depth.r + spread.r) * room + least : 0.0;
  return hx_cone_roots(vec3(lightness, lab.yz * (whole / max(others, red))));
}

/// The linear-light Rec.709 colour of an Oklab one, brought into sRGB's gamut.
/// takes: oklab   gives: linear   kind: gamut-map   formula: one-of-many
/// domain: lab in [-2, 2]   error: 5e-3   mediump: 7e-2   slots: 98
vec3 hx_oklab_to_linear_in_gamut(vec3 lab) {
  float a = lab.y;
  float b = lab.z;
  float room = 1.0 - clamp(lab.x, 0.0, 1.0);
  vec3 depth = a * vec3(-2.7426145, 1.2144496, 0.0525776) + b * vec3(-1.2952491, -0.1749985, 4.8931937);
  vec2 depth_square = a * a * vec2(7.6614351, 1.5664697)
      + (a * b * vec2(4.5898817, 1.1990867) + b * b * vec2(-0.5445208, 1.8247149));
  vec3 height = a * vec3(0.9717057, -0.3729709, -0.0810621) + (b * vec3(0.3962177, -0.0018450, -2.0994987)
      + (room * a * vec3(-0.8409576, 0.2999805, -0.0441740) + room * b * vec3(-0.3937154, -0.1055734, 0.6428332)));
  vec2 height_square = a * a * vec2(-0.0529969, -0.2836954)
      + (a * b * vec2(0.2782090, -0.4084601) + b * b * vec2(0.4747916, -0.5617800));
  vec3 root = hx_cut_chroma(lab, depth, depth_square, height, height_square);
  return clamp(hx_from_cones(root * root * root), 0.0, 1.0);
}

vec3 hx_cones_to_p3(vec3 cones) {
  return hx_from_green(cones,
      -vec3(3.127768971, -1.091009018, -0.026010802),
      -vec3(0.129366791, -0.322322692, 1.534052134));
}

/// The linear Display P3 colour of an Oklab one, brought into that gamut.
/// takes: oklab   gives: p3   kind: gamut-map   formula: one-of-many
/// domain: lab in [-2, 2]   error: 5e-3   mediump: 6e-2   slots: 98
vec3 hx_oklab_to_p3_in_gamut(vec3 lab) {
  float a = lab.y;
  float b = lab.z;
  float room = 1.0 - clamp(lab.x, 0.0, 1.0);
  vec3 depth = a * vec3(-1.9815023, 1.0781822, 0.1179753) + b * vec3(-1.0688328, -0.2193141, 4.2381339);
  vec2 depth_square = a * a * vec2(4.3412348, 1.2372019)
      + (a * b * vec2(2.6862971, 0.9950084) + b * b * vec2(-0.2961992, 1.6887974));
  vec3 height = a * vec3(0.7329346, -0.3279298, -0.0936017) + (b * vec3(0.3259453, 0.0104516, -1.9086294)
      + (room * a * vec3(-0.6001922, 0.2517658, -0.0187418) + room * b * vec3(-0.3234018, -0.1006479, 0.4868254)));
  vec2 height_square = a * a * vec2(0.0116790, -0.2409196)
      + (a * b * vec2(0.2387659, -0.3302238) + b * b * vec2(0.2982626, -0.5063478));
  vec3 root = hx_cut_chroma(lab, depth, depth_square, height, height_square);
  return clamp(hx_cones_to_p3(root * root * root), 0.0, 1.0);
}

/// Turns a colour's hue in Oklch, and keeps its lightness. It keeps as much chroma as fits in sRGB.
/// takes: linear, turns   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1]   error: 5e-3   mediump: 8e-2   slots: 160
vec3 hx_oklch_shift_hue(vec3 rgb, float turns) {
  vec3 lab = hx_oklab_of_light(rgb);
  vec2 turn = hx_from_polar(vec3(0.0, 1.0, turns)).yz;
  return hx_oklab_to_linear_in_gamut(vec3(lab.x, lab.y * turn + lab.z * vec2(-turn.y, turn.x)));
}
