#pragma once

#include <glm/matrix.hpp>

#include "library/reference/video.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings yiq_pairings() {
  return {
      {"rgb_to_yiq", times(reference::yiq_matrix()), {.rules = {kGreysHaveNoChroma}}},
      {"yiq_to_rgb", times(glm::inverse(reference::yiq_matrix()))},
  };
}

}  // namespace hexcone::conformance
