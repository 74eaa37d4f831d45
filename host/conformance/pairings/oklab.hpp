#pragma once

#include "conformance/pairings.hpp"
#include "reference/perceptual.hpp"

namespace hexcone::conformance {

inline Pairings oklab_pairings() {
  return {
      {"linear_to_oklab", by(reference::linear_to_oklab), {.rules = {kGreysHaveNoChroma}}},
      {"oklab_to_linear", by(reference::oklab_to_linear)},
  };
}

}  // namespace hexcone::conformance
