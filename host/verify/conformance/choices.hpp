#pragma once

#include <algorithm>

#include "verify/conformance/pairings.hpp"

// Choices that pairings of several topics make.
namespace hexcone::conformance {

inline Choices to_hue_model() {
  return {.rules = {kGreysAreExact, kRedIsHueZero, kHueIsInOneTurn},
          .divides_by_differences = true};
}

inline Choices inside_the_cube() { return {.rules = {kInsideTheCube}}; }

// In fp16, Oklab's cone responses to a colour darker than any 8-bit one may be flushed to 0.
inline bool has_normal_cones(const Arguments& colours, Precision precision) {
  const auto is_too_dark = [](const Value& rgb) {
    const double high = std::max({rgb.r, rgb.g, rgb.b});
    return high != 0 && high < 3e-4;
  };
  return precision == Precision::Highp || !(is_too_dark(colours[0]) || is_too_dark(colours[1]));
}

// A transfer curve, which treats each channel alone.
inline Choices curve(const std::vector<Rule>& rules, const Measure& measure = channel_error) {
  return {.inputs = curve_values, .exhaustive = kAll16BitCodes, .measure = measure, .rules = rules};
}

}  // namespace hexcone::conformance
