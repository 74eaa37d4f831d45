#include "reference/xyz.hpp"

#include <glm/matrix.hpp>

#include "reference/srgb.hpp"

namespace hexcone::reference {
namespace {

glm::dvec3 with_z(glm::dvec2 xy) { return {xy, 1 - xy.x - xy.y}; }

}  // namespace

glm::dvec3 chromaticity_to_xyz(glm::dvec2 xy) { return with_z(xy) / xy.y; }

glm::dmat3 to_xyz_matrix(const Gamut& gamut) {
  const glm::dmat3 primaries(with_z(gamut.red), with_z(gamut.green), with_z(gamut.blue));
  // How much of each primary makes the white.
  const glm::dvec3 amounts = glm::inverse(primaries) * chromaticity_to_xyz(gamut.white);
  return {primaries[0] * amounts[0], primaries[1] * amounts[1], primaries[2] * amounts[2]};
}

glm::dmat3 from_rows(glm::dvec3 first, glm::dvec3 second, glm::dvec3 third) {
  return glm::transpose(glm::dmat3(first, second, third));
}

glm::dvec3 linear_to_xyz(glm::dvec3 rgb) {
  static const glm::dmat3 matrix = to_xyz_matrix(kRec709);
  return matrix * rgb;
}

glm::dvec3 xyz_to_linear(glm::dvec3 xyz) {
  static const glm::dmat3 matrix = glm::inverse(to_xyz_matrix(kRec709));
  return matrix * xyz;
}

glm::dvec3 srgb_to_xyz(glm::dvec3 srgb) { return linear_to_xyz(srgb_to_linear(srgb)); }

glm::dvec3 xyz_to_srgb(glm::dvec3 xyz) { return linear_to_srgb(xyz_to_linear(xyz)); }

}  // namespace hexcone::reference
