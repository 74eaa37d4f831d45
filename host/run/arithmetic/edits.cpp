#include "run/arithmetic/edits.hpp"

#include <algorithm>
#include <functional>
#include <optional>

#include "run/arithmetic/formulas.hpp"

namespace hexcone::arithmetic {
namespace {

// Gives the node that stands for an old one, or none to keep it. `renamed` holds those so far.
using Edit = std::function<std::optional<Term>(Graph&, Id old, const std::vector<Id>& renamed)>;

Machine edited(const Machine& machine, const Edit& edit) {
  if (machine.uses(Op::Repeat)) return machine;
  Graph graph(machine.graph().model());
  const std::vector<Node>& nodes = machine.graph().nodes();
  std::vector<Id> renamed(nodes.size(), Graph::kUnset);
  for (Id id = 1; id < nodes.size(); ++id) {
    const auto [op, is_half, detail] = nodes[id].operation;
    const auto [a, b, c] = nodes[id].operands;
    if (const std::optional<Term> other = edit(graph, id, renamed)) {
      renamed[id] = other->id;
    } else if (op == Op::Constant || op == Op::Input) {
      renamed[id] = op == Op::Input ? graph.input(detail) : graph.constant(nodes[id].value);
    } else {
      renamed[id] = op == Op::Integer ? graph.integer(detail, renamed[a], renamed[b])
                                      : graph.apply(op, renamed[a], renamed[b], renamed[c]);
    }
  }
  Machine::Outputs outputs = machine.outputs();
  for (Id& output : outputs) output = renamed[output];
  return {std::move(graph), outputs};
}

// The constant operand of such an operation, and the other one.
std::optional<std::pair<double, Id>> with_constant(const std::vector<Node>& nodes, Id id, Op op) {
  if (nodes[id].operation.op != op) return std::nullopt;
  for (const std::size_t side : {0U, 1U}) {
    const Node& operand = nodes[nodes[id].operands.at(side)];
    if (operand.operation.op == Op::Constant)
      return std::pair(operand.value, nodes[id].operands.at(1 - side));
  }
  return std::nullopt;
}

// False if it is not a short sum of terms times constants.
bool add_weights(const std::vector<Node>& nodes, Id id, double sign, int depth,
                 std::map<Id, double>& weights) {
  if (const auto product = with_constant(nodes, id, Op::Multiply))
    return weights.emplace(product->second, sign * product->first).second;
  const auto [a, b, c] = nodes[id].operands;
  if (nodes[id].operation.op == Op::Negate) return add_weights(nodes, a, -sign, depth, weights);
  return depth < 2 && nodes[id].operation.op == Op::Add &&
         add_weights(nodes, a, sign, depth + 1, weights) &&
         add_weights(nodes, b, sign, depth + 1, weights);
}

}  // namespace

std::vector<Matrix> matrices_in(const Machine& machine) {
  if (machine.uses(Op::Repeat)) return {};
  std::vector<Matrix> whole;
  std::map<std::array<Id, 3>, std::pair<Matrix, std::size_t>> begun;
  for (const Id id : machine.steps()) {
    std::map<Id, double> weights;
    if (machine.graph().nodes()[id].operation.op != Op::Add ||
        !add_weights(machine.graph().nodes(), id, 1, 0, weights) || weights.size() != 3)
      continue;
    std::array<Id, 3> terms{};
    std::ranges::transform(weights, terms.begin(), [](const auto& it) { return it.first; });
    auto& [matrix, rows] = begun[terms];
    matrix.terms = terms;
    matrix.sums.at(rows) = id;
    std::ranges::transform(weights, matrix.weights.at(rows).begin(),
                           [](const auto& it) { return it.second; });
    rows = (rows + 1) % 3;
    if (rows == 0) whole.push_back(matrix);
  }
  return whole;
}

Machine with_transposed(const Machine& machine, std::span<const Matrix> matrices) {
  return edited(machine, [&](Graph& graph, Id old, const std::vector<Id>& renamed) {
    std::optional<Term> sum;
    for (const Matrix& matrix : matrices) {
      const auto row =
          static_cast<std::size_t>(std::ranges::find(matrix.sums, old) - matrix.sums.begin());
      for (std::size_t i = 0; row < 3 && i < 3; ++i) {
        const Term product =
            matrix.weights.at(i).at(row) * Term{&graph, renamed[matrix.terms.at(i)]};
        sum = sum ? *sum + product : product;
      }
    }
    return sum;
  });
}

Siblings::Siblings(const Machine& machine) : kinds_(machine.graph().nodes().size()) {
  const std::vector<Node>& nodes = machine.graph().nodes();
  std::map<std::pair<Op, std::array<std::size_t, 3>>, std::size_t> known;
  for (const Id id : machine.steps()) {
    const auto [a, b, c] = nodes[id].operands;
    const Op op = nodes[id].operation.op == Op::Maximum ? Op::Minimum : nodes[id].operation.op;
    const auto [kind, is_new] =
        known.try_emplace({op, {kinds_[a], kinds_[b], kinds_[c]}}, members_.size());
    if (is_new) members_.emplace_back();
    members_[kinds_[id] = kind->second].push_back(id);
  }
}

std::vector<Id> Siblings::operator()(Id step) const {
  constexpr std::ptrdiff_t kNear = 3;
  const std::vector<Id>& all = members_[kinds_[step]];
  const auto own = std::ranges::lower_bound(all, step);
  std::vector<Id> near(own - std::min(kNear, own - all.begin()),
                       own + std::min(kNear + 1, all.end() - own));
  std::erase(near, step);
  return near;
}

Machine with_constants_gathered(const Machine& machine) {
  const std::vector<Node>& nodes = machine.graph().nodes();
  return edited(
      machine, [&](Graph& graph, Id old, const std::vector<Id>& renamed) -> std::optional<Term> {
        const auto outer = with_constant(nodes, old, Op::Add);
        const auto inner =
            outer ? with_constant(graph.nodes(), renamed[outer->second], Op::Add) : std::nullopt;
        if (!inner) return std::nullopt;
        return (outer->first + inner->first) + Term{&graph, inner->second};
      });
}

}  // namespace hexcone::arithmetic
