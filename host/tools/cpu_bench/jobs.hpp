#pragma once

#include <functional>
#include <string>
#include <vector>

#include "tools/cpu_bench/peers.hpp"

namespace hexcone::bench {

struct Entrant {
  std::string job;
  std::string size;
  std::string name;
  Work work;
  // The worst error of what the work last wrote, on a sample. Empty if it has no right answer.
  std::function<double()> error;
};

// For each job and size, the library comes first and those that it is compared with follow.
std::vector<Entrant> entrants();

}  // namespace hexcone::bench
