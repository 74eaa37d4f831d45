#include "support/interruption.hpp"

#include <unistd.h>

#include <array>
#include <atomic>
#include <climits>
#include <csignal>
#include <string_view>

namespace hexcone {
namespace {

// A signal handler may touch nothing that allocates.
std::array<char, PATH_MAX> doomed_path{};
std::atomic<bool> has_doomed_path{false};
pid_t first_process = 0;

void stop(int signal_number) {
  if (has_doomed_path) unlink(doomed_path.data());
  if (getpid() == first_process) {
    constexpr std::string_view kMessage = "\nhexcone: interrupted; no file was left half-written\n";
    [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, kMessage.data(), kMessage.size());
  }
  // Dying of the signal tells a shell to stop its loop too.
  std::signal(signal_number, SIG_DFL);
  std::raise(signal_number);
}

}  // namespace

void handle_interruptions() {
  first_process = getpid();
  for (const int request : {SIGINT, SIGTERM, SIGHUP}) {
    // As nohup asks.
    if (std::signal(request, stop) == SIG_IGN) std::signal(request, SIG_IGN);
  }
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
}

void remove_if_interrupted(const std::filesystem::path& path) {
  has_doomed_path = false;
  doomed_path.at(path.native().copy(doomed_path.data(), doomed_path.size() - 1)) = '\0';
  has_doomed_path = !path.empty();
}

}  // namespace hexcone
