#pragma once

#include <glm/vec3.hpp>

namespace hexcone::reference {

enum class ColourMap { Viridis, Magma, Inferno, Plasma, Turbo };

// In encoded sRGB.
glm::dvec3 colour_map(double t, ColourMap map);
glm::dvec3 gradient_of_three(double t, glm::dvec3 low, glm::dvec3 middle, glm::dvec3 high);
glm::dvec3 false_colour(glm::dvec3 rgb);

}  // namespace hexcone::reference
