#pragma once

#include <functional>
#include <string>

#include "support/error.hpp"

namespace hexcone {

// The work hung, crashed or took over 1 GB.
class Aborted : public InputError {
  using InputError::InputError;
};

// Does the work in a child process, which a hung or crashed driver takes down alone. Returns what
// the work returns, and throws what it throws. No GL context may have been opened before.
std::string run_contained(double seconds, const std::function<std::string()>& work);

}  // namespace hexcone
