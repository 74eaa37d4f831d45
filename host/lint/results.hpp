#pragma once

#include <set>
#include <string>
#include <vector>

#include "lint/diagnosis/finding.hpp"

// What `lint` found. docs/lint.md describes it.
namespace hexcone::lint {

using diagnosis::Finding;
using diagnosis::Severity;

// A function that was taken for a conversion, or is named like one.
struct Function {
  std::string file{};
  int line = 0;
  std::string name{};
  std::string conversion{};
  std::vector<std::string> conventions{};
  std::vector<std::string> macros{};   // that it was read with, beside the user's
  std::vector<std::string> helpers{};  // the files that it needs and does not include
  std::string replacement{};           // a command
  std::vector<Finding> findings{};
  std::vector<std::string> calls{};  // the place of each function that it uses
  bool is_silenced = false;
  // Findings that are left out, since they are those of a function that it calls, or are known.
  std::string shares_findings_of{};
  std::size_t in_baseline = 0;

  std::string place() const { return file + ":" + std::to_string(line); }
};

// What was not checked counts as a warning under these rules, unless it is accepted: by --ignore, a
// comment or the baseline.
inline constexpr const char* kNotRunRule = "not-run";
inline constexpr const char* kNotReadRule = "not-read";

// A function that has the shape of a conversion, and could not be run.
struct NotRun {
  std::string file{};
  int line = 0;
  std::string name{};
  std::string cause{};
  bool is_accepted = false;
};

struct NotRead {
  std::string file{};
  std::string cause{};
  bool is_accepted = false;
};

struct Results {
  std::size_t files_read = 0;
  std::size_t functions_run = 0;
  std::vector<Function> functions{};
  std::vector<NotRun> not_run{};
  std::vector<NotRead> not_read{};
  std::set<std::string> sources{};  // every file that shader text was taken from
  Severity failing = Severity::Error;

  std::size_t count(Severity severity) const;
  std::size_t unchecked() const;  // and not accepted
  bool passed() const;
};

// As a worker sends them.
std::string packed(const Results& results);
void add_packed(Results& results, const std::string& bytes);

std::string_view name_of(Severity severity);
Severity severity_named(std::string_view name);

}  // namespace hexcone::lint
