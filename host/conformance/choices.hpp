#pragma once

#include "conformance/pairings.hpp"

// Choices that pairings of several topics make.
namespace hexcone::conformance {

inline Choices to_hue_model() {
  return {.rules = {kGreysAreExact, kRedIsHueZero, kHueIsInOneTurn},
          .divides_by_differences = true};
}

inline Choices inside_the_cube() { return {.rules = {kInsideTheCube}}; }

// A transfer curve, which treats each channel alone.
inline Choices curve(const std::vector<Rule>& rules, const Measure& measure = channel_error) {
  return {.inputs = curve_values, .exhaustive = kAll16BitCodes, .measure = measure, .rules = rules};
}

}  // namespace hexcone::conformance
