#version 300 es
precision highp float;
uniform float hx_sliders[16];
uniform vec2 hx_size;
uniform float hx_columns;  // or 0, for a thumbnail
out vec4 hx_output;

@SOURCE@

vec3 hx_card_hue(float across) {
  return clamp(abs(fract(across + vec3(0.0, 2.0, 1.0) / 3.0) * 6.0 - 3.0) - 1.0, 0.0, 1.0);
}

// Hues across, from black up to white, over a ramp of greys. Slid sideways, neither has a seam.
vec3 hx_card(vec2 at, float saturation) {
  if (at.y < 0.12) return vec3(1.0 - abs(1.0 - abs(at.x)));
  float height = (at.y - 0.12) / 0.44 - 1.0;
  vec3 hue = mix(vec3(0.5), hx_card_hue(at.x), saturation);
  return mix(hue, vec3(step(0.0, height)), abs(height));
}

// The same in linear light, from the shadows up to so many stops above white.
vec3 hx_bright_card(vec2 at, float saturation, float stops) {
  if (at.y < 0.12) return vec3(exp2(mix(-6.0, stops, at.x)));
  vec3 hue = mix(vec3(0.5), hx_card_hue(at.x), 0.7 * saturation) / (0.5 + 0.35 * saturation);
  return hue * hue * exp2(mix(-6.0, stops, (at.y - 0.12) / 0.88));
}

// In Oklab: hues across and lightness up, all of one chroma.
vec3 hx_vivid_card(vec2 at, float chroma) {
  return vec3(at.y, chroma * cos(6.2831853 * at.x), chroma * sin(6.2831853 * at.x));
}

vec3 hx_grey(float value, float low, float high) { return vec3((value - low) / (high - low)); }

vec4 hx_widen(float value) { return vec4(value); }
vec4 hx_widen(vec2 value) { return vec4(value, 0.0, 1.0); }
vec4 hx_widen(vec3 value) { return vec4(value, 1.0); }
vec4 hx_widen(vec4 value) { return value; }

// Tile -1 is the thumbnail's.
vec4 hx_takes(vec2 at, int tile) {
  @TAKES@
  return vec4(0.0);
}

vec4 hx_gives(vec2 at, int tile) {
  @GIVES@
  return vec4(0.0);
}

// What the function takes is above what it gives, or in a thumbnail to the left of it.
void main() {
  bool is_small = hx_columns == 0.0;
  vec2 place = gl_FragCoord.xy / hx_size * (is_small ? vec2(2.0, 1.0) : vec2(hx_columns, 2.0));
  vec2 at = (fract(place) - 0.5) * (is_small ? vec2(1.06, 1.0) : vec2(1.03)) + 0.5;
  int tile = is_small ? -1 : int(place.x);
  bool is_taken = is_small ? place.x < 1.0 : place.y >= 1.0;
  vec4 shown = is_taken ? hx_takes(at, tile) : hx_gives(at, tile);
  hx_output = clamp(at, 0.0, 1.0) == at ? clamp(shown, 0.0, 1.0) : vec4(0.0);
}
