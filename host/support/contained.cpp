#include "support/contained.hpp"

#include <poll.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <fstream>

#include "support/stopwatch.hpp"

namespace hexcone {
namespace {

// The first byte of the child's answer.
constexpr char kReturned = 'r';
constexpr char kBadInput = 'i';
constexpr char kBadDriver = 'd';

std::string answer_of(const std::function<std::string()>& work) try {
  return kReturned + work();
} catch (const DriverError& error) {
  return kBadDriver + std::string(error.what());
} catch (const std::bad_alloc&) {
  return kBadInput + std::string("out of memory");
} catch (const std::exception& error) {
  return kBadInput + std::string(error.what());
}

[[noreturn]] void be_child(int pipe, const std::function<std::string()>& work) {
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  const std::string answer = answer_of(work);
  std::FILE* stream = fdopen(pipe, "wb");
  const bool sent = std::fwrite(answer.data(), 1, answer.size(), stream) == answer.size() &&
                    std::fflush(stream) == 0;
  // Not exit(): a driver's own clean-up may hang too.
  _exit(sent ? 0 : 1);
}

bool has_over_a_gigabyte(pid_t child) {
  long reserved = 0;
  long resident = 0;
  std::ifstream(fmt::format("/proc/{}/statm", child)) >> reserved >> resident;
  return resident > (1L << 30) / sysconf(_SC_PAGESIZE);
}

// Returns why the child has to be stopped, or nothing if it ended.
std::string read_all(int pipe, pid_t child, double seconds, std::string& bytes) {
  const Stopwatch watch;
  std::array<char, 65536> block{};
  while (watch.seconds() < seconds) {
    if (has_over_a_gigabyte(child)) return "took over 1 GB of memory";
    pollfd readable{pipe, POLLIN, 0};
    if (poll(&readable, 1, 20) <= 0) continue;
    const ssize_t size = read(pipe, block.data(), block.size());
    if (size == 0) return "";
    bytes.append(block.data(), static_cast<std::size_t>(std::max<ssize_t>(size, 0)));
  }
  return fmt::format("did not finish in {} seconds", seconds);
}

void end_child(pid_t child) {
  // First politely, so that it removes any file that it was writing.
  kill(child, SIGTERM);
  poll(nullptr, 0, 100);
  kill(child, SIGKILL);
}

}  // namespace

std::string run_contained(double seconds, const std::function<std::string()>& work) {
  std::fflush(nullptr);
  std::array<int, 2> ends{};
  const pid_t child = pipe(ends.data()) == 0 ? fork() : -1;
  if (child < 0) throw InputError("cannot start a process: {}", std::strerror(errno));
  if (child == 0) be_child(ends[1], work);

  close(ends[1]);
  std::string answer;
  const std::string excess = read_all(ends[0], child, seconds, answer);
  close(ends[0]);
  if (!excess.empty()) end_child(child);
  int status = 0;
  waitpid(child, &status, 0);
  if (!excess.empty()) throw Aborted("{}", excess);
  if (WIFSIGNALED(status)) throw Aborted("crashed ({})", strsignal(WTERMSIG(status)));
  if (answer.empty() || status != 0) throw Aborted("crashed (status {})", WEXITSTATUS(status));
  if (answer[0] == kBadDriver) throw DriverError("{}", answer.substr(1));
  if (answer[0] == kBadInput) throw InputError("{}", answer.substr(1));
  return answer.substr(1);
}

}  // namespace hexcone
