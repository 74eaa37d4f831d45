#include "tools/fit/series.hpp"

#include <cmath>
#include <numbers>

namespace hexcone::fit {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;

// Through Chebyshev's points, which is nearly the best fit and makes both ends exact.
Point interpolate(const std::function<double(double)>& of_x, double largest_x, std::size_t terms) {
  Point nodes;
  Point differences;
  for (std::size_t i = 0; i < terms; ++i) {
    const double x =
        largest_x * std::sin(kTurn / 4 * static_cast<double>(i) / static_cast<double>(terms - 1));
    nodes.push_back(x * x);
    differences.push_back(of_x(std::max(x, 1e-9)));
  }
  for (std::size_t order = 1; order < terms; ++order) {
    for (std::size_t i = terms - 1; i >= order; --i) {
      differences[i] = (differences[i] - differences[i - 1]) / (nodes[i] - nodes[i - order]);
    }
  }
  // Newton's form, multiplied out.
  Point powers;
  for (std::size_t i = terms; i-- > 0;) {
    powers.push_back(differences[i]);
    for (std::size_t j = powers.size() - 1; j > 0; --j) powers[j] -= nodes[i] * powers[j - 1];
  }
  return powers;
}

}  // namespace

Point atan_series(std::size_t terms) {
  return interpolate([](double x) { return std::atan(x) / kTurn / x; }, 1, terms);
}

Point chroma_series() {
  return interpolate([](double x) { return std::sqrt(0.5 + 0.5 * x * x); }, 1, 3);
}

Point cosine_series(std::size_t terms) {
  return interpolate([](double x) { return -std::cos(kTurn * x); }, 0.5, terms);
}

Point sine_series() {
  return interpolate([](double x) { return -std::sin(kTurn * x) / x; }, 0.5, 6);
}

}  // namespace hexcone::fit
