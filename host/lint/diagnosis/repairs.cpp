#include "lint/diagnosis/repairs.hpp"

#include <algorithm>
#include <glm/common.hpp>
#include <glm/vector_relational.hpp>
#include <numeric>

#include "run/arithmetic/edits.hpp"

namespace hexcone::diagnosis {
namespace {

using arithmetic::Id;
using arithmetic::Op;
using Misses = std::vector<double>;

constexpr double kNearlyAll = 0.97;

// Each repair that is tried costs some runs of the whole function. Of repairs times operations.
constexpr std::size_t kMostWork = 100000;

Misses misses_of(const Candidate& candidate, std::span<const Case> cases,
                 const std::vector<Value>& weights) {
  const std::vector<Value> results =
      results_of(candidate.compiled->machine, candidate.conventions, cases);
  const Operand& operand = candidate.conversion->gives;
  Misses misses;
  for (std::size_t row = 0; row < cases.size(); ++row) {
    const Value miss = difference(operand, results[row], cases[row].expected) * weights[row];
    for (int i = 0; cases[row].is_judged && i < operand.width; ++i)
      misses.push_back(std::isfinite(miss[i]) ? std::asinh(miss[i]) : 10);
  }
  return misses;
}

double squares_of(const Misses& misses) {
  return std::inner_product(misses.begin(), misses.end(), misses.begin(), 0.0);
}

// By Gauss and Newton's method. It gives up as soon as it gains little.
double best_value(double value, Misses misses, const std::function<Misses(double)>& misses_at) {
  for (int round = 0; round < 12; ++round) {
    const double step = 1e-3 * std::max(std::abs(value), 1e-2);
    Misses slopes = misses_at(value + step);
    std::ranges::transform(slopes, misses, slopes.begin(), std::minus());
    if (squares_of(slopes) == 0) break;
    const double move = -step *
                        std::inner_product(slopes.begin(), slopes.end(), misses.begin(), 0.0) /
                        squares_of(slopes);
    double share = 1;
    Misses next = misses_at(value + move);
    for (const double other : {0.3, 3.0}) {
      if (squares_of(next) < 0.8 * squares_of(misses)) break;
      share = other;
      next = misses_at(value + share * move);
    }
    if (!(squares_of(next) < 0.8 * squares_of(misses))) break;
    value += share * move;
    misses = std::move(next);
  }
  return value;
}

// What is done with a constant.
struct Use {
  bool only_scales = true;  // it multiplies, divides or raises
  bool only_compares = true;
};

std::map<Id, Use> constants_of(const arithmetic::Machine& machine) {
  const std::vector<arithmetic::Node>& nodes = machine.graph().nodes();
  std::map<Id, Use> constants;
  for (const Id step : machine.steps()) {
    const Op op = nodes[step].operation.op;
    if (op == Op::Integer || op >= Op::Carry) continue;
    for (const Id operand : nodes[step].operands) {
      if (operand == arithmetic::Graph::kUnset || nodes[operand].operation.op != Op::Constant)
        continue;
      const bool is_second = operand == nodes[step].operands[1];
      constants[operand].only_scales &=
          op == Op::Multiply || (is_second && (op == Op::Divide || op == Op::Power));
      constants[operand].only_compares &= op == Op::Less || op == Op::LessOrEqual;
    }
  }
  return constants;
}

// None if `read` is no input. The test is of which component each is.
std::vector<Id> inputs_where(const arithmetic::Machine& machine, Id read,
                             bool (*may_be_meant)(std::uint32_t found, std::uint32_t right)) {
  const std::vector<arithmetic::Node>& nodes = machine.graph().nodes();
  std::vector<Id> others;
  for (const Id it : machine.inputs()) {
    if (nodes[read].operation.op == Op::Input && it != read &&
        may_be_meant(nodes[read].operation.detail, nodes[it].operation.detail))
      others.push_back(it);
  }
  return others;
}

// The steps that do one thing with one value, as for each channel of a vector times a scalar.
using Readers = std::map<std::tuple<Id, std::size_t, Op>, std::vector<Id>>;

Readers readers_among(const std::vector<Id>& steps, const std::vector<arithmetic::Node>& nodes) {
  Readers readers;
  for (const Id step : steps) {
    for (std::size_t place = 0; place < 3 && nodes[step].operation.op < Op::Carry; ++place)
      readers[{nodes[step].operands.at(place), place, nodes[step].operation.op}].push_back(step);
  }
  return readers;
}

// What one of the steps reads, and the other thing that mends it.
std::optional<std::pair<Id, Id>> mending_swap(arithmetic::Machine& machine,
                                              const std::vector<Id>& steps,
                                              const std::function<std::vector<Id>(Id)>& others_than,
                                              const std::function<bool()>& is_mended) {
  const std::vector<arithmetic::Node>& nodes = machine.graph().nodes();
  std::size_t work = 0;
  for (const auto& [reading, all] : readers_among(steps, nodes)) {
    const auto [read, place, op] = reading;
    const auto mends = [&, found = read, at = place](std::span<const Id> some, Id other) {
      if (other >= some[0] && nodes[other].operation.op != Op::Input) return false;
      work += machine.steps().size();
      for (const Id step : some) machine.set_operand(step, at, other);
      const bool is_right = is_mended();
      for (const Id step : some) machine.set_operand(step, at, found);
      return is_right;
    };
    for (const Id other : others_than(read)) {
      for (std::size_t i = 0; i < all.size() && work <= 4 * kMostWork; ++i) {
        const std::span rest = std::span(all).subspan(i);
        if (mends(rest.first(1), other) || (rest.size() >= 3 && mends(rest.first(3), other)))
          return std::pair(read, other);
      }
    }
  }
  return std::nullopt;
}

bool is_passed_on(double number, const Arguments& input) {
  return number == 1 || number == 0 || std::ranges::any_of(input, [&](const Value& it) {
           return glm::any(glm::lessThan(glm::abs(it - number), Value(1e-4)));
         });
}

}  // namespace

Agreement agreement_of(const Candidate& candidate, std::span<const Case> cases) {
  const Conversion& conversion = *candidate.conversion;
  const std::vector<Value> results =
      results_of(candidate.compiled->machine, candidate.conventions, cases);
  const std::vector<Value> weights = weights_for(conversion, cases);
  Agreement sum;
  double count = 0;
  double worked_out_count = 0;
  for (std::size_t row = 0; row < cases.size(); ++row) {
    if (!cases[row].is_judged) continue;
    const double codes = codes_off(conversion, cases[row], results[row]);
    const Value miss =
        difference(conversion.gives, results[row], cases[row].expected) * weights[row];
    ++count;
    sum.unchanged +=
        glm::all(glm::lessThan(glm::abs(results[row] - cases[row].input[0]), Value(4e-3))) ? 1 : 0;
    sum.right += codes <= 1 ? 1 : 0;
    sum.near += codes <= 8 ? 1 : 0;
    for (int i = 0; i < conversion.gives.width; ++i) {
      const double agrees = std::abs(miss[i]) < 5e-3 ? 1 : 0;
      const double counts = is_passed_on(cases[row].expected[i], cases[row].input) ? 0 : 1;
      sum.numbers += agrees;
      sum.worked_out += counts * agrees;
      worked_out_count += counts;
    }
  }
  count = std::max(count, 1.0);
  return {sum.right / count, sum.near / count, sum.numbers / count / conversion.gives.width,
          sum.worked_out / std::max(worked_out_count, 1.0), sum.unchanged / count};
}

std::optional<WrongConstant> wrong_constant(const Candidate& candidate,
                                            std::span<const Case> cases) {
  arithmetic::Machine& machine = candidate.compiled->machine;
  const std::map<Id, Use> constants = constants_of(machine);
  if (constants.size() * machine.steps().size() > kMostWork) return std::nullopt;
  const std::vector<Value> weights = weights_for(*candidate.conversion, cases);
  const Misses as_written = misses_of(candidate, cases, weights);
  std::optional<WrongConstant> best;
  double least = squares_of(as_written) / 30;
  for (const auto& [id, use] : constants) {
    const double found = machine.graph().nodes()[id].value;
    const auto misses_at = [&, constant = id](double value) {
      machine.set_constant(constant, static_cast<float>(value));
      return misses_of(candidate, cases, weights);
    };
    // A threshold has no slope to follow, so the usual slips are tried too.
    std::pair start(found, as_written);
    for (const double slip :
         {0.0, 10 * found, found / 10, -found, std::round(found), std::round(4 * found) / 4}) {
      Misses misses = misses_at(slip);
      if (squares_of(misses) < 0.5 * squares_of(start.second)) start = {slip, std::move(misses)};
    }
    const double right = best_value(start.first, start.second, misses_at);
    const double left =
        std::abs(right - found) < 1e-4 * std::abs(found) ? least : squares_of(misses_at(right));
    if (left < least && agreement_of(candidate, cases).right >= kNearlyAll) {
      least = left;
      // What is left of a term may make up for rounding elsewhere, by under half a code.
      const bool vanishes =
          std::abs(right) < 2e-3 * std::abs(found) + 1e-7 ||
          (!use.only_scales && std::abs(right) < std::min(0.5 / 255, std::abs(found) / 20));
      best = {found, vanishes ? 0 : right,
              vanishes || (use.only_scales && std::abs(right - 1) < 2e-3), use.only_compares};
    }
    machine.set_constant(id, found);
  }
  return best;
}

std::optional<WrongChannel> wrong_channel(const Candidate& candidate, std::span<const Case> cases) {
  const std::vector<Value> weights = weights_for(*candidate.conversion, cases);
  const double least = squares_of(misses_of(candidate, cases, weights)) / 30;
  CompiledFunction whole = *candidate.compiled;
  Candidate mended = candidate;
  mended.compiled = &whole;
  const auto is_mended = [&] {
    // A few cases rule most swaps out.
    return squares_of(misses_of(mended, cases.first(std::min<std::size_t>(cases.size(), 12)),
                                weights)) < least &&
           squares_of(misses_of(mended, cases, weights)) < least &&
           agreement_of(mended, cases).right >= kNearlyAll;
  };
  const std::vector<arithmetic::Node>& nodes = whole.machine.graph().nodes();
  const auto same_argument = [&](Id read) {
    return inputs_where(whole.machine, read, [](std::uint32_t found, std::uint32_t right) {
      return right / 4 == found / 4 && right % 4 < 3;
    });
  };
  const std::vector<Id> steps = whole.machine.steps();
  if (const auto swap = mending_swap(whole.machine, steps, same_argument, is_mended)) {
    const std::uint32_t found = nodes[swap->first].operation.detail;
    return WrongChannel{found / 4, static_cast<int>(found % 4),
                        static_cast<int>(nodes[swap->second].operation.detail % 4)};
  }

  // There are many more of these to try, so it has to be partly right or named.
  constexpr double kPartlyRight = 0.25;
  if (whole.machine.uses(Op::Repeat) || (candidate.hint < foreign::Hint::Names &&
                                         agreement_of(candidate, cases).numbers < kPartlyRight))
    return std::nullopt;
  whole.machine.keep_all_steps();
  if (!mending_swap(whole.machine, steps, arithmetic::Siblings(whole.machine), is_mended))
    return std::nullopt;
  return WrongChannel{.is_of_an_argument = false};
}

std::optional<std::size_t> wrong_layer(const Candidate& candidate, std::span<const Case> cases) {
  if (candidate.conversion->kind != catalog::FunctionKind::Blend) return std::nullopt;
  // Each channel has the same fault, so only the first is mended and looked at.
  const std::vector<Value> weights(cases.size(), Value(1, 0, 0, 0));
  const double least = squares_of(misses_of(candidate, cases, weights)) / 1000;
  arithmetic::Machine& machine = candidate.compiled->machine;
  const auto other_colour = [&](Id read) {
    return inputs_where(machine, read, [](std::uint32_t found, std::uint32_t right) {
      return found % 4 == 0 && found + right == 4;
    });
  };
  const auto swap = mending_swap(machine, machine.steps(), other_colour, [&] {
    return squares_of(misses_of(candidate, cases, weights)) < least;
  });
  if (!swap) return std::nullopt;
  return machine.graph().nodes()[swap->first].operation.detail / 4;
}

std::optional<Candidate> with_fitted_scale(Candidate candidate) {
  const Conversion& conversion = *candidate.conversion;
  const auto is_free = [&](const Operand& operand, const ChannelEncoding& it) {
    return has_free_scale(conversion, operand) || is_packed_lab(operand, it);
  };
  const bool is_result = is_free(conversion.gives, candidate.conventions.result);
  if (!is_result && !is_free(conversion.takes[0], candidate.conventions.arguments[0]))
    return std::nullopt;
  ChannelEncoding& encoding =
      is_result ? candidate.conventions.result : candidate.conventions.arguments[0];
  const bool is_lab = is_packed_lab(is_result ? conversion.gives : conversion.takes[0], encoding);
  const Cases& cases = cases_of(conversion, CaseSet::Plain);
  const std::vector<Value> weights = weights_for(conversion, cases);
  // With a wrong scale, any order may have seemed the nearest.
  candidate.conventions.result.order = candidate.conventions.arguments[0].order =
      foreign::kOurOrder;
  // In stops, with ours at 20, which keeps the method's steps large enough.
  const auto misses_at = [&](double stops) {
    encoding = is_lab ? with_scaled_axes(encoding, std::exp2(stops - 20))
                      : scaled_light(conversion, std::exp2(stops - 20));
    return misses_of(candidate, cases, weights);
  };
  const double as_guessed = std::log2(encoding.scale.y) + 20;
  std::pair start(as_guessed, misses_at(as_guessed));
  for (int stops = 10; stops <= 34; stops += 2) {
    Misses misses = misses_at(stops);
    if (squares_of(misses) < squares_of(start.second)) start = {stops, std::move(misses)};
  }
  misses_at(best_value(start.first, start.second, misses_at));
  if (agreement_of(candidate, cases).right < kNearlyAll) return std::nullopt;
  return candidate;
}

std::vector<CompiledFunction> transpositions_of(const CompiledFunction& compiled) {
  constexpr std::size_t kMostMatrices = 4;
  const std::vector<arithmetic::Matrix> matrices = matrices_in(compiled.machine);
  std::vector<CompiledFunction> all;
  if (matrices.size() > kMostMatrices) return all;
  for (const arithmetic::Matrix& matrix : matrices)
    all.emplace_back(compiled).machine = with_transposed(compiled.machine, {&matrix, 1});
  if (matrices.size() > 1)
    all.emplace_back(compiled).machine = with_transposed(compiled.machine, matrices);
  return all;
}

}  // namespace hexcone::diagnosis
