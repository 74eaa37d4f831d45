#include "tools/fit/minimise.hpp"

#include <algorithm>
#include <cmath>

#include "base/random.hpp"

namespace hexcone::fit {

Point minimise(const std::function<double(const Point&)>& cost, const Point& low, const Point& high,
               int generations) {
  struct Candidate {
    Point point;
    double cost = 0;
  };
  Random random(1);

  std::vector<Candidate> population(12 * low.size());
  for (Candidate& candidate : population) {
    for (std::size_t i = 0; i < low.size(); ++i) {
      candidate.point.push_back(std::lerp(low[i], high[i], random.fraction()));
    }
    candidate.cost = cost(candidate.point);
  }
  const auto anyone = [&]() -> const Point& {
    return population[random.below(population.size())].point;
  };
  for (int generation = 0; generation < generations; ++generation) {
    for (Candidate& candidate : population) {
      Point trial = anyone();
      const Point& from = anyone();
      const Point& to = anyone();
      const double stride = std::lerp(0.5, 0.9, random.fraction());
      for (std::size_t i = 0; i < trial.size(); ++i) trial[i] += stride * (to[i] - from[i]);
      const double trial_cost = cost(trial);
      if (trial_cost < candidate.cost) candidate = {trial, trial_cost};
    }
  }
  return std::ranges::min_element(population, {}, &Candidate::cost)->point;
}

}  // namespace hexcone::fit
