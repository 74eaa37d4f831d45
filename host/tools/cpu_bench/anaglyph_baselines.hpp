#pragma once

#include <cstdint>
#include <span>
#include <vector>

// Two known ways to a red-cyan Dubois anaglyph of 8-bit sRGB, for the library to be timed against.
// Spans are of one size, three bytes a pixel.
namespace hexcone::bench {

// Nine calls of pow for each pixel.
void naive_anaglyph(std::span<const std::uint8_t> left, std::span<const std::uint8_t> right,
                    std::span<std::uint8_t> result);

// Camera3D's method. Each eye has a table of all 2^24 colours, whose words hold the three clamped
// products as 20-bit fields with a carry bit above each. One addition sums all three. 260 MB.
class PackedAnaglyph {
 public:
  PackedAnaglyph();

  void operator()(std::span<const std::uint8_t> left, std::span<const std::uint8_t> right,
                  std::span<std::uint8_t> result) const;

 private:
  std::vector<std::uint64_t> left_;
  std::vector<std::uint64_t> right_;
  std::vector<std::uint8_t> encoded_;
};

}  // namespace hexcone::bench
