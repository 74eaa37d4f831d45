// The hue hexagon that HCV, HSV, HSL and HCY share. Hue is in turns: red 0, green 1/3, blue 2/3.
// Source: the idea of a branch-free hue is Ian Taylor's.
// family: Hue models

// The way past yellow round the colour's own hexagon, whose sides are as long as its chroma.
// Differences are exact near grey. The abs is free, and keeps fast maths from regrouping them.
float hx_past_yellow(vec3 rgb, float low) {
  return (rgb.g - rgb.r) + abs(rgb.b - low);
}

// Hue times 6 * chroma: the length of the way from red. It is exactly 0 for reds and greys.
float hx_hue_arc(vec3 rgb, float low, float chroma) {
  // Yellow is 1 side from red. Where g < b the hexagon is mirrored, and magenta is 5 sides on.
  float sides = rgb.g < rgb.b ? -5.0 : 1.0;
  return abs(sides * chroma + hx_past_yellow(rgb, low));
}

// For a hue from 0 to 1: how far each channel lies below the largest, in units of chroma.
vec3 hx_drop_in_one_turn(float hue) {
  // Distances from cyan and from green, in sixths of a turn.
  vec2 away = abs(hue * 6.0 - vec2(3.0, 2.0));
  vec2 drop = clamp(vec2(2.0 - away.x, away.y - 1.0), 0.0, 1.0);
  // Blue needs no distance of its own. Up to cyan its drop is the distance from cyan, and from
  // magenta on it is 2 less. Green's drop says which, and takes enough off in between.
  return vec3(drop, clamp(drop.y * -2.0 + away.x, 0.0, 1.0));
}

/// The fully saturated colour of a hue. Any finite hue wraps.
/// takes: turns   gives: rgb   formula: everyday
/// domain: any   error: 1e-6   mediump: 6e-3   slots: 6
vec3 hx_hue_to_rgb(float hue) {
  // Signed distances from green and from blue, in sixths of a turn. Red lies outside both.
  vec2 from_peak = fract(hue) * vec2(-6.0, 6.0) + vec2(2.0, -4.0);
  return clamp(vec3(max(from_peak.x, from_peak.y), 2.0 - abs(from_peak)), 0.0, 1.0);
}
