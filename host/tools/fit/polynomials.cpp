#include "tools/fit/polynomials.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "library/reference/srgb.hpp"
#include "library/reference/video.hpp"
#include "tools/fit/minimax.hpp"

namespace hexcone::fit {
namespace {

// `target` gives the one for each place, which is never exactly an end or the middle.
template <typename TargetAt>
Point shortest_polynomial(double low, double high, double tolerance, const TargetAt& target) {
  constexpr int kSteps = 2000;
  std::vector<Target> targets;
  targets.reserve(kSteps);
  for (int i = 0; i < kSteps; ++i)
    targets.push_back(target(low + (high - low) * (i + 0.5) / kSteps));
  for (std::size_t terms = 1;; ++terms) {
    Point polynomial = minimax_polynomial(targets, terms);
    if (std::ranges::all_of(targets, [&](const Target& it) {
          return it.weight * std::abs(horner(polynomial, it.at) - it.wanted) <= tolerance;
        })) {
      return polynomial;
    }
  }
}

// For 1 + u p(u), which is exact at 0.
Target beside_one(double u, double value) { return {u, (value - 1) / u, std::abs(u) / value}; }

}  // namespace

Point fit_mantissa_power(double exponent) {
  return shortest_polynomial(0, 1, 3.5e-7, [&](double u) {
    Target target = beside_one(u, std::pow(1 + u, exponent));
    // The octaves must meet, or just under white could come out over it.
    if (u > 0.9995) target.weight *= 10;
    return target;
  });
}

Point fit_log2() {
  return shortest_polynomial(std::sqrt(0.5) - 1, std::sqrt(2.0) - 1, 2e-7, [](double u) {
    const double wanted = std::log2(1 + u) / u;
    return Target{u, wanted, 1 / wanted};
  });
}

Point fit_exp2() {
  return shortest_polynomial(-0.5, 0.5, 2e-7, [](double u) { return beside_one(u, std::exp2(u)); });
}

Point fit_sine_of_turns() {
  return shortest_polynomial(0, 1.0 / 16, 2e-7, [](double square) {
    const double wanted = std::sin(2 * std::numbers::pi * std::sqrt(square)) / std::sqrt(square);
    return Target{square, wanted, 1 / wanted};
  });
}

double pq_per_light(double signal) {
  return 1e-6 * signal / (reference::decode_pq(signal) - reference::decode_pq(signal * (1 - 1e-6)));
}

Pq fit_pq() {
  constexpr double kStops = 48;
  const auto encoded = [](double stops) { return reference::encode_pq(std::exp2(stops)); };
  const auto log2 = [](double u) { return Target{u, std::log2(1 + u) / u, u}; };
  // The weights make each error one of the signal. Black gets more, so that it stays code 0.
  const auto encode = [&](double u) {
    const double root = std::sqrt(encoded(u));
    return Target{u, (root - 1) / u, -u * 2 * std::max(root, 0.02)};
  };
  const auto decode = [](double u) {
    const double signal = (0.5 + u) * (0.5 + u);
    const double light = reference::decode_pq(signal);
    const double factor = std::pow(light / (signal * signal), 0.25);
    return Target{u, (factor - 1) / (u - 0.5),
                  (0.5 - u) * 4 * light / factor * pq_per_light(signal)};
  };
  return {std::exp2(-kStops), shortest_polynomial(0, 1, 2e-5, log2),
          shortest_polynomial(-kStops, 0, 8e-6, encode),
          shortest_polynomial(-0.498, 0.5, 1.5e-5, decode)};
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
