#include "tools/fit/polynomials.hpp"

#include <algorithm>
#include <cmath>

#include "reference/srgb.hpp"
#include "tools/fit/minimax.hpp"

namespace hexcone::fit {

Point fit_mantissa_power(double exponent) {
  constexpr int kSteps = 128;
  std::vector<double> right;
  for (int i = 0; i <= kSteps; ++i) right.push_back(std::pow(1 + 1.0 * i / kSteps, exponent));
  const auto worst_error = [&](const Point& coefficients) {
    double worst = 0;
    for (std::size_t i = 0; i < right.size(); ++i) {
      const double u = static_cast<double>(i) / kSteps;
      worst = std::max(worst, std::abs((1 + u * horner(coefficients, u)) / right[i] - 1));
    }
    return worst;
  };
  return minimise(worst_error, Point(6, -1), Point(6, 3), 2500);
}

CodeDecode fit_code_decode() {
  constexpr double kSlope = 1 / 12.92;
  std::vector<double> right;
  right.reserve(256);
  for (int code = 0; code < 256; ++code) right.push_back(reference::decode_srgb(code / 255.0));
  const auto worst_error = [&](const Point& coefficients) {
    double worst = 0;
    for (std::size_t code = 0; code < right.size(); ++code) {
      const double x = static_cast<double>(code) / 255;
      worst =
          std::max(worst, std::abs(x * std::max(kSlope, horner(coefficients, x)) - right[code]));
    }
    return worst;
  };
  Point polynomial = minimise(worst_error, Point(6, -1), Point(6, 1), 2500);
  const double error = worst_error(polynomial);
  for (std::size_t i = 0; i < polynomial.size(); ++i) {
    polynomial[i] /= std::pow(255.0, static_cast<double>(polynomial.size() - i));
  }
  return {kSlope / 255, polynomial, error};
}

}  // namespace hexcone::fit
