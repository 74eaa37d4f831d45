#include "library/reference/packing.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

namespace hexcone::reference {

glm::dvec4 rgb_to_cmyk(glm::dvec3 rgb) {
  const double high = std::max({rgb.r, rgb.g, rgb.b});
  return {high == 0 ? glm::dvec3(0) : 1.0 - rgb / high, 1 - high};
}

glm::dvec3 cmyk_to_rgb(glm::dvec4 cmyk) {
  return 1.0 - glm::min(glm::dvec3(cmyk) * (1 - cmyk.w) + cmyk.w, 1.0);
}

glm::dvec4 linear_to_rgbm(glm::dvec3 rgb) {
  const glm::dvec3 shares = glm::clamp(rgb / kRgbmRange, 0.0, 1.0);
  const double multiplier = std::ceil(255 * std::max({shares.r, shares.g, shares.b, 1e-6})) / 255;
  return {shares / multiplier, multiplier};
}

glm::dvec3 rgbm_to_linear(glm::dvec4 rgbm) { return kRgbmRange * glm::dvec3(rgbm) * rgbm.a; }

glm::dvec4 linear_to_rgbe(glm::dvec3 rgb) {
  int exponent = 0;
  const double fraction = std::frexp(std::max({rgb.r, rgb.g, rgb.b, 0x1.8p-104}), &exponent);
  if (256 * fraction >= 255.5) ++exponent;
  return glm::dvec4(rgb * std::ldexp(256, -exponent), exponent + 128) / 255.0;
}

glm::dvec3 rgbe_to_linear(glm::dvec4 rgbe) {
  const glm::dvec4 bytes = 255.0 * rgbe;
  return glm::dvec3(bytes) / 256.0 * std::pow(2, bytes.a - 128);
}

}  // namespace hexcone::reference
