#pragma once

#include <string>

#include "verify/conformance/terms.hpp"

namespace hexcone::conformance {

// The function's lines of files/hard_cases.txt, and then the other inputs.
Inputs with_hard_cases(const std::string& function, Inputs inputs);

}  // namespace hexcone::conformance
