#pragma once

#include <glm/mat3x3.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

namespace hexcone::reference {

// CIE xy chromaticities.
struct Gamut {
  glm::dvec2 red, green, blue, white;

  bool operator==(const Gamut&) const = default;
};

inline const glm::dvec2 kD65{0.3127, 0.3290};
inline const Gamut kRec709{{0.64, 0.33}, {0.30, 0.60}, {0.15, 0.06}, kD65};

inline const glm::dvec2 kD50{0.3457, 0.3585};
inline const Gamut kDisplayP3{{0.680, 0.320}, {0.265, 0.690}, {0.150, 0.060}, kD65};
inline const Gamut kRec2020{{0.708, 0.292}, {0.170, 0.797}, {0.131, 0.046}, kD65};
inline const Gamut kAcesCg{{0.713, 0.293}, {0.165, 0.830}, {0.128, 0.044}, {0.32168, 0.33767}};

// The XYZ of a chromaticity at Y = 1.
glm::dvec3 chromaticity_to_xyz(glm::dvec2 xy);

// From linear RGB in any gamut to XYZ, with its white at Y = 1.
glm::dmat3 to_xyz_matrix(const Gamut& gamut);

// From XYZ to the cone responses of the Bradford transform.
glm::dmat3 bradford_cones();

// Adapts XYZ from one white to another, by scaling those responses, or Bradford's.
glm::dmat3 von_kries(const glm::dmat3& cones, glm::dvec2 from, glm::dvec2 to);
glm::dmat3 bradford(glm::dvec2 from, glm::dvec2 to);

// From one linear RGB to another, white to white.
glm::dmat3 between_gamuts(const Gamut& from, const Gamut& to);

// A matrix as it is printed, since glm takes columns.
glm::dmat3 from_rows(glm::dvec3 first, glm::dvec3 second, glm::dvec3 third);

glm::dvec3 linear_to_xyz(glm::dvec3 rgb);
glm::dvec3 xyz_to_linear(glm::dvec3 xyz);
glm::dvec3 srgb_to_xyz(glm::dvec3 srgb);
glm::dvec3 xyz_to_srgb(glm::dvec3 xyz);

// Black, which here is a sum under 1e-31, has the chromaticity of D65.
glm::dvec3 xyz_to_xyy(glm::dvec3 xyz);
glm::dvec3 xyy_to_xyz(glm::dvec3 xyy);

}  // namespace hexcone::reference
