#pragma once

#include <optional>
#include <string>
#include <vector>

#include "bench/contenders.hpp"
#include "bench/statistics.hpp"
#include "kernel/runner.hpp"
#include "support/progress.hpp"

namespace hexcone::bench {

struct TimingOptions {
  int rounds = 9;
  // The chain is lengthened until the first contender's pass takes this long.
  double pass_seconds = 0.02;
};

struct Timing {
  std::string job;
  std::string colours;  // "noise" or "smooth"
  std::string contender;
  int chain = 0;
  Summary nanoseconds;  // for one step of one pixel
  double ratio = 0;     // to the race's first contender: the median of each round's
  double growth = 0;    // the time of a chain twice as long, over this one's: near 2 if all ran
  std::optional<int> slots;
};

struct TimingReport {
  gl::Device device;
  std::vector<Timing> rows;
};

// A fragment shader that repeats the kernel `int hx_length` times, each on the last one's result.
gl::ProgramSource chain_program(const kernel::Kernel& kernel,
                                const kernel::Dialect& dialect = kernel::kDialects[0]);

TimingReport time_races(kernel::Gpu& gpu, const std::vector<Race>& races,
                        const TimingOptions& options = {},
                        const Progress& progress = ignore_progress);

}  // namespace hexcone::bench
