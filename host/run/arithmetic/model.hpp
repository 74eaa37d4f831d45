#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

// Shaders run on the CPU, with the arithmetic that a GPU is allowed. docs/arithmetic.md has the
// models, and the source of each allowance.
namespace hexcone::arithmetic {

// Which way a function errs, by all of its allowance. Mixed picks a way for each operand.
enum class Lean { None, High, Low, Mixed };

struct Model {
  std::string_view name;  // its family, and then any settings after a '-'
  bool is_half = false;
  // Divides by a reciprocal, makes pow and sqrt of other functions, and passes NaN through min and
  // max. Otherwise each of them is as IEEE 754 has it.
  bool is_gpu = false;
  Lean lean = Lean::None;
  bool fuses = false;
  bool flushes = false;
  bool truncates = false;     // rounds towards zero
  bool saturates_nan = true;  // clamp(NaN, 0, 1) is 0
  std::uint32_t seed = 0;

  std::string_view family() const { return name.substr(0, name.find('-')); }
};

// Those of a family, one by its whole name, or "all".
std::vector<Model> choose_models(std::string_view choice, std::uint32_t seed = 0);

}  // namespace hexcone::arithmetic
