#pragma once

#include "lint/foreign/shader.hpp"

namespace hexcone::diagnosis {

struct Slots {
  int slots = 0;
  int branches = 0;
  std::optional<int> our_slots{};
};

// The function's count on RDNA2, beside that of any of ours. None if there is no compiler, or if
// the function needs what only a fragment shader has.
std::optional<Slots> slots_of(foreign::Shader& shader, const foreign::Shader::Call& call,
                              const catalog::Entries& ours);

}  // namespace hexcone::diagnosis
