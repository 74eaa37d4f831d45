#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "library/pairings/pairings.hpp"
#include "run/kernel/harness.hpp"

namespace hexcone::bench {

// One way of doing a job that takes a colour and gives a colour.
struct Contender {
  std::string name;
  kernel::Kernel kernel;  // GLSL that both 3.30 and ES 3.00 take
};

// Contenders for one job. Ratios are to the first.
struct Race {
  std::string job;
  std::vector<Contender> contenders;
  // The same job by the double-precision reference, if it is to be timed too.
  pairings::Evaluate on_cpu;
  bool is_srgb_and_back = false;  // which an sRGB texture and framebuffer also do
};

// RGB to each model and back: the library against the branching forms of textbooks.
std::vector<Race> library_races();

// Each fused edit against the round trip that it replaces.
std::vector<Race> edit_races();

// Each edit that takes a prepared turn against the one that takes the angle.
std::vector<Race> prepared_races();

// The race that the function is in, or else its own round trip alone, if it has one.
std::optional<Race> race_of(const catalog::Entry& function);

}  // namespace hexcone::bench
