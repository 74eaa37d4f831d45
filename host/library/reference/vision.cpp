#include "library/reference/vision.hpp"

#include <cmath>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include "library/reference/perceptual.hpp"
#include "library/reference/video.hpp"

namespace hexcone::reference {
namespace {

double cos_degrees(double angle) { return std::cos(glm::radians(angle)); }

double sin_degrees(double angle) { return std::sin(glm::radians(angle)); }

double vividness(double chroma) {
  return std::sqrt(std::pow(chroma, 7) / (std::pow(chroma, 7) + std::pow(25, 7)));
}

}  // namespace

double contrast_ratio(glm::dvec3 first, glm::dvec3 second) {
  const double ratio = (glm::dot(first, kLuma709) + 0.05) / (glm::dot(second, kLuma709) + 0.05);
  return ratio < 1 ? 1 / ratio : ratio;
}

double delta_e_ok(glm::dvec3 first, glm::dvec3 second) {
  return std::hypot(first.x - second.x, first.y - second.y, first.z - second.z);
}

double delta_e_2000(glm::dvec3 first, glm::dvec3 second) {
  const double plain_chroma = (std::hypot(first.y, first.z) + std::hypot(second.y, second.z)) / 2;
  const glm::dvec3 stretch(1, 1 + (1 - vividness(plain_chroma)) / 2, 1);
  const glm::dvec3 one = to_polar(first * stretch, 0) * glm::dvec3(1, 1, 360);
  const glm::dvec3 two = to_polar(second * stretch, 0) * glm::dvec3(1, 1, 360);
  glm::dvec3 change = two - one;
  glm::dvec3 mean = (one + two) / 2.0;
  // Hues that are exactly opposite must not be parted by rounding.
  if (std::abs(change.z) > 180 + 1e-10) {
    change.z -= std::copysign(360, change.z);
    mean.z += mean.z < 180 ? 180 : -180;
  }
  const double hue_weight = 1 - 0.17 * cos_degrees(mean.z - 30) + 0.24 * cos_degrees(2 * mean.z) +
                            0.32 * cos_degrees(3 * mean.z + 6) -
                            0.20 * cos_degrees(4 * mean.z - 63);
  const double from_middle = std::pow(mean.x - 50, 2);
  const double lightness = change.x / (1 + 0.015 * from_middle / std::sqrt(20 + from_middle));
  const double chroma = change.y / (1 + 0.045 * mean.y);
  const double hue =
      2 * std::sqrt(one.y * two.y) * sin_degrees(change.z / 2) / (1 + 0.015 * mean.y * hue_weight);
  const double rotation = 30 * std::exp(-std::pow((mean.z - 275) / 25, 2));
  return std::sqrt(lightness * lightness + chroma * chroma + hue * hue -
                   sin_degrees(2 * rotation) * 2 * vividness(mean.y) * chroma * hue);
}

}  // namespace hexcone::reference
