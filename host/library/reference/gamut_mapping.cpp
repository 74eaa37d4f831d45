#include "library/reference/gamut_mapping.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/common.hpp>
#include <vector>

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
    std::vector<double> stops = where_faces_are_met(margin);
    std::erase_if(stops, [&](double it) { return (it - from) * (to - it) <= 0; });
    std::ranges::sort(stops, {}, [&](double it) { return std::abs(it - from); });
    stops.push_back(to);
    for (std::size_t i = 0; i + 1 < stops.size(); ++i) {
      if (is_inside((stops[i] + stops[i + 1]) / 2, margin) != is_inside(from, margin))
        return stops[i];
    }
    return to;
  }

  double last_inside(double margin) const {
    return is_inside(end_, margin) ? end_ : crossing(end_, 0, margin);
  }

 private:
  // Every chroma at which a channel is at 0 or 1. Next to blue, two can be as close as one likes,
  // so no scan would do.
  std::vector<double> where_faces_are_met(double margin) const {
    const double slack = margin * differences_[0].g;
    std::vector<double> found;
    for (int c = 0; c < 3; ++c) {
      const std::array ends = monotonic_pieces(c);
      for (const double face : {-slack, 1 + slack}) {
        const auto is_above = [&](double chroma) { return at(chroma)[c] > face; };
        for (std::size_t i = 0; i < 3; ++i) {
          double low = ends.at(i);
          double high = ends.at(i + 1);
          const bool starts_above = is_above(low);
          if (is_above(high) == starts_above) continue;
          for (int step = 0; step < 32; ++step)
            (is_above((low + high) / 2) == starts_above ? low : high) = (low + high) / 2;
          found.push_back(low);
        }
      }
    }
    return found;
  }

  // The ends of the line, and between them the places where the channel's slope is 0.
  std::array<double, 4> monotonic_pieces(int channel) const {
    const double square = 3 * differences_[3][channel];
    const double half_linear = differences_[2][channel] - square;
    const double constant =
        differences_[1][channel] - differences_[2][channel] + 2 * differences_[3][channel];
    const double sum =
        -half_linear -
        std::copysign(std::sqrt(half_linear * half_linear - square * constant), half_linear);
    const auto place = [&](double x) {
      return x > 0 ? std::min(x * kSpacing, end_) : 0;
    };  // NaN if there is none
    const double first = place(sum / square);
    const double second = place(constant / sum);
    return {0, std::min(first, second), std::max(first, second), end_};
  }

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
