#include "reference/hue_models.hpp"

#include <algorithm>
#include <cmath>

namespace hexcone::reference {
namespace {

double largest(glm::dvec3 rgb) { return std::max({rgb.r, rgb.g, rgb.b}); }

double smallest(glm::dvec3 rgb) { return std::min({rgb.r, rgb.g, rgb.b}); }

double luma(glm::dvec3 rgb) { return 0.299 * rgb.r + 0.587 * rgb.g + 0.114 * rgb.b; }

// 1 - |2L - 1|, case by case, since that form rounds to 0 for very dark colours.
double most_chroma_at_lightness(double lightness) {
  return lightness < 0.5 ? 2 * lightness : 2 - 2 * lightness;
}

double most_chroma_at_luma(double hue, double y) {
  const double pure = luma(hue_to_rgb(hue));
  return y < pure ? y / pure : (1 - y) / (1 - pure);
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
  return {hcv.x, hcv.y == 0 ? 0 : hcv.y / most_chroma_at_lightness(lightness), lightness};
}

glm::dvec3 hsl_to_rgb(glm::dvec3 hsl) {
  const double chroma = hsl.y * most_chroma_at_lightness(hsl.z);
  return (hue_to_rgb(hsl.x) - 0.5) * chroma + hsl.z;
}

glm::dvec3 rgb_to_hcy(glm::dvec3 rgb) {
  const glm::dvec3 hcv = rgb_to_hcv(rgb);
  if (hcv.y == 0) return hcv;
  const double y = luma(rgb);
  return {hcv.x, hcv.y / most_chroma_at_luma(hcv.x, y), y};
}

glm::dvec3 hcy_to_rgb(glm::dvec3 hcy) {
  const glm::dvec3 pure = hue_to_rgb(hcy.x);
  return (pure - luma(pure)) * (hcy.y * most_chroma_at_luma(hcy.x, hcy.z)) + hcy.z;
}

}  // namespace hexcone::reference
