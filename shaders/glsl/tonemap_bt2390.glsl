// HDR video on a dimmer display.
// Source: the EETF of ITU-R BT.2390, as libplacebo has it with a knee offset of 0.5 and a black of 0.
//
//   hx_tonemap_bt2390
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_LINEAR_TO_PQ
#define HX_HAS_LINEAR_TO_PQ
// Encodes linear light, clamped, as PQ. Domain: rgb in [-16, 1024].
vec3 hx_linear_to_pq(vec3 rgb) {
  vec3 power = pow(clamp(rgb, 0.0, 1.0), vec3(0.1593017578125));
  // The standard's ratio as a constant less a small quotient, since the next power magnifies its
  // error 79 times. The quotient is a little low, so that white reaches the clamp.
  vec3 ratio = 1.008779287 - 0.0092490635 / (power + 1.0 / 18.6875);
  return pow(clamp(ratio, 0.0, 1.0), vec3(78.84375));
}
#endif

#ifndef HX_HAS_PQ_TO_LINEAR
#define HX_HAS_PQ_TO_LINEAR
// Decodes PQ, clamped, to linear light. Domain: pq in [-16, 1024].
vec3 hx_pq_to_linear(vec3 pq) {
  vec3 power = pow(clamp(pq, 0.0, 1.0), vec3(1.0 / 78.84375));
  // The standard's ratio as a quotient less a constant. The dividend is a little high for the divisor
  // as fp32 has it, so that white reaches the clamp.
  vec3 ratio = 0.0092490885 / (1.008779287 - power) - 1.0 / 18.6875;
  return clamp(pow(clamp(ratio, 0.0, 1.0), vec3(1.0 / 0.1593017578125)), 0.0, 1.0);
}
#endif

#ifndef HX_HAS_TONEMAP_BT2390
#define HX_HAS_TONEMAP_BT2390
/// BT.2390's roll-off from a master's `peak` to a display's `white`, both in cd/m2. Light of 1 is that white,
/// in and out. It scales a colour by its largest channel, so hue is kept. Light under the knee is unchanged.
/// takes: linear, peak, display-white   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504], peak in [50, 10000], white in [50, 10000]   light: scene   error: 1e-3   mediump: none   slots: 129
vec3 hx_tonemap_bt2390(vec3 rgb, float peak, float white) {
  float of_white = max(white * 0.0001, 0.005);
  float high = max(max(rgb.r, rgb.g), rgb.b) * of_white;
  vec3 pq = hx_linear_to_pq(vec3(high, max(peak * 0.0001, of_white), of_white));
  // With this knee, the standard's Hermite spline is a plain cube of the way down from the peak.
  float gap = max(pq.y - pq.z, exp2(-20.0));
  float below = clamp((pq.y - pq.x) / (1.5 * gap), 0.0, 1.0);
  float rolled = hx_pq_to_linear(vec3(pq.z - 0.5 * gap * below * below * below)).x;
  // Where the peak is hardly over white, rounding can hide that light is over the knee.
  return clamp(rgb * (below < 1.0 || high > of_white ? rolled / high : 1.0), 0.0, 1.0);
}
#endif
