#pragma once

#include "conformance/choices.hpp"
#include "reference/hue_models.hpp"

namespace hexcone::conformance {

inline Pairings hsv_pairings() {
  return {
      {"rgb_to_hsv", by(reference::rgb_to_hsv), to_hue_model()},
      {"hsv_to_rgb", by(reference::hsv_to_rgb)},
  };
}

}  // namespace hexcone::conformance
