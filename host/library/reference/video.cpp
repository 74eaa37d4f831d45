#include "library/reference/video.hpp"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <glm/matrix.hpp>

#include "library/reference/xyz.hpp"

namespace hexcone::reference {
namespace {

constexpr double kM1 = 2610.0 / 16384;
constexpr double kM2 = 2523.0 / 4096 * 128;
constexpr double kC1 = 3424.0 / 4096;
constexpr double kC2 = 2413.0 / 4096 * 32;
constexpr double kC3 = 2392.0 / 4096 * 32;

constexpr double kA = 0.17883277;
constexpr double kB = 1 - 4 * kA;
const double kC = 0.5 - kA * std::log(4 * kA);

glm::dvec3 code_offsets(bool is_limited) { return {is_limited ? 16 : 0, 128, 128}; }

glm::dvec3 code_steps(bool is_limited) {
  return is_limited ? glm::dvec3(219, 224, 224) : glm::dvec3(255);
}

glm::dmat3 ycocg_matrix() {
  return from_rows({0.25, 0.5, 0.25}, {0.5, 0, -0.5}, {-0.25, 0.5, -0.25});
}

}  // namespace

double encode_pq(double light) {
  const double power = std::pow(std::clamp(light, 0.0, 1.0), kM1);
  return std::pow((kC1 + kC2 * power) / (1 + kC3 * power), kM2);
}

double decode_pq(double signal) {
  const double root = std::pow(std::clamp(signal, 0.0, 1.0), 1 / kM2);
  return std::pow(std::max(root - kC1, 0.0) / (kC2 - kC3 * root), 1 / kM1);
}

double encode_hlg(double light) {
  if (light <= 1.0 / 12) return std::sqrt(3 * std::max(light, 0.0));
  return kA * std::log(12 * light - kB) + kC;
}

double decode_hlg(double signal) {
  if (signal <= 0.5) return std::pow(std::max(signal, 0.0), 2) / 3;
  return (std::exp((std::min(signal, 2.0) - kC) / kA) + kB) / 12;
}

double encode_bt709(double light) {
  // The curve jumps here, and 0.018 as a shader holds it is a little less than 0.018.
  return light < 0.018F ? 4.5 * light : 1.099 * std::pow(light, 0.45) - 0.099;
}

double decode_bt709(double signal) {
  return signal < 0.081 ? signal / 4.5 : std::pow((signal + 0.099) / 1.099, 1 / 0.45);
}

glm::dvec3 rgb_to_ycbcr(glm::dvec3 rgb, glm::dvec3 weights, bool is_limited) {
  const double luma = glm::dot(rgb, weights);
  const glm::dvec3 signal(luma, (rgb.b - luma) / (2 * (1 - weights.b)),
                          (rgb.r - luma) / (2 * (1 - weights.r)));
  return (signal * code_steps(is_limited) + code_offsets(is_limited)) / 255.0;
}

glm::dvec3 ycbcr_to_rgb(glm::dvec3 ycbcr, glm::dvec3 weights, bool is_limited) {
  const glm::dvec3 signal = (255.0 * ycbcr - code_offsets(is_limited)) / code_steps(is_limited);
  const double red = signal.x + 2 * (1 - weights.r) * signal.z;
  const double blue = signal.x + 2 * (1 - weights.b) * signal.y;
  return {red, (signal.x - weights.r * red - weights.b * blue) / weights.g, blue};
}

glm::dvec3 rgb_to_ycocg(glm::dvec3 rgb) { return ycocg_matrix() * rgb; }

glm::dvec3 ycocg_to_rgb(glm::dvec3 ycocg) { return glm::inverse(ycocg_matrix()) * ycocg; }

glm::dvec3 ten_bit_codes_to_ycbcr(glm::dvec3 codes, bool is_limited) {
  const glm::dvec3 steps = is_limited ? 4.0 * code_steps(true) : glm::dvec3(1023);
  const glm::dvec3 signal = (codes - 4.0 * code_offsets(is_limited)) / steps;
  return (signal * code_steps(is_limited) + code_offsets(is_limited)) / 255.0;
}

glm::dmat3 yiq_matrix() {
  return from_rows(kLuma601, {0.59590059, -0.27455667, -0.32134392},
                   {0.21153661, -0.52273617, 0.31119955});
}

}  // namespace hexcone::reference
