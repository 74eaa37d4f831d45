#include "library/reference/luts.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/common.hpp>

namespace hexcone::reference {
namespace {

// A walk along three edges of the colour's cell, by the largest share first.
struct Tetrahedron {
  Tetrahedron(glm::dvec3 rgb, double size) {
    const glm::dvec3 place = glm::clamp(rgb, 0.0, 1.0) * (size - 1);
    start = glm::floor(glm::min(place, size - 1.5));
    shares = place - start;
    std::ranges::sort(axes, [&](int a, int b) { return shares[a] > shares[b]; });
  }

  glm::dvec3 start;
  glm::dvec3 shares;
  std::array<int, 3> axes{0, 1, 2};
};

}  // namespace

glm::dvec3 lut_uvw(glm::dvec3 rgb, double size) { return (rgb * (size - 1) + 0.5) / size; }

glm::dvec4 lut_strip_uv(glm::dvec3 rgb, double size) {
  const glm::dvec3 place = glm::clamp(rgb, 0.0, 1.0) * (size - 1);
  double square = 0;
  const double share = std::modf(place.b, &square);
  const auto u_in = [&](double it) { return (it * size + place.r + 0.5) / (size * size); };
  return {u_in(square), (place.g + 0.5) / size, u_in(square + 1), share};
}

glm::dvec3 lut_tetrahedral_texel(glm::dvec3 rgb, double size, double corner) {
  Tetrahedron walk(rgb, size);
  // Axes with equal shares are stepped together.
  for (const int axis : walk.axes) {
    const auto ahead = std::ranges::count_if(
        walk.axes, [&](int it) { return walk.shares[it] > walk.shares[axis]; });
    if (static_cast<double>(ahead) + 0.5 < corner) ++walk.start[axis];
  }
  return walk.start;
}

glm::dvec4 lut_tetrahedral_weights(glm::dvec3 rgb, double size) {
  const Tetrahedron walk(rgb, size);
  glm::dvec4 weights(1, 0, 0, 0);
  int corner = 0;
  for (const int axis : walk.axes) {
    weights[corner] -= walk.shares[axis];
    weights[++corner] += walk.shares[axis];
  }
  return weights;
}

}  // namespace hexcone::reference
