#pragma once

#include <cmath>

#include "library/reference/pickers.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

// Hue and saturation come from differences of cube roots, so have few digits where there is little
// chroma. Their errors are weighed by how much of it they move.
inline Measure picker_error(bool ends_in_white) {
  return [=](const Value& actual, const Value& expected) {
    const double room = ends_in_white ? std::clamp(10 * (1 - expected.z), 1e-6, 1.0) : 1;
    const double vividness = std::clamp(10 * expected.y * room, 1e-6, 1.0);
    return std::max({vividness * std::abs(std::remainder(actual.x - expected.x, 1)),
                     room * std::abs(actual.y - expected.y), std::abs(actual.z - expected.z)});
  };
}

inline Pairings pickers_pairings() {
  // Both models jump at the hue of pure blue, where the most saturation goes from 0.59 to 0.69.
  const auto is_steady = [](glm::dvec3 picked, bool is_hsl) {
    return std::abs(std::remainder(picked.x - 0.733473, 1)) > 2e-5 &&
           !(is_hsl && picked.y != 0 && reference::is_at_okhsl_fold(picked));
  };
  const auto there = [=](glm::dvec3 (*convert)(glm::dvec3), bool is_hsl) {
    return Choices{.measure = picker_error(is_hsl),
                   .rules = {kGreysAreExact, kHueIsInOneTurn},
                   .is_well_posed = [=](const Arguments& it, Precision /*precision*/) {
                     const double high = std::max({it[0].r, it[0].g, it[0].b});
                     return (high == 0 || high > 1e-10) && is_steady(convert(it[0]), is_hsl);
                   }};
  };
  const auto back = [=](bool is_hsl) {
    return Choices{.is_well_posed = [=](const Arguments& it, Precision /*precision*/) {
      return is_steady(it[0], is_hsl);
    }};
  };
  return {
      {"linear_to_okhsl", by(reference::linear_to_okhsl), there(reference::linear_to_okhsl, true)},
      {"okhsl_to_linear", by(reference::okhsl_to_linear), back(true)},
      {"linear_to_okhsv", by(reference::linear_to_okhsv), there(reference::linear_to_okhsv, false)},
      {"okhsv_to_linear", by(reference::okhsv_to_linear), back(false)},
  };
}

}  // namespace hexcone::conformance
