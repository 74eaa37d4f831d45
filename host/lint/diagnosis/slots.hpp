#pragma once

#include "lint/foreign/shader.hpp"
#include "verify/conformance/results.hpp"

namespace hexcone::diagnosis {

// The function's count on RDNA2, beside that of ours. None if there is no compiler, or if the
// function needs what only a fragment shader has.
std::optional<conformance::CheckResult::Cost> slots_of(foreign::Shader& shader,
                                                       const foreign::Shader::Call& call,
                                                       const catalog::Entries& ours);

}  // namespace hexcone::diagnosis
