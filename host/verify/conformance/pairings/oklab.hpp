#pragma once

#include "library/reference/perceptual.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings oklab_pairings() {
  return {
      {"linear_to_oklab",
       by(reference::linear_to_oklab),
       {.rules = {kGreysHaveNoChroma}, .is_well_posed = has_normal_cones}},
      {"oklab_to_linear", by(reference::oklab_to_linear)},
  };
}

}  // namespace hexcone::conformance
