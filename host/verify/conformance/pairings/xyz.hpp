#pragma once

#include <cmath>

#include "library/reference/srgb.hpp"
#include "library/reference/xyz.hpp"
#include "verify/conformance/pairings.hpp"

namespace hexcone::conformance {

// The chromaticity jumps at a sum of about 1e-31.
inline bool is_clearly_black_or_not(const Arguments& xyz, Precision /*precision*/) {
  return std::abs((xyz[0].x + xyz[0].y + xyz[0].z) / 1e-31 - 1) > 0.02;
}

inline Pairings xyz_pairings() {
  return {
      {"linear_to_xyz", by(reference::linear_to_xyz)},
      {"xyz_to_linear", by(reference::xyz_to_linear), {.exhaustive = kAll8BitColours}},
      {"srgb_to_xyz", by(reference::srgb_to_xyz)},
      {"xyz_to_srgb", by(reference::xyz_to_srgb), {.exhaustive = kAll8BitColours}},
      {"srgb_to_xyz_signed", by([](glm::dvec3 it) {
         return reference::linear_to_xyz(reference::srgb_to_linear_signed(it));
       })},
      {"xyz_to_srgb_signed",
       by([](glm::dvec3 it) {
         return reference::linear_to_srgb_signed(reference::xyz_to_linear(it));
       }),
       {.exhaustive = kAll8BitColours}},
      {"xyz_d65_to_d50", times(reference::bradford(reference::kD65, reference::kD50))},
      {"xyz_d50_to_d65", times(reference::bradford(reference::kD50, reference::kD65))},
      {"xyz_to_xyy",
       by(reference::xyz_to_xyy),
       {.measure = channel_error, .is_well_posed = is_clearly_black_or_not}},
      {"xyy_to_xyz", by(reference::xyy_to_xyz)},
  };
}

}  // namespace hexcone::conformance
