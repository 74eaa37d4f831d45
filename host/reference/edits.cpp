#include "reference/edits.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

#include "reference/hue_models.hpp"
#include "reference/perceptual.hpp"

namespace hexcone::reference {
namespace {

// `hue` is the hue's component. Chroma or saturation is the second in both spaces.
glm::dvec3 mix_round(glm::dvec3 a, glm::dvec3 b, double t, int hue, double grey) {
  if (a[1] <= grey) a[hue] = b[hue];
  if (b[1] <= grey) b[hue] = a[hue];
  if (b[hue] - a[hue] > 0.5 + 1e-12) {
    a[hue] += 1;
  } else if (a[hue] - b[hue] > 0.5 + 1e-12) {
    b[hue] += 1;
  }
  return glm::mix(a, b, t);
}

}  // namespace

glm::dvec3 hsv_shift_hue(glm::dvec3 rgb, double turns) {
  // HCV has the same hue, and takes negative colours too.
  return hcv_to_rgb(rgb_to_hcv(rgb) + glm::dvec3(turns, 0, 0));
}

glm::dvec3 hue_turn(double turns) {
  glm::dvec3 turn;
  for (int i = 0; i < 3; ++i) turn[i] = 6 * std::remainder(std::fmod(turns, 1.0) - i / 3.0, 1.0);
  return turn;
}

glm::dvec3 hsv_turn_hue(glm::dvec3 rgb, glm::dvec3 turn) {
  glm::dvec3 turned;
  for (int i = 0; i < 3; ++i) turned[i] = hsv_shift_hue(rgb, turn[i] / 6 + i / 3.0)[i];
  return turned;
}

glm::dvec3 hsv_scale_saturation(glm::dvec3 rgb, double k) { return hsv_adjust(rgb, {0, k, 1}); }

glm::dvec3 hsv_adjust(glm::dvec3 rgb, glm::dvec3 change) {
  const glm::dvec3 hsv = rgb_to_hsv(rgb);
  return hsv_to_rgb({hsv.x + change.x, std::min(hsv.y * change.y, 1.0), hsv.z * change.z});
}

glm::dvec3 hsl_adjust(glm::dvec3 rgb, glm::dvec3 change) {
  const glm::dvec3 hsl = rgb_to_hsl(rgb);
  return hsl_to_rgb(
      {hsl.x + change.x, std::min(hsl.y * change.y, 1.0), std::min(hsl.z * change.z, 1.0)});
}

glm::dvec3 hcy_shift_hue(glm::dvec3 rgb, double turns) {
  return hcy_to_rgb(rgb_to_hcy(rgb) + glm::dvec3(turns, 0, 0));
}

glm::dvec3 mix_oklab(glm::dvec3 a, glm::dvec3 b, double t) {
  return oklab_to_linear(glm::mix(linear_to_oklab(a), linear_to_oklab(b), t));
}

glm::dvec3 mix_oklch(glm::dvec3 a, glm::dvec3 b, double t) {
  const auto oklch = [](glm::dvec3 rgb) {
    const double chroma_kept = rgb_to_hsv(rgb).y > kGreyInOklchMix ? 1 : 0;
    return to_polar(linear_to_oklab(rgb), 0) * glm::dvec3(1, chroma_kept, 1);
  };
  return oklab_to_linear(from_polar(mix_round(oklch(a), oklch(b), t, 2, 0)));
}

glm::dvec3 mix_hsv(glm::dvec3 a, glm::dvec3 b, double t) {
  return hsv_to_rgb(mix_round(rgb_to_hsv(a), rgb_to_hsv(b), t, 0, kGreyInHsvMix));
}

}  // namespace hexcone::reference
