#include "tools/fit/gamut_faces.hpp"

#include <algorithm>
#include <cmath>

#include "library/reference/perceptual.hpp"

namespace hexcone::fit {
namespace {

struct SurfacePoint {
  glm::dvec3 rgb;
  double lightness, a, b;

  // The result jumps where a line of one hue just misses the edge that runs from blue to cyan.
  bool is_next_to_blue() const { return rgb.r + rgb.g < 0.06 * rgb.b; }
};

using Surface = std::vector<SurfacePoint>;
using Level = double (*)(const Point&, const SurfacePoint&);

// Faces 0 to 2 have a channel at 0, and are cones, so their brightest colours do for all. Faces 3
// to 5 have it at 1.
Surface colours_on(int first, int last, int steps, const glm::dmat3& to_rec709) {
  Surface surface;
  // Oklab is stretched next to 0, and a face is bent next to white.
  const auto spaced = [&](int i) { return std::pow(std::sin(std::asin(1.0) * i / steps), 2); };
  for (int face = first; face <= last; ++face) {
    for (int at = 0; at < (steps + 1) * (steps + 1); ++at) {
      const int i = at / (steps + 1);
      const int j = at % (steps + 1);
      if (face < 3 ? i < steps && j < steps : i == steps && j == steps) continue;
      glm::dvec3 rgb(face < 3 ? 0 : 1);
      rgb[(face + 1) % 3] = spaced(i);
      rgb[(face + 2) % 3] = spaced(j);
      const glm::dvec3 lab = reference::linear_to_oklab(to_rec709 * rgb);
      surface.push_back({rgb, lab.x, lab.y, lab.z});
    }
  }
  return surface;
}

// Each is 1 on its face, and more outside.
double cone_level(const Point& x, const SurfacePoint& it) {
  const double a = it.a / it.lightness;
  const double b = it.b / it.lightness;
  return x[0] * a + x[1] * b + (x.size() == 2 ? 0 : x[2] * a * a + x[3] * a * b + x[4] * b * b);
}

double roof_level(const Point& x, const SurfacePoint& it) {
  const auto& [rgb, lightness, a, b] = it;
  const double room = 1 - lightness;
  const double height = x[0] * a + x[1] * b + room * (x[2] * a + x[3] * b);
  if (x.size() == 4) return height / room;
  return (height + std::sqrt(std::abs(height * height +
                                      room * (x[4] * a * a + x[5] * a * b + x[6] * b * b)))) /
         room;
}

double highest(Level level, const Point& x, const Surface& surface) {
  double most = 1e-9;
  for (const SurfacePoint& it : surface) most = std::max(most, level(x, it));
  return most;
}

// The face that leaves the least outside the cube, once it has been moved out to hold all of it.
Point fit_level(Level level, const Point& size, const Surface& own, const Surface& all,
                double weight_at_blue) {
  const auto overshoot = [&](const Point& x) {
    const double most = highest(level, x, all);
    double worst = 0;
    for (const SurfacePoint& it : own) {
      const double weight =
          (it.is_next_to_blue() ? weight_at_blue : 1) * std::sqrt(it.a * it.a + it.b * it.b);
      worst = std::max(worst, weight * (1 / std::max(level(x, it) / most, 1e-3) - 1));
    }
    return worst + 1e-3 * std::abs(most - 1);
  };
  Point low = size;
  for (double& it : low) it = -it;
  return minimise(overshoot, low, size);
}

// For the colours between those that were tried, and for rounding.
constexpr double kSlack = 1.00003;

Point fit_cone(int face, const glm::dmat3& to_rec709) {
  Point x = fit_level(cone_level, Point(face < 2 ? 5 : 2, 6), colours_on(face, face, 40, to_rec709),
                      colours_on(0, 2, 40, to_rec709), face == 0 ? 50 : 3);
  const double most = kSlack * highest(cone_level, x, colours_on(0, 2, 512, to_rec709));
  for (double& it : x) it /= most;
  if (x.size() == 2) return x;
  // The quadratic in lightness, solved.
  const double of_a = x[0] / 2;
  const double of_b = x[1] / 2;
  return {of_a, of_b, x[2] + of_a * of_a, x[3] + 2 * of_a * of_b, x[4] + of_b * of_b};
}

Point fit_roof(int face, const glm::dmat3& to_rec709) {
  Point x = fit_level(roof_level, Point(face < 5 ? 7 : 4, 1.5),
                      colours_on(face, face, 12, to_rec709), colours_on(3, 5, 12, to_rec709), 20);
  const double most = kSlack * highest(roof_level, x, colours_on(0, 5, 256, to_rec709));
  for (std::size_t i = 0; i < x.size(); ++i) x[i] /= i < 4 ? most : most * most;
  return x;
}

}  // namespace

GamutFaces fit_gamut_faces(const glm::dmat3& to_rec709) {
  return {{fit_cone(0, to_rec709), fit_cone(1, to_rec709), fit_cone(2, to_rec709)},
          {fit_roof(3, to_rec709), fit_roof(4, to_rec709), fit_roof(5, to_rec709)}};
}

}  // namespace hexcone::fit
