#pragma once

#include "lint/results.hpp"

namespace hexcone::lint {

struct Patch {
  std::string text;                // a unified diff, for `git apply`
  std::vector<std::string> notes;  // on each function that has a fault, and on where to apply it
};

// Of the drop-ins of the functions that still have an error or a warning.
Patch patch_of(const Results& results);

}  // namespace hexcone::lint
