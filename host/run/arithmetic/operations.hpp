#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "run/arithmetic/model.hpp"

namespace hexcone::arithmetic {

// What a shader is made of, once it is flat. A double holds every value exactly: a float, the 32
// bits of an integer as an unsigned number, or 0 and 1 for false and true.
enum class Op : std::uint8_t {
  // These round their results.
  Round,
  Add,
  Multiply,
  MultiplyAdd,
  Divide,
  Power,
  SquareRoot,
  InverseSquareRoot,
  Exp2,
  Log2,
  Sine,
  Cosine,
  Atan2,
  // These take floats, and are exact.
  Negate,
  Absolute,
  Minimum,
  Maximum,
  Saturate,
  Floor,
  NearestWhole,
  Less,
  LessOrEqual,
  Equal,
  // These take anything.
  Select,
  And,
  Or,
  Not,
  Integer,
  Copy,
  // These are the machine's own.
  Constant,
  Input,
  Carry,
  Repeat,
};

constexpr bool rounds(Op op) { return op <= Op::Atan2; }
constexpr bool takes_floats(Op op) { return op <= Op::Equal; }

struct Operation {
  Op op = Op::Constant;
  bool is_half = false;
  std::uint32_t detail = 0;  // an Integer's SPIR-V opcode, or which component an Input is

  // NOLINTNEXTLINE(modernize-use-nullptr,readability-implicit-bool-conversion): on generated code
  auto operator<=>(const Operation&) const = default;
};

// Each operand points to as many values as there are results.
void perform(const Operation& operation, const Model& model,
             const std::array<const double*, 3>& operands, std::span<double> results);

// Makes denormals 0, if the model does.
void flush_if_tiny(std::span<double> values, bool is_half, const Model& model);

}  // namespace hexcone::arithmetic
