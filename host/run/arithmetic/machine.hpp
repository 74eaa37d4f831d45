#pragma once

#include <functional>
#include <glm/vec4.hpp>

#include "run/arithmetic/graph.hpp"
#include "run/spirv/compile.hpp"

namespace hexcone::arithmetic {

// Runs a fragment shader under a model. Its inputs are vec4s from location 0, and it writes a vec4.
class Machine {
 public:
  using Column = std::vector<glm::vec4>;

  // In a model of fp16, `keeps_highp` leaves in fp32 what the module does not mark as relaxed.
  Machine(const spirv::Module& module, const Model& model, bool keeps_highp = false);

  using Outputs = std::array<Id, 4>;
  Machine(Graph graph, const Outputs& outputs);

  // The columns must be of one length. An input with no column is 0.
  Column run(std::span<const Column> inputs);

  // The same, but where loops go round more often than that, the rows near them give NaN.
  Column run_briefly(std::span<const Column> inputs, int most_turns);

  // Whether the result depends on such an operation.
  bool uses(Op op) const;

  const Graph& graph() const { return graph_; }
  const Outputs& outputs() const { return outputs_; }
  // The operations that the outputs need, in order.
  const std::vector<Id>& steps() const { return steps_; }

  // For the runs that follow. The graph keeps the old value.
  void set_constant(Id id, double value);

  // The node of each component of the inputs, whether it is used or not.
  const std::vector<Id>& inputs() const { return inputs_; }
  // From now on it also runs the operations that no output needs.
  void keep_all_steps();
  // Has a step read another input, or another step before it.
  void set_operand(Id step, std::size_t place, Id other) { graph_.set_operand(step, place, other); }

  // What the node held after a run of one row.
  double value_of(Id id) const { return values_[id * kRows]; }

 private:
  // Each operation is done on this many rows at once.
  static constexpr std::size_t kRows = 128;

  std::span<double> values_of(Id id) { return {&values_[id * kRows], rows_}; }
  void prepare();
  void copy(Id from, Id to);
  bool run_steps(int most_turns);
  Column run_rows(std::span<const Column> inputs, const std::function<bool()>& run_some);

  Graph graph_;
  Outputs outputs_;
  std::vector<Id> inputs_;
  std::vector<Id> steps_;  // the other nodes that the outputs need, less the constants
  std::vector<double> values_;
  std::size_t rows_ = kRows;  // in use
};

}  // namespace hexcone::arithmetic
