// Edits that would take a round trip through a hue model, done on RGB directly.
// Source: our own forms of the round trips through HSV, HSL and HCY.
// family: Edits

// Hue in turns plus `turns`, not wrapped. The hue is from -0.5 to 0.5, where it has the most digits.
// A grey's is of no account.
float hx_turned_hue(vec3 rgb, float low, float chroma, float turns) {
  float sixths = hx_past_yellow(rgb, low) / (chroma > 0.0 ? chroma : 1.0) + 1.0;
  return (rgb.g < rgb.b ? -sixths : sixths) * (1.0 / 6.0) + turns;
}

/// Turns a colour's hue, and keeps its HSV saturation and value, and its HSL ones too.
/// takes: rgb, turns   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1024], turns in [-1, 1]   error: 2e-6   beyond: 2e-3   mediump: 2e-2   slots: 25
vec3 hx_hsv_shift_hue(vec3 rgb, float turns) {
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  return high - chroma * hx_drop_in_one_turn(fract(hx_turned_hue(rgb, low, chroma, turns)));
}

/// Multiplies a colour's HSV saturation, which stops at 1. Greys stay exactly as they are.
/// takes: rgb, factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1024], k in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 16
vec3 hx_hsv_scale_saturation(vec3 rgb, float k) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  vec3 drop = high - rgb;
  float chroma = max(max(drop.r, drop.g), drop.b);
  // A mix() with `high` would save a slot, but change greys. The reciprocal of a denormal
  // overflows, and min() may pass on the NaN that comes of it.
  return high - drop * min(k, abs(high) / (chroma > exp2(-126.0) ? chroma : 1.0));
}

/// Turns a colour's hue by change.x, and multiplies its HSV saturation by change.y and its value
/// by change.z. Saturation stops at 1.
/// takes: rgb, turns factor factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1024], change.x in [-1, 1], change.yz in [0, 16]   error: 2e-6   mediump: 2e-2   slots: 30
vec3 hx_hsv_adjust(vec3 rgb, vec3 change) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  vec3 pure = hx_hue_to_rgb(hx_turned_hue(rgb, low, chroma, change.x));
  float scaled = min(chroma * change.y, high) * change.z;
  return (high * change.z - scaled) + scaled * pure;
}

/// Turns a colour's hue by change.x, and multiplies its HSL saturation by change.y and its
/// lightness by change.z. Both stop at 1.
/// takes: rgb, turns factor factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], change.x in [-1, 1], change.yz in [0, 4]   error: 2e-6   mediump: 2e-2   slots: 39
vec3 hx_hsl_adjust(vec3 rgb, vec3 change) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  float chroma = high - low;
  float room = clamp(min(low, 1.0 - high), 0.0, 1.0);
  float most = (chroma > 0.0 ? chroma : 1.0) + 2.0 * room;
  vec2 scaled = clamp(vec2(chroma / most, high - 0.5 * chroma) * change.yz, 0.0, 1.0);
  return hx_hsl_to_rgb(vec3(hx_turned_hue(rgb, low, chroma, change.x), scaled));
}

/// Turns a colour's hue, and keeps its Rec.601 luma and its HCY chroma.
/// takes: rgb, turns   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], turns in [-1, 1]   error: 7e-6   mediump: 5e-2   slots: 45
vec3 hx_hcy_shift_hue(vec3 rgb, float turns) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float low = min(min(rgb.r, rgb.g), rgb.b);
  vec3 pure = hx_hue_to_rgb(hx_turned_hue(rgb, low, high - low, turns));
  float pure_luma = dot(pure, HX_LUMA_601);
  float luma = rgb.g - HX_LUMA_601.r * (rgb.g - rgb.r) - HX_LUMA_601.b * (rgb.g - rgb.b);
  // Relative chroma times the most that fits at the new hue, over one divisor that is never 0.
  float used = max((luma - low) * (1.0 - luma), (high - luma) * luma);
  float chroma = used / (max(pure_luma, luma) - pure_luma * luma);
  return clamp((luma - chroma * pure_luma) + chroma * pure, 0.0, 1.0);
}
