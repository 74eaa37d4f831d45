#include <cmath>
#include <glm/geometric.hpp>

#include "base/error.hpp"
#include "pipeline/lut/lut.hpp"

// A 3D table as a picture.
namespace hexcone::lut {
namespace {

glm::vec3 entry_in(const image::Image& picture, glm::ivec3 point, int points, Layout layout) {
  return picture.get(picture.index(pixel_of(point, points, layout, picture.size().x)));
}

struct Slopes {
  glm::dvec3 rise{0};    // of the channels' sum, along each axis
  double roughness = 0;  // the sum of all squared steps
};

// From a few thousand cells, spread over the table.
Slopes slopes_in(const image::Image& picture, int points, Layout layout) {
  Slopes slopes;
  const int cells = points - 1;
  for (int i = 0; i<cells * cells * cells; i += cells> 16 ? 37 : 1) {
    const glm::ivec3 point = i / glm::ivec3(1, cells, cells * cells) % cells;
    for (int axis = 0; axis < 3; ++axis) {
      glm::ivec3 next = point;
      ++next[axis];
      const glm::dvec3 step =
          entry_in(picture, next, points, layout) - entry_in(picture, point, points, layout);
      slopes.rise[axis] += step.r + step.g + step.b;
      slopes.roughness += dot(step, step);
    }
  }
  return slopes;
}

// A HALD picture and a grid of squares may be of one size, but a table is only smooth in its own
// order. And more green goes the way that more red and blue do, even in a LUT that inverts.
Layout layout_of(const image::Image& picture, int points) {
  if (picture.size().x % points != 0 || picture.size().y % points != 0) return Layout::Hald;
  const Slopes squares = slopes_in(picture, points, Layout::GreenDown);
  const bool is_square = picture.size().x == picture.size().y;
  if (is_square && slopes_in(picture, points, Layout::Hald).roughness <= squares.roughness)
    return Layout::Hald;
  return squares.rise.g * (squares.rise.r + squares.rise.b) < 0 ? Layout::GreenUp
                                                                : Layout::GreenDown;
}

}  // namespace

int points_in(glm::ivec2 size) {
  const std::int64_t pixels = std::int64_t{size.x} * size.y;
  const std::int64_t points = std::lround(std::cbrt(pixels));
  const bool has_squares = size.x % points == 0 && size.y % points == 0;
  if (points < 2 || points * points * points != pixels || !(has_squares || size.x == size.y))
    throw InputError(
        "it is {}x{} pixels, which is no strip such as 256x16 and no HALD such as 512x512", size.x,
        size.y);
  if (points > kMostPointsRead)
    throw InputError("it has {} points a side, over the limit of {}", points, kMostPointsRead);
  return static_cast<int>(points);
}

glm::ivec2 picture_size(Layout layout, int points) {
  if (layout != Layout::Hald) return {points * points, points};
  const auto level = static_cast<int>(std::lround(std::sqrt(points)));
  if (level * level != points)
    throw InputError(
        "a HALD picture has a square number of points a side, such as 16, 36 or 64, not {}.",
        points);
  return glm::ivec2(points * level);
}

glm::ivec2 pixel_of(glm::ivec3 point, int points, Layout layout, int width) {
  if (layout == Layout::Hald) {
    const int index = point.r + points * (point.g + points * point.b);
    return {index % width, index / width};
  }
  const int across = width / points;
  return points * glm::ivec2(point.b % across, point.b / across) +
         glm::ivec2(point.r, layout == Layout::GreenUp ? points - 1 - point.g : point.g);
}

Table table_in(const image::Image& picture, std::optional<Layout> layout) {
  const int points = points_in(picture.size());
  if (!layout || picture.size().x % points != 0 || picture.size().y % points != 0)
    layout = layout_of(picture, points);
  std::vector<glm::vec3> entries;
  entries.reserve(picture.pixel_count());
  for (int i = 0; i < points * points * points; ++i)
    entries.push_back(
        entry_in(picture, i / glm::ivec3(1, points, points * points) % points, points, *layout));
  return {{std::make_shared<std::vector<glm::vec3>>(std::move(entries)), points}};
}

}  // namespace hexcone::lut
