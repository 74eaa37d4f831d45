#include "base/contained.hpp"

#include <cstdio>
#include <system_error>

#include "base/stopwatch.hpp"

namespace hexcone {
namespace {

// The first byte of the child's answer.
constexpr char kReturned = 'r';
constexpr char kBadInput = 'i';
constexpr char kBadDriver = 'd';

std::string answer_of(const Work& work, const std::string& job) try {
  return kReturned + work(job);
} catch (const DriverError& error) {
  return kBadDriver + std::string(error.what());
} catch (const std::bad_alloc&) {
  return kBadInput + std::string("out of memory");
} catch (const std::exception& error) {
  return kBadInput + std::string(error.what());
}

// Returns why the child has to be stopped, or nothing if it ended.
std::string read_all(platform::Child& child, double seconds, std::string& answer) {
  std::string excess;
  for (const Stopwatch watch; excess.empty() && child.read(answer);)
    excess = excess_of(child, watch.seconds(), seconds);
  return excess;
}

std::string answer_of_child(double seconds, const std::string& job) try {
  std::fflush(nullptr);
  platform::Child child(job);
  std::string answer;
  const std::string excess = read_all(child, seconds, answer);
  if (!excess.empty()) child.stop();
  const std::string ending = child.wait();
  if (!excess.empty()) throw Aborted("{}", excess);
  if (!ending.empty() || answer.empty())
    throw Aborted("crashed ({})", ending.empty() ? "no answer" : ending);
  return answer;
} catch (const std::system_error& error) {
  throw InputError("cannot start a process: {}", error.code().message());
}

}  // namespace

std::string excess_of(const platform::Child& child, double seconds, double most_seconds) {
  if (child.resident_bytes() > std::size_t{1} << 30) return "took over 1 GB of memory";
  return seconds < most_seconds ? "" : fmt::format("did not finish in {} seconds", most_seconds);
}

std::string run_contained(double seconds, const Work& work, const std::string& job) {
  if (const std::optional<std::string> own = platform::own_job())
    platform::answer_parent(answer_of(work, *own));
  const std::string answer = answer_of_child(seconds, job);
  if (answer[0] == kBadDriver) throw DriverError("{}", answer.substr(1));
  if (answer[0] == kBadInput) throw InputError("{}", answer.substr(1));
  return answer.substr(1);
}

}  // namespace hexcone
