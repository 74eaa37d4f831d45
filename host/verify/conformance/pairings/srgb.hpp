#pragma once

#include "library/reference/srgb.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings srgb_pairings() {
  const Choices exact = curve({kBlackIsExact, kWhiteIsExact});
  return {
      {"srgb_to_linear", by(reference::srgb_to_linear), exact},
      {"linear_to_srgb", by(reference::linear_to_srgb), exact},
      {"srgb_to_linear_signed", by(reference::srgb_to_linear_signed), exact},
      {"linear_to_srgb_signed", by(reference::linear_to_srgb_signed), exact},
  };
}

}  // namespace hexcone::conformance
