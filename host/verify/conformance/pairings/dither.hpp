#pragma once

#include <glm/common.hpp>

#include "library/reference/grading.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings dither_pairings() {
  const auto on_pixels = [] {
    Inputs inputs =
        with_argument(with_argument(colours(), {{0, 1024, 4}, {0, 16384, 4}}), {{4, 16, 8}});
    for (glm::vec4& pixel : inputs[1]) pixel = glm::round(2.0F * pixel) / 2.0F;
    return inputs;
  };
  // The pattern jumps, so it is only promised at the centres and the corners of pixels.
  const auto is_on_a_pixel = [](const Arguments& it, Precision /*precision*/) {
    return glm::floor(2.0 * it[1]) == 2.0 * it[1];
  };
  return {{"dither",
           by(reference::dither),
           {.inputs = on_pixels, .rules = {kInsideTheCube}, .is_well_posed = is_on_a_pixel}}};
}

}  // namespace hexcone::conformance
