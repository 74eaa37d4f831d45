#version 300 es
precision highp float;
uniform float hx_sliders[8];
uniform vec2 hx_size;
out vec4 hx_output;

@SOURCE@

// Hues across, from black up to white, over a ramp of greys.
vec3 hx_card(vec2 at) {
  if (at.y < 0.12) return vec3(fract(at.x));
  vec3 hue = clamp(abs(fract(at.x + vec3(0.0, 2.0, 1.0) / 3.0) * 6.0 - 3.0) - 1.0, 0.0, 1.0);
  float height = (at.y - 0.12) / 0.44 - 1.0;
  return mix(mix(vec3(0.5), hue, @SATURATION@), vec3(step(0.0, height)), abs(height));
}

vec3 hx_share(vec3 value, vec3 low, vec3 high) { return (value - low) / (high - low); }

// What the function takes is above what it gives. Each is a colour, and then three channels.
void main() {
  vec2 place = gl_FragCoord.xy / hx_size * vec2(4.0, 2.0);
  vec2 at = (fract(place) - 0.5) * 1.03 + 0.5;
  bool takes = place.y >= 1.0;
  vec3 colour = takes ? @TAKES_COLOUR@ : @GIVES_COLOUR@;
  vec3 channels = takes ? @TAKES_CHANNELS@ : @GIVES_CHANNELS@;
  int tile = int(place.x);
  bool is_shown = clamp(at, 0.0, 1.0) == at && tile < (takes ? @TAKES_TILES@ : @GIVES_TILES@);
  vec3 shown = tile == 0 ? colour : vec3(channels[max(tile - 1, 0)]);
  hx_output = is_shown ? vec4(clamp(shown, 0.0, 1.0), 1.0) : vec4(0.0);
}
