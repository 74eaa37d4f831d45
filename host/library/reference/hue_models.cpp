#include "library/reference/hue_models.hpp"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>

#include "library/reference/video.hpp"

namespace hexcone::reference {
namespace {

double largest(glm::dvec3 rgb) { return std::max({rgb.r, rgb.g, rgb.b}); }

double smallest(glm::dvec3 rgb) { return std::min({rgb.r, rgb.g, rgb.b}); }

// 1 - |2L - 1|, case by case, since that form rounds to 0 for very dark colours. So would 1 - L
// next to white, which is why these two are given it.
double most_chroma_at_lightness(double lightness, double to_white) {
  return 2 * (lightness < 0.5 ? lightness : to_white);
}

double most_chroma_at_luma(double hue, double y, double to_white, glm::dvec3 weights) {
  const double pure = glm::dot(hue_to_rgb(hue), weights);
  return y < pure ? y / pure : to_white / (1 - pure);
}

glm::dvec3 to_hcy(glm::dvec3 rgb, glm::dvec3 weights) {
  const glm::dvec3 hcv = rgb_to_hcv(rgb);
  if (hcv.y == 0) return hcv;
  const double y = glm::dot(rgb, weights);
  return {hcv.x, hcv.y / most_chroma_at_luma(hcv.x, y, glm::dot(1.0 - rgb, weights), weights), y};
}

glm::dvec3 from_hcy(glm::dvec3 hcy, glm::dvec3 weights) {
  const glm::dvec3 pure = hue_to_rgb(hcy.x);
  return (pure - glm::dot(pure, weights)) *
             (hcy.y * most_chroma_at_luma(hcy.x, hcy.z, 1 - hcy.z, weights)) +
         hcy.z;
}

}  // namespace

glm::dvec3 hue_to_rgb(double hue) {
  const double sixths = 6 * (hue - std::floor(hue));
  const double rising = sixths - std::floor(sixths);
  const double falling = 1 - rising;
  switch (static_cast<int>(sixths) % 6) {
    case 0:
      return {1, rising, 0};
    case 1:
      return {falling, 1, 0};
    case 2:
      return {0, 1, rising};
    case 3:
      return {0, falling, 1};
    case 4:
      return {rising, 0, 1};
    default:
      return {1, 0, falling};
  }
}

glm::dvec3 rgb_to_hcv(glm::dvec3 rgb) {
  const double value = largest(rgb);
  const double chroma = value - smallest(rgb);
  if (chroma == 0) return {0, 0, value};
  double sixths = 0;
  if (value == rgb.r) {
    sixths = (rgb.g - rgb.b) / chroma;
    if (sixths < 0) sixths += 6;
  } else if (value == rgb.g) {
    sixths = (rgb.b - rgb.r) / chroma + 2;
  } else {
    sixths = (rgb.r - rgb.g) / chroma + 4;
  }
  return {sixths / 6, chroma, value};
}

glm::dvec3 hcv_to_rgb(glm::dvec3 hcv) { return hue_to_rgb(hcv.x) * hcv.y + (hcv.z - hcv.y); }

glm::dvec3 rgb_to_hsv(glm::dvec3 rgb) {
  const glm::dvec3 hcv = rgb_to_hcv(rgb);
  return {hcv.x, hcv.y == 0 ? 0 : hcv.y / hcv.z, hcv.z};
}

glm::dvec3 hsv_to_rgb(glm::dvec3 hsv) { return hcv_to_rgb({hsv.x, hsv.y * hsv.z, hsv.z}); }

glm::dvec3 rgb_to_hsl(glm::dvec3 rgb) {
  const glm::dvec3 hcv = rgb_to_hcv(rgb);
  const double lightness = (largest(rgb) + smallest(rgb)) / 2;
  const double to_white = (largest(1.0 - rgb) + smallest(1.0 - rgb)) / 2;
  return {hcv.x, hcv.y == 0 ? 0 : hcv.y / most_chroma_at_lightness(lightness, to_white), lightness};
}

glm::dvec3 hsl_to_rgb(glm::dvec3 hsl) {
  const double chroma = hsl.y * most_chroma_at_lightness(hsl.z, 1 - hsl.z);
  return (hue_to_rgb(hsl.x) - 0.5) * chroma + hsl.z;
}

glm::dvec3 rgb_to_hcy(glm::dvec3 rgb) { return to_hcy(rgb, kLuma601); }

glm::dvec3 hcy_to_rgb(glm::dvec3 hcy) { return from_hcy(hcy, kLuma601); }

glm::dvec3 rgb_to_hcy709(glm::dvec3 rgb) { return to_hcy(rgb, kLuma709); }

glm::dvec3 hcy709_to_rgb(glm::dvec3 hcy) { return from_hcy(hcy, kLuma709); }

glm::dvec3 rgb_to_hwb(glm::dvec3 rgb) {
  return {rgb_to_hcv(rgb).x, smallest(rgb), 1 - largest(rgb)};
}

glm::dvec3 hwb_to_rgb(glm::dvec3 hwb) {
  if (hwb.y + hwb.z >= 1) return glm::dvec3(hwb.y / (hwb.y + hwb.z));
  return hsv_to_rgb({hwb.x, 1 - hwb.y / (1 - hwb.z), 1 - hwb.z});
}

}  // namespace hexcone::reference
