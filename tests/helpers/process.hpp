#pragma once

#include <sys/types.h>

#include <string>
#include <vector>

#include "helpers/scratch_folder.hpp"

namespace hexcone::tests {

using Words = std::vector<std::string>;

struct Outcome {
  int status = 0;  // 128 + the signal, if one ended it
  std::string out;
  std::string err;
  long peak_megabytes = 0;
};

// A program running in an empty folder, with no shell. Each setting is NAME=VALUE.
class Process {
 public:
  explicit Process(const Words& command, const Words& settings = {}, const std::string& input = "");
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  pid_t id() const { return id_; }
  const ScratchFolder& folder() const { return folder_; }
  std::string out_so_far() const;
  Outcome wait();

 private:
  ScratchFolder folder_;
  pid_t id_ = 0;
};

Outcome run(const Words& command, const Words& settings = {}, const std::string& input = "");

Outcome run_hexcone(Words arguments, const Words& settings = {}, const std::string& input = "");

}  // namespace hexcone::tests
