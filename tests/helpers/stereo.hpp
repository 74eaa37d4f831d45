#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "base/random.hpp"
#include "library/reference/anaglyph.hpp"
#include "library/reference/srgb.hpp"

namespace hexcone::tests {

// Eyes of 8-bit sRGB, with many dark and extreme codes, where the curve and the clamps matter most.
struct StereoBytes {
  std::vector<std::uint8_t> left, right;

  explicit StereoBytes(std::size_t pixels) {
    Random random(1);
    for (std::vector<std::uint8_t>* eye : {&left, &right}) {
      while (eye->size() < 3 * pixels) {
        const std::size_t kind = random.below(4);
        const std::size_t code =
            kind == 0 ? 255 * random.below(2) : random.below(kind == 1 ? 64 : 256);
        eye->push_back(static_cast<std::uint8_t>(code));
      }
    }
  }

  // How many codes a result is off, at worst.
  long error_of(const std::vector<std::uint8_t>& result, const reference::Glasses& glasses,
                bool neutral) const {
    std::vector<double> light(256);
    for (std::size_t i = 0; i < 256; ++i)
      light[i] = reference::decode_srgb(static_cast<double>(i) / 255);
    long worst = 0;
    for (std::size_t i = 0; i < left.size(); i += 3) {
      const glm::dvec3 right_value = reference::linear_to_srgb(reference::dubois(
          {light[left[i]], light[left[i + 1]], light[left[i + 2]]},
          {light[right[i]], light[right[i + 1]], light[right[i + 2]]}, glasses, neutral));
      for (int c = 0; c < 3; ++c) {
        const long code = result.at(i + static_cast<std::size_t>(c));
        worst = std::max(worst, std::abs(code - std::lround(255 * right_value[c])));
      }
    }
    return worst;
  }
};

}  // namespace hexcone::tests
