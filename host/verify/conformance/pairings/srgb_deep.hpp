#pragma once

#include "library/reference/srgb.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings srgb_deep_pairings() {
  const std::vector<Rule> ends{kBlackIsExact, kWhiteIsClose};
  return {
      {"srgb_to_linear_fast10", by(reference::srgb_to_linear), curve(ends, encoded_error)},
      {"srgb_to_linear_fast16", by(reference::srgb_to_linear), curve(ends, encoded_error)},
      {"linear_to_srgb_fast10", by(reference::linear_to_srgb), curve(ends)},
  };
}

}  // namespace hexcone::conformance
