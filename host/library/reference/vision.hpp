#pragma once

#include <glm/vec3.hpp>

namespace hexcone::reference {

enum class Dichromacy { Protanopia, Deuteranopia, Tritanopia };

// Machado, Oliveira and Fernandes (2009) at severity 1, on linear light.
glm::dvec3 simulate(glm::dvec3 rgb, Dichromacy kind);

double delta_e_ok(glm::dvec3 first, glm::dvec3 second);

// Sharma, Wu and Dalal (2005), in degrees as they write it.
double delta_e_2000(glm::dvec3 first, glm::dvec3 second);

}  // namespace hexcone::reference
