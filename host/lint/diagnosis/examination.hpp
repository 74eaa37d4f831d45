#pragma once

#include "lint/diagnosis/finding.hpp"
#include "lint/diagnosis/recognition.hpp"

namespace hexcone::diagnosis {

struct Examination {
  std::vector<std::string> conventions{};
  std::vector<Finding> findings{};
  std::vector<std::string> tried{};  // such as "HDR" and "fp16"
  double codes = 0;  // the most that it is off on 8-bit colours, where it gives a number
};

// Tries it on the colours that a user would meet: as it is written, as a GPU may run it, and beyond
// the usual range. Whether its shader can meet those is for the caller to weigh.
Examination examine(foreign::Shader& shader, const Match& match);

}  // namespace hexcone::diagnosis
