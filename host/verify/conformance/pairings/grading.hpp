#pragma once

#include <cmath>

#include "library/reference/grading.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

// A power under 1 is endlessly steep at 0, where it magnifies the rounding of what cancels there.
inline bool is_clear_of_cdl_black(const Arguments& it, Precision precision) {
  for (int i = 0; i < 3; ++i) {
    const double base = std::abs(it[0][i] * it[1][i] + it[2][i]);
    const bool may_be_flushed = precision == Precision::Mediump && base != 0 && base < 1e-4;
    if (it[3][i] < 1 && (base < 0.05 * std::abs(it[2][i]) || may_be_flushed)) return false;
  }
  return true;
}

inline Pairings grading_pairings() {
  return {
      {"luminance", by(reference::luminance)},
      {"kelvin_to_linear", by(reference::kelvin_to_linear), inside_the_cube()},
      {"white_balance", by(reference::white_balance)},
      {"vibrance", by(reference::vibrance), inside_the_cube()},
      {"cdl",
       by(reference::cdl),
       {.rules = {kInsideTheCube}, .is_well_posed = is_clear_of_cdl_black}},
  };
}

}  // namespace hexcone::conformance
