#pragma once

#include <map>
#include <tuple>
#include <vector>

#include "run/arithmetic/operations.hpp"

namespace hexcone::arithmetic {

using Id = std::uint32_t;

// A Carry starts a loop as its first operand, and each further turn as its second. A Repeat goes
// round again while its first operand holds for any row. The loop's carries run from its second
// operand up to its third, where the body starts.
struct Node {
  Operation operation;
  std::array<Id, 3> operands{};
  double value = 0;  // of a constant
};

// A shader as scalar operations in the order that they run, with selects for its branches.
// Like a GPU's compiler it folds constants, and fuses if the model does. It rewrites nothing else.
class Graph {
 public:
  // What a variable holds until it is written. It reads as 0.
  static constexpr Id kUnset = 0;

  explicit Graph(const Model& model) : model_(model), nodes_(1) {}

  const Model& model() const { return model_; }
  const std::vector<Node>& nodes() const { return nodes_; }

  // Whether the operations that follow are in fp16.
  void use_half(bool is_half) { in_half_ = is_half; }

  Id constant(double value, bool is_half = false);
  Id input(std::uint32_t component) { return intern({{Op::Input, false, component}}); }
  Id apply(Op op, Id a, Id b = kUnset, Id c = kUnset);
  Id integer(std::uint32_t opcode, Id a, Id b = kUnset);

  // For a graph that is finished: nothing may be added after it.
  void set_operand(Id id, std::size_t place, Id operand) {
    nodes_[id].operands.at(place) = operand;
  }

  // What a value is, in the rows where the condition holds.
  Id given(Id condition, Id value) const;
  bool is_false(Id condition) const { return is_constant(condition) && value_of(condition) == 0; }

  // The cells are all that a loop can change. Each becomes a carry, and later the value after it.
  struct Loop {
    Id first_carry;
    std::vector<Id> before;
  };
  Loop open_loop(std::vector<Id>& cells);
  void close_loop(const Loop& loop, std::vector<Id>& cells, Id goes_on);

 private:
  bool is(Op op, Id id) const { return nodes_[id].operation.op == op; }
  bool is_constant(Id id) const { return is(Op::Constant, id); }
  double value_of(Id id) const { return nodes_[id].value; }
  bool are_opposite(Id a, Id b) const;

  Id append(const Node& node);
  Id intern(const Node& node);
  Id folded(const Node& node);
  Id narrowed(Id id);
  Id sum(Id a, Id b);
  Id logic(Op op, Id a, Id b);

  Model model_;
  bool in_half_ = false;
  std::vector<Node> nodes_;
  std::map<std::tuple<Operation, std::array<Id, 3>, std::uint64_t>, Id> known_;
};

}  // namespace hexcone::arithmetic
