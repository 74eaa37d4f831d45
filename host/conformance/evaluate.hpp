#pragma once

#include <string>
#include <vector>

#include "conformance/check.hpp"
#include "conformance/runner.hpp"

namespace hexcone::conformance {

// A function's arguments as people type them: numbers apart by spaces or commas, and #rgb, #rrggbb
// or, with alpha, #rgba and #rrggbbaa. Each is rounded to fp32.
Arguments parse_arguments(const catalog::Definition& function,
                          const std::vector<std::string>& words);

// One call of a kernel.
Value evaluate(Gpu& gpu, const Kernel& kernel, const Variant& variant, const Arguments& arguments);

}  // namespace hexcone::conformance
