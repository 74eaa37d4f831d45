#pragma once

#include <cmath>

#include "conformance/pairings.hpp"
#include "reference/edits.hpp"
#include "reference/hue_models.hpp"
#include "reference/perceptual.hpp"

namespace hexcone::conformance {

// Between nearly opposite hues, which way is shorter is a matter of rounding.
inline bool is_one_way_shorter(double first, double second) {
  return std::abs(std::abs(first - second) - 0.5) > 0.01;
}

inline bool has_clear_hsv_mix(const Arguments& it) {
  const glm::dvec3 first = reference::rgb_to_hsv(it[0]);
  const glm::dvec3 second = reference::rgb_to_hsv(it[1]);
  return first.y == 0 || second.y == 0 || is_one_way_shorter(first.x, second.x);
}

inline bool has_clear_oklch_mix(const Arguments& it) {
  const glm::dvec3 first =
      reference::to_polar(reference::linear_to_oklab(it[0]), reference::kOklchGrey);
  const glm::dvec3 second =
      reference::to_polar(reference::linear_to_oklab(it[1]), reference::kOklchGrey);
  // A nearly grey end has a hue of few digits, which a vivid other end would magnify.
  const auto is_clear = [](const glm::dvec3& lch) {
    return lch.y < 0.5 * reference::kOklchGrey || lch.y > 0.02;
  };
  return is_clear(first) && is_clear(second) && is_one_way_shorter(first.z, second.z);
}

inline Pairings mixes_pairings() {
  return {
      {"mix_oklab", by(reference::mix_oklab)},
      {"mix_oklch", by(reference::mix_oklch), {.is_well_posed = has_clear_oklch_mix}},
      {"mix_hsv",
       by(reference::mix_hsv),
       {.divides_by_differences = true, .is_well_posed = has_clear_hsv_mix}},
  };
}

}  // namespace hexcone::conformance
