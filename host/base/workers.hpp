#pragma once

#include <map>

#include "base/supervisor.hpp"

// Many items of work in a child process for each core, where a hang or a crash costs one step.
namespace hexcone {

// The work on one item. Its steps must come in the same order each time that it is done.
class Steps {
 public:
  explicit Steps(std::map<std::size_t, std::string> lost) : lost_(std::move(lost)) {}

  // Starts the next step, with its own time. Throws Aborted if that one has hung or crashed before.
  void start();

 private:
  std::map<std::size_t, std::string> lost_;
  std::size_t count_ = 0;
};

struct Batch {
  std::size_t size = 0;
  double seconds = 0;  // for a step
  // In a child. After a step is lost, the item is done again from its start.
  std::function<std::string(std::size_t item, Steps&)> work;
  // In the parent, in any order. The second is for an item that was lost outside any step, or
  // whose work threw.
  std::function<void(std::size_t item, const std::string& answer)> on_answer;
  std::function<void(std::size_t item, const std::string& why)> on_loss;
};

// As with run_contained, a child is this program run again up to this call.
void run_in_workers(const Batch& batch);

}  // namespace hexcone
