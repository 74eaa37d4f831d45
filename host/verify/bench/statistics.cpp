#include "verify/bench/statistics.hpp"

#include <algorithm>
#include <cmath>

namespace hexcone::bench {

Summary summarise(std::vector<double> samples) {
  std::ranges::sort(samples);
  const auto quantile = [&](double fraction) {
    const double place = fraction * static_cast<double>(samples.size() - 1);
    return std::lerp(samples.at(static_cast<std::size_t>(std::floor(place))),
                     samples.at(static_cast<std::size_t>(std::ceil(place))),
                     place - std::floor(place));
  };
  const double median = quantile(0.5);
  return {median, median == 0 ? 0 : (quantile(0.75) - quantile(0.25)) / std::abs(median)};
}

}  // namespace hexcone::bench
