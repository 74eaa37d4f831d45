// Data as colour. Each map takes a value from 0 to 1, holds its ends beyond that, and gives encoded sRGB.
// The named ones are within 3 codes of the published tables, and `./run fit` finds their constants.
// Source: matplotlib's tables. Viridis, magma, inferno and plasma are by Stefan van der Walt, Nathaniel
// Smith and Eric Firing, and turbo is Anton Mikhailov's.
// family: Colour maps

/// Viridis: purple through green to yellow. Lightness rises evenly, so it is the usual choice.
/// takes: share   gives: srgb   kind: colour-map   formula: one-of-many
/// domain: t in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 17
vec3 hx_colormap_viridis(float t) {
  float u = 2.0 * clamp(t, 0.0, 1.0) - 1.0;
  float red = 0.5269 * clamp(u - 0.25, 0.0, 1.0)
      + ((((-0.1805 * u + 0.2296) * u + 0.4860) * u - 0.0552) * u + 0.1270);
  float green = ((-0.0199 * u - 0.1096) * u + 0.4704) * u + 0.5741;
  float blue = (((((0.5866 * u + 0.4215) * u - 0.7645) * u - 0.4456) * u - 0.1287) * u - 0.0766) * u + 0.5431;
  return clamp(vec3(red, green, blue), 0.0, 1.0);
}

/// Magma: black through purple and pink to cream. Lightness rises evenly.
/// takes: share   gives: srgb   kind: colour-map   formula: one-of-many
/// domain: t in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 20
vec3 hx_colormap_magma(float t) {
  float u = 2.0 * clamp(t, 0.0, 1.0) - 1.0;
  float red = -0.3121 * clamp(0.29 - u, 0.0, 1.0)
      + (((-0.1201 * u - 0.1683) * u + 0.4565) * u + 0.8092);
  float green = -0.5343 * clamp(u + 0.75, 0.0, 1.0)
      + ((((0.1128 * u - 0.1168) * u + 0.0385) * u + 0.8800) * u + 0.6206);
  float blue = 0.5534 * clamp(0.4 - u, 0.0, 1.0)
      + (((((-0.1808 * u + 0.1745) * u + 0.5471) * u - 0.3272) * u + 0.2819) * u + 0.2541);
  return clamp(vec3(red, green, blue), 0.0, 1.0);
}

/// Inferno: black through red and orange to pale yellow. Lightness rises evenly.
/// takes: share   gives: srgb   kind: colour-map   formula: one-of-many
/// domain: t in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 22
vec3 hx_colormap_inferno(float t) {
  float u = 2.0 * clamp(t, 0.0, 1.0) - 1.0;
  float red = (((((0.5271 * u + 0.1016) * u - 0.6249) * u - 0.3314) * u - 0.1348) * u + 0.7171) * u + 0.7271;
  float green = 0.4650 * clamp(-0.64 - u, 0.0, 1.0)
      + ((((-0.2520 * u + 0.1361) * u + 0.4527) * u + 0.4546) * u + 0.2146);
  float blue = 1.1825 * clamp(u - 0.57, 0.0, 1.0)
      + (-0.5306 * clamp(-0.64 - u, 0.0, 1.0)
      + ((((0.3014 * u + 0.4733) * u - 0.4641) * u - 0.4986) * u + 0.3335));
  return clamp(vec3(red, green, blue), 0.0, 1.0);
}

/// Plasma: blue through magenta to yellow. Lightness rises evenly.
/// takes: share   gives: srgb   kind: colour-map   formula: one-of-many
/// domain: t in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 16
vec3 hx_colormap_plasma(float t) {
  float u = 2.0 * clamp(t, 0.0, 1.0) - 1.0;
  float red = (((-0.1059 * u - 0.0595) * u - 0.1915) * u + 0.4972) * u + 0.7924;
  float green = 0.4214 * clamp(-0.5 - u, 0.0, 1.0)
      + ((0.1184 * u + 0.5778) * u + 0.2707);
  float blue = -0.3310 * clamp(0.95 - u, 0.0, 1.0)
      + ((((0.0901 * u + 0.3139) * u - 0.3803) * u - 0.6703) * u + 0.7851);
  return clamp(vec3(red, green, blue), 0.0, 1.0);
}

/// Turbo: a smooth rainbow from dark blue to dark red. It shows small differences, but is lightest
/// in the middle.
/// takes: share   gives: srgb   kind: colour-map   formula: one-of-many
/// domain: t in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 32
vec3 hx_colormap_turbo(float t) {
  float u = 2.0 * clamp(t, 0.0, 1.0) - 1.0;
  float red = -1.0743 * clamp(-0.64 - u, 0.0, 1.0)
      + (1.1963 * clamp(-0.37 - u, 0.0, 1.0)
      + (1.0796 * clamp(-0.26 - u, 0.0, 1.0)
      + ((((((-0.4670 * u + 0.6610) * u + 0.8453) * u - 1.4980) * u - 1.2606) * u + 1.5741) * u + 0.6343)));
  float green = (((((-0.4417 * u + 0.1432) * u + 1.3158) * u + 0.0984) * u - 1.8264) * u - 0.2608) * u + 0.9963;
  float blue = -0.8655 * clamp(u - 0.29, 0.0, 1.0)
      + (-0.9137 * clamp(-0.24 - u, 0.0, 1.0)
      + ((((((((-1.2670 * u - 1.5551) * u + 4.0272) * u + 3.4014) * u - 5.3128) * u - 1.2809) * u + 3.0805) * u - 0.7150) * u + 0.2451));
  return clamp(vec3(red, green, blue), 0.0, 1.0);
}

/// A gradient through three colours, at 0, 0.5 and 1. It mixes them in the encoding that they have.
/// takes: share, rgb, rgb, rgb   gives: rgb   kind: colour-map   formula: everyday one-of-many
/// domain: t in [-16, 1024], low in [0, 1], middle in [0, 1], high in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 13
vec3 hx_colormap_gradient(float t, vec3 low, vec3 middle, vec3 high) {
  vec2 ends = clamp(t * vec2(-2.0, 2.0) + vec2(1.0, -1.0), 0.0, 1.0);
  return low * ends.x + (high * ends.y + middle * (1.0 - ends.x - ends.y));
}

/// False colour, to judge exposure. Luminance within half a stop of 18% is grey. Each stop under that is a
/// band of turbo towards blue, and each stop over it one towards red, up to six either way.
/// takes: linear   gives: srgb   kind: tone-map   formula: one-of-many
/// domain: rgb in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 46
vec3 hx_false_color(vec3 rgb) {
  float stops = floor(log2(max(hx_luminance(rgb), exp2(-10.0))) + (0.5 - log2(0.18)));
  vec3 band = hx_colormap_turbo(stops * (1.0 / 12.0) + 0.5);
  return stops == 0.0 ? vec3(0.5) : band;
}
