#pragma once

#include <cstdint>

namespace hexcone::arithmetic {

// Whether a SPIR-V opcode takes integers and gives one, or a truth.
bool is_integer_instruction(std::uint32_t opcode);

// Of such an opcode, or of a conversion. A bitcast goes to a float if `b` is 1, and else from one.
double integer_result(std::uint32_t opcode, double a, double b);

}  // namespace hexcone::arithmetic
