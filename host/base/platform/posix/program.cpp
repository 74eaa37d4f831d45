#include "base/platform/program.hpp"

#include <sys/utsname.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <chrono>
#include <climits>
#include <csignal>
#include <cstdlib>
#include <thread>

#include "base/platform/child.hpp"
#include "base/platform/posix/calls.hpp"

namespace hexcone::platform {
namespace {

// A signal handler may touch nothing that allocates.
std::array<char, PATH_MAX> doomed_path{};
std::atomic<bool> has_doomed_path{false};
std::atomic<bool> is_child{false};

void on_interruption(int signal_number) {
  if (has_doomed_path) unlink(doomed_path.data());
  if (!is_child) {
    [[maybe_unused]] const ssize_t written =
        write(STDERR_FILENO, kInterrupted.data(), kInterrupted.size());
  }
  // Dying of the signal tells a shell to stop its loop too.
  std::signal(signal_number, SIG_DFL);
  std::raise(signal_number);
}

void end_with_parent(pid_t parent) {
  while (getppid() == parent) std::this_thread::sleep_for(std::chrono::milliseconds(100));
  on_interruption(SIGTERM);
}

}  // namespace

std::vector<std::string> start_program(int argc, char** argv) {
  own_argv = argv;
  is_child = own_job().has_value();
  for (const int request : {SIGINT, SIGTERM, SIGHUP}) {
    // As nohup asks.
    if (std::signal(request, on_interruption) == SIG_IGN) std::signal(request, SIG_IGN);
  }
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  if (is_child) std::thread(end_with_parent, getppid()).detach();
  return {argv + 1, argv + argc};
}

void remove_if_interrupted(const std::filesystem::path& path) {
  has_doomed_path = false;
  doomed_path.at(path.native().copy(doomed_path.data(), doomed_path.size() - 1)) = '\0';
  has_doomed_path = !path.empty();
}

bool is_terminal(std::FILE* stream) {
  const char* kind = std::getenv("TERM");
  return isatty(fileno(stream)) != 0 && !(kind != nullptr && std::string_view(kind) == "dumb");
}

std::string system_name() {
  utsname system{};
  uname(&system);
  return std::string(system.sysname) + " " + system.release + " " + system.machine;
}

void set_variable(const char* name, const std::optional<std::string>& value) {
  if (value) {
    setenv(name, value->c_str(), 1);
  } else {
    unsetenv(name);
  }
}

}  // namespace hexcone::platform
