#pragma once

#include "base/files.hpp"

// The one rule for every file that a command writes. docs/files.md states it.
namespace hexcone {

struct OutputKind {
  std::string name;  // as in "it is not a JUnit report from hexcone"
  std::function<bool(std::string_view bytes)> matches;
};

// Where an output may go. By default it is not wanted, and writing does nothing.
class OutputFile {
 public:
  const std::string& path() const { return path_; }
  bool takes_stdout() const { return path_ == "-"; }
  // Whether what is there now would be refused but for --force.
  bool holds_other_data() const;

  void write(std::string_view bytes) const;
  void write(const Producer& produce) const;

 private:
  friend class Outputs;

  void require_replaceable() const;

  std::string path_;
  OutputKind kind_;
  bool is_forced_ = false;
};

// The files of one command. Name them all before any work starts. "-" is stdin or stdout, and an
// empty path is none.
class Outputs {
 public:
  // Throws if it is an output too.
  void add_input(const std::string& path);
  void add_inputs(const std::vector<std::string>& paths) {
    for (const std::string& path : paths) add_input(path);
  }

  // Throws if it is an input or another output, cannot be written, or holds anything but an earlier
  // output of its kind.
  OutputFile add(const std::string& path, const OutputKind& kind);

  // The input that is being edited, which is not to be added as one.
  OutputFile add_in_place(const std::string& path);

  bool is_output(const std::filesystem::path& path) const;

  bool is_forced = false;  // then an output replaces any file that is not an input

 private:
  std::vector<std::string> inputs_;
  std::vector<std::string> outputs_;
};

// The file that an input's name stands for, which for "-" is whatever stdin was redirected from.
inline std::string input_file(const std::string& path) { return path == "-" ? "/dev/stdin" : path; }

}  // namespace hexcone
