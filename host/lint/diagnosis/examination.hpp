#pragma once

#include "lint/diagnosis/finding.hpp"
#include "lint/diagnosis/recognition.hpp"

namespace hexcone::diagnosis {

struct Examination {
  std::vector<std::string> conventions{};
  std::vector<Finding> findings{};
  double codes = 0;  // the most that it is off on 8-bit colours, where it gives a number
};

// Tries it on the colours that a user would meet: as it is written, as a GPU may run it, and beyond
// the usual range. Without `may_run_in_fp16`, what fp16 would do to it is only a note.
Examination examine(foreign::Shader& shader, const Match& match, bool may_run_in_fp16);

}  // namespace hexcone::diagnosis
