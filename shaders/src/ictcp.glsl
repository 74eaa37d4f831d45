// ICtCp, in its PQ form: intensity, and chroma from blue to yellow and from green to red.
// Source: ITU-R BT.2100.
// family: Video

/// ICtCp of linear Rec.2020 light, where 1 is 10,000 cd/m2.
/// takes: rec2020   gives: ictcp
/// domain: rgb in [0, 1]   error: 4e-4   mediump: none   slots: 87
/// round-trip: hx_ictcp_to_rec2020   domain: rgb in [0, 0.4]   error: 2e-3   mediump: none
/// space: ictcp   from: rec2020   model: ictcp   range: hdr   nits: 10000   channels: intensity [0, 1], Ct [-0.5, 0.5], Cp [-0.5, 0.5]
vec3 hx_rec2020_to_ictcp(vec3 rgb) {
  vec3 lms = hx_linear_to_pq(hx_from_green(rgb,
      -vec3(1688.0, 683.0, 99.0) / 4096.0,
      -vec3(262.0, 462.0, 3688.0) / 4096.0));
  vec3 ictcp = (lms.x - lms.y) * (vec3(2048.0, 6610.0, 17933.0) / 4096.0) + vec3(lms.y, 0.0, 0.0);
  return vec3(ictcp.x, (lms.z - lms.y) * (vec2(7003.0, -543.0) / 4096.0) + ictcp.yz);
}

/// The linear Rec.2020 light of an ICtCp. The error is relative, down to 0.01 cd/m2.
/// takes: ictcp   gives: rec2020
/// domain: ictcp.x in [0, 1], ictcp.yz in [-0.5, 0.5]   error: 3e-3   mediump: none   slots: 86
vec3 hx_ictcp_to_rec2020(vec3 ictcp) {
  vec3 lms = ictcp.z * vec3(0.111029625, -0.111029625, -0.320627175)
      + (ictcp.y * vec3(0.008609037, -0.008609037, 0.560031336) + ictcp.x);
  return hx_from_green(hx_pq_to_linear(lms),
      -vec3(3.436606694, -0.791329556, -0.025949900),
      -vec3(0.069845424, -0.192270896, 1.124863614));
}
