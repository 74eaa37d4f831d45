#pragma once

#include <algorithm>
#include <span>

namespace hexcone::reference {

// The polynomial through points that stand at 0, 1, 2 and so on.
template <typename Point>
Point lagrange(std::span<const Point> points, double at) {
  Point sum = points[0] * 0.0;
  for (int i = 0; i < std::ssize(points); ++i) {
    double weight = 1;
    for (int j = 0; j < std::ssize(points); ++j) weight *= i == j ? 1 : (at - j) / (i - j);
    sum += points[static_cast<std::size_t>(i)] * weight;
  }
  return sum;
}

// A table that spans 0 to 1 and holds its ends, read through the `count` nearest entries.
template <typename Point>
Point interpolate(std::span<const Point> table, double share, int count) {
  const int size = static_cast<int>(table.size());
  const double at = (share > 0 ? std::min(share, 1.0) : 0) * (size - 1);
  const int first = std::clamp(static_cast<int>(at) + 1 - count / 2, 0, size - count);
  return lagrange(table.subspan(static_cast<std::size_t>(first), static_cast<std::size_t>(count)),
                  at - first);
}

}  // namespace hexcone::reference
