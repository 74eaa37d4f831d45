#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hexcone::platform {

struct Launch {
  std::vector<std::string> words;  // the program, which is looked for on PATH, and its arguments
  std::map<std::string, std::string> variables;
  bool inherits_other_variables = true;
};

// Another process. Its constructors throw a std::system_error if it cannot be started.
class Child {
 public:
  // This program, started again with the same arguments and standard streams, and with a job. It
  // ends when this process does. Windows cannot fork, and on macOS a fork cannot use GL.
  explicit Child(const std::string& job);
  // Another program, whose standard streams are write() and read(). Not on Windows.
  explicit Child(const Launch& launch);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  // If it has ended, the next read() tells.
  void write(std::string_view bytes);
  void end_input();
  // Waits a moment, and appends what has come of its answer. False once there will be no more.
  bool read(std::string& answer);
  std::size_t resident_bytes() const;
  void stop();
  // Waits for its end. Empty if it exited with 0, and else how it ended.
  std::string wait();

 private:
  struct Process;
  std::unique_ptr<Process> process_;
};

std::filesystem::path own_file();

// It holds the child's end of a pipe, a space, and the job.
inline constexpr const char* kJobVariable = "HEXCONE_CHILD_JOB";

// None unless this process is a Child.
std::optional<std::string> own_job();

// Sends a Child's parent some of its answer. False if the parent is gone.
bool tell_parent(std::string_view bytes);

// Ends a Child, without clean-up: a driver's may hang.
[[noreturn]] void answer_parent(std::string_view answer);

}  // namespace hexcone::platform
