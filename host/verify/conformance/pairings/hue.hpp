#pragma once

#include "library/reference/hue_models.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings hue_pairings() {
  return {
      {"hue_to_rgb", by(reference::hue_to_rgb), inside_the_cube()},
  };
}

}  // namespace hexcone::conformance
