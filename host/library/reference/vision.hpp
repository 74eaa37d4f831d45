#pragma once

#include <glm/vec3.hpp>

namespace hexcone::reference {

// WCAG 2.2's, of linear light.
double contrast_ratio(glm::dvec3 first, glm::dvec3 second);

double delta_e_ok(glm::dvec3 first, glm::dvec3 second);

// Sharma, Wu and Dalal (2005), in degrees as they write it.
double delta_e_2000(glm::dvec3 first, glm::dvec3 second);

}  // namespace hexcone::reference
