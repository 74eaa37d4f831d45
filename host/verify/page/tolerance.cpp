#include "verify/page/tolerance.hpp"

#include <bit>
#include <cstdint>

namespace hexcone::page {
namespace {

using conformance::Measure;
using conformance::Value;

// A float with only its top bits: these rise with it, so they can be bisected.
constexpr int kDroppedBits = 11;

std::uint32_t rank_of(float value) { return std::bit_cast<std::uint32_t>(value) >> kDroppedBits; }
double value_of(std::uint32_t rank) { return std::bit_cast<float>(rank << kDroppedBits); }

double error_of_move(const Measure& measure, const Value& expected, int component, double move) {
  Value actual = expected;
  actual[component] += move;
  return measure(actual, expected);
}

}  // namespace

Component component_of(const Measure& measure, int index) {
  const auto error = [&](double move) { return error_of_move(measure, Value(0), index, move); };
  Component component{.index = index};
  // A hue is in turns, or in sixths of one.
  for (const int period : {6, 1}) {
    if (error(period) < error(period / 2.0)) component.period = period;
  }
  component.slack = tolerance(measure, Value(0), component, true, 0);
  return component;
}

double tolerance(const Measure& measure, const Value& expected, const Component& component,
                 bool is_up, double bound) {
  std::uint32_t passes = 0;
  std::uint32_t fails =
      rank_of(component.period != 0 ? static_cast<float>(component.period) / 2 : 3e38F) + 1;
  while (fails - passes > 1) {
    const std::uint32_t middle = (passes + fails) / 2;
    const double move = (component.slack + value_of(middle)) * (is_up ? 1 : -1);
    (error_of_move(measure, expected, component.index, move) <= bound ? passes : fails) = middle;
  }
  return value_of(passes);
}

}  // namespace hexcone::page
