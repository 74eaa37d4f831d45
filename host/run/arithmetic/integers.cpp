#include "run/arithmetic/integers.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <optional>
#include <spirv/unified1/spirv.hpp>

namespace hexcone::arithmetic {
namespace {

// 64 bits hold any result, whose low 32 are kept. What is undefined, such as x / 0, gives 0.
std::optional<std::int64_t> whole_result(std::uint32_t opcode, std::uint32_t a, std::uint32_t b) {
  const std::int64_t x = static_cast<std::int32_t>(a);
  const std::int64_t y = static_cast<std::int32_t>(b);
  switch (opcode) {
    case spv::OpSNegate:
      return -x;
    case spv::OpIAdd:
      return x + y;
    case spv::OpISub:
      return x - y;
    case spv::OpIMul:
      return x * y;
    case spv::OpSDiv:
      return y == 0 ? 0 : x / y;
    case spv::OpSRem:
      return y == 0 ? 0 : x % y;
    case spv::OpSMod:
      return y == 0 ? 0 : (x % y + y) % y;
    case spv::OpUDiv:
      return b == 0 ? 0 : a / b;
    case spv::OpUMod:
      return b == 0 ? 0 : a % b;
    case spv::OpShiftLeftLogical:
      return a << (b % 32);
    case spv::OpShiftRightLogical:
      return a >> (b % 32);
    case spv::OpShiftRightArithmetic:
      return x >> (b % 32);
    case spv::OpBitwiseAnd:
      return a & b;
    case spv::OpBitwiseOr:
      return a | b;
    case spv::OpBitwiseXor:
      return a ^ b;
    case spv::OpNot:
      return ~a;
    case spv::OpIEqual:
    case spv::OpLogicalEqual:
      return a == b;
    case spv::OpINotEqual:
    case spv::OpLogicalNotEqual:
      return a != b;
    case spv::OpSLessThan:
      return x < y;
    case spv::OpSLessThanEqual:
      return x <= y;
    case spv::OpSGreaterThan:
      return x > y;
    case spv::OpSGreaterThanEqual:
      return x >= y;
    case spv::OpULessThan:
      return a < b;
    case spv::OpULessThanEqual:
      return a <= b;
    case spv::OpUGreaterThan:
      return a > b;
    case spv::OpUGreaterThanEqual:
      return a >= b;
    default:
      return std::nullopt;
  }
}

// Towards zero and into the range, with 0 for NaN, as Direct3D has it.
std::uint32_t whole_within(double value, double low, double high) {
  if (std::isnan(value)) return 0;
  return static_cast<std::uint32_t>(static_cast<std::int64_t>(std::clamp(value, low, high)));
}

std::uint32_t word_of(double value) { return whole_within(value, 0, 0x1p32 - 1); }

}  // namespace

bool is_integer_instruction(std::uint32_t opcode) { return whole_result(opcode, 0, 0).has_value(); }

double integer_result(std::uint32_t opcode, double a, double b) {
  switch (opcode) {
    case spv::OpConvertFToS:
      return whole_within(a, -0x1p31, 0x1p31 - 1);
    case spv::OpConvertFToU:
      return word_of(a);
    case spv::OpConvertSToF:
      return static_cast<std::int32_t>(word_of(a));
    case spv::OpConvertUToF:
      return a;
    case spv::OpBitcast:
      if (b == 1) return std::bit_cast<float>(word_of(a));
      return std::bit_cast<std::uint32_t>(static_cast<float>(a));
    default:
      return static_cast<std::uint32_t>(whole_result(opcode, word_of(a), word_of(b)).value());
  }
}

}  // namespace hexcone::arithmetic
