#pragma once

#include <string>
#include <vector>

#include "conformance/check.hpp"

namespace hexcone::conformance {

// A function's arguments as people type them: numbers apart by spaces or commas, and #rgb, #rrggbb
// or, with alpha, #rgba and #rrggbbaa. Each is rounded to fp32.
Arguments parse_arguments(const catalog::Definition& function,
                          const std::vector<std::string>& words);

}  // namespace hexcone::conformance
