// HDR video on a dimmer display.
// Source: the EETF of ITU-R BT.2390, as libplacebo has it with a knee offset of 0.5 and a black of 0.
//
//   hx_tonemap_bt2390
//
// This file needs no other. For several topics, take hexcone.wgsl.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

// Encodes linear light, clamped, as PQ. Domain: rgb in [-16, 1024].
fn hx_linear_to_pq(rgb: vec3f) -> vec3f {
  let power = pow(saturate(rgb), vec3f(0.1593017578125));
  // The standard's ratio as a constant less a small quotient, since the next power magnifies its
  // error 79 times. The quotient is a little low, so that white reaches the clamp.
  let ratio = 1.008779287 - 0.0092490635 / (power + 1.0 / 18.6875);
  return pow(saturate(ratio), vec3f(78.84375));
}

// Decodes PQ, clamped, to linear light. Domain: pq in [-16, 1024].
fn hx_pq_to_linear(pq: vec3f) -> vec3f {
  let power = pow(saturate(pq), vec3f(1.0 / 78.84375));
  // The standard's ratio as a quotient less a constant. The dividend is a little high for the divisor
  // as fp32 has it, so that white reaches the clamp.
  let ratio = 0.0092490885 / (1.008779287 - power) - 1.0 / 18.6875;
  return saturate(pow(saturate(ratio), vec3f(1.0 / 0.1593017578125)));
}

/// BT.2390's roll-off from a master's `peak` to a display's `white`, both in cd/m2. Light of 1 is that white,
/// in and out. It scales a colour by its largest channel, so hue is kept. Light under the knee is unchanged.
/// takes: linear, peak, display-white   gives: linear   kind: tone-map   formula: one-of-many
/// domain: rgb in [-65504, 65504], peak in [50, 10000], white in [50, 10000]   light: scene   error: 1e-3   mediump: none   slots: 129
fn hx_tonemap_bt2390(rgb: vec3f, peak: f32, white: f32) -> vec3f {
  let of_white = max(white * 0.0001, 0.005);
  let high = max(max(rgb.r, rgb.g), rgb.b) * of_white;
  let pq = hx_linear_to_pq(vec3f(high, max(peak * 0.0001, of_white), of_white));
  // With this knee, the standard's Hermite spline is a plain cube of the way down from the peak.
  let gap = max(pq.y - pq.z, exp2(-20.0));
  let below = saturate((pq.y - pq.x) / (1.5 * gap));
  let rolled = hx_pq_to_linear(vec3f(pq.z - 0.5 * gap * below * below * below)).x;
  // Where the peak is hardly over white, rounding can hide that light is over the knee.
  return saturate(rgb * select(1.0, rolled / high, below < 1.0 || high > of_white));
}
