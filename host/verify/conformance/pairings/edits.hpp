#pragma once

#include "library/reference/edits.hpp"
#include "verify/conformance/pairings.hpp"

namespace hexcone::conformance {

inline Pairings edits_pairings() {
  const auto edit = [](const std::vector<Rule>& rules) {
    return Choices{.rules = rules, .divides_by_differences = true};
  };
  return {
      {"hsv_shift_hue", by(reference::hsv_shift_hue), edit({kGreysAreKept})},
      {"hsv_scale_saturation", by(reference::hsv_scale_saturation), edit({kGreysAreKept})},
      {"hsv_adjust", by(reference::hsv_adjust), edit({})},
      {"hsl_adjust", by(reference::hsl_adjust), edit({kInsideTheCube})},
      {"hcy_shift_hue", by(reference::hcy_shift_hue), edit({kInsideTheCube, kGreysAreKept})},
  };
}

}  // namespace hexcone::conformance
