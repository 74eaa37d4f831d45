#pragma once

#include <cmath>

#include "library/reference/vision.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

// The formula jumps where two hues are opposite, since their mean may be on either side.
inline bool has_clear_mean_hue(const Arguments& it, Precision /*precision*/) {
  const double along = it[0].y * it[1].y + it[0].z * it[1].z;
  const double across = it[0].y * it[1].z - it[0].z * it[1].y;
  return along >= 0 || across == 0 || std::abs(across / along) > 1e-5;
}

inline Pairings difference_pairings() {
  return {
      {"delta_e_ok", by(reference::delta_e_ok), {.inputs = [] { return lab_pairs(1); }}},
      {"delta_e_2000",
       by(reference::delta_e_2000),
       {.inputs = [] { return lab_pairs(100); }, .is_well_posed = has_clear_mean_hue}},
  };
}

}  // namespace hexcone::conformance
