#pragma once

#include "library/reference/vision.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings vision_pairings() {
  using enum reference::Dichromacy;
  const Choices choices{.rules = {kInsideTheCube, kGreysAreKept}};
  return {
      {"simulate_protanopia", given(reference::simulate, Protanopia), choices},
      {"simulate_deuteranopia", given(reference::simulate, Deuteranopia), choices},
      {"simulate_tritanopia", given(reference::simulate, Tritanopia), choices},
  };
}

}  // namespace hexcone::conformance
