// The controls of tone that photo editors and grading tools have.
// Source: levels as FFmpeg's colorlevels with a gamma; lift, gamma and gain as Unity's post-processing has them;
// log contrast as OpenColorIO's. The tone curve and split toning are our own designs.
//
//   hx_exposure
//   hx_levels
//   hx_lift_gamma_gain
//   hx_log_contrast
//   hx_tone_curve
//   hx_split_tone
//   hx_posterize
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_LUMA_709
#define HX_HAS_LUMA_709
static const float3 HX_LUMA_709 = float3(0.2126, 0.7152, 0.0722);
#endif

#ifndef HX_HAS_EXPOSURE
#define HX_HAS_EXPOSURE
/// Exposure: each stop doubles the light. The result is not clipped, and more than 64 stops count as 64.
/// takes: linear, stops   gives: linear   kind: edit   formula: everyday one-of-many   form: matrix
/// domain: rgb in [-16, 16], stops in [-16, 11]   error: 4e-6   beyond: 2e-5   mediump: 6e-3   slots: 8
float3 hx_exposure(float3 rgb, float stops) {
  return rgb * exp2(min(stops, 64.0));
}
#endif

#ifndef HX_HAS_LEVELS
#define HX_HAS_LEVELS
/// Levels: stretches `black` and `white` to the two ends of `span`, and clips what is beyond them.
/// A gamma over 1 lightens what is between. If `white` is not over `black`, it is a threshold at `black`.
/// takes: rgb, black, share, exponent, black share   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], black in [0, 1], white in [0, 1], gamma in [0.1, 6], span in [0, 1]   error: 1e-5   mediump: 3e-2   slots: 49
float3 hx_levels(float3 rgb, float black, float white, float gamma, float2 span) {
  // SwiftShader takes 0 for 2^-127 in a power, so a larger gamma would lift black.
  float3 stretched = saturate((rgb - black) / max(white - black, exp2(-14.0)));
  return pow(stretched, 1.0 / max(gamma, 0.1)) * (span.y - span.x) + span.x;
}
#endif

#ifndef HX_HAS_LIFT_GAMMA_GAIN
#define HX_HAS_LIFT_GAMMA_GAIN
/// Lift raises the shadows and leaves white alone, gain scales the highlights, and a gamma over 1
/// lightens the midtones. The result is clamped.
/// takes: rgb, offset, exponent, factor   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], lift in [-1, 1], gamma in [0.25, 4], gain in [0, 4]   error: 2e-5   mediump: 8e-2   slots: 51
float3 hx_lift_gamma_gain(float3 rgb, float3 lift, float3 gamma, float3 gain) {
  float3 graded = saturate((lift * (1.0 - rgb) + rgb) * gain);
  return saturate(pow(graded, 1.0 / max(gamma, 0.25)));
}
#endif

#ifndef HX_HAS_LOG_CONTRAST
#define HX_HAS_LOG_CONTRAST
/// Contrast about mid grey: multiplies each channel's distance in stops from `pivot`. It suits HDR, and
/// never crushes black. Negatives pass unchanged, and the result stops at 32,768.
/// takes: linear, exponent, light   gives: linear   kind: edit   formula: one-of-many
/// domain: rgb in [-16, 1024], amount in [0.25, 4], pivot in [0.01, 1]   error: 2e-5   mediump: 4e-2   slots: 44
/// usual: pivot 0.18
float3 hx_log_contrast(float3 rgb, float amount, float pivot) {
  float slope = max(amount, 0.25);
  float3 stops = log2(abs(rgb)) * slope + log2(max(pivot, 0.01)) * (1.0 - slope);
  float3 graded = exp2(min(stops, 15.0));
  return float3(
      rgb.r > 0.0 ? graded.r : rgb.r,
      rgb.g > 0.0 ? graded.g : rgb.g,
      rgb.b > 0.0 ? graded.b : rgb.b);
}
#endif

#ifndef HX_HAS_TONE_CURVE
#define HX_HAS_TONE_CURVE
/// A smooth tone curve that keeps black and white, and adds these amounts at 0.25, 0.5 and 0.75.
/// The result is clamped.
/// takes: rgb, offset, offset, offset   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], shadows in [-0.25, 0.25], midtones in [-0.25, 0.25], highlights in [-0.25, 0.25]   error: 1e-6   mediump: 6e-3   slots: 21
float3 hx_tone_curve(float3 rgb, float shadows, float midtones, float highlights) {
  // The quartic through the five points is x + x (1 - x) times a quadratic about 0.5.
  float middle = 4.0 * midtones;
  float slope = (highlights - shadows) * (32.0 / 3.0);
  float bend = (highlights + shadows) * (128.0 / 3.0) - 16.0 * middle;
  float3 u = rgb - 0.5;
  return saturate((rgb - rgb * rgb) * ((bend * u + slope) * u + middle) + rgb);
}
#endif

#ifndef HX_HAS_SPLIT_TONE
#define HX_HAS_SPLIT_TONE
/// Split toning: tints the shadows with one colour and the highlights with another. A grey tints nothing,
/// and black and white stay. A balance over 0 gives more of the picture to the highlights' colour.
/// takes: rgb, rgb, rgb, offset   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], shadows in [0, 1], highlights in [0, 1], balance in [-1, 1]   error: 1e-6   mediump: 6e-3   slots: 22
float3 hx_split_tone(float3 rgb, float3 shadows, float3 highlights, float balance) {
  float3 colour = lerp(shadows, highlights, saturate(dot(rgb, HX_LUMA_709) + balance));
  return saturate((rgb - rgb * rgb) * (colour - dot(colour, HX_LUMA_709)) + rgb);
}
#endif

#ifndef HX_HAS_POSTERIZE
#define HX_HAS_POSTERIZE
/// Posterize: cuts each channel into that many bands of one width, and spreads them from black to white.
/// 256 levels change no 8-bit colour.
/// takes: rgb, count   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], levels in [2, 256]   error: 1e-6   mediump: 6e-3   slots: 15
float3 hx_posterize(float3 rgb, float levels) {
  return saturate(floor(rgb * levels) / max(levels - 1.0, 1.0));
}
#endif
