#include "library/reference/grading.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/exponential.hpp>
#include <glm/geometric.hpp>

#include "library/reference/hue_models.hpp"
#include "library/reference/video.hpp"
#include "library/reference/xyz.hpp"

namespace hexcone::reference {

glm::dvec2 planckian(double kelvin) {
  const glm::dvec3 powers(kelvin * kelvin, kelvin, 1);
  const double u = glm::dot(kLocusU.over, powers) / glm::dot(kLocusU.under, powers);
  const double v = glm::dot(kLocusV.over, powers) / glm::dot(kLocusV.under, powers);
  return glm::dvec2(3 * u, 2 * v) / (2 * u - 8 * v + 4);
}

double luminance(glm::dvec3 rgb) { return linear_to_xyz(rgb).y; }

glm::dvec3 kelvin_to_linear(double kelvin) {
  const glm::dvec2 xy = planckian(std::clamp(kelvin, 1000.0, 15000.0));
  const glm::dvec3 rgb = glm::max(xyz_to_linear(chromaticity_to_xyz(xy)), 0.0);
  return rgb / std::max({rgb.r, rgb.g, rgb.b});
}

glm::dvec3 white_balance(glm::dvec3 rgb, double kelvin) {
  const glm::dvec2 light = planckian(std::clamp(kelvin, 2000.0, 15000.0));
  return xyz_to_linear(bradford(light, planckian(6500)) * linear_to_xyz(rgb));
}

glm::dvec3 tint(glm::dvec3 rgb, double amount) {
  const glm::dvec3 magenta(1 + amount / 2, 0, 1 + amount / 2);
  const double green = (1 - luminance(magenta)) / luminance({0, 1, 0});
  return rgb * (magenta + glm::dvec3(0, green, 0));
}

glm::dvec3 vibrance(glm::dvec3 rgb, double amount) {
  const glm::dvec3 hcv = rgb_to_hcv(rgb);
  const double chroma = hcv.y * std::lerp(amount, 1.0, hcv.y);
  return glm::clamp(hcv_to_rgb({hcv.x, chroma, hcv.z + (chroma - hcv.y) / 2}), 0.0, 1.0);
}

glm::dvec3 cdl(glm::dvec3 rgb, glm::dvec3 slope, glm::dvec3 offset, glm::dvec3 power,
               double saturation) {
  const glm::dvec3 graded = glm::pow(glm::clamp(rgb * slope + offset, 0.0, 1.0), power);
  const double luma = glm::dot(graded, kLuma709);
  return glm::clamp(luma + saturation * (graded - luma), 0.0, 1.0);
}

glm::dvec3 cdl_unclamped(glm::dvec3 rgb, glm::dvec3 slope, glm::dvec3 offset, glm::dvec3 power,
                         double saturation) {
  glm::dvec3 graded = rgb * slope + offset;
  for (int i = 0; i < 3; ++i) {
    if (graded[i] > 0) graded[i] = std::pow(graded[i], power[i]);
  }
  const double luma = glm::dot(graded, kLuma709);
  return luma + saturation * (graded - luma);
}

glm::dvec3 dither(glm::dvec3 rgb, glm::dvec2 pixel, double bits) {
  const double steps = 13 * pixel.x + 8 * pixel.y;
  const double level = steps - 32 * std::floor(steps / 32);
  return glm::clamp(rgb + (level - 16) / 32 / std::pow(2, bits), 0.0, 1.0);
}

}  // namespace hexcone::reference
