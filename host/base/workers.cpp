#include "base/workers.hpp"

#include <algorithm>
#include <cstdio>
#include <future>
#include <mutex>
#include <sstream>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

namespace hexcone {
namespace {

// A message is kAlive alone, or else one of these, its length in decimal, a space and its bytes.
constexpr char kStep = 's';
constexpr char kAnswer = 'a';
constexpr char kThrown = 't';

void send_message(char kind, std::string_view bytes = "") {
  if (!platform::tell_parent(fmt::format("{}{} {}", kind, bytes.size(), bytes)))
    platform::answer_parent("");
}

// A worker does every `stride`th item. Only its first can have lost steps.
struct Assignment {
  std::size_t item = 0;
  std::size_t stride = 1;
  std::map<std::size_t, std::string> lost{};

  std::string text() const {
    std::string all = fmt::format("{} {}", item, stride);
    for (const auto& [step, why] : lost) all += fmt::format(" {} {};", step, why);
    return all;
  }
};

[[noreturn]] void work_as_child(const Batch& batch, const std::string& job) {
  std::istringstream text(job);
  Assignment own;
  text >> own.item >> own.stride;
  for (std::size_t step = 0; text >> step;) std::getline(text >> std::ws, own.lost[step], ';');
  for (; own.item < batch.size; own.item += own.stride) {
    Steps steps(std::exchange(own.lost, {}));
    try {
      send_message(kAnswer, batch.work(own.item, steps));
    } catch (const std::exception& error) {
      send_message(kThrown, error.what());
    }
  }
  platform::answer_parent("");
}

class Worker {
 public:
  Worker(const Batch& batch, std::mutex& lock, Assignment assignment)
      : batch_(batch), lock_(lock), own_(std::move(assignment)) {}

  void run() {
    constexpr std::size_t kMostLostSteps = 16;
    while (own_.item < batch_.size) {
      const std::string why = watch_one_child();
      if (own_.item >= batch_.size) return;
      const bool is_new = step_ != 0 && own_.lost.emplace(step_, why).second;
      if (!is_new || own_.lost.size() > kMostLostSteps) finish_item(batch_.on_loss, why);
    }
  }

 private:
  template <typename Listener>
  void finish_item(const Listener& listener, const std::string& text) {
    const std::scoped_lock held(lock_);
    listener(own_.item, text);
    own_ = {own_.item + own_.stride, own_.stride};
    step_ = 0;
  }

  bool take_message(std::string& received) {
    if (received.starts_with(kAlive)) {
      received.erase(0, 1);
      return true;
    }
    const std::size_t start = received.find(' ') + 1;
    if (start == 0) return false;
    const std::size_t length = std::stoul(received.substr(1, start - 1));
    if (received.size() < start + length) return false;
    if (received[0] == kStep) {
      ++step_;
    } else {
      finish_item(received[0] == kAnswer ? batch_.on_answer : batch_.on_loss,
                  received.substr(start, length));
    }
    received.erase(0, start + length);
    return true;
  }

  // Returns why it ended.
  std::string watch_one_child() {
    step_ = 0;
    std::unique_lock held(lock_);
    // Starting one sets a variable and opens a pipe, which another must not inherit.
    platform::Child child(own_.text());
    held.unlock();
    std::string received;
    const auto listen = [&] {
      Heard heard = Heard::Nothing;
      while (take_message(received)) heard = Heard::News;
      return heard;
    };
    return supervise(child, batch_.seconds, received, listen).value().why();
  }

  const Batch& batch_;
  std::mutex& lock_;
  Assignment own_;
  std::size_t step_ = 0;
};

}  // namespace

void Steps::start() {
  send_message(kStep);
  if (const auto found = lost_.find(++count_); found != lost_.end())
    throw Aborted("it {}", found->second);
}

void run_in_workers(const Batch& batch) try {
  if (const std::optional<std::string> job = platform::own_job()) work_as_child(batch, *job);
  std::fflush(nullptr);
  // Each child takes a moment to start.
  const std::size_t count =
      std::clamp<std::size_t>(std::thread::hardware_concurrency(), 1, batch.size / 8 + 1);
  std::mutex lock;
  std::vector<std::future<void>> workers;
  workers.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    workers.push_back(std::async(std::launch::async, [&, i] {
      Worker(batch, lock, {i, count}).run();
    }));
  }
  for (std::future<void>& worker : workers) worker.get();
} catch (const std::system_error& error) {
  throw InputError("cannot start a process: {}", error.code().message());
}

}  // namespace hexcone
