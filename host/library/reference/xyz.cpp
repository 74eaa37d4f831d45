#include "library/reference/xyz.hpp"

#include <glm/matrix.hpp>

#include "library/reference/srgb.hpp"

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

glm::dmat3 bradford_cones() {
  return from_rows({0.8951, 0.2664, -0.1614}, {-0.7502, 1.7135, 0.0367}, {0.0389, -0.0685, 1.0296});
}

glm::dmat3 von_kries(const glm::dmat3& cones, glm::dvec2 from, glm::dvec2 to) {
  const glm::dvec3 gain = (cones * chromaticity_to_xyz(to)) / (cones * chromaticity_to_xyz(from));
  return glm::inverse(cones) * glm::dmat3(gain.x, 0, 0, 0, gain.y, 0, 0, 0, gain.z) * cones;
}

glm::dmat3 bradford(glm::dvec2 from, glm::dvec2 to) {
  return von_kries(bradford_cones(), from, to);
}

glm::dmat3 between_gamuts(const Gamut& from, const Gamut& to) {
  return glm::inverse(to_xyz_matrix(to)) * bradford(from.white, to.white) * to_xyz_matrix(from);
}

glm::dvec3 xyz_to_xyy(glm::dvec3 xyz) {
  const double sum = xyz.x + xyz.y + xyz.z;
  return {sum > 1e-31 ? glm::dvec2(xyz) / sum : kD65, xyz.y};
}

glm::dvec3 xyy_to_xyz(glm::dvec3 xyy) {
  return xyy.y > 0 ? xyy.z * chromaticity_to_xyz(xyy) : glm::dvec3(0, xyy.z, 0);
}

}  // namespace hexcone::reference
