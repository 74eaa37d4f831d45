// HDR video on a dimmer display.
// Source: the EETF of ITU-R BT.2390, as libplacebo has it with a knee offset of 0.5 and a black of 0.
// family: Tone maps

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
