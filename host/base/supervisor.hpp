#pragma once

#include <functional>
#include <optional>
#include <string>

#include "base/error.hpp"
#include "base/platform/child.hpp"

// Watches a child process, and stops one that hangs or takes too much memory.
namespace hexcone {

// The work hung, crashed or took too much memory.
class Aborted : public InputError {
  using InputError::InputError;
};

struct Ending {
  std::string exceeded_limit;  // empty unless it was stopped
  std::string failure;         // empty if it exited with 0

  std::string why() const {
    if (!exceeded_limit.empty()) return exceeded_limit;
    return fmt::format("crashed ({})", failure.empty() ? "no answer" : failure);
  }
};

// News gives the child its whole time again.
enum class Heard { Nothing, News, Enough };

// Appends what the child says to `received`, and lets `listen` look after each read. Gives no
// ending if that has heard enough, and the child still runs.
std::optional<Ending> supervise(platform::Child& child, double seconds, std::string& received,
                                const std::function<Heard()>& listen, std::size_t gigabytes = 1);

// In a child, for long work that is going well: sends kAlive, which is news. Elsewhere it does
// nothing.
void restart_clock();
inline constexpr char kAlive = 'l';

}  // namespace hexcone
