#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/progress.hpp"
#include "run/kernel/runner.hpp"
#include "verify/bench/contenders.hpp"
#include "verify/bench/rounds.hpp"

namespace hexcone::bench {

struct TimingOptions {
  int rounds = 9;
  double pass_seconds = 0.02;
  std::vector<std::string> colours{"noise", "smooth"};
  bool in_every_mode = false;  // or else only for latency and throughput
};

enum class Mode {
  Latency,     // each step of a chain takes the last one's result
  Throughput,  // none does, as with the pixels of a picture
  Compute,     // the same, in a compute shader
  Frame,       // one step, between two 8-bit pictures of kFrameSize
};

inline constexpr glm::ivec2 kFrameSize(3840, 2160);

struct Timing {
  std::string job;
  std::string colours;  // "noise" or "smooth"
  std::string contender;
  Times latency;
  Times throughput;
  std::optional<Times> compute{};
  std::optional<int> slots{};
};

struct FrameTiming {
  std::string job;
  std::string contender;
  Times times;

  double milliseconds() const {
    return 1e-6 * times.nanoseconds.median * kFrameSize.x * kFrameSize.y;
  }
};

inline constexpr const char* kCpuContender = "CPU reference";

struct TimingReport {
  gl::Device device;
  std::vector<Timing> rows;
  std::vector<FrameTiming> frames{};   // the first is a plain copy
  std::vector<std::string> not_run{};  // each with its reason
};

// A shader that repeats the kernel `int hx_length` times.
gl::ProgramSource chain_program(const kernel::Kernel& kernel, Mode mode,
                                const kernel::Dialect& dialect = kernel::kDialects[0]);

TimingReport time_races(kernel::Gpu& gpu, const std::vector<Race>& races,
                        const TimingOptions& options = {},
                        const Progress& progress = ignore_progress);

}  // namespace hexcone::bench
