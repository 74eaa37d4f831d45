#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/progress.hpp"
#include "run/kernel/runner.hpp"
#include "verify/bench/contenders.hpp"
#include "verify/bench/statistics.hpp"

namespace hexcone::bench {

struct TimingOptions {
  int rounds = 9;
  // The chain is lengthened until the first contender's pass takes this long.
  double pass_seconds = 0.02;
  std::vector<std::string> colours{"noise", "smooth"};
};

// For latency each step of a chain takes the last one's result. For throughput none does, as with
// the pixels of a picture.
enum class Mode { Latency, Throughput };

struct Times {
  int chain = 0;
  Summary nanoseconds;  // for one step of one pixel
  Summary ratio;        // to the race's first contender, in the same round
  double growth = 0;    // the time of a chain twice as long, over this one's: near 2 if all ran
};

struct Timing {
  std::string job;
  std::string colours;  // "noise" or "smooth"
  std::string contender;
  Times latency;
  Times throughput;
  std::optional<int> slots{};
};

struct TimingReport {
  gl::Device device;
  std::vector<Timing> rows;
};

// A fragment shader that repeats the kernel `int hx_length` times.
gl::ProgramSource chain_program(const kernel::Kernel& kernel, Mode mode,
                                const kernel::Dialect& dialect = kernel::kDialects[0]);

TimingReport time_races(kernel::Gpu& gpu, const std::vector<Race>& races,
                        const TimingOptions& options = {},
                        const Progress& progress = ignore_progress);

}  // namespace hexcone::bench
