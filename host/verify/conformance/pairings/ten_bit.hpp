#pragma once

#include "library/reference/video.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings ten_bit_pairings() {
  // P010 has each code in the top 10 of 16 bits, and yuv420p10 in the bottom 10.
  const auto unpack = [](double steps_per_code, bool is_limited) {
    return by([=](glm::dvec3 samples) {
      return reference::ten_bit_codes_to_ycbcr(samples * 65535.0 / steps_per_code, is_limited);
    });
  };
  return {
      {"p010_to_ycbcr", unpack(64, true)},
      {"p010_full_to_ycbcr", unpack(64, false)},
      {"yuv420p10_to_ycbcr", unpack(1, true)},
      {"yuv420p10_full_to_ycbcr", unpack(1, false)},
  };
}

}  // namespace hexcone::conformance
