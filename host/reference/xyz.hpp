#pragma once

#include <glm/mat3x3.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

namespace hexcone::reference {

// CIE xy chromaticities.
struct Gamut {
  glm::dvec2 red, green, blue, white;
};

inline const glm::dvec2 kD65{0.3127, 0.3290};
inline const Gamut kRec709{{0.64, 0.33}, {0.30, 0.60}, {0.15, 0.06}, kD65};

// The XYZ of a chromaticity at Y = 1.
glm::dvec3 chromaticity_to_xyz(glm::dvec2 xy);

// From linear RGB in any gamut to XYZ, with its white at Y = 1.
glm::dmat3 to_xyz_matrix(const Gamut& gamut);

// A matrix as it is printed, since glm takes columns.
glm::dmat3 from_rows(glm::dvec3 first, glm::dvec3 second, glm::dvec3 third);

glm::dvec3 linear_to_xyz(glm::dvec3 rgb);
glm::dvec3 xyz_to_linear(glm::dvec3 xyz);
glm::dvec3 srgb_to_xyz(glm::dvec3 srgb);
glm::dvec3 xyz_to_srgb(glm::dvec3 xyz);

}  // namespace hexcone::reference
