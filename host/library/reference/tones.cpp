#include "library/reference/tones.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "library/reference/grading.hpp"
#include "library/reference/interpolation.hpp"
#include "library/reference/video.hpp"

namespace hexcone::reference {

glm::dvec3 exposure(glm::dvec3 rgb, double stops) {
  return rgb * std::pow(2, std::min(stops, 64.0));
}

glm::dvec3 levels(glm::dvec3 rgb, double black, double white, double gamma, glm::dvec2 span) {
  white = std::max(white, black + 0x1p-14);
  for (int i = 0; i < 3; ++i) {
    const double share = (std::clamp(rgb[i], black, white) - black) / (white - black);
    rgb[i] = std::lerp(span.x, span.y, std::pow(share, 1 / gamma));
  }
  return rgb;
}

glm::dvec3 lift_gamma_gain(glm::dvec3 rgb, glm::dvec3 lift, glm::dvec3 gamma, glm::dvec3 gain) {
  return cdl(rgb, (1.0 - lift) * gain, lift * gain, 1.0 / gamma, 1);
}

glm::dvec3 log_contrast(glm::dvec3 rgb, double amount, double pivot) {
  for (int i = 0; i < 3; ++i) {
    if (rgb[i] > 0) rgb[i] = std::min(pivot * std::pow(rgb[i] / pivot, amount), 32768.0);
  }
  return rgb;
}

glm::dvec3 tone_curve(glm::dvec3 rgb, double shadows, double midtones, double highlights) {
  const std::array points{0.0, 0.25 + shadows, 0.5 + midtones, 0.75 + highlights, 1.0};
  for (int i = 0; i < 3; ++i) rgb[i] = std::clamp(lagrange<double>(points, 4 * rgb[i]), 0.0, 1.0);
  return rgb;
}

glm::dvec3 split_tone(glm::dvec3 rgb, glm::dvec3 shadows, glm::dvec3 highlights, double balance) {
  const auto tinted = [&](glm::dvec3 colour) {
    return rgb * (1.0 + (1.0 - rgb) * (colour - glm::dot(colour, kLuma709)));
  };
  return glm::mix(tinted(shadows), tinted(highlights),
                  std::clamp(glm::dot(rgb, kLuma709) + balance, 0.0, 1.0));
}

glm::dvec3 posterize(glm::dvec3 rgb, double levels) {
  for (int i = 0; i < 3; ++i)
    rgb[i] = std::min(std::trunc(rgb[i] * levels), levels - 1) / (levels - 1);
  return rgb;
}

}  // namespace hexcone::reference
