#pragma once

#include "library/reference/srgb.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings srgb_fast_pairings() {
  const std::vector<Rule> ends{kBlackIsExact, kWhiteIsClose};
  return {
      {"srgb_to_linear_fast", by(reference::srgb_to_linear), curve(ends, encoded_error)},
      {"linear_to_srgb_fast", by(reference::linear_to_srgb), curve(ends)},
  };
}

}  // namespace hexcone::conformance
