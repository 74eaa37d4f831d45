#pragma once

#include <glm/vec3.hpp>

// Bjorn Ottosson's OKHSL and OKHSV, step by step, with the constants that colorjs.io has.
// Hue is in turns. Greys have hue 0 and saturation 0.
namespace hexcone::reference {

glm::dvec3 linear_to_okhsl(glm::dvec3 rgb);
glm::dvec3 okhsl_to_linear(glm::dvec3 hsl);
// The model jumps along a line among the light yellows, by about 0.01 in saturation.
bool is_at_okhsl_fold(glm::dvec3 hsl);

glm::dvec3 linear_to_okhsv(glm::dvec3 rgb);
glm::dvec3 okhsv_to_linear(glm::dvec3 hsv);

}  // namespace hexcone::reference
