#pragma once

#include "run/arithmetic/machine.hpp"

// Changed copies of a shader that runs under the strict model. One with a loop is not changed.
namespace hexcone::arithmetic {

// Three sums of the same three terms, each times a constant, however the source wrote them.
struct Matrix {
  std::array<Id, 3> terms{};
  std::array<Id, 3> sums{};
  std::array<std::array<double, 3>, 3> weights{};  // by sum, then by term
};

std::vector<Matrix> matrices_in(const Machine& machine);

Machine with_transposed(const Machine& machine, std::span<const Matrix> matrices);

// The other channels of the vector that a step is part of: the steps that do the same to other
// channels or constants. A machine has no vectors left to tell it by.
class Siblings {
 public:
  explicit Siblings(const Machine& machine);
  std::vector<Id> operator()(Id step) const;

 private:
  std::vector<std::size_t> kinds_;  // of each node; 0 for what is no step
  std::vector<std::vector<Id>> members_{1};
};

// With (x + a) + b as x + (a + b), as a compiler may have it.
Machine with_constants_gathered(const Machine& machine);

}  // namespace hexcone::arithmetic
