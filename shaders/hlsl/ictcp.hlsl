// ICtCp, in its PQ form: intensity, and chroma from blue to yellow and from green to red.
// Source: ITU-R BT.2100.
//
//   hx_rec2020_to_ictcp
//   hx_ictcp_to_rec2020
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_FROM_GREEN
#define HX_HAS_FROM_GREEN
// A matrix that keeps greys, given by what it makes of -red and of -blue. Measured from green, it
// keeps them exactly and takes a slot less.
float3 hx_from_green(float3 rgb, float3 less_red, float3 less_blue) {
  // Compilers take g + (r - g) * k for a mix(), which rounds greys; hence the signs. With each
  // product first in its sum, and no minus before it, all four vendors' compilers fuse them.
  return (rgb.g - rgb.b) * less_blue + ((rgb.g - rgb.r) * less_red + rgb.g);
}
#endif

#ifndef HX_HAS_LINEAR_TO_PQ
#define HX_HAS_LINEAR_TO_PQ
// Encodes linear light, clamped, as PQ. Domain: rgb in [-16, 1024].
float3 hx_linear_to_pq(float3 rgb) {
  float3 power = pow(saturate(rgb), 0.1593017578125);
  // The standard's ratio as a constant less a small quotient, since the next power magnifies its
  // error 79 times. The quotient is a little low, so that white reaches the clamp.
  float3 ratio = 1.008779287 - 0.0092490635 / (power + 1.0 / 18.6875);
  return pow(saturate(ratio), 78.84375);
}
#endif

#ifndef HX_HAS_PQ_TO_LINEAR
#define HX_HAS_PQ_TO_LINEAR
// Decodes PQ, clamped, to linear light. Domain: pq in [-16, 1024].
float3 hx_pq_to_linear(float3 pq) {
  float3 power = pow(saturate(pq), 1.0 / 78.84375);
  // The standard's ratio as a quotient less a constant. The dividend is a little high for the divisor
  // as fp32 has it, so that white reaches the clamp.
  float3 ratio = 0.0092490885 / (1.008779287 - power) - 1.0 / 18.6875;
  return saturate(pow(saturate(ratio), 1.0 / 0.1593017578125));
}
#endif

#ifndef HX_HAS_REC2020_TO_ICTCP
#define HX_HAS_REC2020_TO_ICTCP
/// ICtCp of linear Rec.2020 light, where 1 is 10,000 cd/m2.
/// takes: rec2020   gives: ictcp
/// domain: rgb in [0, 1]   error: 4e-4   mediump: none   slots: 87
/// round-trip: hx_ictcp_to_rec2020   domain: rgb in [0, 0.4]   error: 2e-3   mediump: none
/// space: ictcp   from: rec2020   model: ictcp   range: hdr   nits: 10000   channels: intensity [0, 1], Ct [-0.5, 0.5], Cp [-0.5, 0.5]
float3 hx_rec2020_to_ictcp(float3 rgb) {
  float3 lms = hx_linear_to_pq(hx_from_green(rgb,
      -float3(1688.0, 683.0, 99.0) / 4096.0,
      -float3(262.0, 462.0, 3688.0) / 4096.0));
  float3 ictcp = (lms.x - lms.y) * (float3(2048.0, 6610.0, 17933.0) / 4096.0) + float3(lms.y, 0.0, 0.0);
  return float3(ictcp.x, (lms.z - lms.y) * (float2(7003.0, -543.0) / 4096.0) + ictcp.yz);
}
#endif

#ifndef HX_HAS_ICTCP_TO_REC2020
#define HX_HAS_ICTCP_TO_REC2020
/// The linear Rec.2020 light of an ICtCp. The error is relative, down to 0.01 cd/m2.
/// takes: ictcp   gives: rec2020
/// domain: ictcp.x in [0, 1], ictcp.yz in [-0.5, 0.5]   error: 3e-3   mediump: none   slots: 86
float3 hx_ictcp_to_rec2020(float3 ictcp) {
  float3 lms = ictcp.z * float3(0.111029625, -0.111029625, -0.320627175)
      + (ictcp.y * float3(0.008609037, -0.008609037, 0.560031336) + ictcp.x);
  return hx_from_green(hx_pq_to_linear(lms),
      -float3(3.436606694, -0.791329556, -0.025949900),
      -float3(0.069845424, -0.192270896, 1.124863614));
}
#endif
