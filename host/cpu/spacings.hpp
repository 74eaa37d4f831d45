#pragma once

#include <cstddef>

// How a curve is cut into segments with a polynomial each. AVX-512 looks 32 floats up at once, and
// AVX2 eight. `./run generate` fits the polynomials to these.
namespace hexcone::cpu {

// The segment of x is the lowest of the bits of max(x * scale + offset, least), once they are
// shifted right. They cover x from `lowest` to 1.
struct Spacing {
  float scale = 1;
  float offset = 0;
  float least = 0;
  int shift = 0;
  float lowest = 0;
  std::size_t segments = 32;
};

// Even, with the first boundary at 0.04045 and 1 just short of the last. The sum is in [64, 96),
// and its whole part is the segment.
inline constexpr Spacing kSrgbDecodeSpacing{
    .scale = 32.25F, .offset = 65 - 32.25F * 0.04045F, .least = 64, .shift = 17};

// Four to an octave, from 1 to 256. The first boundary, 1.25, is at 0.0031308.
inline constexpr Spacing kSrgbEncodeSpacing{
    .scale = 255.5F, .offset = 1.25F - 255.5F * 0.0031308F, .least = 1, .shift = 21};

inline constexpr Spacing kPqDecodeSpacing{.scale = 254.9F, .offset = 1, .shift = 21};

// One to an octave.
inline constexpr Spacing kPqEncodeSpacing{.shift = 23, .lowest = 0x1p-31F};

// Those of eight segments are for the rough curves, with boundaries chosen in the same way.
inline constexpr Spacing kRoughSrgbDecodeSpacing{
    .scale = 7.25F, .offset = 9 - 7.25F * 0.04045F, .shift = 20, .segments = 8};
inline constexpr Spacing kRoughSrgbEncodeSpacing{
    .scale = 254.5F, .offset = 2 - 254.5F * 0.0031308F, .shift = 23, .segments = 8};
inline constexpr Spacing kRoughPqDecodeSpacing{
    .scale = 7.99F, .offset = 8, .shift = 20, .segments = 8};
// One to four octaves. Its polynomials are of the sum's logarithm, which is kept small.
inline constexpr Spacing kRoughPqEncodeSpacing{
    .scale = 0x1.FCp-92F, .offset = 0x1p-123F, .shift = 25, .segments = 8};

}  // namespace hexcone::cpu
