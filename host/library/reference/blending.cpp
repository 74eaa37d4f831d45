#include "library/reference/blending.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace hexcone::reference {
namespace {

double blend_luma(glm::dvec3 rgb) { return 0.3 * rgb.r + 0.59 * rgb.g + 0.11 * rgb.b; }

double blend_chroma(glm::dvec3 rgb) {
  return std::max({rgb.r, rgb.g, rgb.b}) - std::min({rgb.r, rgb.g, rgb.b});
}

glm::dvec3 with_luma(glm::dvec3 rgb, double luma) {
  rgb += luma - blend_luma(rgb);
  const auto [low, high] = std::minmax({rgb.r, rgb.g, rgb.b});
  // Rounding can put a grey just outside.
  if (low < 0 && low < luma) rgb = luma + (rgb - luma) * luma / (luma - low);
  if (high > 1 && high > luma) rgb = luma + (rgb - luma) * (1 - luma) / (high - luma);
  return rgb;
}

glm::dvec3 with_chroma(glm::dvec3 rgb, double chroma) {
  std::array order{0, 1, 2};
  std::ranges::sort(order, {}, [&](int i) { return rgb[i]; });
  const auto [low, middle, high] = order;
  glm::dvec3 result(0);
  if (rgb[high] > rgb[low]) {
    result[middle] = (rgb[middle] - rgb[low]) * chroma / (rgb[high] - rgb[low]);
    result[high] = chroma;
  }
  return result;
}

}  // namespace

double multiply(double backdrop, double source) { return backdrop * source; }

double screen(double backdrop, double source) { return 1 - (1 - backdrop) * (1 - source); }

double overlay(double backdrop, double source) {
  return backdrop <= 0.5 ? multiply(source, 2 * backdrop) : screen(source, 2 * backdrop - 1);
}

double darken(double backdrop, double source) { return source < backdrop ? source : backdrop; }

double lighten(double backdrop, double source) { return source > backdrop ? source : backdrop; }

double color_dodge(double backdrop, double source) {
  if (backdrop == 0) return 0;
  return source == 1 ? 1 : std::min(1.0, backdrop / (1 - source));
}

double color_burn(double backdrop, double source) {
  if (backdrop == 1) return 1;
  return source == 0 ? 0 : 1 - std::min(1.0, (1 - backdrop) / source);
}

double hard_light(double backdrop, double source) {
  return source <= 0.5 ? multiply(backdrop, 2 * source) : screen(backdrop, 2 * source - 1);
}

double soft_light(double backdrop, double source) {
  if (source <= 0.5) return backdrop - (1 - 2 * source) * backdrop * (1 - backdrop);
  const double lightest =
      backdrop <= 0.25 ? ((16 * backdrop - 12) * backdrop + 4) * backdrop : std::sqrt(backdrop);
  return backdrop + (2 * source - 1) * (lightest - backdrop);
}

double difference(double backdrop, double source) {
  return lighten(backdrop, source) - darken(backdrop, source);
}

double exclusion(double backdrop, double source) {
  return backdrop + source - 2 * backdrop * source;
}

glm::dvec3 blend_hue(glm::dvec3 backdrop, glm::dvec3 source) {
  return with_luma(with_chroma(source, blend_chroma(backdrop)), blend_luma(backdrop));
}

glm::dvec3 blend_saturation(glm::dvec3 backdrop, glm::dvec3 source) {
  return with_luma(with_chroma(backdrop, blend_chroma(source)), blend_luma(backdrop));
}

glm::dvec3 blend_color(glm::dvec3 backdrop, glm::dvec3 source) {
  return with_luma(source, blend_luma(backdrop));
}

glm::dvec3 blend_luminosity(glm::dvec3 backdrop, glm::dvec3 source) {
  return with_luma(backdrop, blend_luma(source));
}

double linear_dodge(double backdrop, double source) { return std::min(backdrop + source, 1.0); }

double subtract(double backdrop, double source) { return std::max(backdrop - source, 0.0); }

double divide(double backdrop, double source) {
  if (backdrop == 0) return 0;
  return backdrop >= source ? 1 : backdrop / source;
}

double linear_burn(double backdrop, double source) {
  return 1 - linear_dodge(1 - backdrop, 1 - source);
}

double linear_light(double backdrop, double source) {
  return source <= 0.5 ? linear_burn(backdrop, 2 * source) : linear_dodge(backdrop, 2 * source - 1);
}

double vivid_light(double backdrop, double source) {
  if (source == 0 || source == 1) return source;
  return source <= 0.5 ? color_burn(backdrop, 2 * source) : color_dodge(backdrop, 2 * source - 1);
}

double pin_light(double backdrop, double source) {
  return source <= 0.5 ? darken(backdrop, 2 * source) : lighten(backdrop, 2 * source - 1);
}

double hard_mix(double backdrop, double source) {
  // Two codes that add up to white are a tie, though as floats they may miss it by a rounding.
  const bool is_tie = std::abs(backdrop + source - 1) < 0x1p-24;
  return (is_tie ? backdrop > 0.5 : backdrop + source > 1) ? 1 : 0;
}

glm::dvec3 darker_color(glm::dvec3 backdrop, glm::dvec3 source) {
  return blend_luma(source) < blend_luma(backdrop) ? source : backdrop;
}

glm::dvec3 lighter_color(glm::dvec3 backdrop, glm::dvec3 source) {
  return blend_luma(source) > blend_luma(backdrop) ? source : backdrop;
}

glm::dvec4 premultiply(glm::dvec4 straight) {
  return {glm::dvec3(straight) * straight.a, straight.a};
}

glm::dvec4 unpremultiply(glm::dvec4 premultiplied) {
  const double alpha = premultiplied.a;
  return {alpha < 1e-31 ? glm::dvec3(0) : glm::dvec3(premultiplied) / alpha, alpha};
}

glm::dvec4 composite_over(glm::dvec4 backdrop, glm::dvec4 source) {
  return source + backdrop - backdrop * source.a;
}

}  // namespace hexcone::reference
