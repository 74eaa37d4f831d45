#include "lint/diagnosis/causes.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace hexcone::diagnosis {
namespace {

using arithmetic::Id;
using arithmetic::Op;

NanOrigin origin_at(const arithmetic::Machine& machine, const arithmetic::Node& node) {
  const double a = machine.value_of(node.operands[0]);
  const double b = machine.value_of(node.operands[1]);
  switch (node.operation.op) {
    case Op::Divide:
      if (b != 0) break;
      return {"it divides by 0"};
    case Op::Power:
      if (a == 0) return {fmt::format("pow() raises 0 to the power {:.3g}", b), b == 0};
      if (a > 0) break;
      return {fmt::format("pow() is given {:.3g}, and a negative base is undefined", a)};
    case Op::Log2:
      return {fmt::format("pow() or a logarithm is given {:.3g}", a)};
    case Op::SquareRoot:
    case Op::InverseSquareRoot:
      return {fmt::format("a square root is taken of {:.3g}", a)};
    case Op::Atan2:
      return {"atan(0, 0) is undefined", true};
    default:
      break;
  }
  return {"a number overflows"};
}

// Where the wrong inputs of a curve lie, if they leave some of it right.
std::string stretch_of_curve(const Candidate& candidate, const Cases& cases,
                             const std::vector<double>& codes) {
  double low = 1e30;
  double high = -1e30;
  for (std::size_t row = 0; row < cases.size(); ++row) {
    const Value input = candidate.conventions.arguments[0].theirs(cases[row].input[0]);
    if (codes[row] <= 1 || input.x != input.y || input.y != input.z) continue;
    low = std::min(low, input.x);
    high = std::max(high, input.x);
  }
  if (low > high) return "";
  return fmt::format("the curve is off for inputs from {:.3g} to {:.3g}", low, high);
}

std::string wrong_channels(const Candidate& candidate, const Cases& cases,
                           const std::vector<Value>& results) {
  const Operand& operand = candidate.conversion->gives;
  if (!operand.space) return "";
  const std::vector<Value> weights = weights_for(*candidate.conversion, cases);
  Value counts(0);
  for (std::size_t row = 0; row < cases.size(); ++row) {
    const Value miss =
        glm::abs(difference(operand, results[row], cases[row].expected)) * weights[row];
    if (cases[row].is_judged) counts += glm::step(3e-3, miss);
  }
  std::vector<std::string> names;
  const double most = std::max({counts.x, counts.y, counts.z});
  for (int i = 0; i < 3; ++i) {
    if (counts[i] > most / 2)
      names.push_back(operand.space->channels[static_cast<std::size_t>(i)].name);
  }
  if (names.empty() || names.size() == 3) return "";
  return fmt::format("the fault is in its {}", fmt::join(names, " and "));
}

}  // namespace

std::string describe(const WrongConstant& wrong) {
  if (wrong.is_threshold)
    return fmt::format("the threshold {:.6g} is too {}", wrong.found,
                       wrong.found > wrong.right ? "high" : "low");
  if (wrong.found == 0)
    return fmt::format(
        "a constant that should be about {:.4g} is 0, as when whole numbers are divided",
        wrong.right);
  if (wrong.is_extra) {
    return fmt::format("it has a {} of {:.5g} that does not belong",
                       wrong.right == 0 ? "term" : "factor", wrong.found);
  }
  // The source has 1.0 / 2.2 where the compiler has 0.454545.
  const auto is_short = [](double it) {
    return std::abs(it * 1e3 - std::round(it * 1e3)) < 1e-6 * std::abs(it) * 1e3;
  };
  if (!is_short(wrong.found) && is_short(1 / wrong.found))
    return fmt::format("the constant 1/{:.6g} should be about 1/{:.4g}", 1 / wrong.found,
                       1 / wrong.right);
  // And x - 0.055 where it has x + -0.055.
  const double sign = wrong.found < 0 && wrong.right < 0 ? -1 : 1;
  return fmt::format("the constant {:.6g} should be about {:.4g}", sign * wrong.found,
                     sign * wrong.right);
}

std::string describe(const WrongChannel& wrong) {
  if (!wrong.is_of_an_argument) return "in one place it reads the wrong channel of a variable";
  constexpr std::array kPlaces{"first", "second", "third", "fourth", "fifth"};
  return fmt::format(
      "in one place it reads the {} channel of its {} argument, where the {} is meant",
      kPlaces.at(static_cast<std::size_t>(wrong.found)), kPlaces.at(wrong.argument),
      kPlaces.at(static_cast<std::size_t>(wrong.right)));
}

NanOrigin nan_origin_of(arithmetic::Machine& machine, const Conventions& conventions,
                        const Case& it) {
  results_of(machine, conventions, {&it, 1});
  const auto is_bad = [&](Id id) { return !std::isfinite(machine.value_of(id)); };
  const auto output = std::ranges::find_if(machine.outputs(), is_bad);
  if (output == machine.outputs().end()) return {};
  std::string aside;
  // Each operand comes before its use, but for a loop's.
  for (Id id = *output;;) {
    const arithmetic::Node& node = machine.graph().nodes()[id];
    std::array operands = node.operands;
    if (node.operation.op == Op::Select)
      operands.fill(operands.at(machine.value_of(operands[0]) != 0 ? 1 : 2));
    const auto bad =
        std::ranges::find_if(operands, [&](Id operand) { return operand < id && is_bad(operand); });
    if (bad == operands.end()) {
      NanOrigin origin = origin_at(machine, node);
      if (node.operation.op != Op::Divide && node.operation.op != Op::Multiply)
        origin.cause += aside;
      return origin;
    }
    if (node.operation.op == Op::Multiply &&
        (machine.value_of(operands[0]) == 0 || machine.value_of(operands[1]) == 0))
      aside = "; multiplying that by 0, as mix() with step() does, does not discard it";
    id = *bad;
  }
}

std::string cause_of_errors(const Candidate& candidate, const Cases& cases,
                            const std::vector<Value>& results, const std::vector<double>& codes,
                            const std::string& otherwise) {
  // As many of the wrong ones as of the others, so that a rare fault counts.
  Cases some;
  for (const bool takes_wrong : {true, false}) {
    const std::size_t end = some.size() + 64;
    for (std::size_t row = cases.size(); row-- > 0 && some.size() < end;) {
      if ((codes[row] > 1) == takes_wrong && kernel::is_finite(results[row]))
        some.push_back(cases[row]);
    }
  }
  if (const std::optional<WrongConstant> wrong = wrong_constant(candidate, some))
    return describe(*wrong);
  if (const std::optional<WrongChannel> wrong = wrong_channel(candidate, some))
    return describe(*wrong);
  if (const std::optional<std::size_t> layer = wrong_layer(candidate, some)) {
    return fmt::format("in one place it reads its {} colour, where the {} is meant",
                       *layer == 0 ? "first" : "second", *layer == 0 ? "second" : "first");
  }
  if (!otherwise.empty()) return otherwise;
  const Conversion& conversion = *candidate.conversion;
  const bool is_curve = conversion.is_per_channel && conversion.takes.size() == 1;
  std::string cause = is_curve ? stretch_of_curve(candidate, cases, codes) : "";
  if (cause.empty()) cause = wrong_channels(candidate, cases, results);
  const auto wrong =
      static_cast<std::size_t>(std::ranges::count_if(codes, [](double it) { return it > 1; }));
  return fmt::format("{}; {} of the {} inputs tried are off",
                     cause.empty() ? "not known, since no one small change mends it" : cause, wrong,
                     cases.size());
}

}  // namespace hexcone::diagnosis
