// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT
//
// Generated from shaders/src by `./run generate`: make changes there.
// A /// comment is a function's contract: its worst error on the domain in highp and in mediump,
// and its cost in RDNA2 instruction slots. Names without one are helpers, and may change.

// -------------------------------------------------------------------------------------------------
// The sRGB curve, with the standard's thresholds: 0.04045 encoded and 0.0031308 linear.

#ifndef HX_HAS_SRGB_DECODE_POWER
#define HX_HAS_SRGB_DECODE_POWER
// The power piece of the decoding curve, ((x + 0.055) / 1.055)^2.4.
// The two constants add up to exactly 1 in fp32, so that white stays white.
vec3 hx_srgb_decode_power(vec3 srgb) {
  return pow(abs(srgb * 0.9478673 + 0.0521327), vec3(2.4));
}
#endif

#ifndef HX_HAS_SRGB_ENCODE_POWER
#define HX_HAS_SRGB_ENCODE_POWER
// The power piece of the encoding curve, held at 12.92 * 0.0031308 below the threshold.
// 1.055 is 1.05499995 in fp32; the offset matches it, so that white stays white.
vec3 hx_srgb_encode_power(vec3 rgb) {
  return max(1.055 * pow(abs(rgb), vec3(1.0 / 2.4)) - 0.05499995, 0.040449936);
}
#endif

#ifndef HX_HAS_SRGB_TO_LINEAR
#define HX_HAS_SRGB_TO_LINEAR
/// Decodes sRGB to linear light. 0 and 1 are exact in highp.
/// The curve continues above 1, and the straight piece below 0.
/// domain: srgb in [-16, 2]   error: 2e-6   beyond: 1e-5   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb   error: 4e-6   mediump: 1.2e-2
/// space: linear   from: srgb   channels: red [0, 1], green [0, 1], blue [0, 1]
vec3 hx_srgb_to_linear(vec3 srgb) {
  vec3 straight = srgb * (1.0 / 12.92);
  vec3 curved = hx_srgb_decode_power(srgb);
  return vec3(
      srgb.r <= 0.04045 ? straight.r : curved.r,
      srgb.g <= 0.04045 ? straight.g : curved.g,
      srgb.b <= 0.04045 ? straight.b : curved.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB
#define HX_HAS_LINEAR_TO_SRGB
/// Encodes linear light as sRGB. 0 and 1 are exact in highp.
/// The curve continues above 1, and the straight piece below 0.
/// domain: rgb in [-16, 16]   error: 2e-6   beyond: 4e-6   mediump: 6e-3   slots: 39
vec3 hx_linear_to_srgb(vec3 rgb) {
  return min(12.92 * rgb, hx_srgb_encode_power(rgb));
}
#endif

#ifndef HX_HAS_SRGB_TO_LINEAR_SIGNED
#define HX_HAS_SRGB_TO_LINEAR_SIGNED
/// Decodes sRGB to linear light with negatives mirrored, as CSS and scRGB do.
/// domain: srgb in [-2, 2]   error: 2e-6   beyond: 1e-5   mediump: 6e-3   slots: 45
/// round-trip: hx_linear_to_srgb_signed   error: 4e-6   mediump: 1.2e-2
vec3 hx_srgb_to_linear_signed(vec3 srgb) {
  vec3 size = hx_srgb_to_linear(abs(srgb));
  return vec3(
      srgb.r < 0.0 ? -size.r : size.r,
      srgb.g < 0.0 ? -size.g : size.g,
      srgb.b < 0.0 ? -size.b : size.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_SIGNED
#define HX_HAS_LINEAR_TO_SRGB_SIGNED
/// Encodes linear light as sRGB with negatives mirrored, as CSS and scRGB do.
/// domain: rgb in [-16, 16]   error: 2e-6   beyond: 4e-6   mediump: 6e-3   slots: 42
vec3 hx_linear_to_srgb_signed(vec3 rgb) {
  vec3 curved = hx_srgb_encode_power(rgb);
  return clamp(12.92 * rgb, -curved, curved);
}
#endif

// -------------------------------------------------------------------------------------------------
// CIE XYZ, with white at Y = 1. `./run fit` derives the matrices from sRGB's primaries and its
// white of (0.3127, 0.3290), as CSS Color 4 does.

#ifndef HX_HAS_LUMA_709
#define HX_HAS_LUMA_709
const vec3 HX_LUMA_709 = vec3(0.212639006, 0.715168679, 0.072192315);
#endif

#ifndef HX_HAS_LINEAR_TO_XYZ
#define HX_HAS_LINEAR_TO_XYZ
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
#endif

#ifndef HX_HAS_XYZ_TO_LINEAR
#define HX_HAS_XYZ_TO_LINEAR
/// The linear-light Rec.709 colour of an XYZ. Colours out of gamut are not clipped.
/// domain: xyz in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 9
vec3 hx_xyz_to_linear(vec3 xyz) {
  return vec3(
      dot(xyz, vec3(3.240969942, -1.537383178, -0.498610760)),
      dot(xyz, vec3(-0.969243636, 1.875967502, 0.041555057)),
      dot(xyz, vec3(0.055630080, -0.203976959, 1.056971514)));
}
#endif

#ifndef HX_HAS_SRGB_TO_XYZ
#define HX_HAS_SRGB_TO_XYZ
/// The XYZ of an sRGB colour.
/// domain: srgb in [-16, 2]   error: 2e-6   mediump: 6e-3   slots: 48
/// round-trip: hx_xyz_to_srgb   error: 2e-5   mediump: none
vec3 hx_srgb_to_xyz(vec3 srgb) {
  return hx_linear_to_xyz(hx_srgb_to_linear(srgb));
}
#endif

#ifndef HX_HAS_XYZ_TO_SRGB
#define HX_HAS_XYZ_TO_SRGB
/// The sRGB colour of an XYZ, not clipped. Near 0 the curve magnifies rounding 12.92 times.
/// domain: xyz in [0, 1.1]   error: 1e-5   mediump: 5e-2   slots: 48
vec3 hx_xyz_to_srgb(vec3 xyz) {
  return hx_linear_to_srgb(hx_xyz_to_linear(xyz));
}
#endif

// -------------------------------------------------------------------------------------------------
// Anaglyphs of a left and a right eye. All take and return linear light: decode first, encode after.
// The matrices are Eric Dubois's. His method clamps each eye, which tints greys; each _neutral twin
// clamps only the sum. Each eye adds to a running sum, which makes every term one multiply-add.

#ifndef HX_HAS_ADD_RED_EYE
#define HX_HAS_ADD_RED_EYE
vec3 hx_add_red_eye(vec3 sum, vec3 rgb) {
  return vec3(
      sum.r + 0.437 * rgb.r + 0.449 * rgb.g + 0.164 * rgb.b,
      sum.g - 0.062 * rgb.r - 0.062 * rgb.g - 0.024 * rgb.b,
      sum.b - 0.048 * rgb.r - 0.050 * rgb.g - 0.017 * rgb.b);
}
#endif

#ifndef HX_HAS_ADD_CYAN_EYE
#define HX_HAS_ADD_CYAN_EYE
vec3 hx_add_cyan_eye(vec3 sum, vec3 rgb) {
  return vec3(
      sum.r - 0.011 * rgb.r - 0.032 * rgb.g - 0.007 * rgb.b,
      sum.g + 0.377 * rgb.r + 0.761 * rgb.g + 0.009 * rgb.b,
      sum.b - 0.026 * rgb.r - 0.093 * rgb.g + 1.234 * rgb.b);
}
#endif

#ifndef HX_HAS_ANAGLYPH_RED_CYAN
#define HX_HAS_ANAGLYPH_RED_CYAN
/// The Dubois anaglyph for red-cyan glasses, each eye clamped.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 9
vec3 hx_anaglyph_red_cyan(vec3 left, vec3 right) {
  // The other three rows are never positive, so clamping leaves nothing of them.
  float red = hx_add_red_eye(vec3(0.0), left).r;
  return clamp(vec3(red, hx_add_cyan_eye(vec3(0.0), right).gb), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_ANAGLYPH_RED_CYAN_NEUTRAL
#define HX_HAS_ANAGLYPH_RED_CYAN_NEUTRAL
/// The Dubois anaglyph for red-cyan glasses that keeps greys grey.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
vec3 hx_anaglyph_red_cyan_neutral(vec3 left, vec3 right) {
  return clamp(hx_add_cyan_eye(hx_add_red_eye(vec3(0.0), left), right), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_ADD_GREEN_EYE
#define HX_HAS_ADD_GREEN_EYE
vec3 hx_add_green_eye(vec3 sum, vec3 rgb) {
  return vec3(
      sum.r - 0.062 * rgb.r - 0.158 * rgb.g - 0.039 * rgb.b,
      sum.g + 0.284 * rgb.r + 0.668 * rgb.g + 0.143 * rgb.b,
      sum.b - 0.015 * rgb.r - 0.027 * rgb.g + 0.021 * rgb.b);
}
#endif

#ifndef HX_HAS_ADD_MAGENTA_EYE
#define HX_HAS_ADD_MAGENTA_EYE
vec3 hx_add_magenta_eye(vec3 sum, vec3 rgb) {
  return vec3(
      sum.r + 0.529 * rgb.r + 0.705 * rgb.g + 0.024 * rgb.b,
      sum.g - 0.016 * rgb.r - 0.015 * rgb.g - 0.065 * rgb.b,
      sum.b + 0.009 * rgb.r + 0.075 * rgb.g + 0.937 * rgb.b);
}
#endif

#ifndef HX_HAS_ANAGLYPH_GREEN_MAGENTA
#define HX_HAS_ANAGLYPH_GREEN_MAGENTA
/// The Dubois anaglyph for green-magenta glasses, each eye clamped.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 14
vec3 hx_anaglyph_green_magenta(vec3 left, vec3 right) {
  // The left eye's red and the right eye's green are never positive, so they clamp to nothing.
  vec2 green = clamp(hx_add_green_eye(vec3(0.0), left).gb, 0.0, 1.0);
  vec2 magenta = hx_add_magenta_eye(vec3(0.0), right).rb;
  return clamp(vec3(magenta.x, green.x, magenta.y + green.y), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_ANAGLYPH_GREEN_MAGENTA_NEUTRAL
#define HX_HAS_ANAGLYPH_GREEN_MAGENTA_NEUTRAL
/// The Dubois anaglyph for green-magenta glasses that keeps greys grey.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
vec3 hx_anaglyph_green_magenta_neutral(vec3 left, vec3 right) {
  return clamp(hx_add_magenta_eye(hx_add_green_eye(vec3(0.0), left), right), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_ADD_AMBER_EYE
#define HX_HAS_ADD_AMBER_EYE
vec3 hx_add_amber_eye(vec3 sum, vec3 rgb) {
  return vec3(
      sum.r + 1.062 * rgb.r - 0.205 * rgb.g + 0.299 * rgb.b,
      sum.g - 0.026 * rgb.r + 0.908 * rgb.g + 0.068 * rgb.b,
      sum.b - 0.038 * rgb.r - 0.173 * rgb.g + 0.022 * rgb.b);
}
#endif

#ifndef HX_HAS_ADD_BLUE_EYE
#define HX_HAS_ADD_BLUE_EYE
vec3 hx_add_blue_eye(vec3 sum, vec3 rgb) {
  return vec3(
      sum.r - 0.016 * rgb.r - 0.123 * rgb.g - 0.017 * rgb.b,
      sum.g + 0.006 * rgb.r + 0.062 * rgb.g - 0.017 * rgb.b,
      sum.b + 0.094 * rgb.r + 0.185 * rgb.g + 0.911 * rgb.b);
}
#endif

#ifndef HX_HAS_ANAGLYPH_AMBER_BLUE
#define HX_HAS_ANAGLYPH_AMBER_BLUE
/// The Dubois anaglyph for amber-blue glasses, each eye clamped.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 17
vec3 hx_anaglyph_amber_blue(vec3 left, vec3 right) {
  // The right eye's red is never positive, so it clamps to nothing.
  vec3 amber = clamp(hx_add_amber_eye(vec3(0.0), left), 0.0, 1.0);
  vec3 blue = hx_add_blue_eye(vec3(0.0), right);
  return vec3(amber.r, clamp(amber.gb + vec2(clamp(blue.g, 0.0, 1.0), blue.b), 0.0, 1.0));
}
#endif

#ifndef HX_HAS_ANAGLYPH_AMBER_BLUE_NEUTRAL
#define HX_HAS_ANAGLYPH_AMBER_BLUE_NEUTRAL
/// The Dubois anaglyph for amber-blue glasses that keeps greys grey.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 18
vec3 hx_anaglyph_amber_blue_neutral(vec3 left, vec3 right) {
  return clamp(hx_add_blue_eye(hx_add_amber_eye(vec3(0.0), left), right), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_ANAGLYPH_COLOUR
#define HX_HAS_ANAGLYPH_COLOUR
/// A plain red-cyan anaglyph: the left eye's red, the right eye's green and blue.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 1
vec3 hx_anaglyph_colour(vec3 left, vec3 right) {
  return vec3(left.r, right.gb);
}
#endif

#ifndef HX_HAS_ANAGLYPH_HALF_COLOUR
#define HX_HAS_ANAGLYPH_HALF_COLOUR
/// A plain red-cyan anaglyph: the left eye's luminance in red, for less rivalry between the eyes.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 4
vec3 hx_anaglyph_half_colour(vec3 left, vec3 right) {
  return vec3(dot(left, HX_LUMA_709), right.gb);
}
#endif

#ifndef HX_HAS_ANAGLYPH_GREY
#define HX_HAS_ANAGLYPH_GREY
/// A plain red-cyan anaglyph: each eye's luminance.
/// domain: left in [0, 1], right in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 7
vec3 hx_anaglyph_grey(vec3 left, vec3 right) {
  return vec3(dot(left, HX_LUMA_709), vec2(dot(right, HX_LUMA_709)));
}
#endif

// -------------------------------------------------------------------------------------------------
// CSS filters, as Filter Effects Level 1 defines them: on encoded, unpremultiplied colour, clamped
// after each. An amount of 1 is 100%.

#ifndef HX_HAS_CSS_LUMA
#define HX_HAS_CSS_LUMA
// The specification rounds luma to three digits for saturate and hue-rotate only.
const vec3 HX_CSS_LUMA = vec3(0.213, 0.715, 0.072);
#endif

#ifndef HX_HAS_CSS_BRIGHTNESS
#define HX_HAS_CSS_BRIGHTNESS
/// CSS brightness(): 0 is black and 1 changes nothing.
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 3
vec3 hx_css_brightness(vec3 srgb, float amount) {
  return clamp(srgb * amount, 0.0, 1.0);
}
#endif

#ifndef HX_HAS_CSS_CONTRAST
#define HX_HAS_CSS_CONTRAST
/// CSS contrast(): 0 is mid-grey and 1 changes nothing.
/// domain: srgb in [0, 1], amount in [0, 16]   error: 2e-6   mediump: 1e-2   slots: 4
vec3 hx_css_contrast(vec3 srgb, float amount) {
  return clamp(srgb * amount + (0.5 - 0.5 * amount), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_CSS_INVERT
#define HX_HAS_CSS_INVERT
/// CSS invert(): 0 changes nothing, and 1 or more gives the negative.
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 5
vec3 hx_css_invert(vec3 srgb, float amount) {
  float share = clamp(amount, 0.0, 1.0);
  return clamp(srgb * (1.0 - 2.0 * share) + share, 0.0, 1.0);
}
#endif

#ifndef HX_HAS_CSS_SATURATE
#define HX_HAS_CSS_SATURATE
/// CSS saturate(): 0 is grey, 1 changes nothing, and more oversaturates.
/// domain: srgb in [0, 1], amount in [0, 16]   error: 4e-6   mediump: 3e-2   slots: 7
vec3 hx_css_saturate(vec3 srgb, float amount) {
  float luma = dot(srgb, HX_CSS_LUMA);
  return clamp(srgb * amount + (luma - luma * amount), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_CSS_GRAYSCALE
#define HX_HAS_CSS_GRAYSCALE
/// CSS grayscale(): 0 changes nothing, and 1 or more is grey.
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 8
vec3 hx_css_grayscale(vec3 srgb, float amount) {
  float kept = clamp(1.0 - amount, 0.0, 1.0);
  float luma = dot(srgb, vec3(0.2126, 0.7152, 0.0722));
  return clamp(srgb * kept + (luma - luma * kept), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_CSS_SEPIA
#define HX_HAS_CSS_SEPIA
/// CSS sepia(): 0 changes nothing, and 1 or more is sepia.
/// domain: srgb in [0, 1], amount in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 13
vec3 hx_css_sepia(vec3 srgb, float amount) {
  // The sepia matrix less the identity.
  vec3 change = vec3(
      dot(srgb, vec3(0.393 - 1.0, 0.769, 0.189)),
      dot(srgb, vec3(0.349, 0.686 - 1.0, 0.168)),
      dot(srgb, vec3(0.272, 0.534, 0.131 - 1.0)));
  return clamp(srgb + change * clamp(amount, 0.0, 1.0), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_CSS_HUE_ROTATE
#define HX_HAS_CSS_HUE_ROTATE
/// CSS hue-rotate(), in turns. It is a matrix, not an HSV hue shift.
/// The bound leaves room for sin and cos, which a GPU may get wrong by 2^-11.
/// domain: srgb in [0, 1]   error: 1e-3   mediump: 1e-2   slots: 26
vec3 hx_css_hue_rotate(vec3 srgb, float amount) {
  // Half a turn less, since sin and cos are only promised on [-pi, pi]; so both are subtracted.
  float angle = fract(amount) * 6.28318531 - 3.14159265;
  float luma = dot(srgb, HX_CSS_LUMA);
  vec3 chroma = srgb - luma;
  // A quarter turn on. The matrix's first and last rows are blue - luma and luma - red.
  vec3 across = vec3(chroma.b, dot(srgb, vec3(0.143, 0.140, -0.283)), -chroma.r);
  return clamp(luma - cos(angle) * chroma - sin(angle) * across, 0.0, 1.0);
}
#endif

// -------------------------------------------------------------------------------------------------
// The hue hexagon that HCV, HSV, HSL and HCY share. Hue is in turns: red 0, green 1/3, blue 2/3.

#ifndef HX_HAS_HUE_ARC
#define HX_HAS_HUE_ARC
// Hue times 6 * chroma: the length of the way from red round the colour's own hexagon.
// It is made of differences, which are exact near grey, and is exactly 0 for reds and greys.
float hx_hue_arc(vec3 rgb, float low, float chroma) {
  float past_yellow = (rgb.g - rgb.r) + (rgb.b - low);
  // Yellow is 1 side from red. Where g < b the hexagon is mirrored, and magenta is 5 sides on.
  float sides = rgb.g < rgb.b ? -5.0 : 1.0;
  return abs(sides * chroma + past_yellow);
}
#endif

#ifndef HX_HAS_HUE_DROP
#define HX_HAS_HUE_DROP
// 1 - hx_hue_to_rgb(hue): how far each channel lies below the largest, in units of chroma.
vec3 hx_hue_drop(float hue) {
  vec3 from_peak = abs(fract(hue) * 6.0 - vec3(3.0, 2.0, 4.0));
  return clamp(vec3(2.0 - from_peak.r, from_peak.gb - 1.0), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_HUE_TO_RGB
#define HX_HAS_HUE_TO_RGB
/// The fully saturated colour of a hue. Any finite hue wraps.
/// domain: any   error: 1e-6   mediump: 6e-3   slots: 6
vec3 hx_hue_to_rgb(float hue) {
  // Signed distances from green and from blue, in sixths of a turn. Red lies outside both.
  vec2 from_peak = fract(hue) * vec2(-6.0, 6.0) + vec2(2.0, -4.0);
  return clamp(vec3(max(from_peak.x, from_peak.y), 2.0 - abs(from_peak)), 0.0, 1.0);
}
#endif

// -------------------------------------------------------------------------------------------------
// HCV: hue, chroma (largest channel less smallest) and value (largest channel).

#ifndef HX_HAS_RGB_TO_HCV
#define HX_HAS_RGB_TO_HCV
/// Hue, chroma and value of any colour, negative and HDR included. Greys have hue 0.
/// domain: rgb in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 17
/// round-trip: hx_hcv_to_rgb   error: 4e-6   mediump: 2e-2
/// space: hcv   from: srgb   channels: hue [0, 1], chroma [0, 1], value [0, 1]
vec3 hx_rgb_to_hcv(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float arc = hx_hue_arc(rgb, low, chroma);
  float divisor = arc > 0.0 ? chroma : 1.0;
  return vec3(clamp(arc / (6.0 * divisor), 0.0, 1.0), chroma, high);
}
#endif

#ifndef HX_HAS_HCV_TO_RGB
#define HX_HAS_HCV_TO_RGB
/// The colour of a hue, chroma and value. Any finite hue wraps.
/// domain: hcv.y in [0, 1040], hcv.z in [-16, 1024]   error: 1e-6   mediump: 6e-3   slots: 10
vec3 hx_hcv_to_rgb(vec3 hcv) {
  return hcv.z - hcv.y * hx_hue_drop(hcv.x);
}
#endif

// -------------------------------------------------------------------------------------------------
// HCY: hue, chroma (over the most that fits at this hue and luma) and Rec.601 luma.

#ifndef HX_HAS_LUMA_601
#define HX_HAS_LUMA_601
const vec3 HX_LUMA_601 = vec3(0.299, 0.587, 0.114);
#endif

#ifndef HX_HAS_RGB_TO_HCY
#define HX_HAS_RGB_TO_HCY
/// Hue, relative chroma and luma of a colour. Greys have hue 0 and chroma 0.
/// domain: rgb in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 34
/// round-trip: hx_hcy_to_rgb   error: 1e-5   mediump: 4e-2
/// space: hcy   from: srgb   channels: hue [0, 1], chroma [0, 1], luma [0, 1]
vec3 hx_rgb_to_hcy(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * (chroma > 0.0 ? chroma : 1.0));
  // Luma and 1 - luma are measured from green, so that they keep their digits at both poles.
  float past_green = HX_LUMA_601.b * (rgb.b - rgb.g) - HX_LUMA_601.r * (rgb.g - rgb.r);
  float luma = rgb.g + past_green;
  float headroom = (1.0 - rgb.g) - past_green;
  // The room left, min(low / luma, (1 - high) / (1 - luma)), over a common divisor.
  float room = min(low * headroom, (1.0 - high) * luma) / (luma * headroom);
  return vec3(clamp(hue, 0.0, 1.0), chroma > 0.0 ? clamp(1.0 - room, 0.0, 1.0) : 0.0, luma);
}
#endif

#ifndef HX_HAS_HCY_TO_RGB
#define HX_HAS_HCY_TO_RGB
/// The colour of a hue, relative chroma and luma, within [0, 1]. Any finite hue wraps.
/// domain: hcy.yz in [0, 1]   error: 4e-6   mediump: 1.5e-2   slots: 23
vec3 hx_hcy_to_rgb(vec3 hcy) {
  vec3 pure = hx_hue_to_rgb(hcy.x);
  float pure_luma = dot(pure, HX_LUMA_601);
  // Chroma runs out towards black below the pure hue's luma, and towards white above it.
  float pole = hcy.z < pure_luma ? 0.0 : 1.0;
  float chroma = hcy.y * (hcy.z - pole) / (pure_luma - pole);
  float low = hcy.z - chroma * pure_luma;
  return clamp(low + chroma * pure, 0.0, 1.0);
}
#endif

// -------------------------------------------------------------------------------------------------
// HSL: hue, saturation (chroma over the most that fits at this lightness) and lightness.

#ifndef HX_HAS_RGB_TO_HSL
#define HX_HAS_RGB_TO_HSL
/// Hue, saturation and lightness of a colour. Greys have hue 0 and saturation 0.
/// domain: rgb in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 26
/// round-trip: hx_hsl_to_rgb   error: 4e-6   mediump: 2e-2
/// space: hsl   from: srgb   channels: hue [0, 1], saturation [0, 1], lightness [0, 1]
vec3 hx_rgb_to_hsl(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  // 1 - |2L - 1| is chroma + 2 * room, which keeps its digits near black and near white.
  float room = clamp(min(low, 1.0 - high), 0.0, 1.0);
  float divisor = chroma > 0.0 ? chroma : 1.0;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * divisor);
  float saturation = chroma / (divisor + 2.0 * room);
  return vec3(clamp(vec2(hue, saturation), 0.0, 1.0), high - 0.5 * chroma);
}
#endif

#ifndef HX_HAS_HSL_TO_RGB
#define HX_HAS_HSL_TO_RGB
/// The colour of a hue, saturation and lightness, within [0, 1]. Any finite hue wraps.
/// domain: hsl.yz in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 12
vec3 hx_hsl_to_rgb(vec3 hsl) {
  float chroma = hsl.y - hsl.y * abs(2.0 * hsl.z - 1.0);
  float low = hsl.z - 0.5 * chroma;
  return clamp(low + chroma * hx_hue_to_rgb(hsl.x), 0.0, 1.0);
}
#endif

// -------------------------------------------------------------------------------------------------
// HSV: hue, saturation (chroma over value) and value (largest channel).

#ifndef HX_HAS_RGB_TO_HSV
#define HX_HAS_RGB_TO_HSV
/// Hue, saturation and value of a colour, HDR included. Greys have hue 0 and saturation 0.
/// domain: rgb in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 24
/// round-trip: hx_hsv_to_rgb   error: 4e-6   mediump: 2e-2
/// space: hsv   from: srgb   channels: hue [0, 1], saturation [0, 1], value [0, 1]
vec3 hx_rgb_to_hsv(vec3 rgb) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  // One select makes both divisors harmless on greys, since value = chroma + low.
  float divisor = chroma > 0.0 ? chroma : 1.0;
  float hue = hx_hue_arc(rgb, low, chroma) / (6.0 * divisor);
  float saturation = chroma / (divisor + abs(low));
  return vec3(clamp(vec2(hue, saturation), 0.0, 1.0), high);
}
#endif

#ifndef HX_HAS_HSV_TO_RGB
#define HX_HAS_HSV_TO_RGB
/// The colour of a hue, saturation and value. Any finite hue wraps.
/// domain: hsv.y in [0, 1], hsv.z in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 11
vec3 hx_hsv_to_rgb(vec3 hsv) {
  return hsv.z - hsv.y * hsv.z * hx_hue_drop(hsv.x);
}
#endif

// -------------------------------------------------------------------------------------------------
// sRGB as integer codes, held in floats. An n-bit code is round(E * (2^n - 1)).
// With constant `black` and `white` the compiler folds the scale into the curve's constants.

#ifndef HX_HAS_CODES_TO_LINEAR
#define HX_HAS_CODES_TO_LINEAR
vec3 hx_codes_to_linear(vec3 code, float black, vec3 white) {
  vec3 slope = 1.0 / (12.92 * (white - black));
  vec3 scale = 1.0 / (1.055 * (white - black));
  vec3 knee = black + 0.04045 * (white - black);
  vec3 straight = clamp(code * slope - black * slope, 0.0, 1.0);
  // The offset is worked from the rounded scale, so that white is exactly 1.
  vec3 curved = pow(clamp(code * scale + (1.0 - white * scale), 0.0, 1.0), vec3(2.4));
  return vec3(
      code.r <= knee.r ? straight.r : curved.r,
      code.g <= knee.g ? straight.g : curved.g,
      code.b <= knee.b ? straight.b : curved.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_CODES
#define HX_HAS_LINEAR_TO_CODES
// The half that makes floor() round is folded into the offsets too.
vec3 hx_linear_to_codes(vec3 rgb, float black, vec3 white) {
  vec3 light = clamp(rgb, 0.0, 1.0);
  vec3 steps = white - black;
  vec3 straight = light * (12.92 * steps) + (black + 0.5);
  vec3 curved = pow(abs(light), vec3(1.0 / 2.4)) * (1.055 * steps) + (black + 0.5 - 0.055 * steps);
  return floor(min(straight, max(curved, black + 0.5 + 0.040449936 * steps)));
}
#endif

#ifndef HX_HAS_SRGB8_TO_LINEAR
#define HX_HAS_SRGB8_TO_LINEAR
/// Decodes 8-bit sRGB codes, 0 to 255. Codes beyond are clamped.
/// domain: code in [0, 255]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb8   error: 0   mediump: none
vec3 hx_srgb8_to_linear(vec3 code) {
  return hx_codes_to_linear(code, 0.0, vec3(255.0));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB8
#define HX_HAS_LINEAR_TO_SRGB8
/// Encodes linear light, clamped, as the nearest 8-bit sRGB codes, 0 to 255.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
vec3 hx_linear_to_srgb8(vec3 rgb) {
  return hx_linear_to_codes(rgb, 0.0, vec3(255.0));
}
#endif

#ifndef HX_HAS_SRGB10_TO_LINEAR
#define HX_HAS_SRGB10_TO_LINEAR
/// Decodes 10-bit sRGB codes, 0 to 1023. Codes beyond are clamped.
/// domain: code in [0, 1023]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb10   error: 0   mediump: none
vec3 hx_srgb10_to_linear(vec3 code) {
  return hx_codes_to_linear(code, 0.0, vec3(1023.0));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB10
#define HX_HAS_LINEAR_TO_SRGB10
/// Encodes linear light, clamped, as the nearest 10-bit sRGB codes, 0 to 1023.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
vec3 hx_linear_to_srgb10(vec3 rgb) {
  return hx_linear_to_codes(rgb, 0.0, vec3(1023.0));
}
#endif

#ifndef HX_HAS_SRGB16_TO_LINEAR
#define HX_HAS_SRGB16_TO_LINEAR
/// Decodes 16-bit sRGB codes, 0 to 65535. Codes beyond are clamped.
/// domain: code in [0, 65535]   error: 2e-6   beyond: 2e-6   mediump: none   slots: 39
/// round-trip: hx_linear_to_srgb16   error: 0   mediump: none
vec3 hx_srgb16_to_linear(vec3 code) {
  return hx_codes_to_linear(code, 0.0, vec3(65535.0));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB16
#define HX_HAS_LINEAR_TO_SRGB16
/// Encodes linear light, clamped, as the nearest 16-bit sRGB codes, 0 to 65535.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: none   slots: 45
vec3 hx_linear_to_srgb16(vec3 rgb) {
  return hx_linear_to_codes(rgb, 0.0, vec3(65535.0));
}
#endif

#ifndef HX_HAS_SRGB565_TO_LINEAR
#define HX_HAS_SRGB565_TO_LINEAR
/// Decodes RGB565 codes, up to 31, 63 and 31. Codes beyond are clamped.
/// domain: code.rb in [0, 31], code.g in [0, 63]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb565   error: 0   mediump: none
vec3 hx_srgb565_to_linear(vec3 code) {
  return hx_codes_to_linear(code, 0.0, vec3(31.0, 63.0, 31.0));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB565
#define HX_HAS_LINEAR_TO_SRGB565
/// Encodes linear light, clamped, as the nearest RGB565 codes, up to 31, 63 and 31.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
vec3 hx_linear_to_srgb565(vec3 rgb) {
  return hx_linear_to_codes(rgb, 0.0, vec3(31.0, 63.0, 31.0));
}
#endif

#ifndef HX_HAS_SRGB8_LIMITED_TO_LINEAR
#define HX_HAS_SRGB8_LIMITED_TO_LINEAR
/// Decodes limited-range 8-bit codes, 16 to 235. Codes beyond are clamped.
/// domain: code in [16, 235]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb8_limited   error: 0   mediump: none
vec3 hx_srgb8_limited_to_linear(vec3 code) {
  return hx_codes_to_linear(code, 16.0, vec3(235.0));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB8_LIMITED
#define HX_HAS_LINEAR_TO_SRGB8_LIMITED
/// Encodes linear light, clamped, as the nearest limited-range 8-bit codes, 16 to 235.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
vec3 hx_linear_to_srgb8_limited(vec3 rgb) {
  return hx_linear_to_codes(rgb, 16.0, vec3(235.0));
}
#endif

#ifndef HX_HAS_SRGB10_LIMITED_TO_LINEAR
#define HX_HAS_SRGB10_LIMITED_TO_LINEAR
/// Decodes limited-range 10-bit codes, 64 to 940. Codes beyond are clamped.
/// domain: code in [64, 940]   error: 2e-6   beyond: 2e-6   mediump: 6e-3   slots: 39
/// round-trip: hx_linear_to_srgb10_limited   error: 0   mediump: none
vec3 hx_srgb10_limited_to_linear(vec3 code) {
  return hx_codes_to_linear(code, 64.0, vec3(940.0));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB10_LIMITED
#define HX_HAS_LINEAR_TO_SRGB10_LIMITED
/// Encodes linear light, clamped, as the nearest limited-range 10-bit codes, 64 to 940.
/// domain: rgb in [-16, 1024]   error: 2e-6   mediump: 6e-3   slots: 45
vec3 hx_linear_to_srgb10_limited(vec3 rgb) {
  return hx_linear_to_codes(rgb, 64.0, vec3(940.0));
}
#endif

// -------------------------------------------------------------------------------------------------
// Cheaper sRGB curves for [0, 1]. Their error is in 8-bit codes of the encoded value.
// `./run fit` finds the constants, for both curves at once, so that their errors do not add up.

#ifndef HX_HAS_SRGB_TO_LINEAR_FAST
#define HX_HAS_SRGB_TO_LINEAR_FAST
/// Decodes sRGB without changing any 8-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
/// domain: srgb in [0, 1]   error: 0.42 code   mediump: 6e-3   slots: 15
/// round-trip: hx_linear_to_srgb_fast   error: 0.43 code   mediump: 1.2e-2
vec3 hx_srgb_to_linear_fast(vec3 srgb) {
  vec3 slope = ((-0.1977634 * srgb + 0.6877350) * srgb + 0.4614780) * srgb + 0.0485504;
  return srgb * max(slope, 0.0805346);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_FAST
#define HX_HAS_LINEAR_TO_SRGB_FAST
/// Encodes sRGB without changing any 8-bit code. Monotonic; 0 is exact, and 1 within 1e-6.
/// domain: rgb in [0, 1]   error: 0.18 code   mediump: 6e-3   slots: 24
vec3 hx_linear_to_srgb_fast(vec3 rgb) {
  // The clamp costs nothing, and makes the straight piece near black.
  vec3 root = clamp(inversesqrt(86.03891 * abs(rgb) + 0.6593993), 0.0, 1.0);
  return rgb * ((2.9599586 * root + 9.9685546) * root - 0.1047400);
}
#endif

// -------------------------------------------------------------------------------------------------
// The sRGB curve for premultiplied RGBA. It applies to the colour, so alpha is divided out first.

#ifndef HX_HAS_UNPREMULTIPLY
#define HX_HAS_UNPREMULTIPLY
vec3 hx_unpremultiply(vec4 rgba) {
  return clamp(rgba.rgb / (rgba.a > 0.0 ? rgba.a : 1.0), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_SRGB_TO_LINEAR_PREMULTIPLIED
#define HX_HAS_SRGB_TO_LINEAR_PREMULTIPLIED
/// Decodes premultiplied sRGB to premultiplied linear light. Alpha 0 gives 0.
/// A channel above alpha counts as alpha.
/// domain: srgba in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 51
vec4 hx_srgb_to_linear_premultiplied(vec4 srgba) {
  return vec4(hx_srgb_to_linear(hx_unpremultiply(srgba)) * srgba.a, srgba.a);
}
#endif

#ifndef HX_HAS_LINEAR_TO_SRGB_PREMULTIPLIED
#define HX_HAS_LINEAR_TO_SRGB_PREMULTIPLIED
/// Encodes premultiplied linear light as premultiplied sRGB. Alpha 0 gives 0.
/// A channel above alpha counts as alpha.
/// domain: rgba in [0, 1]   error: 2e-6   mediump: 6e-3   slots: 51
vec4 hx_linear_to_srgb_premultiplied(vec4 rgba) {
  return vec4(hx_linear_to_srgb(hx_unpremultiply(rgba)) * rgba.a, rgba.a);
}
#endif
