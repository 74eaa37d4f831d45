#pragma once

#include <vector>

namespace hexcone::bench {

// Both are unmoved by a few outliers, which a busy machine always gives.
struct Summary {
  double median = 0;
  double spread = 0;  // the interquartile range, as a fraction of the median
};

// Over this, a time says more of the machine's load than of the code.
inline constexpr double kSwampingSpread = 0.5;

Summary summarise(std::vector<double> samples);

// Whether a ratio of times is under 1 by more than noise: its own spread, and twice the most that
// a copy of some code differed from that code.
inline bool is_a_win(double ratio, double spread, double noise) {
  return ratio * (1 + spread + 2 * noise) < 1;
}

}  // namespace hexcone::bench
