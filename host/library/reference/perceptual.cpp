#include "library/reference/perceptual.hpp"

#include <cmath>
#include <glm/matrix.hpp>
#include <numbers>

#include "library/reference/xyz.hpp"

namespace hexcone::reference {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;
constexpr double kEpsilon = 216.0 / 24389;
constexpr double kKappa = 24389.0 / 27;

double compress(double share) {
  return share > kEpsilon ? std::cbrt(share) : (kKappa * share + 16) / 116;
}

double expand(double f) { return f * f * f > kEpsilon ? f * f * f : (116 * f - 16) / kKappa; }

}  // namespace

const glm::dmat3& xyz_to_cones() {
  static const glm::dmat3 matrix =
      from_rows({0.8190224379967030, 0.3619062600528904, -0.1288737815209879},
                {0.0329836539323885, 0.9292868615863434, 0.0361446663506424},
                {0.0481771893596242, 0.2642395317527308, 0.6335478284694309});
  return matrix;
}

const glm::dmat3& roots_to_oklab() {
  static const glm::dmat3 matrix =
      from_rows({0.2104542683093140, 0.7936177747023054, -0.0040720430116193},
                {1.9779985324311684, -2.4285922420485799, 0.4505937096174110},
                {0.0259040424655478, 0.7827717124575296, -0.8086757549230774});
  return matrix;
}

glm::dvec3 xyz_to_oklab(glm::dvec3 xyz) {
  const glm::dvec3 cones = xyz_to_cones() * xyz;
  return roots_to_oklab() * glm::dvec3(std::cbrt(cones.x), std::cbrt(cones.y), std::cbrt(cones.z));
}

glm::dvec3 oklab_to_xyz(glm::dvec3 lab) {
  static const glm::dmat3 to_roots = glm::inverse(roots_to_oklab());
  static const glm::dmat3 to_xyz = glm::inverse(xyz_to_cones());
  const glm::dvec3 roots = to_roots * lab;
  return to_xyz * (roots * roots * roots);
}

glm::dvec3 linear_to_oklab(glm::dvec3 rgb) { return xyz_to_oklab(linear_to_xyz(rgb)); }

glm::dvec3 oklab_to_linear(glm::dvec3 lab) { return xyz_to_linear(oklab_to_xyz(lab)); }

glm::dvec3 xyz_to_lab(glm::dvec3 xyz, glm::dvec2 white) {
  const glm::dvec3 shares = xyz / chromaticity_to_xyz(white);
  const double y = compress(shares.y);
  return {116 * y - 16, 500 * (compress(shares.x) - y), 200 * (y - compress(shares.z))};
}

glm::dvec3 lab_to_xyz(glm::dvec3 lab, glm::dvec2 white) {
  const double y = (lab.x + 16) / 116;
  return chromaticity_to_xyz(white) *
         glm::dvec3(expand(y + lab.y / 500), expand(y), expand(y - lab.z / 200));
}

glm::dvec3 to_polar(glm::dvec3 lab, double grey) {
  const double chroma = std::hypot(lab.y, lab.z);
  if (chroma < grey) return {lab.x, chroma, 0};
  const double hue = std::atan2(lab.z, lab.y) / kTurn;
  return {lab.x, chroma, hue < 0 ? hue + 1 : hue};
}

glm::dvec3 from_polar(glm::dvec3 lch) {
  const double angle = kTurn * std::fmod(lch.z, 1);
  return {lch.x, lch.y * std::cos(angle), lch.y * std::sin(angle)};
}

}  // namespace hexcone::reference
