// The controls of tone that photo editors and grading tools have.
// Source: levels as FFmpeg's colorlevels with a gamma; lift, gamma and gain as Unity's post-processing has them;
// log contrast as OpenColorIO's. The tone curve and split toning are our own designs.
// family: Grading

/// Exposure: each stop doubles the light. The result is not clipped, and more than 64 stops count as 64.
/// takes: linear, stops   gives: linear   kind: edit   formula: everyday one-of-many   form: matrix
/// domain: rgb in [-16, 16], stops in [-16, 11]   error: 4e-6   beyond: 2e-5   mediump: 6e-3   slots: 8
vec3 hx_exposure(vec3 rgb, float stops) {
  return rgb * exp2(min(stops, 64.0));
}

/// Levels: stretches `black` and `white` to the two ends of `span`, and clips what is beyond them.
/// A gamma over 1 lightens what is between. If `white` is not over `black`, it is a threshold at `black`.
/// takes: rgb, black, share, exponent, black share   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], black in [0, 1], white in [0, 1], gamma in [0.1, 6], span in [0, 1]   error: 1e-5   mediump: 3e-2   slots: 49
vec3 hx_levels(vec3 rgb, float black, float white, float gamma, vec2 span) {
  // SwiftShader takes 0 for 2^-127 in a power, so a larger gamma would lift black.
  vec3 stretched = clamp((rgb - black) / max(white - black, exp2(-14.0)), 0.0, 1.0);
  return pow(stretched, vec3(1.0 / max(gamma, 0.1))) * (span.y - span.x) + span.x;
}

/// Lift raises the shadows and leaves white alone, gain scales the highlights, and a gamma over 1
/// lightens the midtones. The result is clamped.
/// takes: rgb, offset, exponent, factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], lift in [-1, 1], gamma in [0.25, 4], gain in [0, 4]   error: 2e-5   mediump: 8e-2   slots: 51
vec3 hx_lift_gamma_gain(vec3 rgb, vec3 lift, vec3 gamma, vec3 gain) {
  vec3 graded = clamp((lift * (1.0 - rgb) + rgb) * gain, 0.0, 1.0);
  return clamp(pow(graded, 1.0 / max(gamma, 0.25)), 0.0, 1.0);
}

/// Contrast about mid grey: multiplies each channel's distance in stops from `pivot`. It suits HDR, and
/// never crushes black. Negatives pass unchanged, and the result stops at 32,768.
/// takes: linear, exponent, light   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [-16, 1024], amount in [0.25, 4], pivot in [0.01, 1]   error: 2e-5   mediump: 4e-2   slots: 44
/// usual: pivot 0.18
vec3 hx_log_contrast(vec3 rgb, float amount, float pivot) {
  float slope = max(amount, 0.25);
  vec3 stops = log2(abs(rgb)) * slope + log2(max(pivot, 0.01)) * (1.0 - slope);
  vec3 graded = exp2(min(stops, 15.0));
  return vec3(
      rgb.r > 0.0 ? graded.r : rgb.r,
      rgb.g > 0.0 ? graded.g : rgb.g,
      rgb.b > 0.0 ? graded.b : rgb.b);
}

/// A smooth tone curve that keeps black and white, and adds these amounts at 0.25, 0.5 and 0.75.
/// The result is clamped.
/// takes: rgb, offset, offset, offset   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], shadows in [-0.25, 0.25], midtones in [-0.25, 0.25], highlights in [-0.25, 0.25]   error: 1e-6   mediump: 6e-3   slots: 21
vec3 hx_tone_curve(vec3 rgb, float shadows, float midtones, float highlights) {
  // The quartic through the five points is x + x (1 - x) times a quadratic about 0.5.
  float middle = 4.0 * midtones;
  float slope = (highlights - shadows) * (32.0 / 3.0);
  float bend = (highlights + shadows) * (128.0 / 3.0) - 16.0 * middle;
  vec3 u = rgb - 0.5;
  return clamp((rgb - rgb * rgb) * ((bend * u + slope) * u + middle) + rgb, 0.0, 1.0);
}

/// Split toning: tints the shadows with one colour and the highlights with another. A grey tints nothing,
/// and black and white stay. A balance over 0 gives more of the picture to the highlights' colour.
/// takes: rgb, rgb, rgb, offset   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], shadows in [0, 1], highlights in [0, 1], balance in [-1, 1]   error: 1e-6   mediump: 6e-3   slots: 22
vec3 hx_split_tone(vec3 rgb, vec3 shadows, vec3 highlights, float balance) {
  vec3 colour = mix(shadows, highlights, clamp(dot(rgb, HX_LUMA_709) + balance, 0.0, 1.0));
  return clamp((rgb - rgb * rgb) * (colour - dot(colour, HX_LUMA_709)) + rgb, 0.0, 1.0);
}

/// Posterize: cuts each channel into that many bands of one width, and spreads them from black to white.
/// 256 levels change no 8-bit colour.
/// takes: rgb, count   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], levels in [2, 256]   error: 1e-6   mediump: 6e-3   slots: 15
vec3 hx_posterize(vec3 rgb, float levels) {
  return clamp(floor(rgb * levels) / max(levels - 1.0, 1.0), 0.0, 1.0);
}
