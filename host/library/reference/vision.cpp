#include "library/reference/vision.hpp"

#include <array>
#include <cmath>
#include <glm/common.hpp>
#include <glm/trigonometric.hpp>

#include "library/reference/perceptual.hpp"
#include "library/reference/xyz.hpp"

namespace hexcone::reference {
namespace {

double cos_degrees(double angle) { return std::cos(glm::radians(angle)); }

double sin_degrees(double angle) { return std::sin(glm::radians(angle)); }

double vividness(double chroma) {
  return std::sqrt(std::pow(chroma, 7) / (std::pow(chroma, 7) + std::pow(25, 7)));
}

}  // namespace

glm::dvec3 simulate(glm::dvec3 rgb, Dichromacy kind) {
  static const std::array matrices{
      from_rows({0.152286, 1.052583, -0.204868}, {0.114503, 0.786281, 0.099216},
                {-0.003882, -0.048116, 1.051998}),
      from_rows({0.367322, 0.860646, -0.227968}, {0.280085, 0.672501, 0.047413},
                {-0.011820, 0.042940, 0.968881}),
      from_rows({1.255528, -0.076749, -0.178779}, {-0.078411, 0.930809, 0.147602},
                {0.004733, 0.691367, 0.303900})};
  return glm::clamp(matrices.at(static_cast<std::size_t>(kind)) * rgb, 0.0, 1.0);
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
