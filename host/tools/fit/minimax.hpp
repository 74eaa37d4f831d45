#pragma once

#include <vector>

#include "tools/fit/minimise.hpp"

namespace hexcone::fit {

// At this place, the error of a polynomial p is `weight * (p(at) - wanted)`.
struct Target {
  double at = 0;
  double wanted = 0;
  double weight = 1;
};

// The highest power comes first.
double horner(const Point& coefficients, double x);

// The polynomial whose worst error is least, by Remez's exchange. The targets are in order of
// place, and their weights are above 0.
Point minimax_polynomial(const std::vector<Target>& targets, std::size_t terms);

// The same for any terms, by Lawson's reweighted least squares. Each row has the terms' values at
// one place, and then what their weighted sum should be there.
Point minimax_weights(const std::vector<Point>& rows);

}  // namespace hexcone::fit
