#pragma once

#include "library/reference/codes.hpp"
#include "verify/conformance/pairings.hpp"

namespace hexcone::conformance {

inline Pairings srgb_codes_pairings() {
  const Choices decode{.measure = channel_error, .rules = {kInsideTheCube}};
  const Choices encode{
      .inputs = curve_values, .exhaustive = kAll16BitCodes, .rules = {kCodesAreWhole}};
  Pairings all;
  const auto add = [&](const std::string& codes, const reference::CodeRange& range) {
    all.push_back({codes + "_to_linear", given(reference::codes_to_linear, range), decode});
    all.push_back(
        {"linear_to_" + codes, given(reference::linear_to_unrounded_codes, range), encode});
  };
  add("srgb8", {.white = glm::dvec3(255)});
  add("srgb10", {.white = glm::dvec3(1023)});
  add("srgb16", {.white = glm::dvec3(65535)});
  add("srgb565", {.white = {31, 63, 31}});
  add("srgb8_limited", {.black = 16, .white = glm::dvec3(235)});
  add("srgb10_limited", {.black = 64, .white = glm::dvec3(940)});
  return all;
}

}  // namespace hexcone::conformance
