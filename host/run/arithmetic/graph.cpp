#include "run/arithmetic/graph.hpp"

#include <algorithm>
#include <bit>

#include "base/error.hpp"

namespace hexcone::arithmetic {

Id Graph::append(const Node& node) {
  constexpr std::size_t kMostNodes = 100'000;
  if (nodes_.size() == kMostNodes) {
    throw InputError("the shader has over {} operations, too many for a model of arithmetic",
                     kMostNodes);
  }
  nodes_.push_back(node);
  return static_cast<Id>(nodes_.size() - 1);
}

Id Graph::intern(const Node& node) {
  Id& id = known_[{node.operation, node.operands, std::bit_cast<std::uint64_t>(node.value)}];
  if (id == kUnset) id = append(node);
  return id;
}

Id Graph::constant(double value, bool is_half) {
  return intern({.operation = {Op::Constant, is_half}, .value = value});
}

// A compiler works constants out on the CPU, so the model's errors do not touch them.
Id Graph::folded(const Node& node) {
  if (!std::ranges::all_of(node.operands, [&](Id it) { return is_constant(it); }))
    return intern(node);
  const auto [a, b, c] = node.operands;
  double result = 0;
  perform(node.operation, {}, {&nodes_[a].value, &nodes_[b].value, &nodes_[c].value}, {&result, 1});
  return constant(result, node.operation.is_half);
}

Id Graph::narrowed(Id id) {
  if (!in_half_ || id == kUnset || nodes_[id].operation.is_half) return id;
  return folded({{Op::Round, true}, {id}});
}

Id Graph::apply(Op op, Id a, Id b, Id c) {
  if (op == Op::And || op == Op::Or) return logic(op, a, b);
  if (op == Op::Select) {
    if (is_constant(a)) return is_false(a) ? c : b;
    if (b == c || c == kUnset) return b;
    return intern({{op, nodes_[b].operation.is_half && nodes_[c].operation.is_half}, {a, b, c}});
  }
  if (!takes_floats(op)) return folded({{op}, {a, b, c}});
  const std::array operands{narrowed(a), narrowed(b), narrowed(c)};
  if (op == Op::Add) return sum(operands[0], operands[1]);
  return folded({{op, in_half_}, operands});
}

Id Graph::integer(std::uint32_t opcode, Id a, Id b) {
  return folded({{Op::Integer, false, opcode}, {a, b}});
}

Id Graph::sum(Id a, Id b) {
  for (const auto& [term, other] : {std::pair(a, b), {b, a}}) {
    const bool is_negated = is(Op::Negate, term);
    const Node product = nodes_[is_negated ? nodes_[term].operands[0] : term];
    if (!model_.fuses || product.operation != Operation{Op::Multiply, in_half_}) continue;
    const Id factor = is_negated ? apply(Op::Negate, product.operands[0]) : product.operands[0];
    return apply(Op::MultiplyAdd, factor, product.operands[1], other);
  }
  return folded({{Op::Add, in_half_}, {a, b}});
}

bool Graph::are_opposite(Id a, Id b) const {
  return (is(Op::Not, a) && nodes_[a].operands[0] == b) ||
         (is(Op::Not, b) && nodes_[b].operands[0] == a);
}

// Where the two sides of a branch meet, this finds the condition from before it.
Id Graph::logic(Op op, Id a, Id b) {
  const bool is_or = op == Op::Or;
  if (is_constant(a)) return is_false(a) == is_or ? b : a;
  if (is_constant(b)) return is_false(b) == is_or ? a : b;
  if (are_opposite(a, b)) return constant(is_or ? 1 : 0);
  const std::array left = nodes_[a].operands;
  const std::array right = nodes_[b].operands;
  if (is_or && is(Op::And, a) && is(Op::And, b) && left[0] == right[0] &&
      are_opposite(left[1], right[1])) {
    return left[0];
  }
  return intern({{op}, {a, b}});
}

Id Graph::given(Id condition, Id value) const {
  const std::array operands = nodes_[value].operands;
  return is(Op::Select, value) && operands[0] == condition ? operands[1] : value;
}

Graph::Loop Graph::open_loop(std::vector<Id>& cells) {
  Loop loop{static_cast<Id>(nodes_.size()), cells};
  for (Id& cell : cells) cell = append({{Op::Carry}, {cell, cell}});
  return loop;
}

void Graph::close_loop(const Loop& loop, std::vector<Id>& cells, Id goes_on) {
  const Id body = loop.first_carry + static_cast<Id>(cells.size());
  for (Id carry = loop.first_carry; carry < body; ++carry) {
    const std::size_t i = carry - loop.first_carry;
    // A copy, since one carry may go on as another.
    cells[i] = cells[i] == carry ? loop.before[i] : append({{Op::Copy}, {cells[i]}});
    nodes_[carry].operands[1] = cells[i];
  }
  append({{Op::Repeat}, {goes_on, loop.first_carry, body}});
}

}  // namespace hexcone::arithmetic
