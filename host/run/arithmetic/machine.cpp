#include "run/arithmetic/machine.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/error.hpp"
#include "run/arithmetic/flatten.hpp"

namespace hexcone::arithmetic {
namespace {

std::vector<bool> needed_nodes(const std::vector<Node>& nodes, std::span<const Id> outputs) {
  std::vector<bool> needed(nodes.size());
  std::vector<Id> waiting(outputs.begin(), outputs.end());
  for (Id id = 0; id < nodes.size(); ++id) {
    if (nodes[id].operation.op != Op::Repeat) continue;
    needed[id] = true;
    waiting.push_back(nodes[id].operands[0]);
  }
  while (!waiting.empty()) {
    const Id id = waiting.back();
    waiting.pop_back();
    if (needed[id]) continue;
    needed[id] = true;
    waiting.insert(waiting.end(), nodes[id].operands.begin(), nodes[id].operands.end());
  }
  return needed;
}

}  // namespace

Machine::Machine(const spirv::Module& module, const Model& model, bool keeps_highp)
    : graph_(model), outputs_(flatten(graph_, module, keeps_highp)) {
  prepare();
}

Machine::Machine(Graph graph, const Outputs& outputs)
    : graph_(std::move(graph)), outputs_(outputs) {
  prepare();
}

void Machine::set_constant(Id id, double value) {
  const std::span all(&values_[id * kRows], kRows);
  std::ranges::fill(all, value);
  flush_if_tiny(all, graph_.nodes()[id].operation.is_half, graph_.model());
}

void Machine::prepare() {
  values_.resize(graph_.nodes().size() * kRows);
  const std::vector<bool> needed = needed_nodes(graph_.nodes(), outputs_);
  for (Id id = 0; id < needed.size(); ++id) {
    const Node& node = graph_.nodes()[id];
    if (node.operation.op == Op::Constant) {
      set_constant(id, node.value);
    } else if (node.operation.op == Op::Input) {
      inputs_.push_back(id);
    } else if (needed[id]) {
      steps_.push_back(id);
    }
  }
}

void Machine::keep_all_steps() {
  steps_.clear();
  for (Id id = 0; id < graph_.nodes().size(); ++id) {
    const Op op = graph_.nodes()[id].operation.op;
    if (op != Op::Constant && op != Op::Input) steps_.push_back(id);
  }
}

bool Machine::uses(Op op) const {
  return std::ranges::any_of(steps_, [&](Id id) { return graph_.nodes()[id].operation.op == op; });
}

void Machine::copy(Id from, Id to) { std::ranges::copy(values_of(from), values_of(to).begin()); }

bool Machine::run_steps(int most_turns) {
  int turns = 0;
  for (auto step = steps_.begin(); step != steps_.end();) {
    const Id id = *step++;
    const Node& node = graph_.nodes()[id];
    const auto [a, b, c] = node.operands;
    if (node.operation.op == Op::Carry) {
      copy(a, id);
    } else if (node.operation.op != Op::Repeat) {
      perform(node.operation, graph_.model(),
              {values_of(a).data(), values_of(b).data(), values_of(c).data()}, values_of(id));
    } else if (std::ranges::count(values_of(a), 1.0) != 0) {
      if (++turns > most_turns) return false;
      for (step = std::ranges::lower_bound(steps_, b); *step < c; ++step)
        copy(graph_.nodes()[*step].operands[1], *step);
    }
  }
  return true;
}

Machine::Column Machine::run(std::span<const Column> inputs) {
  constexpr int kMostTurns = 1 << 16;
  return run_rows(inputs, [&] {
    if (run_steps(kMostTurns)) return true;
    throw InputError("under {}, the shader's loops go round over {} times on some input",
                     graph_.model().name, kMostTurns);
  });
}

Machine::Column Machine::run_briefly(std::span<const Column> inputs, int most_turns) {
  return run_rows(inputs, [&] { return run_steps(most_turns); });
}

Machine::Column Machine::run_rows(std::span<const Column> inputs,
                                  const std::function<bool()>& run_some) {
  Column results(inputs[0].size(), glm::vec4(std::numeric_limits<float>::quiet_NaN()));
  for (std::size_t start = 0; start < results.size(); start += kRows) {
    rows_ = std::min(kRows, results.size() - start);
    for (const Id id : inputs_) {
      const std::uint32_t component = graph_.nodes()[id].operation.detail;
      if (component / 4 >= inputs.size()) continue;
      const std::span<double> values = values_of(id);
      const Column& column = inputs[component / 4];
      for (std::size_t i = 0; i < rows_; ++i)
        values[i] = column[start + i][static_cast<int>(component % 4)];
      flush_if_tiny(values, false, graph_.model());
    }
    if (!run_some()) continue;
    for (std::size_t i = 0; i < rows_; ++i) {
      results[start + i] = glm::dvec4(values_of(outputs_[0])[i], values_of(outputs_[1])[i],
                                      values_of(outputs_[2])[i], values_of(outputs_[3])[i]);
    }
  }
  return results;
}

}  // namespace hexcone::arithmetic
