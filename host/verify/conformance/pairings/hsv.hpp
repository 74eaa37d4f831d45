#pragma once

#include "library/reference/hue_models.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings hsv_pairings() {
  return {
      {"rgb_to_hsv", by(reference::rgb_to_hsv), to_hue_model()},
      {"hsv_to_rgb", by(reference::hsv_to_rgb)},
  };
}

}  // namespace hexcone::conformance
