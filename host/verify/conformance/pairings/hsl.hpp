#pragma once

#include "library/reference/hue_models.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings hsl_pairings() {
  return {
      {"rgb_to_hsl", by(reference::rgb_to_hsl), to_hue_model()},
      {"hsl_to_rgb", by(reference::hsl_to_rgb), inside_the_cube()},
  };
}

}  // namespace hexcone::conformance
