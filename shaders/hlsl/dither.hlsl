// Dithering, which is the last step before a colour is rounded to a framebuffer's codes.
// Source: our own design. No standard defines it.
//
//   hx_dither
//
// This file needs no other. Any of these files can be included together.
// A /// comment is a function's contract, which docs/architecture.md explains.
// Generated from shaders/src by `./run generate`: make changes there.
// hexcone. Copyright (c) 2026 The hexcone authors. SPDX-License-Identifier: MIT

#ifndef HX_HAS_DITHER
#define HX_HAS_DITHER
/// Adds under half a code of ordered noise to an encoded colour, so that rounding leaves no bands.
/// Black, white and every other exact code still round to themselves. `pixel` is gl_FragCoord.xy.
/// takes: rgb, pixels, bits   gives: rgb   kind: edit   formula: one-of-many
/// domain: rgb in [0, 1], pixel in [0, 16384], bits in [4, 16]   error: 1e-6   mediump: 6e-3   slots: 14
float3 hx_dither(float3 rgb, float2 pixel, float bits) {
  // Any 32 pixels of a row have each of 32 levels once. Up to 1024 pixels, fp16 has every step exact.
  float2 phase = frac(pixel * float2(1.0 / 32.0, 0.25));
  float noise = frac(13.0 * phase.x + phase.y) - 0.5;
  return saturate(noise * exp2(-bits) + rgb);
}
#endif
