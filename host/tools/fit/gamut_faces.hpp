#pragma once

#include <array>
#include <glm/mat3x3.hpp>

#include "tools/fit/minimise.hpp"

// The faces of an RGB cube as quadrics in Oklab. in_gamut.glsl has the formulas.
namespace hexcone::fit {

// Blue's two are so flat that they need no root.
struct GamutFaces {
  // For each channel at 0: the factors of a and b, and then under the root of a a, a b and b b.
  std::array<Point, 3> depths;
  // For each at 1: of a, b, room a and room b, and then of a a, a b and b b.
  std::array<Point, 3> heights;
};

// No colour of the cube is outside any. The matrix leads from the gamut to linear Rec.709.
GamutFaces fit_gamut_faces(const glm::dmat3& to_rec709);

}  // namespace hexcone::fit
