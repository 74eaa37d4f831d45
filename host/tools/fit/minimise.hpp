#pragma once

#include <functional>
#include <vector>

namespace hexcone::fit {

using Point = std::vector<double>;

// The lowest point of `cost` that differential evolution (Storn and Price) finds from a start
// between `low` and `high`. It needs no derivatives, which a worst-case error does not have.
// The search is seeded, so it always gives the same answer.
Point minimise(const std::function<double(const Point&)>& cost, const Point& low, const Point& high,
               int generations = 700);

}  // namespace hexcone::fit
