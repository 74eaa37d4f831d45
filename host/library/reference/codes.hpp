#pragma once

#include <glm/vec3.hpp>

namespace hexcone::reference {

// The integer codes that stand for encoded 0 and 1.
struct CodeRange {
  double black = 0;
  glm::dvec3 white{0};
};

// Both clamp. The codes are not rounded, so that a result near a tie can be judged fairly.
glm::dvec3 codes_to_linear(glm::dvec3 codes, const CodeRange& range);
glm::dvec3 linear_to_unrounded_codes(glm::dvec3 linear, const CodeRange& range);

}  // namespace hexcone::reference
