#include "helpers/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <stdexcept>
#include <utility>

#include "base/files.hpp"

namespace hexcone::tests {

Process::Process(const Words& command, const Words& settings, const std::string& input) {
  Words words{"env", "-C", folder_.path().string()};
  words.insert(words.end(), settings.begin(), settings.end());
  words.insert(words.end(), command.begin(), command.end());
  std::vector<char*> arguments;
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);

  posix_spawn_file_actions_t streams;
  posix_spawn_file_actions_init(&streams);
  posix_spawn_file_actions_addopen(&streams, 0, folder_.write(".in", input).c_str(), O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&streams, 1, folder_.write(".out", "").c_str(), O_WRONLY, 0);
  posix_spawn_file_actions_addopen(&streams, 2, folder_.write(".err", "").c_str(), O_WRONLY, 0);
  const int failure = posix_spawnp(&id_, "env", &streams, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&streams);
  if (failure != 0) throw std::runtime_error("cannot start " + command[0]);
}

Process::~Process() {
  if (id_ == 0) return;
  kill(id_, SIGTERM);
  waitpid(id_, nullptr, 0);
}

std::string Process::out_so_far() const { return read_file(folder_ / ".out"); }

Outcome Process::wait() {
  int status = 0;
  rusage usage{};
  wait4(std::exchange(id_, 0), &status, 0, &usage);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), out_so_far(),
          read_file(folder_ / ".err"), usage.ru_maxrss / 1024};
}

Outcome run(const Words& command, const Words& settings, const std::string& input) {
  return Process(command, settings, input).wait();
}

Outcome run_hexcone(Words arguments, const Words& settings, const std::string& input) {
  arguments.insert(arguments.begin(), HEXCONE_PROGRAM);
  return run(arguments, settings, input);
}

}  // namespace hexcone::tests
