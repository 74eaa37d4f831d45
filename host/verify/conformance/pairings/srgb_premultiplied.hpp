#pragma once

#include "library/reference/srgb.hpp"
#include "verify/conformance/pairings.hpp"

namespace hexcone::conformance {

inline Pairings srgb_premultiplied_pairings() {
  const Choices choices{.rules = {kClearIsBlack}};
  return {
      {"srgb_to_linear_premultiplied", by(reference::srgb_to_linear_premultiplied), choices},
      {"linear_to_srgb_premultiplied", by(reference::linear_to_srgb_premultiplied), choices},
  };
}

}  // namespace hexcone::conformance
