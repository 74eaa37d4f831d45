#pragma once

#include <glm/vec4.hpp>

#include "arithmetic/graph.hpp"
#include "spirv/compile.hpp"

namespace hexcone::arithmetic {

// Runs a fragment shader under a model. Its inputs are vec4s from location 0, and it writes a vec4.
class Machine {
 public:
  using Column = std::vector<glm::vec4>;

  // In a model of fp16, `keeps_highp` leaves in fp32 what the module does not mark as relaxed.
  Machine(const spirv::Module& module, const Model& model, bool keeps_highp = false);

  // The columns must be of one length. An input with no column is 0.
  Column run(std::span<const Column> inputs);

  // Whether the result depends on such an operation.
  bool uses(Op op) const;

 private:
  // Each operation is done on this many rows at once.
  static constexpr std::size_t kRows = 128;

  std::span<double> values_of(Id id) { return {&values_[id * kRows], kRows}; }
  void copy(Id from, Id to);
  void run_steps();

  Graph graph_;
  std::array<Id, 4> outputs_;
  std::vector<Id> inputs_;
  std::vector<Id> steps_;  // the other nodes that the outputs need, less the constants
  std::vector<double> values_;
};

}  // namespace hexcone::arithmetic
