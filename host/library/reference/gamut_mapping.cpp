#include "library/reference/gamut_mapping.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/common.hpp>

#include "library/reference/perceptual.hpp"

namespace hexcone::reference {
namespace {

class ChromaLine {
 public:
  ChromaLine(glm::dvec3 lab, const ToGamut& to_gamut)
      : lightness_(std::clamp(lab.x, 0.0, 1.0)), end_(std::hypot(lab.y, lab.z)) {
    // A cubic is fixed by four of its values, and its differences are far quicker to work with.
    const glm::dvec2 hue = end_ == 0 ? glm::dvec2(0) : glm::dvec2(lab.y, lab.z) / end_;
    for (std::size_t i = 0; i < 4; ++i)
      differences_.at(i) =
          to_gamut * oklab_to_linear({lightness_, kSpacing * static_cast<double>(i) * hue});
    for (std::size_t order = 1; order < 4; ++order) {
      for (std::size_t i = 3; i >= order; --i)
        differences_.at(i) =
            (differences_.at(i) - differences_.at(i - 1)) / static_cast<double>(order);
    }
    // No gamut that it is used for has as much chroma as this.
    end_ = std::min({end_, lightness_, 0.4});
  }

  double end() const { return end_; }

  glm::dvec3 at(double chroma) const {
    const double x = chroma / kSpacing;
    return differences_[0] +
           x * (differences_[1] + (x - 1) * (differences_[2] + (x - 2) * differences_[3]));
  }

  // `margin` widens the gamut, by a share of the grey's light.
  bool is_inside(double chroma, double margin) const {
    const glm::dvec3 rgb = at(chroma);
    const double slack = margin * differences_[0].g;
    return std::min({rgb.r, rgb.g, rgb.b}) >= -slack &&
           std::max({rgb.r, rgb.g, rgb.b}) <= 1 + slack;
  }

  // The first crossing of the surface on the way from one chroma to another.
  double crossing(double from, double to, double margin) const {
    constexpr int kSteps = 64;
    const bool starts_inside = is_inside(from, margin);
    double before = from;
    for (int step = 1; step <= kSteps; ++step) {
      double after = std::lerp(from, to, 1.0 * step / kSteps);
      if (is_inside(after, margin) == starts_inside) {
        before = after;
        continue;
      }
      for (int i = 0; i < 24; ++i) {
        const double middle = (before + after) / 2;
        (is_inside(middle, margin) == starts_inside ? before : after) = middle;
      }
      return after;
    }
    return to;
  }

  double last_inside(double margin) const {
    return is_inside(end_, margin) ? end_ : crossing(end_, 0, margin);
  }

 private:
  static constexpr double kSpacing = 0.125;
  double lightness_;
  double end_;
  std::array<glm::dvec3, 4> differences_{};
};

// Lets in a colour on the surface that has been through fp32.
constexpr double kRoundingMargin = 2e-6;

}  // namespace

glm::dvec3 oklab_into_gamut(glm::dvec3 lab, const ToGamut& to_gamut) {
  const ChromaLine line(lab, to_gamut);
  return glm::clamp(line.at(line.last_inside(kRoundingMargin)), 0.0, 1.0);
}

bool crosses_boundary_once(glm::dvec3 lab, const ToGamut& to_gamut) {
  constexpr double kMargin = 3e-4;
  const ChromaLine line(lab, to_gamut);
  if (line.is_inside(line.end(), kRoundingMargin)) return true;
  const double first = line.is_inside(0, -kMargin) ? line.crossing(0, line.end(), -kMargin) : 0;
  // Among the darkest colours, fp32 cannot tell one that is just outside from one that is inside.
  if (line.is_inside(line.end(), kMargin + 5e-7 / line.at(0).g)) return line.end() - first < 0.004;
  return line.last_inside(kMargin) - first < 0.002;
}

glm::dvec3 turned_in_oklab(glm::dvec3 rgb, double turns) {
  return from_polar(to_polar(linear_to_oklab(rgb), 0) + glm::dvec3(0, 0, turns));
}

}  // namespace hexcone::reference
