#pragma once

#include <functional>
#include <string>

#include "base/error.hpp"
#include "base/platform/child.hpp"

namespace hexcone {

// The work hung, crashed or took over 1 GB.
class Aborted : public InputError {
  using InputError::InputError;
};

// Why a child has to be stopped, or nothing if it may go on.
std::string excess_of(const platform::Child& child, double seconds, double most_seconds);

using Work = std::function<std::string(const std::string& job)>;

// Does the work in a child process, which a hung or crashed driver takes down alone. Returns what
// the work returns, and throws what it throws.
// The child is this program run again up to its first call of this, where it does the parent's job
// and ends. So what comes before must be safe to repeat, and every call must pass the same work.
std::string run_contained(double seconds, const Work& work, const std::string& job = "");

}  // namespace hexcone
