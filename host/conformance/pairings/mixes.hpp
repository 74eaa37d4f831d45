#pragma once

#include <cmath>

#include "conformance/choices.hpp"
#include "reference/edits.hpp"
#include "reference/hue_models.hpp"
#include "reference/perceptual.hpp"

namespace hexcone::conformance {

// Between nearly opposite hues, which way is shorter is a matter of rounding.
inline bool is_one_way_shorter(double first, double second, double margin = 0.01) {
  return std::abs(std::abs(first - second) - 0.5) > margin;
}

inline bool has_clear_hsv_mix(const Arguments& it, Precision /*precision*/) {
  const glm::dvec3 first = reference::rgb_to_hsv(it[0]);
  const glm::dvec3 second = reference::rgb_to_hsv(it[1]);
  const auto is_clear = [](double saturation) {
    return std::abs(saturation / reference::kGreyInHsvMix - 1) > 0.03;
  };
  return is_clear(first.y) && is_clear(second.y) &&
         (std::min(first.y, second.y) < reference::kGreyInHsvMix ||
          is_one_way_shorter(first.x, second.x));
}

inline bool has_clear_oklch_mix(const Arguments& it, Precision precision) {
  // A grey end has no hue. A nearly grey one's has few digits, which a vivid other end would
  // magnify.
  std::vector<double> hues;
  for (const Value& end : {it[0], it[1]}) {
    if (reference::rgb_to_hsv(end).y < 0.8 * reference::kGreyInOklchMix) continue;
    const glm::dvec3 lch = reference::to_polar(reference::linear_to_oklab(end), 0);
    if (lch.y <= 0.02) return false;
    hues.push_back(lch.z);
  }
  // At that chroma, fp16 can have each hue wrong by 0.03.
  const double margin = precision == Precision::Highp ? 0.01 : 0.06;
  return has_normal_cones(it, precision) &&
         (hues.size() < 2 || is_one_way_shorter(hues[0], hues[1], margin));
}

inline Pairings mixes_pairings() {
  return {
      {"mix_oklab", by(reference::mix_oklab), {.is_well_posed = has_normal_cones}},
      {"mix_oklch", by(reference::mix_oklch), {.is_well_posed = has_clear_oklch_mix}},
      {"mix_hsv",
       by(reference::mix_hsv),
       {.divides_by_differences = true, .is_well_posed = has_clear_hsv_mix}},
  };
}

}  // namespace hexcone::conformance
