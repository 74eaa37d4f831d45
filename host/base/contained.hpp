#pragma once

#include <functional>
#include <string>

#include "base/supervisor.hpp"

namespace hexcone {

using Work = std::function<std::string(const std::string& job)>;

// Does the work in a child process, which a hung or crashed driver takes down alone. Returns what
// the work returns, and throws what it throws.
// The child is this program run again up to its first call of this, where it does the parent's job
// and ends. So what comes before must be safe to repeat, and every call must pass the same work.
std::string run_contained(double seconds, const Work& work, const std::string& job = "",
                          std::size_t gigabytes = 1);

}  // namespace hexcone
