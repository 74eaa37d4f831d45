#pragma once

#include "library/reference/hue_models.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings hcv_pairings() {
  return {
      {"rgb_to_hcv", by(reference::rgb_to_hcv), to_hue_model()},
      {"hcv_to_rgb", by(reference::hcv_to_rgb)},
  };
}

}  // namespace hexcone::conformance
