#pragma once

#include "library/reference/hue_models.hpp"
#include "verify/conformance/pairings.hpp"

namespace hexcone::conformance {

inline Pairings hwb_pairings() {
  const Choices to_hwb{.rules = {kRedIsHueZero, kHueIsInOneTurn},
                       .divides_by_differences = true,
                       .is_grey = [](const Value& hwb) { return hwb.y + hwb.z >= 1; }};
  return {
      {"rgb_to_hwb", by(reference::rgb_to_hwb), to_hwb},
      {"hwb_to_rgb", by(reference::hwb_to_rgb)},
  };
}

}  // namespace hexcone::conformance
