#pragma once

#include <cstdint>
#include <span>

namespace hexcone::cpu {

// The left eye's filter, then the right's.
enum class Glasses { RedCyan, GreenMagenta, AmberBlue };

struct AnaglyphOptions {
  Glasses glasses = Glasses::RedCyan;
  bool neutral = false;  // clamp only the sum of the eyes, which keeps greys grey
  unsigned threads = 1;  // the most to use; 0 for one on each core
};

// The Dubois anaglyph of two pictures of 8-bit sRGB, three bytes a pixel, within one code.
// Spans must be of one size, a multiple of 3, and the result either one of the eyes or apart from
// both; otherwise std::invalid_argument is thrown and nothing is written.
void anaglyph(std::span<const std::uint8_t> left, std::span<const std::uint8_t> right,
              std::span<std::uint8_t> result, const AnaglyphOptions& options = {});

}  // namespace hexcone::cpu
