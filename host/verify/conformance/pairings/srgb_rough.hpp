#pragma once

#include "library/reference/srgb.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings srgb_rough_pairings() {
  const std::vector<Rule> ends{kBlackIsExact, kWhiteIsClose};
  return {
      {"srgb_to_linear_rough", by(reference::srgb_to_linear), curve(ends, encoded_error)},
      {"linear_to_srgb_rough", by(reference::linear_to_srgb), curve(ends)},
  };
}

}  // namespace hexcone::conformance
