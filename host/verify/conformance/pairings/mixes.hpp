#pragma once

#include <cmath>

#include "library/reference/edits.hpp"
#include "library/reference/hue_models.hpp"
#include "library/reference/perceptual.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

// Between nearly opposite hues, which way is shorter is a matter of rounding. So is the longer way
// between nearly equal ones, unless the ends are one colour.
inline bool has_clear_way(const Arguments& it, double first, double second, reference::Way way,
                          double margin = 0.01) {
  const double apart = std::abs(std::remainder(first - second, 1));
  return apart < 0.5 - margin &&
         (way == reference::Way::Shorter || apart > margin || it[0] == it[1]);
}

inline bool has_clear_hsv_mix(const Arguments& it, Precision /*precision*/, reference::Way way) {
  const glm::dvec3 first = reference::rgb_to_hsv(it[0]);
  const glm::dvec3 second = reference::rgb_to_hsv(it[1]);
  const auto is_clear = [](double saturation) {
    return std::abs(saturation / reference::kGreyInHsvMix - 1) > 0.03;
  };
  return is_clear(first.y) && is_clear(second.y) &&
         (std::min(first.y, second.y) < reference::kGreyInHsvMix ||
          has_clear_way(it, first.x, second.x, way));
}

inline bool has_clear_oklch_mix(const Arguments& it, Precision precision, reference::Way way) {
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
         (hues.size() < 2 || has_clear_way(it, hues[0], hues[1], way, margin));
}

inline Pairings mixes_pairings() {
  using reference::Way;
  Pairings all{{"mix_oklab", by(reference::mix_oklab), {.is_well_posed = has_normal_cones}}};
  for (const Way way : {Way::Shorter, Way::Longer}) {
    const std::string suffix = way == Way::Longer ? "_longer" : "";
    const auto mix = [=]<typename End>(End (*of)(End, End, double, Way)) {
      return by([=](End a, End b, double t) { return of(a, b, t, way); });
    };
    const auto where = [=](bool (*is_clear)(const Arguments&, Precision, Way)) {
      return [=](const Arguments& it, Precision precision) { return is_clear(it, precision, way); };
    };
    const Choices in_hexcone{.divides_by_differences = true,
                             .is_well_posed = where(has_clear_hsv_mix)};
    const auto has_clear_hues = [=](const Arguments& it, Precision /*precision*/) {
      return has_clear_way(it, it[0].x, it[1].x, way, 0.002);
    };
    all.insert(all.end(),
               {{"mix_hue" + suffix, mix(reference::mix_hue), {.is_well_posed = has_clear_hues}},
                {"mix_oklch" + suffix,
                 mix(reference::mix_oklch),
                 {.is_well_posed = where(has_clear_oklch_mix)}},
                {"mix_hsv" + suffix, mix(reference::mix_hsv), in_hexcone},
                {"mix_hsl" + suffix, mix(reference::mix_hsl), in_hexcone}});
  }
  return all;
}

}  // namespace hexcone::conformance
