#version 300 es
precision highp float;
uniform float hx_level;
uniform float hx_tile;
uniform vec2 hx_size;
out vec4 hx_output;

@SOURCE@

// Two colours mixed as sRGB holds them, above the same mixed as light.
vec3 hx_two_mixes(vec2 at, float value) {
  vec3 left = value * (at.y > 0.0 ? vec3(1.0, 0.0, 0.1) : vec3(0.0, 0.2, 1.0));
  vec3 right = value * (at.y > 0.0 ? vec3(0.0, 1.0, 0.3) : vec3(1.0, 0.8, 0.0));
  float share = clamp(0.5 + 0.6 * at.x, 0.0, 1.0);
  if (fract(at.y / 0.85) > 0.5) return mix(left, right, share);
  return hx_linear_to_srgb(mix(hx_srgb_to_linear(left), hx_srgb_to_linear(right), share));
}

// A colour, and how far outside the shape it is. The order is that of showcase.js.
vec4 hx_slice(vec2 at, int tile) {
  float hue = atan(at.y, at.x) / 6.2831853;
  float radius = length(at);
  float saturation = min(radius, 1.0);
  // One slider suits them all if value and Oklab's lightness run ahead of it.
  float value = 1.0 - (1.0 - hx_level) * (1.0 - hx_level) * (1.0 - hx_level);
  if (tile == 0) return vec4(hx_hsv_to_rgb(vec3(hue, saturation, value)), radius - 1.0);
  if (tile == 1) return vec4(hx_hsl_to_rgb(vec3(hue, saturation, hx_level)), radius - 1.0);
  if (tile == 2) {
    float chroma = max(abs(at.y) * 1.1547, abs(at.x) + abs(at.y) * 0.57735);
    return vec4(hx_hcv_to_rgb(vec3(hue, min(chroma, value), value)), chroma - value);
  }
  if (tile == 3) return vec4(hx_hcy_to_rgb(vec3(hue, saturation, hx_level)), radius - 1.0);
  if (tile == 4) return vec4(hx_two_mixes(at, value), length(max(abs(at) - 0.7, 0.0)) - 0.15);
  vec3 light = hx_oklab_to_linear(vec3(sqrt(hx_level), 0.16 * at));
  return vec4(hx_linear_to_srgb(light), radius - 1.0);
}

void main() {
  vec4 slice = hx_slice((gl_FragCoord.xy / hx_size - 0.5) * 2.04, int(hx_tile));
  float cover = clamp(0.5 - slice.a * hx_size.x / 2.04, 0.0, 1.0);
  hx_output = vec4(clamp(slice.rgb, 0.0, 1.0), 1.0) * cover;
}
