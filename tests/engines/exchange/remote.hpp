#pragma once

#include <string>
#include <vector>

#include "verify/conformance/results.hpp"

namespace hexcone::tests {

// Holds the CPU library to the contracts where the judge cannot be built, as under an emulator. The
// command runs tests/packages/aarch64/serve.cpp, which says what they send each other.
conformance::Report judge_remote(const std::vector<std::string>& command,
                                 std::size_t search_rounds);

}  // namespace hexcone::tests
