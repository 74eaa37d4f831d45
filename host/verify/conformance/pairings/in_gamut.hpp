#pragma once

#include <glm/geometric.hpp>
#include <glm/matrix.hpp>

#include "library/reference/gamut_mapping.hpp"
#include "library/reference/perceptual.hpp"
#include "library/reference/xyz.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Measure distance_in_oklab(const glm::dmat3& to_rec709) {
  return [=](const Value& actual, const Value& expected) {
    return glm::distance(reference::linear_to_oklab(to_rec709 * glm::dvec3(actual)),
                         reference::linear_to_oklab(to_rec709 * glm::dvec3(expected)));
  };
}

inline Pairings in_gamut_pairings() {
  const glm::dmat3 same(1);
  const glm::dmat3 to_p3 = reference::between_gamuts(reference::kRec709, reference::kDisplayP3);
  const auto into = [](const std::string& name, const glm::dmat3& to_gamut) {
    const auto has_one_edge = [=](const Arguments& it, Precision /*precision*/) {
      return reference::has_one_edge(it[0], to_gamut);
    };
    return Pairing{name,
                   given(reference::oklab_into_gamut, to_gamut),
                   {.measure = distance_in_oklab(glm::inverse(to_gamut)),
                    .rules = {kInsideTheCube},
                    .is_well_posed = has_one_edge}};
  };
  const auto shift = [=](glm::dvec3 rgb, double turns) {
    return reference::oklab_into_gamut(reference::turned_in_oklab(rgb, turns), same);
  };
  const auto turns_to_one_edge = [=](const Arguments& it, Precision precision) {
    return has_normal_cones({it[0]}, precision) &&
           reference::has_one_edge(reference::turned_in_oklab(it[0], it[1].x), same);
  };
  return {
      into("oklab_to_linear_in_gamut", same),
      into("oklab_to_p3_in_gamut", to_p3),
      {"oklch_shift_hue",
       by(shift),
       {.measure = distance_in_oklab(same),
        .rules = {kInsideTheCube},
        .is_well_posed = turns_to_one_edge}},
  };
}

}  // namespace hexcone::conformance
