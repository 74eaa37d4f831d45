// Grading. A black body's colour is Krystek's fit of 1985, which `./run fit` multiplies out.
// With a constant or a uniform temperature, that part is the same for every pixel.
// Source: Krystek's fit as colour-science has it, and ASC CDL 1.2. Tint and vibrance are our own designs.
// family: Grading

/// The luminance, Y, of a linear-light Rec.709 colour.
/// takes: linear   gives: light   kind: measure   formula: one-of-many
/// domain: rgb in [0, 1024]   error: 1e-6   mediump: 6e-3   slots: 3
float hx_luminance(vec3 rgb) {
  return dot(rgb, HX_LUMINANCE_WEIGHTS);
}

/// The colour of a black body, with its largest channel 1. The temperature is clamped to the domain.
/// Under 1900 K it is outside sRGB, and blue is clipped to 0.
/// takes: kelvin   gives: linear   formula: one-of-many
/// domain: kelvin in [1000, 15000]   error: 1e-6   beyond: 1e-6   mediump: 6e-3   slots: 21
vec3 hx_kelvin_to_linear(float kelvin) {
  float t = clamp(kelvin * (1.0 / 14000.0) - 1.0 / 14.0, 0.0, 1.0);
  vec3 rgb = (((vec3(1581.939504368, 2193.291264007, 5302.646388837) * t
      + vec3(756.094938060, 1106.521991289, 834.362635653)) * t
      + vec3(423.489093916, 243.217857678, 20.241550409)) * t
      + vec3(55.292875704, 32.028676547, -3.202546257)) * t
      + vec3(9.427123694, 0.081464624, -0.187977568);
  return clamp(rgb / max(rgb.r, rgb.b), 0.0, 1.0);
}

/// Makes the light of a black body look as that of 6500 K does, by the Bradford transform. So a
/// lower temperature cools the picture. It is clamped to the domain, and the result is not clipped.
/// takes: linear, kelvin   gives: linear   kind: edit   formula: one-of-many   form: matrix
/// domain: rgb in [0, 1024], kelvin in [2000, 15000]   error: 3e-6   beyond: 6e-6   mediump: 2e-2   slots: 48
vec3 hx_white_balance(vec3 rgb, float kelvin) {
  float t = clamp(kelvin * (1.0 / 13000.0) - 2.0 / 13.0, 0.0, 1.0);
  // The cones' responses to the light, over those to 6500 K.
  vec3 light = (((vec3(1475.865797997, 1678.484814074, 3588.602455102) * t
      + vec3(1198.720048048, 1393.314464769, 1767.528859453)) * t
      + vec3(494.860362943, 478.353919588, 319.003288852)) * t
      + vec3(95.568090404, 82.459353953, 24.935521671)) * t
      + vec3(9.135622746, 4.670822057, 0.731034284);
  vec3 gain = dot(light, vec3(0.411899298, 0.532685086, 0.055415616)) / light;
  vec3 cones = hx_from_green(rgb,
      -vec3(0.448977469, 0.053526387, 0.019618184),
      -vec3(0.029068517, 0.022288124, 0.899957327));
  return hx_from_green(cones * gain,
      -vec3(2.389642071, -0.137441704, -0.039809396),
      -vec3(-0.043855746, -0.024332875, 1.114294310));
}

/// The other axis of white balance: towards magenta for an amount over 0, and towards green under it.
/// Greys keep their luminance. The result is not clipped.
/// takes: linear, offset   gives: linear   kind: edit   formula: everyday one-of-many   form: matrix
/// domain: rgb in [-16, 1024], amount in [-1, 1]   error: 1e-6   mediump: 6e-3   slots: 5
vec3 hx_tint(vec3 rgb, float amount) {
  vec2 gain = amount * vec2(0.5, 0.5 - 0.5 / HX_LUMINANCE_WEIGHTS.g) + 1.0;
  return rgb * gain.xyx;
}

/// Scales chroma by `amount` in dull colours, and less in vivid ones. It keeps hue and HSL lightness
/// until a channel clips.
/// takes: rgb, factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], amount in [0, 4]   error: 1e-6   mediump: 6e-3   slots: 10
vec3 hx_vibrance(vec3 rgb, float amount) {
  float high = max(max(rgb.r, rgb.g), rgb.b);
  float chroma = high - min(min(rgb.r, rgb.g), rgb.b);
  float lightness = high - 0.5 * chroma;
  float gain = (1.0 - amount) * chroma + amount;
  return clamp(rgb * gain + (lightness - lightness * gain), 0.0, 1.0);
}

/// ASC CDL 1.2: slope, offset and power for each channel, then saturation. It clamps to [0, 1] before
/// the power and at the end.
/// takes: rgb, factor, offset, exponent, factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 2], slope in [0, 4], offset in [-1, 1], power in [0.25, 4], saturation in [0, 4]   error: 2e-5   mediump: 8e-2   slots: 40
vec3 hx_cdl(vec3 rgb, vec3 slope, vec3 offset, vec3 power, float saturation) {
  // 0 to the power of 0 is undefined.
  vec3 graded = pow(clamp(rgb * slope + offset, 0.0, 1.0), max(power, 1.0 / 1024.0));
  float luma = dot(graded, HX_LUMA_709);
  return clamp(graded * saturation + (luma - luma * saturation), 0.0, 1.0);
}

/// ASC CDL with no clamp, for HDR and log. What is negative passes the power unchanged.
/// takes: rgb, factor, offset, exponent, factor   gives: rgb   kind: edit   formula: one-of-many   unclamps: hx_cdl
/// domain: rgb in [-1, 1024], slope in [0, 4], offset in [-1, 1], power in [0.25, 4], saturation in [0, 4]   error: 3e-4   mediump: none   slots: 50
vec3 hx_cdl_unclamped(vec3 rgb, vec3 slope, vec3 offset, vec3 power, float saturation) {
  vec3 base = rgb * slope + offset;
  // 0 to the power of 0 is undefined.
  vec3 graded = pow(max(base, 0.0), clamp(power, 1.0 / 1024.0, 4.0)) + min(base, 0.0);
  float luma = dot(graded, HX_LUMA_709);
  return graded * saturation + (luma - luma * saturation);
}
