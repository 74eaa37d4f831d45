#pragma once

#include <cmath>

#include "library/reference/perceptual.hpp"
#include "verify/conformance/pairings.hpp"

namespace hexcone::conformance {

inline Pairings polar_pairings() {
  const auto to_polar = [](const std::string& name, double grey) {
    const auto is_clear_of_grey = [=](const Arguments& it, Precision /*precision*/) {
      return std::abs(std::hypot(it[0].y, it[0].z) / grey - 1) > 0.01;
    };
    return Pairing{name, given(reference::to_polar, grey), {.is_well_posed = is_clear_of_grey}};
  };
  return {
      to_polar("oklab_to_oklch", reference::kOklchGrey),
      {"oklch_to_oklab", by(reference::from_polar)},
      to_polar("lab_to_lch", reference::kLchGrey),
      {"lch_to_lab", by(reference::from_polar)},
  };
}

}  // namespace hexcone::conformance
