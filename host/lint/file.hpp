#pragma once

#include "lint/foreign/source.hpp"
#include "lint/project.hpp"

namespace hexcone::lint {

// Lints one file after another. It remembers each function, so that copies of it cost nothing.
class FileLinter {
 public:
  FileLinter(const std::vector<FoundFile>& files, foreign::SourceOptions options,
             bool with_drop_ins = false);
  FileLinter(const FileLinter&) = delete;
  FileLinter& operator=(const FileLinter&) = delete;
  ~FileLinter() = default;

  // `start_step` is called before each thing that may hang or crash. If it throws, that is left
  // out.
  Results lint(const FoundFile& file, const std::function<void()>& start_step);

 private:
  class Job;

  Project project_;
  foreign::SourceOptions options_;
  bool with_drop_ins_;
  std::map<std::string, std::optional<Function>> judged_;
};

}  // namespace hexcone::lint
