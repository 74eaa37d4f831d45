#pragma once

#include <string>
#include <vector>

#include "verify/conformance/check.hpp"

namespace hexcone::conformance {

struct Sample {
  Arguments input{};
  Value expected{0};
  Value actual{0};
  double error = 0;  // infinite if the result is not finite
};

// One way of failing, with its worst case.
struct Fault {
  std::string what;
  std::size_t count = 0;
  Sample example;
};

struct Verdict {
  std::size_t tried = 0;
  std::size_t measured = 0;  // of those, how many were held to the bound
  std::size_t failed = 0;
  std::size_t not_finite = 0;
  double worst_finite_error = 0;
  Sample worst;
  std::vector<Fault> faults;

  // A check that measured nothing has shown nothing.
  bool passed() const { return measured != 0 && failed == 0; }
};

// What is promised of one input. It does not depend on the language, so several can share it.
struct Expectation {
  enum class Promise { Bounded, BoundedBeyondDomain, Finite };
  Promise promise = Promise::Finite;
  Value value{0};
  std::optional<double> allowance{};  // under the bound
};

// One for each row of inputs, which come from admit().
std::vector<Expectation> expectations(const Check& check, Precision precision,
                                      const Inputs& inputs);

// Compares results with the reference, wherever they were computed.
class Judge {
 public:
  // The check must have a bound at this precision, and outlive the judge.
  Judge(const Check& check, Precision precision)
      : check_(check), precision_(precision), bound_(check.bound(precision).value().value) {}

  // One result for each row of inputs, which come from admit().
  void add(const Inputs& inputs, const Column& results) {
    add(inputs, expectations(check_, precision_, inputs), results);
  }
  // Gives each row's error as a share of its bound.
  std::vector<double> add(const Inputs& inputs, const std::vector<Expectation>& expected,
                          const Column& results);

  // Of one of grey_ramps(). Rounding may take a result below an earlier one, but only by the bound.
  void add_ramp(const Inputs& ramp, const Column& results);

  const Verdict& verdict() const { return verdict_; }

 private:
  bool passes(Sample& sample, const Expectation& expected);
  // The sample is the worst of `count`.
  void keep_worst(const Sample& sample, std::size_t count = 1);
  void record(std::string_view what, const Sample& sample, std::size_t count = 1);
  // As if its rows had been judged here, so that no verdict depends on the number of cores.
  void append(const Verdict& later);

  const Check& check_;
  Precision precision_;
  double bound_;
  Verdict verdict_;
};

}  // namespace hexcone::conformance
