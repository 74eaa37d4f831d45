#include "verify/conformance/judge.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/error.hpp"
#include "base/parts.hpp"

namespace hexcone::conformance {

using Promise = Expectation::Promise;

namespace {

Expectation expectation_of(const Check& check, Precision precision, const Arguments& input) {
  const bool is_inside = check.in_domain(input);
  if (is_inside ? !is_resolved(check, precision, input) : !check.beyond) return {};
  const std::optional<double> allowance =
      check.allowance ? std::optional(check.allowance(input, precision)) : std::nullopt;
  if (allowance > check.bound(precision).value().value) return {};
  return {is_inside ? Promise::Bounded : Promise::BoundedBeyondDomain,
          check.reference.evaluate(input), allowance};
}

}  // namespace

std::vector<Expectation> expectations(const Check& check, Precision precision,
                                      const Inputs& inputs) {
  std::vector<Expectation> all(inputs[0].size());
  on_every_core(all.size(), kRowsForACore, [&](std::size_t begin, std::size_t end) {
    Arguments input{};
    for (std::size_t row = begin; row < end; ++row) {
      kernel::load_row(input, inputs, row);
      all[row] = expectation_of(check, precision, input);
    }
    return end;
  });
  return all;
}

std::vector<double> Judge::add(const Inputs& inputs, const std::vector<Expectation>& expected,
                               const Column& results) {
  if (results.size() != inputs[0].size()) {
    throw InputError("there are {} results for {} inputs", results.size(), inputs[0].size());
  }
  std::vector<double> shares(results.size());
  const auto judge_part = [&](std::size_t begin, std::size_t end) {
    Judge part(check_, precision_);
    Sample sample;
    for (std::size_t row = begin; row < end; ++row) {
      kernel::load_row(sample.input, inputs, row);
      sample.expected = expected[row].value;
      sample.actual = results[row];
      sample.error = 0;
      if (!part.passes(sample, expected[row])) ++part.verdict_.failed;
      const bool is_beyond = expected[row].promise == Promise::BoundedBeyondDomain;
      if (sample.error != 0)
        shares[row] = sample.error /
                      (is_beyond ? check_.beyond->value : expected[row].allowance.value_or(bound_));
    }
    part.verdict_.tried = end - begin;
    return part.verdict_;
  };
  for (const Verdict& part : on_every_core(results.size(), kRowsForACore, judge_part)) append(part);
  return shares;
}

void Judge::append(const Verdict& later) {
  if (later.measured != 0) keep_worst(later.worst, later.measured);
  for (const Fault& fault : later.faults) record(fault.what, fault.example, fault.count);
  verdict_.tried += later.tried;
  verdict_.failed += later.failed;
  verdict_.not_finite += later.not_finite;
  verdict_.worst_finite_error = std::max(verdict_.worst_finite_error, later.worst_finite_error);
}

void Judge::add_ramp(const Inputs& ramp, const Column& results) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  Value brightest(-kInfinity);
  for (std::size_t row = 0; row < results.size(); ++row) {
    Sample sample{arguments_at(ramp, row), brightest, results[row]};
    for (int i = 0; i < std::min(width(check_.signature().result), 3); ++i) {
      const double result = sample.actual[i];
      // The straight piece of a curve may overflow, far below black.
      if (result < kInfinity && result >= brightest[i]) {
        brightest[i] = result;
        continue;
      }
      const double fall = (brightest[i] - result) / std::max(std::abs(brightest[i]), 1.0);
      sample.error = std::max(sample.error, std::isfinite(fall) ? fall : kInfinity);
    }
    if (sample.error <= bound_) continue;
    ++verdict_.failed;
    record("a brighter grey gives a darker result, or none", sample);
  }
  verdict_.tried += results.size();
}

bool Judge::passes(Sample& sample, const Expectation& expected) {
  const Promise promise = expected.promise;
  if (!is_finite(sample.actual)) {
    ++verdict_.not_finite;
    sample.expected = check_.reference.evaluate(sample.input);
    sample.error = std::numeric_limits<double>::infinity();
    keep_worst(sample);
    record(check_.in_domain(sample.input) ? "NaN or infinity" : "NaN or infinity beyond the domain",
           sample);
    return false;
  }
  if (promise == Promise::Finite) return true;

  // A NaN would slip through the measures' max().
  sample.error = is_finite(sample.expected) ? check_.method.measure(sample.actual, sample.expected)
                                            : std::numeric_limits<double>::infinity();
  if (promise == Promise::BoundedBeyondDomain) {
    if (sample.error <= check_.beyond->value) return true;
    record("the error is over the bound for beyond the domain", sample);
    return false;
  }
  keep_worst(sample);
  verdict_.worst_finite_error = std::max(verdict_.worst_finite_error, sample.error);
  bool passed = sample.error <= expected.allowance.value_or(bound_);
  if (!passed) {
    record(sample.error > bound_ ? "the error is over the bound"
                                 : "the error is more than its functions' contracts add up to",
           sample);
  }
  for (const Rule& rule : check_.method.rules) {
    if (rule.applies(precision_) && !rule.holds(sample.input, sample.actual)) {
      record(rule.breach, sample);
      passed = false;
    }
  }
  return passed;
}

void Judge::keep_worst(const Sample& sample, std::size_t count) {
  if (verdict_.measured == 0 || sample.error > verdict_.worst.error) verdict_.worst = sample;
  verdict_.measured += count;
}

void Judge::record(std::string_view what, const Sample& sample, std::size_t count) {
  auto fault = std::ranges::find(verdict_.faults, what, &Fault::what);
  if (fault == verdict_.faults.end()) {
    fault = verdict_.faults.insert(fault, {std::string(what), 0, sample});
  }
  fault->count += count;
  if (sample.error > fault->example.error) fault->example = sample;
}

}  // namespace hexcone::conformance
