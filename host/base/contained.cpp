#include "base/contained.hpp"

#include <cstdio>
#include <system_error>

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

std::string answer_of_child(double seconds, const std::string& job, std::size_t gigabytes) try {
  std::fflush(nullptr);
  platform::Child child(job);
  std::string answer;
  const auto listen = [&] {
    const bool is_alive = answer.starts_with(kAlive);
    answer.erase(0, answer.find_first_not_of(kAlive));
    return is_alive ? Heard::News : Heard::Nothing;
  };
  const Ending ending = supervise(child, seconds, answer, listen, gigabytes).value();
  if (!ending.exceeded_limit.empty() || !ending.failure.empty() || answer.empty())
    throw Aborted("{}", ending.why());
  return answer;
} catch (const std::system_error& error) {
  throw InputError("cannot start a process: {}", error.code().message());
}

}  // namespace

std::string run_contained(double seconds, const Work& work, const std::string& job,
                          std::size_t gigabytes) {
  if (const std::optional<std::string> own = platform::own_job())
    platform::answer_parent(answer_of(work, *own));
  const std::string answer = answer_of_child(seconds, job, gigabytes);
  if (answer[0] == kBadDriver) throw DriverError("{}", answer.substr(1));
  if (answer[0] == kBadInput) throw InputError("{}", answer.substr(1));
  return answer.substr(1);
}

}  // namespace hexcone
