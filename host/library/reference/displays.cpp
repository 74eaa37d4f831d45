#include "library/reference/displays.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/matrix.hpp>

#include "library/reference/video.hpp"
#include "library/reference/xyz.hpp"

namespace hexcone::reference {

double decode_bt1886(double signal) { return signal < 0 ? 0 : std::pow(signal, 2.4); }

double encode_bt1886(double light) { return light < 0 ? 0 : std::pow(light, 1 / 2.4); }

glm::dvec3 signed_power(glm::dvec3 rgb, double exponent) {
  for (int i = 0; i < 3; ++i) rgb[i] = std::copysign(std::pow(std::abs(rgb[i]), exponent), rgb[i]);
  return rgb;
}

double decode_prophoto(double signal) {
  if (std::abs(signal) <= 16.0 / 512) return signal / 16;
  return std::copysign(std::pow(std::abs(signal), 1.8), signal);
}

double encode_prophoto(double light) {
  if (std::abs(light) < 1.0 / 512) return 16 * light;
  return std::copysign(std::pow(std::abs(light), 1 / 1.8), light);
}

glm::dvec3 hlg_to_display(glm::dvec3 hlg, double peak_nits) {
  const glm::dvec3 scene(decode_hlg(hlg.r), decode_hlg(hlg.g), decode_hlg(hlg.b));
  const double luminance = glm::dot(scene, kLuma2020);
  const double gamma = 1.2 + 0.42 * std::log10(peak_nits / 1000);
  return luminance == 0 ? scene : peak_nits * std::pow(luminance, gamma - 1) * scene;
}

glm::dvec3 display_to_hlg(glm::dvec3 nits, double peak_nits) {
  const glm::dvec3 light = glm::max(nits, 0.0) / peak_nits;
  const double luminance = glm::dot(light, kLuma2020);
  if (luminance == 0) return light;
  const double gamma = 1.2 + 0.42 * std::log10(peak_nits / 1000);
  const glm::dvec3 scene = light * std::pow(luminance, (1 - gamma) / gamma);
  return {encode_hlg(scene.r), encode_hlg(scene.g), encode_hlg(scene.b)};
}

glm::dmat3 rec2020_to_lms() {
  return from_rows({1688, 2146, 262}, {683, 2951, 462}, {99, 309, 3688}) / 4096.0;
}

glm::dmat3 encoded_lms_to_ictcp() {
  return from_rows({2048, 2048, 0}, {6610, -13613, 7003}, {17933, -17390, -543}) / 4096.0;
}

glm::dvec3 rec2020_to_ictcp(glm::dvec3 rgb) {
  const glm::dvec3 lms = rec2020_to_lms() * rgb;
  return encoded_lms_to_ictcp() * glm::dvec3(encode_pq(lms.x), encode_pq(lms.y), encode_pq(lms.z));
}

glm::dvec3 ictcp_to_rec2020(glm::dvec3 ictcp) {
  static const glm::dmat3 to_encoded = glm::inverse(encoded_lms_to_ictcp());
  static const glm::dmat3 to_rec2020 = glm::inverse(rec2020_to_lms());
  const glm::dvec3 lms = to_encoded * ictcp;
  return to_rec2020 * glm::dvec3(decode_pq(lms.x), decode_pq(lms.y), decode_pq(lms.z));
}

}  // namespace hexcone::reference
