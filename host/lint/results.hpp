#pragma once

#include <set>
#include <string>
#include <vector>

#include "lint/diagnosis/finding.hpp"
#include "lint/foreign/calls.hpp"

// What `lint` or `check` found. docs/lint.md describes it.
namespace hexcone::lint {

using diagnosis::Finding;
using diagnosis::Severity;

// What a function's own shader shows of how it is used.
struct Use {
  foreign::DefaultPrecision precision = foreign::DefaultPrecision::NotStated;
  foreign::Exposure exposure{};
  bool is_called = false;
  bool is_private = false;  // no other file calls it
  bool decodes = false;     // it takes an encoded colour, and gives light
};

// New text for a function's body.
struct DropIn {
  std::string path{};
  std::size_t offset = 0;  // in the file's bytes
  std::size_t length = 0;
  std::string text{};    // empty if none is safe
  std::string remark{};  // why not, or else what to know of it
};

// A function that was taken for a conversion, or is named like one.
struct Function {
  std::string file{};
  int line = 0;
  std::string name{};
  std::string conversion{};
  std::vector<std::string> conventions{};
  std::vector<std::string> macros{};     // that it was read with, beside the user's
  std::vector<std::string> helpers{};    // the files that it needs and does not include
  std::vector<std::string> stand_ins{};  // for names that nothing defines, each as NAME=VALUE
  std::vector<std::string> tried{};      // such as "HDR" and "fp16"
  std::string replacement{};             // a command
  bool is_in_other_units = false;        // than the replacement
  double codes = -1;  // the most that it is off on 8-bit colours, if that is known
  Use use{};
  DropIn drop_in{};
  std::vector<Finding> findings{};
  std::vector<std::string> calls{};  // the place of each function that it uses
  bool is_silenced = false;
  // Findings that are left out, since they are those of a function that it calls, or are known.
  std::string shares_findings_of{};
  std::size_t in_baseline = 0;

  // An error or a warning.
  bool has_fault() const;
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
  bool is_about_colour = false;  // by its name
};

struct NotRead {
  std::string file{};
  std::string cause{};
  bool is_accepted = false;
};

// One finding, and every function that has a copy of it.
struct Fault {
  const Finding* finding;
  std::vector<const Function*> functions;
};

struct Results {
  std::size_t files_read = 0;
  std::size_t functions_run = 0;
  std::vector<Function> functions{};
  std::vector<NotRun> not_run{};
  std::vector<NotRead> not_read{};
  std::vector<std::string>
      nothing_to_run{};             // the files that were read, and had no function to try
  foreign::Calls calls{};           // of functions that the calling file does not define
  std::set<std::string> sources{};  // every file that shader text was taken from
  bool is_strict = false;           // they are `check`'s
  Severity failing = Severity::Error;

  // The worst first.
  std::vector<Fault> faults() const;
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
