// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT
//
// Generated from shaders/src by `./run generate`: make changes there.
// A /// comment is a function's contract: its worst error on the domain in highp and in mediump,
// and its cost in RDNA2 instruction slots. Names without one are helpers, and may change.

// -------------------------------------------------------------------------------------------------
// The sRGB curve, with the standard's thresholds: 0.04045 encoded and 0.0031308 linear.

// The power piece of the decoding curve, ((x + 0.055) / 1.055)^2.4.
// The two constants add up to exactly 1 in fp32, so that white stays white.
fn hx_srgb_decode_power(srgb: vec3f) -> vec3f {
  return pow(abs(srgb * 0.9478673 + 0.0521327), vec3f(2.4));
}

// The power piece of the encoding curve, held at 12.92 * 0.0031308 below the threshold.
// 1.055 is 1.05499995 in fp32; the offset matches it, so that white stays white.
fn hx_srgb_encode_power(rgb: vec3f) -> vec3f {
  return max(1.055 * pow(abs(rgb), vec3f(1.0 / 2.4)) - 0.05499995, vec3f(0.040449936));
}

/// Decodes sRGB to linear light. 0 and 1 are exact in highp.
/// The curve continues above 1, and the straight piece below 0.
/// domain: srgb in [-16, 2]   error: 2e-6   beyond: 1e-5   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb   error: 4e-6   mediump: 1.2e-2
/// space: linear   from: srgb   channels: red [0, 1], green [0, 1], blue [0, 1]
fn hx_srgb_to_linear(srgb: vec3f) -> vec3f {
  let straight = srgb * (1.0 / 12.92);
  let curved = hx_srgb_decode_power(srgb);
  return vec3f(
      select(curved.r, straight.r, srgb.r <= 0.04045),
      select(curved.g, straight.g, srgb.g <= 0.04045),
      select(curved.b, straight.b, srgb.b <= 0.04045));
}

/// Encodes linear light as sRGB. 0 and 1 are exact in highp.
/// The curve continues above 1, and the straight piece below 0.
/// domain: rgb in [-16, 16]   error: 2e-6   beyond: 4e-6   mediump: 6e-3   slots: 39
fn hx_linear_to_srgb(rgb: vec3f) -> vec3f {
  return min(12.92 * rgb, hx_srgb_encode_power(rgb));
}

/// Decodes sRGB to linear light with negatives mirrored, as CSS and scRGB do.
/// domain: srgb in [-2, 2]   error: 2e-6   beyond: 1e-5   mediump: 6e-3   slots: 45
/// round-trip: hx_linear_to_srgb_signed   error: 4e-6   mediump: 1.2e-2
fn hx_srgb_to_linear_signed(srgb: vec3f) -> vec3f {
  let size = hx_srgb_to_linear(abs(srgb));
  return vec3f(
      select(size.r, -size.r, srgb.r < 0.0),
      select(size.g, -size.g, srgb.g < 0.0),
      select(size.b, -size.b, srgb.b < 0.0));
}

/// Encodes linear light as sRGB with negatives mirrored, as CSS and scRGB do.
/// domain: rgb in [-16, 16]   error: 2e-6   beyond: 4e-6   mediump: 6e-3   slots: 42
fn hx_linear_to_srgb_signed(rgb: vec3f) -> vec3f {
  let curved = hx_srgb_encode_power(rgb);
  return clamp(12.92 * rgb, -curved, curved);
}

// -------------------------------------------------------------------------------------------------
// CIE XYZ, with white at Y = 1. `./run fit` derives the matrices from sRGB's primaries and its
// white of (0.3127, 0.3290), as CSS Color 4 does.

const HX_LUMA_709: vec3f = vec3f(0.212639006, 0.715168679, 0.072192315);

/// The XYZ of a linear-light Rec.709 colour.
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
/// round-trip: hx_xyz_to_linear   error: 2e-6   mediump: 1.2e-2
/// space: xyz   from: linear   channels: X [0, 0.96], Y [0, 1], Z [0, 1.09]
fn hx_linear_to_xyz(rgb: vec3f) -> vec3f {
  return vec3f(
      dot(rgb, vec3f(0.412390799, 0.357584339, 0.180480788)),
      dot(rgb, HX_LUMA_709),
      dot(rgb, vec3f(0.019330819, 0.119194780, 0.950532152)));
}

/// The linear-light Rec.709 colour of an XYZ. Colours out of gamut are not clipped.
/// domain: xyz in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
fn hx_xyz_to_linear(xyz: vec3f) -> vec3f {
  return vec3f(
      dot(xyz, vec3f(3.240969942, -1.537383178, -0.498610760)),
      dot(xyz, vec3f(-0.969243636, 1.875967502, 0.041555057)),
      dot(xyz, vec3f(0.055630080, -0.203976959, 1.056971514)));
}

/// The XYZ of an sRGB colour.
/// domain: srgb in [-16, 2]   error: 2e-6   mediump: 6e-3   slots: 48
/// round-trip: hx_xyz_to_srgb   error: 2e-5   mediump: none
fn hx_srgb_to_xyz(srgb: vec3f) -> vec3f {
  return hx_linear_to_xyz(hx_srgb_to_linear(srgb));
}

/// The sRGB colour of an XYZ, not clipped. Near 0 the curve magnifies rounding 12.92 times.
/// domain: xyz in [0, 1.1]   error: 1e-5   mediump: 5e-2   slots: 48
fn hx_xyz_to_srgb(xyz: vec3f) -> vec3f {
  return hx_linear_to_srgb(hx_xyz_to_linear(xyz));
}

// -------------------------------------------------------------------------------------------------
// Anaglyphs of a left and a right eye. All take and return linear light: decode first, encode after.
// The matrices are Eric Dubois's. His method clamps each eye, which tints greys; each _neutral twin
// clamps only the sum. Each eye adds to a running sum, which makes every term one multiply-add.

fn hx_add_red_eye(sum: vec3f, rgb: vec3f) -> vec3f {
  return vec3f(
      sum.r + 0.437 * rgb.r + 0.449 * rgb.g + 0.164 * rgb.b,
      sum.g - 0.062 * rgb.r - 0.062 * rgb.g - 0.024 * rgb.b,
      sum.b - 0.048 * rgb.r - 0.050 * rgb.g - 0.017 * rgb.b);
}

fn hx_add_cyan_eye(sum: vec3f, rgb: vec3f) -> vec3f {
  return vec3f(
      sum.r - 0.011 * rgb.r - 0.032 * rgb.g - 0.007 * rgb.b,
      sum.g + 0.377 * rgb.r + 0.761 * rgb.g + 0.009 * rgb.b,
      sum.b - 0.026 * rgb.r - 0.093 * rgb.g + 1.234 * rgb.b);
}

/// The Dubois anaglyph for red-cyan glasses, each eye clamped.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 9
fn hx_anaglyph_red_cyan(left: vec3f, right: vec3f) -> vec3f {
  // The other three rows are never positive, so clamping leaves nothing of them.
  let red = hx_add_red_eye(vec3f(0.0), left).r;
  return saturate(vec3f(red, hx_add_cyan_eye(vec3f(0.0), right).gb));
}

/// The Dubois anaglyph for red-cyan glasses that keeps greys grey.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
fn hx_anaglyph_red_cyan_neutral(left: vec3f, right: vec3f) -> vec3f {
  return saturate(hx_add_cyan_eye(hx_add_red_eye(vec3f(0.0), left), right));
}

fn hx_add_green_eye(sum: vec3f, rgb: vec3f) -> vec3f {
  return vec3f(
      sum.r - 0.062 * rgb.r - 0.158 * rgb.g - 0.039 * rgb.b,
      sum.g + 0.284 * rgb.r + 0.668 * rgb.g + 0.143 * rgb.b,
      sum.b - 0.015 * rgb.r - 0.027 * rgb.g + 0.021 * rgb.b);
}

fn hx_add_magenta_eye(sum: vec3f, rgb: vec3f) -> vec3f {
  return vec3f(
      sum.r + 0.529 * rgb.r + 0.705 * rgb.g + 0.024 * rgb.b,
      sum.g - 0.016 * rgb.r - 0.015 * rgb.g - 0.065 * rgb.b,
      sum.b + 0.009 * rgb.r + 0.075 * rgb.g + 0.937 * rgb.b);
}

/// The Dubois anaglyph for green-magenta glasses, each eye clamped.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 14
fn hx_anaglyph_green_magenta(left: vec3f, right: vec3f) -> vec3f {
  // The left eye's red and the right eye's green are never positive, so they clamp to nothing.
  let green = saturate(hx_add_green_eye(vec3f(0.0), left).gb);
  let magenta = hx_add_magenta_eye(vec3f(0.0), right).rb;
  return saturate(vec3f(magenta.x, green.x, magenta.y + green.y));
}

/// The Dubois anaglyph for green-magenta glasses that keeps greys grey.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
fn hx_anaglyph_green_magenta_neutral(left: vec3f, right: vec3f) -> vec3f {
  return saturate(hx_add_magenta_eye(hx_add_green_eye(vec3f(0.0), left), right));
}

fn hx_add_amber_eye(sum: vec3f, rgb: vec3f) -> vec3f {
  return vec3f(
      sum.r + 1.062 * rgb.r - 0.205 * rgb.g + 0.299 * rgb.b,
      sum.g - 0.026 * rgb.r + 0.908 * rgb.g + 0.068 * rgb.b,
      sum.b - 0.038 * rgb.r - 0.173 * rgb.g + 0.022 * rgb.b);
}

fn hx_add_blue_eye(sum: vec3f, rgb: vec3f) -> vec3f {
  return vec3f(
      sum.r - 0.016 * rgb.r - 0.123 * rgb.g - 0.017 * rgb.b,
      sum.g + 0.006 * rgb.r + 0.062 * rgb.g - 0.017 * rgb.b,
      sum.b + 0.094 * rgb.r + 0.185 * rgb.g + 0.911 * rgb.b);
}

/// The Dubois anaglyph for amber-blue glasses, each eye clamped.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 17
fn hx_anaglyph_amber_blue(left: vec3f, right: vec3f) -> vec3f {
  // The right eye's red is never positive, so it clamps to nothing.
  let amber = saturate(hx_add_amber_eye(vec3f(0.0), left));
  let blue = hx_add_blue_eye(vec3f(0.0), right);
  return vec3f(amber.r, saturate(amber.gb + vec2f(saturate(blue.g), blue.b)));
}

/// The Dubois anaglyph for amber-blue glasses that keeps greys grey.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
fn hx_anaglyph_amber_blue_neutral(left: vec3f, right: vec3f) -> vec3f {
  return saturate(hx_add_blue_eye(hx_add_amber_eye(vec3f(0.0), left), right));
}

/// A plain red-cyan anaglyph: the left eye's red, the right eye's green and blue.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 1
fn hx_anaglyph_colour(left: vec3f, right: vec3f) -> vec3f {
  return vec3f(left.r, right.gb);
}

/// A plain red-cyan anaglyph: the left eye's luminance in red, for less rivalry between the eyes.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 4
fn hx_anaglyph_half_colour(left: vec3f, right: vec3f) -> vec3f {
  return vec3f(dot(left, HX_LUMA_709), right.gb);
}

/// A plain red-cyan anaglyph: each eye's luminance.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 7
fn hx_anaglyph_grey(left: vec3f, right: vec3f) -> vec3f {
  return vec3f(dot(left, HX_LUMA_709), vec2f(dot(right, HX_LUMA_709)));
}

// -------------------------------------------------------------------------------------------------
// CSS filters, as Filter Effects Level 1 defines them: on encoded, unpremultiplied colour, clamped
// after each. An amount of 1 is 100%.

// The specification rounds luma to three digits for saturate and hue-rotate only.
const HX_CSS_LUMA: vec3f = vec3f(0.213, 0.715, 0.072);

/// CSS brightness(): 0 is black and 1 changes nothing.
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 3
fn hx_css_brightness(srgb: vec3f, amount: f32) -> vec3f {
  return saturate(srgb * amount);
}

/// CSS contrast(): 0 is mid-grey and 1 changes nothing.
/// domain: srgb in [0, 1], amount in [0, 16]   error: 2e-6   mediump: 1e-2   slots: 4
fn hx_css_contrast(srgb: vec3f, amount: f32) -> vec3f {
  return saturate(srgb * amount + (0.5 - 0.5 * amount));
}

/// CSS invert(): 0 changes nothing, and 1 or more gives the negative.
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 5
fn hx_css_invert(srgb: vec3f, amount: f32) -> vec3f {
  let share = saturate(amount);
  return saturate(srgb * (1.0 - 2.0 * share) + share);
}

/// CSS saturate(): 0 is grey, 1 changes nothing, and more oversaturates.
/// domain: srgb in [0, 1], amount in [0, 16]   error: 4e-6   mediump: 3e-2   slots: 7
fn hx_css_saturate(srgb: vec3f, amount: f32) -> vec3f {
  let luma = dot(srgb, HX_CSS_LUMA);
  return saturate(srgb * amount + (luma - luma * amount));
}

/// CSS grayscale(): 0 changes nothing, and 1 or more is grey.
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
fn hx_css_grayscale(srgb: vec3f, amount: f32) -> vec3f {
  let kept = saturate(1.0 - amount);
  let luma = dot(srgb, vec3f(0.2126, 0.7152, 0.0722));
  return saturate(srgb * kept + (luma - luma * kept));
}

/// CSS sepia(): 0 changes nothing, and 1 or more is sepia.
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 13
fn hx_css_sepia(srgb: vec3f, amount: f32) -> vec3f {
  // The sepia matrix less the identity.
  let change = vec3f(
      dot(srgb, vec3f(0.393 - 1.0, 0.769, 0.189)),
      dot(srgb, vec3f(0.349, 0.686 - 1.0, 0.168)),
      dot(srgb, vec3f(0.272, 0.534, 0.131 - 1.0)));
  return saturate(srgb + change * saturate(amount));
}

/// CSS hue-rotate(), in turns. It is a matrix, not an HSV hue shift.
/// The bound leaves room for sin and cos, which a GPU may get wrong by 2^-11.
/// domain: srgb in [0, 1]   error: 1e-3   mediump: 1e-2   slots: 26
fn hx_css_hue_rotate(srgb: vec3f, amount: f32) -> vec3f {
  // Half a turn less, since sin and cos are only promised on [-pi, pi]; so both are subtracted.
  let angle = fract(amount) * 6.28318531 - 3.14159265;
  let luma = dot(srgb, HX_CSS_LUMA);
  let chroma = srgb - luma;
  // A quarter turn on. The matrix's first and last rows are blue - luma and luma - red.
  let across = vec3f(chroma.b, dot(srgb, vec3f(0.143, 0.140, -0.283)), -chroma.r);
  return saturate(luma - cos(angle) * chroma - sin(angle) * across);
}

// -------------------------------------------------------------------------------------------------
// The hue hexagon that HCV, HSV, HSL and HCY share. Hue is in turns: red 0, green 1/3, blue 2/3.

// Hue times 6 * chroma: the length of the way from red round the colour's own hexagon.
// It is made of differences, which are exact near grey, and is exactly 0 for reds and greys.
fn hx_hue_arc(rgb: vec3f, low: f32, chroma: f32) -> f32 {
  let past_yellow = (rgb.g - rgb.r) + (rgb.b - low);
  // Yellow is 1 side from red. Where g < b the hexagon is mirrored, and magenta is 5 sides on.
  let sides = select(1.0, -5.0, rgb.g < rgb.b);
  return abs(sides * chroma + past_yellow);
}

// 1 - hx_hue_to_rgb(hue): how far each channel lies below the largest, in units of chroma.
fn hx_hue_drop(hue: f32) -> vec3f {
  let from_peak = abs(fract(hue) * 6.0 - vec3f(3.0, 2.0, 4.0));
  return saturate(vec3f(2.0 - from_peak.r, from_peak.gb - 1.0));
}

/// The fully saturated colour of a hue. Any finite hue wraps.
/// domain: any   error: 1e-6   mediump: 6e-3   slots: 6
fn hx_hue_to_rgb(hue: f32) -> vec3f {
  // Signed distances from green and from blue, in sixths of a turn. Red lies outside both.
  let from_peak = fract(hue) * vec2f(-6.0, 6.0) + vec2f(2.0, -4.0);
  return saturate(vec3f(max(from_peak.x, from_peak.y), 2.0 - abs(from_peak)));
}

// -------------------------------------------------------------------------------------------------
// HCV: hue, chroma (largest channel less smallest) and value (largest channel).

/// Hue, chroma and value of any colour, negative and HDR included. Greys have hue 0.
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 17
/// round-trip: hx_hcv_to_rgb   error: 4e-6   mediump: 2e-2
/// space: hcv   from: srgb   channels: hue [0, 1], chroma [0, 1], value [0, 1]
fn hx_rgb_to_hcv(rgb: vec3f) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  let arc = hx_hue_arc(rgb, low, chroma);
  let divisor = select(1.0, chroma, arc > 0.0);
  return vec3f(saturate(arc / (6.0 * divisor)), chroma, high);
}

/// The colour of a hue, chroma and value. Any finite hue wraps.
/// domain: hcv.y in [0, 1040], hcv.z in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 10
fn hx_hcv_to_rgb(hcv: vec3f) -> vec3f {
  return hcv.z - hcv.y * hx_hue_drop(hcv.x);
}

// -------------------------------------------------------------------------------------------------
// HCY: hue, chroma (over the most that fits at this hue and luma) and Rec.601 luma.

const HX_LUMA_601: vec3f = vec3f(0.299, 0.587, 0.114);

/// Hue, relative chroma and luma of a colour. Greys have hue 0 and chroma 0.
/// domain: rgb in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 34
/// round-trip: hx_hcy_to_rgb   error: 1e-5   mediump: 4e-2
/// space: hcy   from: srgb   channels: hue [0, 1], chroma [0, 1], luma [0, 1]
fn hx_rgb_to_hcy(rgb: vec3f) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  let hue = hx_hue_arc(rgb, low, chroma) / (6.0 * (select(1.0, chroma, chroma > 0.0)));
  // Luma and 1 - luma are measured from green, so that they keep their digits at both poles.
  let past_green = HX_LUMA_601.b * (rgb.b - rgb.g) - HX_LUMA_601.r * (rgb.g - rgb.r);
  let luma = rgb.g + past_green;
  let headroom = (1.0 - rgb.g) - past_green;
  // The room left, min(low / luma, (1 - high) / (1 - luma)), over a common divisor.
  let room = min(low * headroom, (1.0 - high) * luma) / (luma * headroom);
  return vec3f(saturate(hue), select(0.0, saturate(1.0 - room), chroma > 0.0), luma);
}

/// The colour of a hue, relative chroma and luma, within [0, 1]. Any finite hue wraps.
/// domain: hcy.yz in [0, 1]   error: 4e-6   mediump: 1.5e-2   slots: 23
fn hx_hcy_to_rgb(hcy: vec3f) -> vec3f {
  let pure = hx_hue_to_rgb(hcy.x);
  let pure_luma = dot(pure, HX_LUMA_601);
  // Chroma runs out towards black below the pure hue's luma, and towards white above it.
  let pole = select(1.0, 0.0, hcy.z < pure_luma);
  let chroma = hcy.y * (hcy.z - pole) / (pure_luma - pole);
  let low = hcy.z - chroma * pure_luma;
  return saturate(low + chroma * pure);
}

// -------------------------------------------------------------------------------------------------
// HSL: hue, saturation (chroma over the most that fits at this lightness) and lightness.

/// Hue, saturation and lightness of a colour. Greys have hue 0 and saturation 0.
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 26
/// round-trip: hx_hsl_to_rgb   error: 4e-6   mediump: 2e-2
/// space: hsl   from: srgb   channels: hue [0, 1], saturation [0, 1], lightness [0, 1]
fn hx_rgb_to_hsl(rgb: vec3f) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  // 1 - |2L - 1| is chroma + 2 * room, which keeps its digits near black and near white.
  let room = saturate(min(low, 1.0 - high));
  let divisor = select(1.0, chroma, chroma > 0.0);
  let hue = hx_hue_arc(rgb, low, chroma) / (6.0 * divisor);
  let saturation = chroma / (divisor + 2.0 * room);
  return vec3f(saturate(vec2f(hue, saturation)), high - 0.5 * chroma);
}

/// The colour of a hue, saturation and lightness, within [0, 1]. Any finite hue wraps.
/// domain: hsl.yz in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
fn hx_hsl_to_rgb(hsl: vec3f) -> vec3f {
  let chroma = hsl.y - hsl.y * abs(2.0 * hsl.z - 1.0);
  let low = hsl.z - 0.5 * chroma;
  return saturate(low + chroma * hx_hue_to_rgb(hsl.x));
}

// -------------------------------------------------------------------------------------------------
// HSV: hue, saturation (chroma over value) and value (largest channel).

/// Hue, saturation and value of a colour, HDR included. Greys have hue 0 and saturation 0.
/// domain: rgb in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 24
/// round-trip: hx_hsv_to_rgb   error: 4e-6   mediump: 2e-2
/// space: hsv   from: srgb   channels: hue [0, 1], saturation [0, 1], value [0, 1]
fn hx_rgb_to_hsv(rgb: vec3f) -> vec3f {
  let high = max(max(rgb.r, rgb.g), rgb.b);
  let low = min(min(rgb.r, rgb.g), rgb.b);
  let chroma = high - low;
  // One select makes both divisors harmless on greys, since value = chroma + low.
  let divisor = select(1.0, chroma, chroma > 0.0);
  let hue = hx_hue_arc(rgb, low, chroma) / (6.0 * divisor);
  let saturation = chroma / (divisor + abs(low));
  return vec3f(saturate(vec2f(hue, saturation)), high);
}

/// The colour of a hue, saturation and value. Any finite hue wraps.
/// domain: hsv.y in [0, 1], hsv.z in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 11
fn hx_hsv_to_rgb(hsv: vec3f) -> vec3f {
  return hsv.z - hsv.y * hsv.z * hx_hue_drop(hsv.x);
}

// -------------------------------------------------------------------------------------------------
// sRGB as integer codes, held in floats. An n-bit code is round(E * (2^n - 1)).
// With constant `black` and `white` the compiler folds the scale into the curve's constants.

fn hx_codes_to_linear(code: vec3f, black: f32, white: vec3f) -> vec3f {
  let slope = 1.0 / (12.92 * (white - black));
  let scale = 1.0 / (1.055 * (white - black));
  let knee = black + 0.04045 * (white - black);
  let straight = saturate(code * slope - black * slope);
  // The offset is worked from the rounded scale, so that white is exactly 1.
  let curved = pow(saturate(code * scale + (1.0 - white * scale)), vec3f(2.4));
  return vec3f(
      select(curved.r, straight.r, code.r <= knee.r),
      select(curved.g, straight.g, code.g <= knee.g),
      select(curved.b, straight.b, code.b <= knee.b));
}

// The half that makes floor() round is folded into the offsets too.
fn hx_linear_to_codes(rgb: vec3f, black: f32, white: vec3f) -> vec3f {
  let light = saturate(rgb);
  let steps = white - black;
  let straight = light * (12.92 * steps) + (black + 0.5);
  let curved = pow(abs(light), vec3f(1.0 / 2.4)) * (1.055 * steps) + (black + 0.5 - 0.055 * steps);
  return floor(min(straight, max(curved, black + 0.5 + 0.040449936 * steps)));
}

/// Decodes 8-bit sRGB codes, 0 to 255. Codes beyond are clamped.
/// domain: code in [0, 255]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb8   error: 0   mediump: none
fn hx_srgb8_to_linear(code: vec3f) -> vec3f {
  return hx_codes_to_linear(code, 0.0, vec3f(255.0));
}

/// Encodes linear light, clamped, as the nearest 8-bit sRGB codes, 0 to 255.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
fn hx_linear_to_srgb8(rgb: vec3f) -> vec3f {
  return hx_linear_to_codes(rgb, 0.0, vec3f(255.0));
}

/// Decodes 10-bit sRGB codes, 0 to 1023. Codes beyond are clamped.
/// domain: code in [0, 1023]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb10   error: 0   mediump: none
fn hx_srgb10_to_linear(code: vec3f) -> vec3f {
  return hx_codes_to_linear(code, 0.0, vec3f(1023.0));
}

/// Encodes linear light, clamped, as the nearest 10-bit sRGB codes, 0 to 1023.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
fn hx_linear_to_srgb10(rgb: vec3f) -> vec3f {
  return hx_linear_to_codes(rgb, 0.0, vec3f(1023.0));
}

/// Decodes 16-bit sRGB codes, 0 to 65535. Codes beyond are clamped.
/// domain: code in [0, 65535]   error: 2e-6   beyond: 2e-6   mediump: none   slots: 39
/// round-trip: hx_linear_to_srgb16   error: 0   mediump: none
fn hx_srgb16_to_linear(code: vec3f) -> vec3f {
  return hx_codes_to_linear(code, 0.0, vec3f(65535.0));
}

/// Encodes linear light, clamped, as the nearest 16-bit sRGB codes, 0 to 65535.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: none   slots: 45
fn hx_linear_to_srgb16(rgb: vec3f) -> vec3f {
  return hx_linear_to_codes(rgb, 0.0, vec3f(65535.0));
}

/// Decodes RGB565 codes, up to 31, 63 and 31. Codes beyond are clamped.
/// domain: code.rb in [0, 31], code.g in [0, 63]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb565   error: 0   mediump: none
fn hx_srgb565_to_linear(code: vec3f) -> vec3f {
  return hx_codes_to_linear(code, 0.0, vec3f(31.0, 63.0, 31.0));
}

/// Encodes linear light, clamped, as the nearest RGB565 codes, up to 31, 63 and 31.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
fn hx_linear_to_srgb565(rgb: vec3f) -> vec3f {
  return hx_linear_to_codes(rgb, 0.0, vec3f(31.0, 63.0, 31.0));
}

/// Decodes limited-range 8-bit codes, 16 to 235. Codes beyond are clamped.
/// domain: code in [16, 235]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb8_limited   error: 0   mediump: none
fn hx_srgb8_limited_to_linear(code: vec3f) -> vec3f {
  return hx_codes_to_linear(code, 16.0, vec3f(235.0));
}

/// Encodes linear light, clamped, as the nearest limited-range 8-bit codes, 16 to 235.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
fn hx_linear_to_srgb8_limited(rgb: vec3f) -> vec3f {
  return hx_linear_to_codes(rgb, 16.0, vec3f(235.0));
}

/// Decodes limited-range 10-bit codes, 64 to 940. Codes beyond are clamped.
/// domain: code in [64, 940]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb10_limited   error: 0   mediump: none
fn hx_srgb10_limited_to_linear(code: vec3f) -> vec3f {
  return hx_codes_to_linear(code, 64.0, vec3f(940.0));
}

/// Encodes linear light, clamped, as the nearest limited-range 10-bit codes, 64 to 940.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
fn hx_linear_to_srgb10_limited(rgb: vec3f) -> vec3f {
  return hx_linear_to_codes(rgb, 64.0, vec3f(940.0));
}

// -------------------------------------------------------------------------------------------------
// Cheaper sRGB curves for [0, 1]. Their error is in 8-bit codes of the encoded value.
// `./run fit` finds the constants, for both curves at once, so that their errors do not add up.

/// Decodes sRGB without changing any 8-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
/// domain: srgb in [0, 1]   error: 0.42 code   mediump: 6e-3   slots: 15
/// round-trip: hx_linear_to_srgb_fast   error: 0.43 code   mediump: 1.2e-2
fn hx_srgb_to_linear_fast(srgb: vec3f) -> vec3f {
  let slope = ((-0.1977634 * srgb + 0.6877350) * srgb + 0.4614780) * srgb + 0.0485504;
  return srgb * max(slope, vec3f(0.0805346));
}

/// Encodes sRGB without changing any 8-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
/// domain: rgb in [0, 1]   error: 0.18 code   mediump: 6e-3   slots: 24
fn hx_linear_to_srgb_fast(rgb: vec3f) -> vec3f {
  // The clamp costs nothing, and makes the straight piece near black.
  let root = saturate(inverseSqrt(86.03891 * abs(rgb) + 0.6593993));
  return rgb * ((2.9599586 * root + 9.9685546) * root - 0.1047400);
}

// -------------------------------------------------------------------------------------------------
// The sRGB curve for premultiplied RGBA. It applies to the colour, so alpha is divided out first.

fn hx_unpremultiply(rgba: vec4f) -> vec3f {
  return saturate(rgba.rgb / (select(1.0, rgba.a, rgba.a > 0.0)));
}

/// Decodes premultiplied sRGB to premultiplied linear light. Alpha 0 gives 0.
/// A channel above alpha counts as alpha.
/// domain: srgba in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 51
fn hx_srgb_to_linear_premultiplied(srgba: vec4f) -> vec4f {
  return vec4f(hx_srgb_to_linear(hx_unpremultiply(srgba)) * srgba.a, srgba.a);
}

/// Encodes premultiplied linear light as premultiplied sRGB. Alpha 0 gives 0.
/// A channel above alpha counts as alpha.
/// domain: rgba in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 51
fn hx_linear_to_srgb_premultiplied(rgba: vec4f) -> vec4f {
  return vec4f(hx_linear_to_srgb(hx_unpremultiply(rgba)) * rgba.a, rgba.a);
}
