#include "conformance/judge.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "support/error.hpp"

namespace hexcone::conformance {

void Judge::add(const Inputs& inputs, const Column& results) {
  if (results.size() != inputs[0].size()) {
    throw InputError("there are {} results for {} inputs", results.size(), inputs[0].size());
  }
  for (std::size_t row = 0; row < results.size(); ++row) {
    if (!passes({arguments_at(inputs, row), Value(0), results[row]})) ++verdict_.failed;
  }
  verdict_.tried += results.size();
}

bool Judge::passes(Sample sample) {
  if (!is_finite(sample.actual)) {
    ++verdict_.not_finite;
    sample.expected = check_.reference.evaluate(sample.input);
    sample.error = std::numeric_limits<double>::infinity();
    keep_worst(sample);
    record(check_.in_domain(sample.input) ? "NaN or infinity" : "NaN or infinity beyond the domain",
           sample);
    return false;
  }
  if (!check_.in_domain(sample.input)) return passes_beyond_domain(sample);
  if (!is_resolved(check_, precision_, sample.input)) return true;

  measure(sample);
  keep_worst(sample);
  verdict_.worst_finite_error = std::max(verdict_.worst_finite_error, sample.error);
  bool passed = sample.error <= bound_;
  if (!passed) record("the error is over the bound", sample);
  for (const Rule& rule : check_.method.rules) {
    const bool applies = precision_ == Precision::Highp || rule.holds_in_mediump;
    if (applies && !rule.holds(sample.input, sample.actual)) {
      record(rule.breach, sample);
      passed = false;
    }
  }
  return passed;
}

bool Judge::passes_beyond_domain(Sample sample) {
  if (!check_.beyond) return true;
  measure(sample);
  if (sample.error <= check_.beyond->value) return true;
  record("the error is over the bound for beyond the domain", sample);
  return false;
}

void Judge::measure(Sample& sample) const {
  sample.expected = check_.reference.evaluate(sample.input);
  // A NaN would slip through the measures' max().
  sample.error = is_finite(sample.expected) ? check_.method.measure(sample.actual, sample.expected)
                                            : std::numeric_limits<double>::infinity();
}

void Judge::keep_worst(const Sample& sample) {
  if (verdict_.measured++ == 0 || sample.error > verdict_.worst.error) verdict_.worst = sample;
}

void Judge::record(std::string_view what, const Sample& sample) {
  auto fault = std::ranges::find(verdict_.faults, what, &Fault::what);
  if (fault == verdict_.faults.end()) {
    fault = verdict_.faults.insert(fault, {std::string(what), 0, sample});
  }
  ++fault->count;
  if (sample.error > fault->example.error) fault->example = sample;
}

}  // namespace hexcone::conformance
