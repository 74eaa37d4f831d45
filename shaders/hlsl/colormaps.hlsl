// Data as colour. Each map takes a value from 0 to 1, holds its ends beyond that, and gives encoded sRGB.
// The named ones are within 3 codes of the published tables, and `./run fit` finds their constants.
// Source: matplotlib's tables. Viridis, magma, inferno and plasma are by Stefan van der Walt, Nathaniel
// Smith and Eric Firing, and turbo is Anton Mikhailov's.
//
//   hx_colormap_viridis
//   hx_colormap_magma
//   hx_colormap_inferno
//   hx_colormap_plasma
//   hx_colormap_turbo
//   hx_colormap_gradient
//   hx_false_color
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_LUMINANCE_WEIGHTS
#define HX_HAS_LUMINANCE_WEIGHTS
static const float3 HX_LUMINANCE_WEIGHTS = float3(0.212639006, 0.715168679, 0.072192315);
#endif

#ifndef HX_HAS_LUMINANCE
#define HX_HAS_LUMINANCE
// The luminance, Y, of a linear-light Rec.709 colour. Domain: rgb in [0, 1024].
float hx_luminance(float3 rgb) {
  return dot(rgb, HX_LUMINANCE_WEIGHTS);
}
#endif

#ifndef HX_HAS_COLORMAP_VIRIDIS
#define HX_HAS_COLORMAP_VIRIDIS
/// Viridis: purple through green to yellow. Lightness rises evenly, so it is the usual choice.
/// takes: share   gives: srgb   kind: colour-map   formula: one-of-many
/// domain: t in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 17
float3 hx_colormap_viridis(float t) {
  float u = 2.0 * saturate(t) - 1.0;
  float red = 0.5269 * saturate(u - 0.25)
      + ((((-0.1805 * u + 0.2296) * u + 0.4860) * u - 0.0552) * u + 0.1270);
  float green = ((-0.0199 * u - 0.1096) * u + 0.4704) * u + 0.5741;
  float blue = (((((0.5866 * u + 0.4215) * u - 0.7645) * u - 0.4456) * u - 0.1287) * u - 0.0766) * u + 0.5431;
  return saturate(float3(red, green, blue));
}
#endif

#ifndef HX_HAS_COLORMAP_MAGMA
#define HX_HAS_COLORMAP_MAGMA
/// Magma: black through purple and pink to cream. Lightness rises evenly.
/// takes: share   gives: srgb   kind: colour-map   formula: one-of-many
/// domain: t in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 20
float3 hx_colormap_magma(float t) {
  float u = 2.0 * saturate(t) - 1.0;
  float red = -0.3121 * saturate(0.29 - u)
      + (((-0.1201 * u - 0.1683) * u + 0.4565) * u + 0.8092);
  float green = -0.5343 * saturate(u + 0.75)
      + ((((0.1128 * u - 0.1168) * u + 0.0385) * u + 0.8800) * u + 0.6206);
  float blue = 0.5534 * saturate(0.4 - u)
      + (((((-0.1808 * u + 0.1745) * u + 0.5471) * u - 0.3272) * u + 0.2819) * u + 0.2541);
  return saturate(float3(red, green, blue));
}
#endif

#ifndef HX_HAS_COLORMAP_INFERNO
#define HX_HAS_COLORMAP_INFERNO
/// Inferno: black through red and orange to pale yellow. Lightness rises evenly.
/// takes: share   gives: srgb   kind: colour-map   formula: one-of-many
/// domain: t in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 22
float3 hx_colormap_inferno(float t) {
  float u = 2.0 * saturate(t) - 1.0;
  float red = (((((0.5271 * u + 0.1016) * u - 0.6249) * u - 0.3314) * u - 0.1348) * u + 0.7171) * u + 0.7271;
  float green = 0.4650 * saturate(-0.64 - u)
      + ((((-0.2520 * u + 0.1361) * u + 0.4527) * u + 0.4546) * u + 0.2146);
  float blue = 1.1825 * saturate(u - 0.57)
      + (-0.5306 * saturate(-0.64 - u)
      + ((((0.3014 * u + 0.4733) * u - 0.4641) * u - 0.4986) * u + 0.3335));
  return saturate(float3(red, green, blue));
}
#endif

#ifndef HX_HAS_COLORMAP_PLASMA
#define HX_HAS_COLORMAP_PLASMA
/// Plasma: blue through magenta to yellow. Lightness rises evenly.
/// takes: share   gives: srgb   kind: colour-map   formula: one-of-many
/// domain: t in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 16
float3 hx_colormap_plasma(float t) {
  float u = 2.0 * saturate(t) - 1.0;
  float red = (((-0.1059 * u - 0.0595) * u - 0.1915) * u + 0.4972) * u + 0.7924;
  float green = 0.4214 * saturate(-0.5 - u)
      + ((0.1184 * u + 0.5778) * u + 0.2707);
  float blue = -0.3310 * saturate(0.95 - u)
      + ((((0.0901 * u + 0.3139) * u - 0.3803) * u - 0.6703) * u + 0.7851);
  return saturate(float3(red, green, blue));
}
#endif

#ifndef HX_HAS_COLORMAP_TURBO
#define HX_HAS_COLORMAP_TURBO
/// Turbo: a smooth rainbow from dark blue to dark red. It shows small differences, but is lightest
/// in the middle.
/// takes: share   gives: srgb   kind: colour-map   formula: one-of-many
/// domain: t in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 32
float3 hx_colormap_turbo(float t) {
  float u = 2.0 * saturate(t) - 1.0;
  float red = -1.0743 * saturate(-0.64 - u)
      + (1.1963 * saturate(-0.37 - u)
      + (1.0796 * saturate(-0.26 - u)
      + ((((((-0.4670 * u + 0.6610) * u + 0.8453) * u - 1.4980) * u - 1.2606) * u + 1.5741) * u + 0.6343)));
  float green = (((((-0.4417 * u + 0.1432) * u + 1.3158) * u + 0.0984) * u - 1.8264) * u - 0.2608) * u + 0.9963;
  float blue = -0.8655 * saturate(u - 0.29)
      + (-0.9137 * saturate(-0.24 - u)
      + ((((((((-1.2670 * u - 1.5551) * u + 4.0272) * u + 3.4014) * u - 5.3128) * u - 1.2809) * u + 3.0805) * u - 0.7150) * u + 0.2451));
  return saturate(float3(red, green, blue));
}
#endif

#ifndef HX_HAS_COLORMAP_GRADIENT
#define HX_HAS_COLORMAP_GRADIENT
/// A gradient through three colours, at 0, 0.5 and 1. It mixes them in the encoding that they have.
/// takes: share, rgb, rgb, rgb   gives: rgb   kind: colour-map   formula: everyday one-of-many
/// domain: t in [-16, 1024], low in [0, 1], middle in [0, 1], high in [0, 1]   error: 1e-6   mediump: 6e-3   slots: 13
float3 hx_colormap_gradient(float t, float3 low, float3 middle, float3 high) {
  float2 ends = saturate(t * float2(-2.0, 2.0) + float2(1.0, -1.0));
  return low * ends.x + (high * ends.y + middle * (1.0 - ends.x - ends.y));
}
#endif

#ifndef HX_HAS_FALSE_COLOR
#define HX_HAS_FALSE_COLOR
/// False colour, to judge exposure. Luminance within half a stop of 18% is grey. Each stop under that is a
/// band of turbo towards blue, and each stop over it one towards red, up to six either way.
/// takes: linear   gives: srgb   kind: tone-map   formula: one-of-many
/// domain: rgb in [-16, 1024]   error: 2.7 code   mediump: 4.5 code   slots: 46
float3 hx_false_color(float3 rgb) {
  float stops = floor(log2(max(hx_luminance(rgb), exp2(-10.0))) + (0.5 - log2(0.18)));
  float3 band = hx_colormap_turbo(stops * (1.0 / 12.0) + 0.5);
  return stops == 0.0 ? (float3)0.5 : band;
}
#endif
