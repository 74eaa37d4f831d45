#pragma once

#include "library/reference/perceptual.hpp"
#include "library/reference/xyz.hpp"
#include "verify/conformance/pairings.hpp"

namespace hexcone::conformance {

inline Pairings lab_pairings() {
  return {
      {"xyz_to_lab_d65", given(reference::xyz_to_lab, reference::kD65)},
      {"lab_d65_to_xyz", given(reference::lab_to_xyz, reference::kD65)},
      {"xyz_to_lab_d50", given(reference::xyz_to_lab, reference::kD50)},
      {"lab_d50_to_xyz", given(reference::lab_to_xyz, reference::kD50)},
  };
}

}  // namespace hexcone::conformance
