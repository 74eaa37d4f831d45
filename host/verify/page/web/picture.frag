#version 300 es
precision highp float;
uniform float hx_sliders[16];
uniform vec2 hx_size;
out vec4 hx_output;

@SOURCE@

// Hues across, from black up to white, over a ramp of greys. Slid sideways, neither has a seam.
vec3 hx_card(vec2 at) {
  if (at.y < 0.12) return vec3(1.0 - abs(1.0 - abs(at.x)));
  vec3 hue = clamp(abs(fract(at.x + vec3(0.0, 2.0, 1.0) / 3.0) * 6.0 - 3.0) - 1.0, 0.0, 1.0);
  float height = (at.y - 0.12) / 0.44 - 1.0;
  return mix(mix(vec3(0.5), hue, @SATURATION@), vec3(step(0.0, height)), abs(height));
}

vec3 hx_grey(float value, float low, float high) { return vec3((value - low) / (high - low)); }

vec4 hx_widen(float value) { return vec4(value); }
vec4 hx_widen(vec2 value) { return vec4(value, 0.0, 1.0); }
vec4 hx_widen(vec3 value) { return vec4(value, 1.0); }
vec4 hx_widen(vec4 value) { return value; }

vec4 hx_takes(vec2 at, int tile) {
  @TAKES@
  return vec4(0.0);
}

vec4 hx_gives(vec2 at, int tile) {
  @GIVES@
  return vec4(0.0);
}

// Two rows of up to four tiles. What the function takes is above what it gives.
void main() {
  vec2 place = gl_FragCoord.xy / hx_size * vec2(4.0, 2.0);
  vec2 at = (fract(place) - 0.5) * 1.03 + 0.5;
  vec4 shown = place.y >= 1.0 ? hx_takes(at, int(place.x)) : hx_gives(at, int(place.x));
  hx_output = clamp(at, 0.0, 1.0) == at ? clamp(shown, 0.0, 1.0) : vec4(0.0);
}
