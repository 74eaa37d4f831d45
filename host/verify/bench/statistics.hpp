#pragma once

#include <vector>

namespace hexcone::bench {

// Both are unmoved by a few outliers, which a busy machine always gives.
struct Summary {
  double median = 0;
  double spread = 0;  // the interquartile range, as a fraction of the median
};

Summary summarise(std::vector<double> samples);

}  // namespace hexcone::bench
