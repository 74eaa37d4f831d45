#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <numbers>
#include <optional>

#include "library/reference/hue_models.hpp"
#include "viewer/generated.hpp"

namespace hexcone::viewer {
namespace {

using glm::dvec2;
using glm::dvec3;

const dvec3 kBackground(0.17);

// Where a point lies in a box, from 0 to 1.
std::optional<dvec2> within(dvec2 at, dvec2 corner, dvec2 size) {
  const dvec2 place = (at - corner) / size;
  return glm::floor(place) == dvec2(0) ? std::optional(place) : std::nullopt;
}

dvec3 wheel(dvec2 offset) {
  const double radius = glm::length(offset);
  const double hue = std::atan2(offset.x, -offset.y) / (2 * std::numbers::pi);
  const dvec3 disc = reference::hsv_to_rgb({hue, std::min(radius / 150, 1.0), 1});
  const dvec3 ring = reference::hue_to_rgb(std::round(12 * hue) / 12);
  const auto cover = [](double distance) { return std::clamp(distance + 0.5, 0.0, 1.0); };
  return glm::mix(glm::mix(kBackground, disc, cover(150 - radius)), ring,
                  cover(std::min(radius - 160, 188 - radius)));
}

dvec3 ramp(dvec2 place) {
  switch (static_cast<int>(7 * place.y)) {
    case 0:
      return dvec3(place.x);
    case 1:
      return dvec3(std::floor(11 * place.x) / 10);
    case 2:
      return {place.x, 0, 0};
    case 3:
      return {0, place.x, 0};
    case 4:
      return {0, 0, place.x};
    case 5:
      return glm::mix(dvec3(0.30, 0.17, 0.11), dvec3(1, 0.86, 0.74), place.x);
    default:
      return glm::mix(dvec3(0.05, 0.20, 0.55), dvec3(0.80, 0.92, 1), place.x);
  }
}

// Rows of muted and vivid colours, then of tints a few codes from black and from white.
dvec3 patch(dvec2 place) {
  const dvec2 cells = place * dvec2(12, 4);
  if (glm::fract(cells.x) > 0.94 || glm::fract(cells.y) > 0.9) return kBackground;
  const double hue = std::floor(cells.x) / 12;
  const double codes = (2 + 2 * std::floor(cells.x)) / 255;
  switch (static_cast<int>(cells.y)) {
    case 0:
      return reference::hsv_to_rgb({hue + 0.02, 0.85, 0.9});
    case 1:
      return reference::hcy_to_rgb({hue, 0.55, 0.5});
    case 2:
      return reference::hue_to_rgb(hue) * codes;
    default:
      return 1.0 - (1.0 - reference::hue_to_rgb(hue)) * codes;
  }
}

dvec3 card(dvec2 at) {
  if (const auto place = within(at, {424, 24}, {392, 196})) return ramp(*place);
  if (const auto place = within(at, {424, 232}, {392, 168}))
    return reference::hsl_to_rgb({place->x, 1, 1 - place->y});
  if (const auto place = within(at, {24, 420}, {796, 180})) return patch(*place);
  return wheel(at - dvec2(212, 212));
}

}  // namespace

image::Image test_card() {
  image::Image picture({840, 620}, {});
  for (int y = 0; y < picture.size().y; ++y) {
    for (int x = 0; x < picture.size().x; ++x)
      picture.set(picture.index({x, y}), {card(dvec2(x, y) + 0.5), 1});
  }
  return picture;
}

}  // namespace hexcone::viewer
