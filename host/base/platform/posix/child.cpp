#include "base/platform/child.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
#include <crt_externs.h>
#include <libproc.h>
#endif

#include <array>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <stdexcept>

#include "base/platform/posix/calls.hpp"
#include "base/platform/program.hpp"

namespace hexcone::platform {
namespace {

#ifdef __APPLE__

char** environment() { return *_NSGetEnviron(); }

std::string own_name() {
  std::array<char, PROC_PIDPATHINFO_MAXSIZE> path{};
  proc_pidpath(getpid(), path.data(), path.size());
  return path.data();
}

std::size_t resident_bytes_of(pid_t process) {
  proc_taskinfo task{};
  proc_pidinfo(process, PROC_PIDTASKINFO, 0, &task, sizeof task);
  return task.pti_resident_size;
}

#else

char** environment() { return environ; }

// It serves even after a new build has replaced the file.
std::string own_name() { return "/proc/self/exe"; }

std::size_t resident_bytes_of(pid_t process) {
  std::size_t reserved = 0;
  std::size_t resident = 0;
  std::ifstream("/proc/" + std::to_string(process) + "/statm") >> reserved >> resident;
  return resident * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

#endif

std::vector<std::string> settings_of(const Launch& launch) {
  std::vector<std::string> settings;
  settings.reserve(launch.variables.size());
  for (const auto& [name, value] : launch.variables) settings.push_back((name + "=").append(value));
  for (char** it = environment(); launch.inherits_other_variables && *it != nullptr; ++it) {
    if (!launch.variables.contains({*it, std::strcspn(*it, "=")})) settings.emplace_back(*it);
  }
  return settings;
}

std::vector<char*> pointers_to(std::vector<std::string>& words) {
  std::vector<char*> pointers(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) pointers[i] = words[i].data();
  return pointers;
}

}  // namespace

std::filesystem::path own_file() { return std::filesystem::weakly_canonical(own_name()); }

struct Child::Process {
  pid_t id = 0;
  int pipe = -1;
};

Child::Child(const std::string& job) : process_(std::make_unique<Process>()) {
  if (own_argv == nullptr) throw std::logic_error("start_program() was not called");
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw_errno();
  process_->pipe = ends[0];
  fcntl(ends[0], F_SETFD, FD_CLOEXEC);
  set_variable(kJobVariable, std::to_string(ends[1]) + " " + job);
  const int failure =
      posix_spawn(&process_->id, own_name().c_str(), nullptr, nullptr, own_argv, environment());
  set_variable(kJobVariable, std::nullopt);
  close(ends[1]);
  if (failure != 0) {
    close(ends[0]);
    throw_errno(failure);
  }
}

Child::Child(const Launch& launch) : process_(std::make_unique<Process>()) {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0) throw_errno();
  process_->pipe = ends[0];
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  posix_spawn_file_actions_t streams;
  posix_spawn_file_actions_init(&streams);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    posix_spawn_file_actions_adddup2(&streams, ends[1], stream);
  std::vector<std::string> words = launch.words;
  std::vector<std::string> settings = settings_of(launch);
  const int failure = posix_spawnp(&process_->id, words[0].c_str(), &streams, nullptr,
                                   pointers_to(words).data(), pointers_to(settings).data());
  posix_spawn_file_actions_destroy(&streams);
  close(ends[1]);
  if (failure != 0) {
    close(ends[0]);
    throw_errno(failure);
  }
}

Child::~Child() { close(process_->pipe); }

void Child::write(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t sent = send(process_->pipe, bytes.data(), bytes.size(), MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) return;
    if (sent > 0) bytes.remove_prefix(static_cast<std::size_t>(sent));
  }
}

void Child::end_input() { shutdown(process_->pipe, SHUT_WR); }

bool Child::read(std::string& answer) {
  pollfd readable{process_->pipe, POLLIN, 0};
  if (poll(&readable, 1, 20) <= 0) return true;
  std::array<char, 65536> block{};
  const ssize_t size = ::read(process_->pipe, block.data(), block.size());
  if (size > 0) answer.append(block.data(), static_cast<std::size_t>(size));
  return size > 0 || (size < 0 && errno == EINTR);
}

std::size_t Child::resident_bytes() const { return resident_bytes_of(process_->id); }

void Child::stop() {
  // First politely, so that it removes any file that it was writing.
  kill(process_->id, SIGTERM);
  poll(nullptr, 0, 100);
  kill(process_->id, SIGKILL);
}

std::string Child::wait() {
  int status = 0;
  waitpid(process_->id, &status, 0);
  if (WIFSIGNALED(status)) return strsignal(WTERMSIG(status));
  return status == 0 ? "" : "status " + std::to_string(WEXITSTATUS(status));
}

bool tell_parent(std::string_view bytes) {
  const char* const job = std::getenv(kJobVariable);
  static std::FILE* const pipe = job ? fdopen(std::stoi(job), "wb") : nullptr;
  return pipe != nullptr && std::fwrite(bytes.data(), 1, bytes.size(), pipe) == bytes.size() &&
         std::fflush(pipe) == 0;
}

void answer_parent(std::string_view answer) { std::_Exit(tell_parent(answer) ? 0 : 1); }

}  // namespace hexcone::platform
