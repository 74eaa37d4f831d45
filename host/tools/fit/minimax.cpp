#include "tools/fit/minimax.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace hexcone::fit {
namespace {

// Each row ends with its right-hand side. Gauss and Jordan, with the largest pivot.
Point solve(std::vector<Point> rows) {
  for (std::size_t i = 0; i < rows.size(); ++i) {
    std::swap(rows[i], *std::max_element(rows.begin() + static_cast<std::ptrdiff_t>(i), rows.end(),
                                         [i](const Point& a, const Point& b) {
                                           return std::abs(a[i]) < std::abs(b[i]);
                                         }));
    for (Point& row : rows) {
      const double factor = &row == &rows[i] ? 0 : row[i] / rows[i][i];
      for (std::size_t j = i; j < row.size(); ++j) row[j] -= factor * rows[i][j];
    }
  }
  Point solution;
  for (std::size_t i = 0; i < rows.size(); ++i) solution.push_back(rows[i].back() / rows[i][i]);
  return solution;
}

// The polynomial whose errors at the peaks are alike and alternate in sign, and then the first one.
Point level(const std::vector<Target>& targets, const std::vector<std::size_t>& peaks) {
  std::vector<Point> rows;
  for (const std::size_t peak : peaks) {
    const Target& target = targets[peak];
    Point row(peaks.size() - 1, 1);
    for (std::size_t i = row.size() - 1; i-- > 0;) row[i] = row[i + 1] * target.at;
    row.push_back((rows.size() % 2 == 0 ? -1 : 1) / target.weight);
    row.push_back(target.wanted);
    rows.push_back(row);
  }
  return solve(rows);
}

// Takes in a new peak, and drops one so that the signs still alternate.
void exchange(std::vector<std::size_t>& peaks, std::size_t peak, bool has_first_sign) {
  const auto place =
      static_cast<std::size_t>(std::ranges::lower_bound(peaks, peak) - peaks.begin());
  const bool is_like_next = (place % 2 == 0) == has_first_sign;
  peaks.insert(peaks.begin() + static_cast<std::ptrdiff_t>(place), peak);
  const std::size_t dropped = (place + (is_like_next ? 1 : peaks.size() - 1)) % peaks.size();
  peaks.erase(peaks.begin() + static_cast<std::ptrdiff_t>(dropped));
}

}  // namespace

double horner(const Point& coefficients, double x) {
  double sum = 0;
  for (const double coefficient : coefficients) sum = sum * x + coefficient;
  return sum;
}

Point minimax_polynomial(const std::vector<Target>& targets, std::size_t terms) {
  std::vector<std::size_t> peaks;
  for (std::size_t i = 0; i <= terms; ++i)
    peaks.push_back((2 * i + 1) * targets.size() / (2 * terms + 2));
  // Each exchange raises the level, so this ends.
  for (double reached = -1;;) {
    Point polynomial = level(targets, peaks);
    const double first_error = polynomial.back();
    polynomial.pop_back();
    const auto error = [&](const Target& it) {
      return it.weight * (horner(polynomial, it.at) - it.wanted);
    };
    const auto worst = std::ranges::max_element(
        targets, {}, [&](const Target& it) { return std::abs(error(it)); });
    const auto peak = static_cast<std::size_t>(worst - targets.begin());
    if (!(std::abs(first_error) > reached) || std::ranges::count(peaks, peak) != 0)
      return polynomial;
    reached = std::abs(first_error);
    exchange(peaks, peak, (error(*worst) < 0) == (first_error < 0));
  }
}

Point minimax_weights(const std::vector<Point>& rows) {
  const std::size_t terms = rows[0].size() - 1;
  Point importance(rows.size(), 1);
  Point weights;
  for (int round = 0; round < 100; ++round) {
    std::vector<Point> normal(terms, Point(terms + 1));
    for (std::size_t row = 0; row < rows.size(); ++row) {
      for (std::size_t i = 0; i < terms; ++i) {
        for (std::size_t j = 0; j <= terms; ++j)
          normal[i][j] += importance[row] * rows[row][i] * rows[row][j];
      }
    }
    weights = solve(normal);
    const double total = std::reduce(importance.begin(), importance.end());
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const double error =
          std::inner_product(weights.begin(), weights.end(), rows[row].begin(), -rows[row].back());
      importance[row] *= std::abs(error) / total;
    }
  }
  return weights;
}

}  // namespace hexcone::fit
