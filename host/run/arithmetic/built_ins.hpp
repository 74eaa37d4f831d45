#pragma once

#include "run/arithmetic/formulas.hpp"

namespace hexcone::arithmetic {

// A function of SPIR-V's GLSL.std.450 set, by the formula that Vulkan gives for its precision.
Terms built_in(std::uint32_t number, const std::vector<Terms>& operands);

}  // namespace hexcone::arithmetic
