#pragma once

#include <array>
#include <string_view>
#include <variant>
#include <vector>

#include "hexcone/cpu/view.hpp"

// Chains of the library's functions, on pictures. steps.hpp has a step for each function.
namespace hexcone::cpu {

// An argument beside the colour: numbers, or a picture that has them for each pixel. One number,
// or a Grey picture, serves for every component. A picture must outlive the step.
class Operand {
 public:
  struct Numbers {
    std::array<float, 4> values;
    std::size_t count;
  };
  // The centre of each pixel, as gl_FragCoord.xy has it. It wraps at 16384.
  struct Position {
    std::size_t first_row = 0;  // for a picture that is done in strips
  };
  // A picture's alpha as one number, such as a layer's opacity.
  struct AlphaOf {
    ConstView picture;
  };

  Operand(float x) : value_(Numbers{{x}, 1}) {}
  Operand(float x, float y) : value_(Numbers{{x, y}, 2}) {}
  Operand(float x, float y, float z) : value_(Numbers{{x, y, z}, 3}) {}
  Operand(float x, float y, float z, float w) : value_(Numbers{{x, y, z, w}, 4}) {}
  Operand(const Numbers& numbers) : value_(numbers) {}
  Operand(const ConstView& picture) : value_(picture) {}
  Operand(const View& picture) : value_(ConstView(picture)) {}
  Operand(Position position) : value_(position) {}
  Operand(const AlphaOf& alpha) : value_(alpha) {}

  const std::variant<Numbers, ConstView, Position, AlphaOf>& value() const { return value_; }

 private:
  std::variant<Numbers, ConstView, Position, AlphaOf> value_;
};

class Step;
using Chain = std::vector<Step>;

// One call of a function, with the colour so far as its first argument. It keeps the highp
// contract of the shader with that name.
class Step {
 public:
  // For a name that is only known at run time. Throws std::invalid_argument if there is no such
  // function, or if the operands are not its further arguments.
  explicit Step(std::string_view function, std::vector<Operand> operands = {});

  // Runs a chain, and mixes its result into the colour. An opacity of 0 changes nothing.
  static Step faded(Chain chain, const Operand& opacity);
  static Step faded(const Step& step, const Operand& opacity) {
    return faded(Chain(1, step), opacity);
  }

 private:
  friend class Program;
  friend class Roughener;

  std::size_t function_;
  std::vector<Operand> operands_;
  Chain inner_;
  bool is_rough_ = false;
};

// The chain, with faster and less exact kernels wherever its result stays within half a code at
// that depth, for inputs from 0 to 1. It searches for the worst, which takes milliseconds, so keep
// what it gives. Throws std::invalid_argument unless `bits` is from 4 to 16.
Chain for_bits(const Chain& chain, int bits);

struct ApplyOptions {
  unsigned threads = 1;  // the most to use; 0 for one on each core
};

// Takes each pixel through the steps, in floats. Alpha passes through unless a function takes four
// components, and is 1 if `from` has none. Integer results are clamped and rounded, with NaN as 0.
// All pictures must be of one size, and `to` must either be the same pixels as an input or share
// no byte with it. Otherwise std::invalid_argument is thrown and nothing is written.
void apply(const Chain& chain, const ConstView& from, const View& to,
           const ApplyOptions& options = {});

inline void apply(const Step& step, const ConstView& from, const View& to,
                  const ApplyOptions& options = {}) {
  apply(Chain(1, step), from, to, options);
}

}  // namespace hexcone::cpu
