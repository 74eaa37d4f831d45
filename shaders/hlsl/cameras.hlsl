// The curves that cameras record in. Each is the curve alone, and keeps the primaries:
// `snippet --from slog3 --to linear` adds the camera's gamut.
// Source: the makers' constants, as OpenColorIO 2.5 has them.
//
//   hx_linear_to_logc4
//   hx_logc4_to_linear
//   hx_linear_to_slog3
//   hx_slog3_to_linear
//   hx_linear_to_vlog
//   hx_vlog_to_linear
//   hx_linear_to_log3g10
//   hx_log3g10_to_linear
//   hx_linear_to_clog3
//   hx_clog3_to_linear
//   hx_linear_to_apple_log
//   hx_apple_log_to_linear
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_CAMERA_SIGNAL
#define HX_HAS_CAMERA_SIGNAL
// A straight line up to the cut, and then curve.y log2(light + curve.x) + curve.z.
float3 hx_camera_signal(float3 rgb, float cut, float2 toe, float3 curve) {
  float3 straight = rgb * toe.x + toe.y;
  float3 curved = log2(abs(rgb + curve.x)) * curve.y + curve.z;
  return float3(
      rgb.r > cut ? curved.r : straight.r,
      rgb.g > cut ? curved.g : straight.g,
      rgb.b > cut ? curved.b : straight.b);
}
#endif

#ifndef HX_HAS_CAMERA_LIGHT
#define HX_HAS_CAMERA_LIGHT
// A straight line up to the cut, and then exp2(signal curve.y + curve.z) - curve.x, which stops at 2^16.
float3 hx_camera_light(float3 signal, float cut, float2 toe, float3 curve) {
  float3 straight = signal * toe.x + toe.y;
  float3 curved = exp2(min(signal * curve.y + curve.z, 16.0)) - curve.x;
  return float3(
      signal.r > cut ? curved.r : straight.r,
      signal.g > cut ? curved.g : straight.g,
      signal.b > cut ? curved.b : straight.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_LOGC4
#define HX_HAS_LINEAR_TO_LOGC4
/// Encodes linear light by ARRI's LogC4 curve.
/// takes: linear   gives: logc4   formula: one-of-many
/// domain: rgb in [-1, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
/// round-trip: hx_logc4_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: logc4   from: linear   model: rgb   channels: red [0, 0.0928641, 0.428], green [0, 0.0928641, 0.428], blue [0, 0.0928641, 0.428]
float3 hx_linear_to_logc4(float3 rgb) {
  return hx_camera_signal(rgb, -0.0180569961, float2(8.80303321, 0.158956337),
      float3(0.0286760667, 0.0647954196, 0.424876441));
}
#endif

#ifndef HX_HAS_LOGC4_TO_LINEAR
#define HX_HAS_LOGC4_TO_LINEAR
/// Undoes ARRI's LogC4 curve.
/// takes: logc4   gives: linear   formula: one-of-many
/// domain: signal in [-6, 1.08]   error: 6e-6   mediump: 2e-2   slots: 30
float3 hx_logc4_to_linear(float3 signal) {
  return hx_camera_light(signal, 0.0, float2(0.113597209, -0.0180569961),
      float3(0.0286760667, 15.4331897, -6.55719869));
}
#endif

#ifndef HX_HAS_LINEAR_TO_SLOG3
#define HX_HAS_LINEAR_TO_SLOG3
/// Encodes linear light by Sony's S-Log3 curve.
/// takes: linear   gives: slog3   formula: one-of-many
/// domain: rgb in [-1, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
/// round-trip: hx_slog3_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: slog3   from: linear   model: rgb   channels: red [0, 0.0928641, 0.597], green [0, 0.0928641, 0.597], blue [0, 0.0928641, 0.597]
float3 hx_linear_to_slog3(float3 rgb) {
  return hx_camera_signal(rgb, 0.01125, float2(6.62194371, 0.0928641251),
      float3(0.01, 0.0769495052, 0.594922711));
}
#endif

#ifndef HX_HAS_SLOG3_TO_LINEAR
#define HX_HAS_SLOG3_TO_LINEAR
/// Undoes Sony's S-Log3 curve.
/// takes: slog3   gives: linear   formula: one-of-many
/// domain: signal in [-6, 1.37]   error: 6e-6   mediump: 2e-2   slots: 30
float3 hx_slog3_to_linear(float3 signal) {
  return hx_camera_light(signal, 0.167360992, float2(0.151013063, -0.0140236959),
      float3(0.01, 12.9955351, -7.731339));
}
#endif

#ifndef HX_HAS_LINEAR_TO_VLOG
#define HX_HAS_LINEAR_TO_VLOG
/// Encodes linear light by Panasonic's V-Log curve.
/// takes: linear   gives: vlog   formula: one-of-many
/// domain: rgb in [-1, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
/// round-trip: hx_vlog_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: vlog   from: linear   model: rgb   channels: red [0, 0.125, 0.6], green [0, 0.125, 0.6], blue [0, 0.125, 0.6]
float3 hx_linear_to_vlog(float3 rgb) {
  return hx_camera_signal(rgb, 0.01, float2(5.60001054, 0.124999583),
      float3(0.00873, 0.0727029584, 0.598206));
}
#endif

#ifndef HX_HAS_VLOG_TO_LINEAR
#define HX_HAS_VLOG_TO_LINEAR
/// Undoes Panasonic's V-Log curve.
/// takes: vlog   gives: linear   formula: one-of-many
/// domain: signal in [-6, 1.33]   error: 6e-6   mediump: 2e-2   slots: 30
float3 hx_vlog_to_linear(float3 signal) {
  return hx_camera_light(signal, 0.180999689, float2(0.178571092, -0.0223213121),
      float3(0.00873, 13.7545985, -8.22808333));
}
#endif

#ifndef HX_HAS_LINEAR_TO_LOG3G10
#define HX_HAS_LINEAR_TO_LOG3G10
/// Encodes linear light by RED's Log3G10 curve.
/// takes: linear   gives: log3g10   formula: one-of-many
/// domain: rgb in [-1, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 27
/// round-trip: hx_log3g10_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: log3g10   from: linear   model: rgb   channels: red [0, 0.0915515, 0.494], green [0, 0.0915515, 0.494], blue [0, 0.0915515, 0.494]
float3 hx_linear_to_log3g10(float3 rgb) {
  return hx_camera_signal(rgb, -0.01, float2(15.1926886, 0.151926886),
      float3(0.0164112704, 0.0675156095, 0.491862964));
}
#endif

#ifndef HX_HAS_LOG3G10_TO_LINEAR
#define HX_HAS_LOG3G10_TO_LINEAR
/// Undoes RED's Log3G10 curve.
/// takes: log3g10   gives: linear   formula: one-of-many
/// domain: signal in [-6, 1.17]   error: 6e-6   mediump: 2e-2   slots: 30
float3 hx_log3g10_to_linear(float3 signal) {
  return hx_camera_light(signal, 0.0, float2(0.0658211345, -0.01),
      float3(0.0164112704, 14.8113897, -7.28517402));
}
#endif

#ifndef HX_HAS_LINEAR_TO_CLOG3
#define HX_HAS_LINEAR_TO_CLOG3
/// Encodes linear light by the Canon Log 3 curve.
/// takes: linear   gives: clog3   formula: one-of-many
/// domain: rgb in [-1, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 33
/// round-trip: hx_clog3_to_linear   error: 1.2e-5   mediump: 4e-2
/// space: clog3   from: linear   model: rgb   channels: red [0, 0.125122, 0.581], green [0, 0.125122, 0.581], blue [0, 0.125122, 0.581]
float3 hx_linear_to_clog3(float3 rgb) {
  // The curve is odd about black, and its straight piece is the tangent at 0.0126.
  float3 curved = log2(max(abs(rgb), 0.0126) + 0.0600670749) * 0.11055882 + 0.445851466;
  return clamp(rgb * 2.19497756, -curved, curved) + 0.12512219;
}
#endif

#ifndef HX_HAS_CLOG3_TO_LINEAR
#define HX_HAS_CLOG3_TO_LINEAR
/// Undoes the Canon Log 3 curve.
/// takes: clog3   gives: linear   formula: one-of-many
/// domain: signal in [-0.4, 1.68]   error: 6e-6   mediump: 2e-2   slots: 42
float3 hx_clog3_to_linear(float3 signal) {
  float3 above = signal - 0.12512219;
  float3 straight = clamp(above * 0.455585524, -0.0126, 0.0126);
  // What the curve adds to the end of the straight piece.
  float3 more = exp2(clamp(abs(above) * 9.04495906 - 0.2501539, 0.0, 19.0) - 3.78255436) - 0.0726670749;
  return straight + float3(
      above.r < 0.0 ? -more.r : more.r,
      above.g < 0.0 ? -more.g : more.g,
      above.b < 0.0 ? -more.b : more.b);
}
#endif

#ifndef HX_HAS_LINEAR_TO_APPLE_LOG
#define HX_HAS_LINEAR_TO_APPLE_LOG
/// Encodes linear light by the Apple Log curve. Light under -0.0564 gives 0.
/// takes: linear   gives: apple_log   formula: one-of-many
/// domain: rgb in [-1, 1024]   light: scene   error: 1e-6   mediump: 6e-3   slots: 30
/// round-trip: hx_apple_log_to_linear   domain: rgb in [-0.05, 1024]   error: 1.2e-5   mediump: 4e-2
/// space: apple_log   from: linear   model: rgb   channels: red [0, 0.150476, 0.695], green [0, 0.150476, 0.695], blue [0, 0.150476, 0.695]
float3 hx_linear_to_apple_log(float3 rgb) {
  float3 root = saturate(rgb * sqrt(47.28711236) + 0.05641088 * sqrt(47.28711236));
  float3 curved = log2(abs(rgb + 0.00964052)) * 0.08550479 + 0.69336945;
  return float3(
      rgb.r < 0.01 ? root.r * root.r : curved.r,
      rgb.g < 0.01 ? root.g * root.g : curved.g,
      rgb.b < 0.01 ? root.b * root.b : curved.b);
}
#endif

#ifndef HX_HAS_APPLE_LOG_TO_LINEAR
#define HX_HAS_APPLE_LOG_TO_LINEAR
/// Undoes the Apple Log curve. A negative signal counts as 0.
/// takes: apple_log   gives: linear   formula: one-of-many
/// domain: signal in [-6, 1.55]   error: 6e-6   mediump: 2e-2   slots: 45
float3 hx_apple_log_to_linear(float3 signal) {
  float3 toe = sqrt(saturate(signal)) * (1.0 / sqrt(47.28711236)) - 0.05641088;
  float3 curved = exp2(min(signal * (1.0 / 0.08550479) - 0.69336945 / 0.08550479, 16.0)) - 0.00964052;
  return float3(
      signal.r < 0.208555316 ? toe.r : curved.r,
      signal.g < 0.208555316 ? toe.g : curved.g,
      signal.b < 0.208555316 ? toe.b : curved.b);
}
#endif
