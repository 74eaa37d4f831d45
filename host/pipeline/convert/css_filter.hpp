#pragma once

#include <glm/vec3.hpp>
#include <string>

namespace hexcone::convert {

struct Recolouring {
  std::string filter;  // a value of CSS's `filter`
  double error = 0;    // in 8-bit codes, of the numbers as they are written
};

// The filter that turns any colour, such as an icon's black, into this one of sRGB's.
Recolouring recolouring_to(glm::dvec3 srgb);

}  // namespace hexcone::convert
