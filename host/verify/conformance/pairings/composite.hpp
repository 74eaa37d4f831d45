#pragma once

#include <cmath>

#include "library/reference/blending.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings composite_pairings() {
  const auto is_clearly_seen_or_not = [](const Arguments& it, Precision /*precision*/) {
    return std::abs(it[0].a / 1e-31 - 1) > 0.02;
  };
  return {
      {"premultiply", by(reference::premultiply), {.rules = {kClearIsBlack}}},
      {"unpremultiply",
       by(reference::unpremultiply),
       {.rules = {kClearIsBlack}, .is_well_posed = is_clearly_seen_or_not}},
      {"composite_over", by(reference::composite_over)},
  };
}

}  // namespace hexcone::conformance
