#include "library/reference/srgb.hpp"

#include <cmath>
#include <glm/common.hpp>

namespace hexcone::reference {
namespace {

glm::dvec4 under_alpha(glm::dvec3 (*curve)(glm::dvec3), glm::dvec4 rgba) {
  if (rgba.a == 0) return glm::dvec4(0);
  return {rgba.a * curve(glm::min(glm::dvec3(rgba) / rgba.a, 1.0)), rgba.a};
}

}  // namespace

double decode_srgb(double encoded) {
  if (encoded <= 0.04045) return encoded / 12.92;
  return std::pow((encoded + 0.055) / 1.055, 2.4);
}

double encode_srgb(double linear) {
  if (linear <= 0.0031308) return 12.92 * linear;
  return 1.055 * std::pow(linear, 1 / 2.4) - 0.055;
}

glm::dvec3 srgb_to_linear(glm::dvec3 srgb) {
  return {decode_srgb(srgb.r), decode_srgb(srgb.g), decode_srgb(srgb.b)};
}

glm::dvec3 linear_to_srgb(glm::dvec3 linear) {
  return {encode_srgb(linear.r), encode_srgb(linear.g), encode_srgb(linear.b)};
}

glm::dvec3 srgb_to_linear_signed(glm::dvec3 srgb) {
  return glm::sign(srgb) * srgb_to_linear(glm::abs(srgb));
}

glm::dvec3 linear_to_srgb_signed(glm::dvec3 linear) {
  return glm::sign(linear) * linear_to_srgb(glm::abs(linear));
}

glm::dvec4 srgb_to_linear_premultiplied(glm::dvec4 srgba) {
  return under_alpha(srgb_to_linear, srgba);
}

glm::dvec4 linear_to_srgb_premultiplied(glm::dvec4 rgba) {
  return under_alpha(linear_to_srgb, rgba);
}

}  // namespace hexcone::reference
