// Bjorn Ottosson's OKHSL and OKHSV: Oklab's hue, with sRGB shaped into a
// cylinder for a colour picker. The model's gamut is not quite sRGB's, so saturation can reach 1.013,
// and a colour with saturation 1 can be a little outside. Clamp it before you show it.
// Source: colorjs.io 0.7.1.
//
//   hx_linear_to_okhsl
//   hx_okhsl_to_linear
//   hx_linear_to_okhsv
//   hx_okhsv_to_linear
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

// A matrix that keeps greys, given by what it makes of -red and of -blue. Measured from green, it
// keeps them exactly and takes a slot less.
fn hx_from_green(rgb: vec3f, less_red: vec3f, less_blue: vec3f) -> vec3f {
  // Compilers take g + (r - g) * k for a mix(), which rounds greys; hence the signs. With each
  // product first in its sum, and no minus before it, all four vendors' compilers fuse them.
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + rgb.g);
}

// A matrix that takes greys to greys, given by what it makes of -red, of -blue, and of a grey of rgb.g.
fn hx_from_grey(rgb: vec3f, less_red: vec3f, less_blue: vec3f, grey: f32) -> vec3f {
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + grey);
}

const HX_CONES_LESS_RED: vec3f = -vec3f(0.412221469, 0.211903496, 0.088302459);

const HX_CONES_LESS_BLUE: vec3f = -vec3f(0.051445993, 0.107396954, 0.629978702);

// Eight times the three cone responses, so that their cube roots are doubled. Without the 8, the
// responses to the darkest 8-bit colours would be denormal in fp16.
fn hx_cones(rgb: vec3f) -> vec3f {
  return hx_from_grey(rgb, 8.0 * HX_CONES_LESS_RED, 8.0 * HX_CONES_LESS_BLUE, 8.0 * rgb.g);
}

fn hx_from_cones(cones: vec3f) -> vec3f {
  return hx_from_green(cones,
      -vec3f(4.076741636, -1.268437973, -0.004196076),
      -vec3f(0.230969903, -0.341319376, 1.707614694));
}

fn hx_from_cone_roots(root: vec3f) -> vec3f {
  return hx_from_cones(root * root * root);
}

const HX_ROOTS_OF_A: vec3f = vec3f(0.396337777, -0.105561346, -0.089484178);

const HX_ROOTS_OF_B: vec3f = vec3f(0.215803757, -0.063854173, -1.291485548);

// The cube roots of an Oklab colour's cone responses.
fn hx_cone_roots(lab: vec3f) -> vec3f {
  return lab.x + lab.y * HX_ROOTS_OF_A + lab.z * HX_ROOTS_OF_B;
}

// The linear-light Rec.709 colour of an Oklab one. Domain: lab.x in [0, 2], lab.yz in [-0.5, 0.5].
fn hx_oklab_to_linear(lab: vec3f) -> vec3f {
  return hx_from_cone_roots(hx_cone_roots(lab));
}

// The tangent of the angle from the diagonal, which needs no sorting of a and b.
fn hx_slope_from_diagonal(lab: vec3f) -> f32 {
  let sum = abs(lab.y) + abs(lab.z);
  return 2.0 * saturate(abs(lab.z) / select(1.0, sum, sum > 0.0)) - 1.0;
}

// From that angle, and the chroma over |a| + |b|. Colours with less chroma than `grey` get hue 0,
// since theirs would be rounding noise.
fn hx_polar_of(lab: vec3f, angle: f32, share: f32, grey: f32) -> vec3f {
  let from_b = angle - 0.125;
  let from_a = abs(0.25 + select(from_b, -from_b, lab.y < 0.0));
  let hue = fract(select(from_a, -from_a, lab.z < 0.0));
  // Unlike length(), this cannot overflow or underflow in fp16.
  let chroma = (abs(lab.y) + abs(lab.z)) * share;
  return vec3f(lab.x, chroma, select(hue, 0.0, chroma < grey));
}

fn hx_to_polar(lab: vec3f, grey: f32) -> vec3f {
  let slope = hx_slope_from_diagonal(lab);
  let u = slope * slope;
  let series = (((((0.00124546 * u - 0.00591904) * u + 0.01344575) * u - 0.02155991) * u
      + 0.03167839) * u - 0.05304559) * u + 0.15915494;
  return hx_polar_of(lab, slope * series, sqrt(0.5 * u + 0.5), grey);
}

// For an angle that is half a turn more than the one whose square is given.
fn hx_sine_over_turn(u: f32) -> f32 {
  let sine = ((((12.47124354 * u - 41.35553133) * u + 76.62080649) * u - 81.60093509) * u
      + 41.34163898) * u - 6.28318531;
  return sine;
}

fn hx_from_polar(lch: vec3f) -> vec3f {
  let turn = fract(lch.z) - 0.5;
  let u = turn * turn;
  let cosine = (((((-6.52865816 * u + 25.97327547) * u - 60.17118231) * u + 85.45091744) * u
      - 64.93918704) * u + 19.73920668) * u - 1.00000000;
  return vec3f(lch.x, lch.y * cosine, lch.y * turn * hx_sine_over_turn(u));
}

// Here chroma is always over lightness. At lightness 1, each channel is then a cubic in it that
// starts at 1. These are its three terms, for a hue's cosine and sine.
fn hx_first_term(ab: vec2f) -> vec3f {
  return ab.x * hx_from_cones(3.0 * HX_ROOTS_OF_A) + ab.y * hx_from_cones(3.0 * HX_ROOTS_OF_B);
}

fn hx_second_term(ab: vec2f) -> vec3f {
  let gain = hx_cone_roots(vec3f(0.0, ab));
  return 3.0 * hx_from_cones(gain * gain);
}

fn hx_third_term(ab: vec2f) -> vec3f {
  return hx_from_cone_roots(hx_cone_roots(vec3f(0.0, ab)));
}

// A step of Halley's method from x towards a root of a cubic, and a number that is negative if that
// step leads away from the surface.
fn hx_halley(x: f32, start: f32, first: f32, second: f32, third: f32) -> vec2f {
  let inner = third * x + second;
  let outer = inner * x + first;
  let value = outer * x + start;
  let half_bend = third * x + (third * x + inner);
  let slope = (third * x + inner) * x + outer;
  let factor = slope / (slope * slope - value * half_bend);
  return vec2f(-value * factor, factor);
}

// Of a vector, the channel that first falls to 0 as this hue gains chroma. The model jumps at pure
// blue, so that limit is a hair early, and rounding leaves blue on the side where it fits.
fn hx_falling(rgb: vec3f, hue: f32) -> f32 {
  return select(select(rgb.b, rgb.r, hue > 0.39582040), rgb.g, abs(hue - (0.08120522 + 0.733468) / 2.0) > (0.733468 - 0.08120522) / 2.0);
}

// The triangle that stands for sRGB at a hue: the chroma of its tip over the tip's lightness, and
// over 1 less that lightness.
fn hx_triangle(hue: f32, ab: vec2f) -> vec2f {
  let first = hx_first_term(ab);
  let second = hx_second_term(ab);
  let third = hx_third_term(ab);
  let guess = hx_falling(ab.x * (ab.y * vec3f(0.56771245, -0.14503204, 0.00692167)
      + (ab.x * vec3f(0.75515197, 0.12541073, -0.50559606) + vec3f(1.76576728, -0.45954404, -0.00915799)))
      + (ab.y * vec3f(0.59662641, 0.08285427, -1.1513021) + vec3f(1.19086277, 0.73956515, 1.35733652)), hue);
  let rise = guess + hx_halley(guess, 1.0, hx_falling(first, hue), hx_falling(second, hue), hx_falling(third, hue)).x;
  let tip = ((third * rise + second) * rise + first) * rise + 1.0;
  return vec2f(rise, rise / (pow(abs(max(max(tip.r, tip.g), tip.b)), 1.0 / 3.0) - 1.0));
}

fn hx_step_up(halley: vec2f) -> f32 {
  return select(16.0, halley.x, halley.y >= 0.0);
}

// The chromas that shape OKHSL's saturation at 0, 0.8 and 1. `room` is 1 / lightness - 1.
fn hx_anchors(hue: f32, ab: vec2f, unclamped_room: f32) -> vec3f {
  let room = clamp(unclamped_room, exp2(-20.0), 1024.0);
  let first = hx_first_term(ab);
  let second = hx_second_term(ab);
  let third = hx_third_term(ab);
  let sides = hx_triangle(hue, ab) * vec2f(1.0, room);
  let side = min(sides.x, sides.y);
  // Above the tip the surface is curved. 1 less a channel's limit there is 1 - (1 + room)^3.
  let start = -room * ((room + 3.0) * room + 3.0);
  let curve = min(min(hx_step_up(hx_halley(side, start, first.r, second.r, third.r)),
      hx_step_up(hx_halley(side, start, first.g, second.g, third.g))),
      hx_step_up(hx_halley(side, start, first.b, second.b, third.b)));
  let most = select(side, side + curve, sides.y < sides.x);
  let cubic = ab.y * vec2f(5.38770819, -0.45399568) + (ab.x * vec2f(4.69891013, -0.14661872) + vec2f(-4.24894561, 0.00299215));
  let square = ab.x * cubic + (ab.y * vec2f(-10.02301043, 0.61223990) + vec2f(-2.13704948, -0.27087943));
  let single = ab.x * square + (ab.y * vec2f(1.75198401, 0.90148123) + vec2f(-2.19557347, 0.40370612));
  let divisor = ab.x * single + (ab.y * vec2f(4.15901240, -0.68124379) + vec2f(7.44778970, 1.61320320));
  let middle = (1.0 / divisor + vec2f(0.11516993, 0.11239642)) * vec2f(1.0, room);
  let soft = middle.x * middle.y * inverseSqrt(length(middle * middle));
  return vec3f(room * inverseSqrt(6.25 * room * room + 1.5625), 0.9 * soft * most / side, most);
}

// Saturation is in two pieces, under and over 0.8. This is where one starts in chroma, how wide it
// is, and its slope at the start.
fn hx_piece(anchors: vec3f, past_middle: f32) -> vec3f {
  return select(vec3f(anchors.y, anchors.z - anchors.y, 0.3125 * anchors.y * anchors.y / anchors.x), vec3f(0.0, anchors.y, 0.8 * anchors.x),
      past_middle < 0.0);
}

// From Oklab's lightness to one that is more like CIE Lab's, with the square completed.
fn hx_toe(lightness: f32) -> f32 {
  let shifted = lightness * (0.603 / 1.03) - 0.073;
  return min(abs(sqrt(shifted * shifted + 0.00528) + (shifted - 0.03)), lightness);
}

fn hx_untoe(lightness: f32) -> f32 {
  return lightness * (lightness + 0.206) / (lightness * (1.206 / 1.03) + 0.03 * 1.206 / 1.03);
}

// 1 / hx_untoe(lightness) - 1. Both ways work it out from OKHSL's own lightness, so that they agree on
// which side of a jump in the model a colour is.
fn hx_room(lightness: f32) -> f32 {
  return (lightness * (1.206 / 1.03) + 0.03 * 1.206 / 1.03) / max(lightness * (lightness + 0.206), exp2(-40.0)) - 1.0;
}

// Oklch, over the cube root of the middle cone's response. The models jump at pure blue, so the hue of
// a dull colour must be as exact as a vivid one's. Subtracting cube roots would lose those digits.
fn hx_picker_polar(rgb: vec3f) -> vec3f {
  let more = (rgb.g - rgb.r) * (8.0 * (0.211903496 - vec2f(0.412221469, 0.088302459)))
      + (rgb.g - rgb.b) * (8.0 * (0.107396954 - vec2f(0.051445993, 0.629978702)));
  let excess = clamp(more / max(hx_cones(rgb).y, exp2(-100.0)), vec2f(-0.875), vec2f(7.0));
  let root = pow(excess + 1.0, vec2f(1.0 / 3.0));
  // root - 1, since root^3 - 1 is the excess.
  let rise = excess / (root * root + root + 1.0);
  return hx_to_polar(rise.y * vec3f(-0.004072043, 0.450593710, -0.808675755)
      + (rise.x * vec3f(0.210454268, 1.977998532, 0.025904042) + vec3f(1.0, 0.0, 0.0)), exp2(-60.0));
}

fn hx_cosine_and_sine(hue: f32) -> vec2f {
  return hx_from_polar(vec3f(0.0, 1.0, hue)).yz;
}

/// Hue, saturation and lightness in OKHSL. Greys have hue 0 and saturation 0.
/// takes: linear   gives: okhsl
/// domain: rgb in [0, 1]   error: 8e-4   mediump: none   slots: 378
/// round-trip: hx_okhsl_to_linear   error: 1.5e-4   mediump: none
/// space: okhsl   from: linear   channels: hue [0, 1], saturation [0, 1.02], lightness [0, 1]
fn hx_linear_to_okhsl(rgb: vec3f) -> vec3f {
  let polar = hx_picker_polar(rgb);
  let chroma = polar.y / polar.x;
  let lightness = hx_toe(0.5 * polar.x * pow(abs(hx_cones(rgb).y), 1.0 / 3.0));
  let anchors = hx_anchors(polar.z, hx_cosine_and_sine(polar.z), hx_room(lightness));
  let piece = hx_piece(anchors, chroma - anchors.y);
  let along = chroma - piece.x;
  let t = along * piece.y / (along * piece.y + max(piece.z * (piece.y - along), -0.09 * along * piece.y));
  return vec3f(polar.z, select(0.2 * t + 0.8, 0.8 * t, chroma < anchors.y), lightness);
}

/// The linear-light colour of an OKHSL. Any finite hue wraps.
/// takes: okhsl   gives: linear
/// domain: hsl.yz in [0, 1]   error: 4e-5   mediump: none   slots: 292
fn hx_okhsl_to_linear(hsl: vec3f) -> vec3f {
  let lightness = saturate(hsl.z);
  let saturation = clamp(hsl.y, 0.0, 1.02);
  let ab = hx_cosine_and_sine(hsl.x);
  let anchors = hx_anchors(fract(hsl.x), ab, hx_room(lightness));
  let piece = hx_piece(anchors, saturation - 0.8);
  let t = select(5.0 * saturation - 4.0, 1.25 * saturation, saturation < 0.8);
  let chroma = piece.x + t * piece.z * piece.y / max(piece.y - piece.y * t + t * piece.z, 0.25 * t * piece.z);
  return hx_oklab_to_linear(hx_untoe(lightness) * vec3f(1.0, chroma * ab));
}

/// Hue, saturation and value in OKHSV. Greys have hue 0 and saturation 0.
/// takes: linear   gives: okhsv
/// domain: rgb in [0, 1]   error: 4e-4   mediump: none   slots: 258
/// round-trip: hx_okhsv_to_linear   error: 4e-5   mediump: none
/// space: okhsv   from: linear   channels: hue [0, 1], saturation [0, 1.02], value [0, 1]
fn hx_linear_to_okhsv(rgb: vec3f) -> vec3f {
  let polar = hx_picker_polar(rgb);
  let sides = hx_triangle(polar.z, hx_cosine_and_sine(polar.z));
  let chroma = min(polar.y / polar.x, 1.1 * sides.x);
  let vivid = (2.0 * sides.y + 1.0) * chroma * sides.x;
  // The lightness at which the line from black through the colour meets the triangle's upper side.
  let top = sides.y / (chroma + sides.y);
  let brightness = pow(abs(max(max(rgb.r, rgb.g), rgb.b)), 1.0 / 3.0);
  return vec3f(polar.z, vivid / (sides.y * (sides.x - chroma) + vivid), hx_toe(hx_untoe(top) * brightness) / top);
}

/// The linear-light colour of an OKHSV. Any finite hue wraps.
/// takes: okhsv   gives: linear
/// domain: hsv.yz in [0, 1]   error: 3e-6   mediump: none   slots: 162
fn hx_okhsv_to_linear(hsv: vec3f) -> vec3f {
  let saturation = clamp(hsv.y, 0.0, 1.02);
  let ab = hx_cosine_and_sine(hsv.x);
  let sides = hx_triangle(fract(hsv.x), ab);
  let vivid = sides.y * saturation;
  let chroma = vivid * sides.x / ((2.0 * sides.y + 1.0) * (sides.x - sides.x * saturation) + vivid);
  let top = sides.y / (chroma + sides.y);
  let value = abs(hsv.z);
  // hx_untoe(value * top) / hx_untoe(top).
  let brightness = value * (value * top + 0.206) * (top + 0.03) / ((value * top + 0.03) * (top + 0.206));
  let rgb = ((hx_third_term(ab) * chroma + hx_second_term(ab)) * chroma + hx_first_term(ab)) * chroma + 1.0;
  return rgb * (brightness * brightness * brightness / max(max(rgb.r, rgb.g), rgb.b));
}
