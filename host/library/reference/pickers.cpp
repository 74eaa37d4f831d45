#include "library/reference/pickers.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/geometric.hpp>
#include <glm/matrix.hpp>
#include <limits>

#include "library/reference/perceptual.hpp"
#include "library/reference/xyz.hpp"

namespace hexcone::reference {
namespace {

constexpr double kToe1 = 0.206;
constexpr double kToe2 = 0.03;
constexpr double kToe3 = (1 + kToe1) / (1 + kToe2);

double toe(double x) {
  const double shifted = kToe3 * x - kToe1;
  return (shifted + std::sqrt(shifted * shifted + 4 * kToe2 * kToe3 * x)) / 2;
}

double untoe(double x) { return x * (x + kToe1) / (kToe3 * (x + kToe2)); }

double brightest(glm::dvec3 rgb) { return std::max({rgb.r, rgb.g, rgb.b}); }

// The plane of one hue, and the triangle that stands for sRGB's shape in it.
class HuePlane {
 public:
  explicit HuePlane(double hue) : a_(from_polar({0, 1, hue}).y), b_(from_polar({0, 1, hue}).z) {
    struct Guess {
      int channel;
      double constant, a, b, aa, ab;
    };
    Guess guess{2, 1.35733652, -0.00915799, -1.1513021, -0.50559606, 0.00692167};
    if (-1.8817031 * a_ - 0.80936501 * b_ > 1) {
      guess = {0, 1.19086277, 1.76576728, 0.59662641, 0.75515197, 0.56771245};
    } else if (1.8144408 * a_ - 1.19445267 * b_ > 1) {
      guess = {1, 0.73956515, -0.45954404, 0.08285427, 0.12541073, -0.14503204};
    }
    const double first =
        guess.constant + guess.a * a_ + guess.b * b_ + guess.aa * a_ * a_ + guess.ab * a_ * b_;
    const Halley step = halley(1, first, guess.channel, 0);
    rise = first - step.excess * step.factor;
    cusp = std::cbrt(1 / brightest(colour(1, rise)));
    fall = rise * cusp / (1 - cusp);
  }

  glm::dvec3 colour(double lightness, double chroma) const {
    return oklab_to_linear({lightness, chroma * a_, chroma * b_});
  }

  // The chromas that shape saturation at 0, at 0.8 and at 1.
  glm::dvec3 anchors(double lightness) const {
    const double a = a_;
    const double b = b_;
    const double middle_rise =
        0.11516993 + 1 / (7.44778970 + 4.15901240 * b +
                          a * (-2.19557347 + 1.75198401 * b +
                               a * (-2.13704948 - 10.02301043 * b +
                                    a * (-4.24894561 + 5.38770819 * b + 4.69891013 * a))));
    const double middle_fall =
        0.11239642 + 1 / (1.61320320 - 0.68124379 * b +
                          a * (0.40370612 + 0.90148123 * b +
                               a * (-0.27087943 + 0.61223990 * b +
                                    a * (0.00299215 - 0.45399568 * b - 0.14661872 * a))));
    const auto soft_least = [&](double up, double down, double power) {
      return std::pow(std::pow(lightness * up, -power) + std::pow((1 - lightness) * down, -power),
                      -1 / power);
    };
    const double triangle = std::min(lightness * rise, (1 - lightness) * fall);
    const double most = triangle + (lightness > cusp ? step_to_surface(lightness, triangle) : 0);
    return {soft_least(0.4, 0.8, 2),
            0.9 * most / triangle * soft_least(middle_rise, middle_fall, 4), most};
  }

  // Above the cusp, the step to the surface jumps where a channel's slope changes sign.
  bool is_at_a_fold(double lightness) const {
    const auto is_level = [&](int channel) {
      return std::abs(halley(lightness, (1 - lightness) * fall, channel, 1).slope) < 1e-4;
    };
    return lightness > cusp && (is_level(0) || is_level(1) || is_level(2));
  }

  // Chroma over lightness along the triangle's lower side, and over 1 - lightness along its upper.
  double rise = 0;
  double fall = 0;
  double cusp = 0;  // the lightness where they meet

 private:
  // Halley's method moves chroma by -excess * factor.
  struct Halley {
    double excess, slope, factor;
  };

  Halley halley(double lightness, double chroma, int channel, double wanted) const {
    static const glm::dmat3 to_roots = glm::inverse(roots_to_oklab());
    static const glm::dmat3 to_rgb = glm::inverse(xyz_to_cones() * to_xyz_matrix(kRec709));
    const glm::dvec3 speed = to_roots * glm::dvec3(0, a_, b_);
    const glm::dvec3 roots = lightness + chroma * speed;
    const double excess = (to_rgb * (roots * roots * roots))[channel] - wanted;
    const double slope = (to_rgb * (3.0 * speed * roots * roots))[channel];
    const double bend = (to_rgb * (6.0 * speed * speed * roots))[channel];
    return {excess, slope, slope / (slope * slope - excess * bend / 2)};
  }

  double step_to_surface(double lightness, double chroma) const {
    double least = std::numeric_limits<double>::max();
    for (int channel = 0; channel < 3; ++channel) {
      const Halley step = halley(lightness, chroma, channel, 1);
      if (step.factor >= 0) least = std::min(least, -step.excess * step.factor);
    }
    return least;
  }

  double a_;
  double b_;
};

// One of the two pieces that lead from saturation to chroma: start + t k1 / (1 - k2 t).
struct Piece {
  double start, k1, k2;
};

Piece piece_of(glm::dvec3 anchors, bool is_upper) {
  const auto [zero, middle, most] = std::array{anchors.x, anchors.y, anchors.z};
  if (!is_upper) return {0, 0.8 * zero, 1 - 0.8 * zero / middle};
  const double k1 = 0.2 * std::pow(1.25 * middle, 2) / zero;
  return {middle, k1, 1 - k1 / (most - middle)};
}

bool is_achromatic(glm::dvec3 rgb, glm::dvec3 lch) {
  return (rgb.r == rgb.g && rgb.g == rgb.b) || lch.x <= 0 || lch.x >= 1;
}

}  // namespace

glm::dvec3 linear_to_okhsl(glm::dvec3 rgb) {
  const glm::dvec3 lch = to_polar(linear_to_oklab(rgb), 0);
  if (is_achromatic(rgb, lch)) return {0, 0, toe(lch.x)};
  const glm::dvec3 anchors = HuePlane(lch.z).anchors(lch.x);
  const bool is_upper = lch.y >= anchors.y;
  const Piece piece = piece_of(anchors, is_upper);
  const double t = (lch.y - piece.start) / (piece.k1 + piece.k2 * (lch.y - piece.start));
  return {lch.z, is_upper ? 0.8 + 0.2 * t : 0.8 * t, toe(lch.x)};
}

glm::dvec3 okhsl_to_linear(glm::dvec3 hsl) {
  const double lightness = untoe(hsl.z);
  const HuePlane plane(hsl.x);
  if (lightness <= 0 || lightness >= 1 - 1e-15) return plane.colour(lightness, 0);
  const bool is_upper = hsl.y >= 0.8;
  const Piece piece = piece_of(plane.anchors(lightness), is_upper);
  const double t = is_upper ? (hsl.y - 0.8) / 0.2 : hsl.y / 0.8;
  return plane.colour(lightness, piece.start + t * piece.k1 / (1 - piece.k2 * t));
}

bool is_at_okhsl_fold(glm::dvec3 hsl) { return HuePlane(hsl.x).is_at_a_fold(untoe(hsl.z)); }

glm::dvec3 linear_to_okhsv(glm::dvec3 rgb) {
  const glm::dvec3 lch = to_polar(linear_to_oklab(rgb), 0);
  if (is_achromatic(rgb, lch)) return {0, 0, toe(lch.x)};
  const HuePlane plane(lch.z);
  // Where the line from black through the colour meets the triangle's upper side.
  const glm::dvec2 top = glm::dvec2(lch) * plane.fall / (lch.y + lch.x * plane.fall);
  const double scale =
      std::cbrt(brightest(plane.colour(untoe(top.x), top.y * untoe(top.x) / top.x)));
  const double k = 1 - 0.5 / plane.rise;
  return {lch.z, (0.5 + plane.fall) * top.y / (plane.fall * (0.5 + k * top.y)),
          toe(lch.x * scale) / top.x};
}

glm::dvec3 okhsv_to_linear(glm::dvec3 hsv) {
  const HuePlane plane(hsv.x);
  const double k = 1 - 0.5 / plane.rise;
  const double share = 0.5 * hsv.y / (0.5 + plane.fall - plane.fall * k * hsv.y);
  const glm::dvec2 top(1 - share, share * plane.fall);
  const double scale =
      std::cbrt(brightest(plane.colour(untoe(top.x), top.y * untoe(top.x) / top.x)));
  const double lightness = untoe(hsv.z * top.x) / scale;
  return plane.colour(lightness, lightness * top.y / top.x);
}

}  // namespace hexcone::reference
