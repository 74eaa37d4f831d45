#pragma once

#include "library/reference/hue_models.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings hcy_pairings() {
  return {
      {"rgb_to_hcy", by(reference::rgb_to_hcy), to_hue_model()},
      {"hcy_to_rgb", by(reference::hcy_to_rgb), inside_the_cube()},
      {"rgb_to_hcy709", by(reference::rgb_to_hcy709), to_hue_model()},
      {"hcy709_to_rgb", by(reference::hcy709_to_rgb), inside_the_cube()},
  };
}

}  // namespace hexcone::conformance
