#pragma once

#include <glm/mat3x3.hpp>
#include <glm/vec3.hpp>

// Lines of one Oklab lightness and hue, walked step by step.
namespace hexcone::reference {

// From linear Rec.709 to the linear RGB whose unit cube is the gamut.
using ToGamut = glm::dmat3;

// The colour of the same lightness and hue that has most chroma in the gamut, but no more than
// this.
glm::dvec3 oklab_into_gamut(glm::dvec3 lab, const ToGamut& to_gamut);

// False if the line comes back into the gamut, or runs along its surface, before it reaches the
// colour. It does so next to pure blue and pure yellow. A colour inside has no need of an edge.
bool crosses_boundary_once(glm::dvec3 lab, const ToGamut& to_gamut);

// Not yet in gamut.
glm::dvec3 turned_in_oklab(glm::dvec3 rgb, double turns);

}  // namespace hexcone::reference
