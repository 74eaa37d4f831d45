#include "library/reference/keys.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <vector>

#include "library/reference/hue_models.hpp"
#include "library/reference/video.hpp"

namespace hexcone::reference {
namespace {

// From 0 at the start to 1 at its end. The shortest is as long as the least normal half.
double ramp(double at, double start, double length) {
  return std::clamp((at - start) / std::max(length, 0x1p-14), 0.0, 1.0);
}

double within_hues(glm::dvec3 rgb, double hue, double range, double softness) {
  return 1 - ramp(std::abs(std::remainder(rgb_to_hcv(rgb).x - hue, 1)), range, softness);
}

// Yellow, cyan or magenta if the key is within 15 degrees of it, and else the nearest primary.
glm::dvec3 screen_of(glm::dvec3 key) {
  const double sixths = 6 * rgb_to_hcv(key).x;
  const double primary = 2 * std::round(sixths / 2);
  return glm::round(
      hue_to_rgb((std::abs(sixths - primary) > 0.75 ? std::round(sixths) : primary) / 6));
}

}  // namespace

double mask_hue(glm::dvec3 rgb, double hue, double range, double softness, double chroma) {
  return within_hues(rgb, hue, range, softness) * ramp(rgb_to_hcv(rgb).y, 0, chroma);
}

double mask_distance(glm::dvec3 rgb, glm::dvec3 colour, double range, double softness) {
  return 1 - ramp(glm::distance(rgb, colour), range, softness);
}

glm::dvec3 replace_hue(glm::dvec3 rgb, double hue, glm::dvec3 colour, double range,
                       double softness) {
  const glm::dvec3 hcv = rgb_to_hcv(rgb);
  return glm::mix(rgb, hcv.z - hcv.y * (1.0 - colour), within_hues(rgb, hue, range, softness));
}

double screen_lead(glm::dvec3 rgb, glm::dvec3 key) {
  if (rgb_to_hcv(key).y == 0) return 0;
  const glm::dvec3 screen = screen_of(key);
  double lead = 1;
  for (int own = 0; own < 3; ++own) {
    for (int other = 0; other < 3; ++other) {
      if (screen[own] > screen[other]) lead = std::min(lead, rgb[own] - rgb[other]);
    }
  }
  return std::max(lead, 0.0);
}

glm::dvec4 chroma_key(glm::dvec3 rgb, glm::dvec3 key, double range, double softness, double spill) {
  const double subject = 1 - screen_lead(rgb, key) / std::max(screen_lead(key, key), 0x1p-10);
  // The pixel is a mix of the subject and the screen. Where it is clear, what is left fades to
  // black.
  const glm::dvec3 unmixed = (rgb - (1 - subject) * key) / std::max({subject, range, 1.0 / 16});
  return {despill(glm::clamp(unmixed, 0.0, 1.0), key, spill),
          ramp(subject, range, std::min(softness, 1 - range))};
}

glm::dvec3 despill(glm::dvec3 rgb, glm::dvec3 key, double amount) {
  if (rgb_to_hcv(key).y == 0) return rgb;
  const glm::dvec3 screen = screen_of(key);
  std::vector<double> own;
  std::vector<double> others;
  for (int i = 0; i < 3; ++i) (screen[i] == 1 ? own : others).push_back(rgb[i]);
  const auto [low, high] = std::ranges::minmax(others);
  const double limit = std::clamp(high - (0.7 - (high - low)) / 2, (low + high) / 2, high);
  const glm::dvec3 lowered = rgb - amount * std::max(std::ranges::min(own) - limit, 0.0) * screen;
  return glm::clamp(lowered + glm::dot(rgb - lowered, kLuma709), 0.0, 1.0);
}

}  // namespace hexcone::reference
