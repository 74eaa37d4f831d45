#pragma once

#include "library/reference/video.hpp"
#include "verify/conformance/pairings.hpp"

namespace hexcone::conformance {

inline Pairings ycocg_pairings() {
  return {
      {"rgb_to_ycocg", by(reference::rgb_to_ycocg)},
      {"ycocg_to_rgb", by(reference::ycocg_to_rgb)},
  };
}

}  // namespace hexcone::conformance
