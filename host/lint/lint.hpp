#pragma once

#include "base/progress.hpp"
#include "lint/foreign/source.hpp"
#include "lint/walk.hpp"

namespace hexcone::lint {

struct Options {
  foreign::SourceOptions source{};
  double seconds = 20;  // for one function
  std::vector<std::string> ignored_rules{};
  bool with_drop_ins = false;
};

// In worker processes, which repeat all that comes before this call. It leaves out the findings
// that a comment silences, and those that only repeat the finding of a function that is called.
Results lint_files(const Walk& found, const Options& options, const Progress& progress);

}  // namespace hexcone::lint
