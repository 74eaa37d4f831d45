#pragma once

#include "library/reference/video.hpp"
#include "verify/conformance/pairings.hpp"

namespace hexcone::conformance {

inline Pairings ycbcr_pairings() {
  Pairings all;
  for (const auto& [standard, weights] : {std::pair{"601", reference::kLuma601},
                                          {"709", reference::kLuma709},
                                          {"2020", reference::kLuma2020}}) {
    for (const bool is_limited : {false, true}) {
      const std::string name = std::string("ycbcr") + standard + (is_limited ? "_limited" : "");
      all.push_back({"rgb_to_" + name, given(reference::rgb_to_ycbcr, weights, is_limited)});
      all.push_back({name + "_to_rgb", given(reference::ycbcr_to_rgb, weights, is_limited)});
    }
  }
  return all;
}

}  // namespace hexcone::conformance
