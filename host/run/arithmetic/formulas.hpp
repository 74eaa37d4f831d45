#pragma once

#include <vector>

#include "run/arithmetic/graph.hpp"

// Nodes of a graph with operators, so that a specification's formulas can be written as they stand.
namespace hexcone::arithmetic {

struct Term {
  Graph* graph;
  Id id;

  Term number(double value) const { return {graph, graph->constant(static_cast<float>(value))}; }
  Term apply(Op op) const { return {graph, graph->apply(op, id)}; }
  Term apply(Op op, Term b) const { return {graph, graph->apply(op, id, b.id)}; }
  Term integer(std::uint32_t opcode, Term b) const {
    return {graph, graph->integer(opcode, id, b.id)};
  }
  // Of a condition.
  Term select(Term if_true, Term if_false) const {
    return {graph, graph->apply(Op::Select, id, if_true.id, if_false.id)};
  }
};

using Terms = std::vector<Term>;

inline Term operator-(Term a) { return a.apply(Op::Negate); }
inline Term operator+(Term a, Term b) { return a.apply(Op::Add, b); }
inline Term operator-(Term a, Term b) { return a + -b; }
inline Term operator*(Term a, Term b) { return a.apply(Op::Multiply, b); }
inline Term operator*(double a, Term b) { return b.number(a) * b; }
inline Term operator+(double a, Term b) { return b.number(a) + b; }
inline Term operator-(double a, Term b) { return b.number(a) - b; }

inline Term operator/(Term a, Term b) {
  // A model that leans has the reciprocal's rounding in its division's allowance.
  const Model& model = a.graph->model();
  if (!model.is_gpu || model.lean != Lean::None) return a.apply(Op::Divide, b);
  return a * b.number(1).apply(Op::Divide, b);
}

inline Term is_negative(Term a) { return a.apply(Op::Less, a.number(0)); }

inline Term truncated(Term a) {
  return is_negative(a).select(-(-a).apply(Op::Floor), a.apply(Op::Floor));
}

inline Term dot(const Terms& a, const Terms& b) {
  Term sum = a[0] * b[0];
  for (std::size_t i = 1; i < a.size(); ++i) sum = a[i] * b[i] + sum;
  return sum;
}

// A function of each component. An operand with one component serves for all.
template <typename Function>
Terms componentwise(const std::vector<Terms>& operands, const Function& function) {
  std::size_t size = 0;
  for (const Terms& operand : operands) size = std::max(size, operand.size());
  Terms results;
  for (std::size_t i = 0; i < size; ++i) {
    Terms row;
    for (const Terms& operand : operands) row.push_back(operand[i % operand.size()]);
    results.push_back(function(row));
  }
  return results;
}

}  // namespace hexcone::arithmetic
