// Bjorn Ottosson's OKHSL and OKHSV: Oklab's hue, with sRGB shaped into a
// cylinder for a colour picker. The model's gamut is not quite sRGB's, so saturation can reach 1.013,
// and a colour with saturation 1 can be a little outside. Clamp it before you show it.
// Source: colorjs.io 0.7.1.
// family: Oklab

// Here chroma is always over lightness. At lightness 1, each channel is then a cubic in it that
// starts at 1. These are its three terms, for a hue's cosine and sine.
vec3 hx_first_term(vec2 ab) {
  return ab.x * hx_from_cones(3.0 * HX_ROOTS_OF_A) + ab.y * hx_from_cones(3.0 * HX_ROOTS_OF_B);
}

vec3 hx_second_term(vec2 ab) {
  vec3 gain = hx_cone_roots(vec3(0.0, ab));
  return 3.0 * hx_from_cones(gain * gain);
}

vec3 hx_third_term(vec2 ab) {
  return hx_from_cone_roots(hx_cone_roots(vec3(0.0, ab)));
}

// A step of Halley's method from x towards a root of a cubic, and a number that is negative if that
// step leads away from the surface.
vec2 hx_halley(float x, float start, float first, float second, float third) {
  float inner = third * x + second;
  float outer = inner * x + first;
  float value = outer * x + start;
  float half_bend = third * x + (third * x + inner);
  float slope = (third * x + inner) * x + outer;
  float factor = slope / (slope * slope - value * half_bend);
  return vec2(-value * factor, factor);
}

// Of a vector, the channel that first falls to 0 as this hue gains chroma. The model jumps at pure
// blue, so that limit is a hair early, and rounding leaves blue on the side where it fits.
float hx_falling(vec3 rgb, float hue) {
  return abs(hue - (0.08120522 + 0.733468) / 2.0) > (0.733468 - 0.08120522) / 2.0 ? rgb.g : (hue > 0.39582040 ? rgb.r : rgb.b);
}

// The triangle that stands for sRGB at a hue: the chroma of its tip over the tip's lightness, and
// over 1 less that lightness.
vec2 hx_triangle(float hue, vec2 ab) {
  vec3 first = hx_first_term(ab);
  vec3 second = hx_second_term(ab);
  vec3 third = hx_third_term(ab);
  float guess = hx_falling(ab.x * (ab.y * vec3(0.56771245, -0.14503204, 0.00692167)
      + (ab.x * vec3(0.75515197, 0.12541073, -0.50559606) + vec3(1.76576728, -0.45954404, -0.00915799)))
      + (ab.y * vec3(0.59662641, 0.08285427, -1.1513021) + vec3(1.19086277, 0.73956515, 1.35733652)), hue);
  float rise = guess + hx_halley(guess, 1.0, hx_falling(first, hue), hx_falling(second, hue), hx_falling(third, hue)).x;
  vec3 tip = ((third * rise + second) * rise + first) * rise + 1.0;
  return vec2(rise, rise / (pow(abs(max(max(tip.r, tip.g), tip.b)), 1.0 / 3.0) - 1.0));
}

float hx_step_up(vec2 halley) {
  return halley.y >= 0.0 ? halley.x : 16.0;
}

// The chromas that shape OKHSL's saturation at 0, 0.8 and 1. `room` is 1 / lightness - 1.
vec3 hx_anchors(float hue, vec2 ab, float unclamped_room) {
  float room = clamp(unclamped_room, exp2(-20.0), 1024.0);
  vec3 first = hx_first_term(ab);
  vec3 second = hx_second_term(ab);
  vec3 third = hx_third_term(ab);
  vec2 sides = hx_triangle(hue, ab) * vec2(1.0, room);
  float side = min(sides.x, sides.y);
  // Above the tip the surface is curved. 1 less a channel's limit there is 1 - (1 + room)^3.
  float start = -room * ((room + 3.0) * room + 3.0);
  float curve = min(min(hx_step_up(hx_halley(side, start, first.r, second.r, third.r)),
      hx_step_up(hx_halley(side, start, first.g, second.g, third.g))),
      hx_step_up(hx_halley(side, start, first.b, second.b, third.b)));
  float most = sides.y < sides.x ? side + curve : side;
  vec2 cubic = ab.y * vec2(5.38770819, -0.45399568) + (ab.x * vec2(4.69891013, -0.14661872) + vec2(-4.24894561, 0.00299215));
  vec2 square = ab.x * cubic + (ab.y * vec2(-10.02301043, 0.61223990) + vec2(-2.13704948, -0.27087943));
  vec2 single = ab.x * square + (ab.y * vec2(1.75198401, 0.90148123) + vec2(-2.19557347, 0.40370612));
  vec2 divisor = ab.x * single + (ab.y * vec2(4.15901240, -0.68124379) + vec2(7.44778970, 1.61320320));
  vec2 middle = (1.0 / divisor + vec2(0.11516993, 0.11239642)) * vec2(1.0, room);
  float soft = middle.x * middle.y * inversesqrt(length(middle * middle));
  return vec3(room * inversesqrt(6.25 * room * room + 1.5625), 0.9 * soft * most / side, most);
}

// Saturation is in two pieces, under and over 0.8. This is where one starts in chroma, how wide it
// is, and its slope at the start.
vec3 hx_piece(vec3 anchors, float past_middle) {
  return past_middle < 0.0 ? vec3(0.0, anchors.y, 0.8 * anchors.x)
      : vec3(anchors.y, anchors.z - anchors.y, 0.3125 * anchors.y * anchors.y / anchors.x);
}

// From Oklab's lightness to one that is more like CIE Lab's, with the square completed.
float hx_toe(float lightness) {
  float shifted = lightness * (0.603 / 1.03) - 0.073;
  return min(abs(sqrt(shifted * shifted + 0.00528) + (shifted - 0.03)), lightness);
}

float hx_untoe(float lightness) {
  return lightness * (lightness + 0.206) / (lightness * (1.206 / 1.03) + 0.03 * 1.206 / 1.03);
}

// 1 / hx_untoe(lightness) - 1. Both ways work it out from OKHSL's own lightness, so that they agree on
// which side of a jump in the model a colour is.
float hx_room(float lightness) {
  return (lightness * (1.206 / 1.03) + 0.03 * 1.206 / 1.03) / max(lightness * (lightness + 0.206), exp2(-40.0)) - 1.0;
}

// Oklch, over the cube root of the middle cone's response. The models jump at pure blue, so the hue of
// a dull colour must be as exact as a vivid one's. Subtracting cube roots would lose those digits.
vec3 hx_picker_polar(vec3 rgb) {
  vec2 more = (rgb.g - rgb.r) * (8.0 * (0.211903496 - vec2(0.412221469, 0.088302459)))
      + (rgb.g - rgb.b) * (8.0 * (0.107396954 - vec2(0.051445993, 0.629978702)));
  vec2 excess = clamp(more / max(hx_cones(rgb).y, exp2(-100.0)), -0.875, 7.0);
  vec2 root = pow(excess + 1.0, vec2(1.0 / 3.0));
  // root - 1, since root^3 - 1 is the excess.
  vec2 rise = excess / (root * root + root + 1.0);
  return hx_to_polar(rise.y * vec3(-0.004072043, 0.450593710, -0.808675755)
      + (rise.x * vec3(0.210454268, 1.977998532, 0.025904042) + vec3(1.0, 0.0, 0.0)), exp2(-60.0));
}

vec2 hx_cosine_and_sine(float hue) {
  return hx_from_polar(vec3(0.0, 1.0, hue)).yz;
}

/// Hue, saturation and lightness in OKHSL. Greys have hue 0 and saturation 0.
/// takes: linear   gives: okhsl
/// domain: rgb in [0, 1]   error: 8e-4   mediump: none   slots: 378
/// round-trip: hx_okhsl_to_linear   error: 1.5e-4   mediump: none
/// space: okhsl   from: linear   channels: hue [0, 1], saturation [0, 1.02], lightness [0, 1]
vec3 hx_linear_to_okhsl(vec3 rgb) {
  vec3 polar = hx_picker_polar(rgb);
  float chroma = polar.y / polar.x;
  float lightness = hx_toe(0.5 * polar.x * pow(abs(hx_cones(rgb).y), 1.0 / 3.0));
  vec3 anchors = hx_anchors(polar.z, hx_cosine_and_sine(polar.z), hx_room(lightness));
  vec3 piece = hx_piece(anchors, chroma - anchors.y);
  float along = chroma - piece.x;
  float t = along * piece.y / (along * piece.y + max(piece.z * (piece.y - along), -0.09 * along * piece.y));
  return vec3(polar.z, chroma < anchors.y ? 0.8 * t : 0.2 * t + 0.8, lightness);
}

/// The linear-light colour of an OKHSL. Any finite hue wraps.
/// takes: okhsl   gives: linear
/// domain: hsl.yz in [0, 1]   error: 4e-5   mediump: none   slots: 292
vec3 hx_okhsl_to_linear(vec3 hsl) {
  float lightness = clamp(hsl.z, 0.0, 1.0);
  float saturation = clamp(hsl.y, 0.0, 1.02);
  vec2 ab = hx_cosine_and_sine(hsl.x);
  vec3 anchors = hx_anchors(fract(hsl.x), ab, hx_room(lightness));
  vec3 piece = hx_piece(anchors, saturation - 0.8);
  float t = saturation < 0.8 ? 1.25 * saturation : 5.0 * saturation - 4.0;
  float chroma = piece.x + t * piece.z * piece.y / max(piece.y - piece.y * t + t * piece.z, 0.25 * t * piece.z);
  return hx_oklab_to_linear(hx_untoe(lightness) * vec3(1.0, chroma * ab));
}

/// Hue, saturation and value in OKHSV. Greys have hue 0 and saturation 0.
/// takes: linear   gives: okhsv
/// domain: rgb in [0, 1]   error: 4e-4   mediump: none   slots: 258
/// round-trip: hx_okhsv_to_linear   error: 4e-5   mediump: none
/// space: okhsv   from: linear   channels: hue [0, 1], saturation [0, 1.02], value [0, 1]
vec3 hx_linear_to_okhsv(vec3 rgb) {
  vec3 polar = hx_picker_polar(rgb);
  vec2 sides = hx_triangle(polar.z, hx_cosine_and_sine(polar.z));
  float chroma = min(polar.y / polar.x, 1.1 * sides.x);
  float vivid = (2.0 * sides.y + 1.0) * chroma * sides.x;
  // The lightness at which the line from black through the colour meets the triangle's upper side.
  float top = sides.y / (chroma + sides.y);
  float brightness = pow(abs(max(max(rgb.r, rgb.g), rgb.b)), 1.0 / 3.0);
  return vec3(polar.z, vivid / (sides.y * (sides.x - chroma) + vivid), hx_toe(hx_untoe(top) * brightness) / top);
}

/// The linear-light colour of an OKHSV. Any finite hue wraps.
/// takes: okhsv   gives: linear
/// domain: hsv.yz in [0, 1]   error: 3e-6   mediump: none   slots: 162
vec3 hx_okhsv_to_linear(vec3 hsv) {
  float saturation = clamp(hsv.y, 0.0, 1.02);
  vec2 ab = hx_cosine_and_sine(hsv.x);
  vec2 sides = hx_triangle(fract(hsv.x), ab);
  float vivid = sides.y * saturation;
  float chroma = vivid * sides.x / ((2.0 * sides.y + 1.0) * (sides.x - sides.x * saturation) + vivid);
  float top = sides.y / (chroma + sides.y);
  float value = abs(hsv.z);
  // hx_untoe(value * top) / hx_untoe(top).
  float brightness = value * (value * top + 0.206) * (top + 0.03) / ((value * top + 0.03) * (top + 0.206));
  vec3 rgb = ((hx_third_term(ab) * chroma + hx_second_term(ab)) * chroma + hx_first_term(ab)) * chroma + 1.0;
  return rgb * (brightness * brightness * brightness / max(max(rgb.r, rgb.g), rgb.b));
}
