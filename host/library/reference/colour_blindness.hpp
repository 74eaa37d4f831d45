#pragma once

#include <glm/mat3x3.hpp>
#include <glm/vec3.hpp>

// All on linear light.
namespace hexcone::reference {

enum class Dichromacy { Protanopia, Deuteranopia, Tritanopia };

// Machado, Oliveira and Fernandes (2009), by a cubic between the tenths that they give.
glm::dmat3 simulation_matrix(Dichromacy kind, double severity);
glm::dvec3 simulate(glm::dvec3 rgb, Dichromacy kind, double severity);

// Fidaner, Lin and Ozguven (2005).
glm::dmat3 daltonizing_matrix(Dichromacy kind);
glm::dvec3 daltonize(glm::dvec3 rgb, Dichromacy kind);

}  // namespace hexcone::reference
