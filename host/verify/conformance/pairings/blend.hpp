#pragma once

#include "library/reference/blending.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings blend_pairings() {
  const auto each = [](double (*mode)(double, double)) {
    return by([=](glm::dvec3 b, glm::dvec3 s) {
      return glm::dvec3(mode(b.r, s.r), mode(b.g, s.g), mode(b.b, s.b));
    });
  };
  const Choices divides{.rules = {kInsideTheCube}, .divides_by_differences = true};
  return {
      {"blend_multiply", each(reference::multiply), inside_the_cube()},
      {"blend_screen", each(reference::screen), inside_the_cube()},
      {"blend_overlay", each(reference::overlay), inside_the_cube()},
      {"blend_darken", each(reference::darken), inside_the_cube()},
      {"blend_lighten", each(reference::lighten), inside_the_cube()},
      {"blend_color_dodge", each(reference::color_dodge), divides},
      {"blend_color_burn", each(reference::color_burn), inside_the_cube()},
      {"blend_hard_light", each(reference::hard_light), inside_the_cube()},
      {"blend_soft_light", each(reference::soft_light), inside_the_cube()},
      {"blend_difference", each(reference::difference), inside_the_cube()},
      {"blend_exclusion", each(reference::exclusion), inside_the_cube()},
      {"blend_hue", by(reference::blend_hue), divides},
      {"blend_saturation", by(reference::blend_saturation), divides},
      {"blend_color", by(reference::blend_color), inside_the_cube()},
      {"blend_luminosity", by(reference::blend_luminosity), inside_the_cube()},
  };
}

}  // namespace hexcone::conformance
