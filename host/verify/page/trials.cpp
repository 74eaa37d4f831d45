#include "verify/page/trials.hpp"

#include <array>
#include <span>

#include "base/random.hpp"
#include "verify/bench/timing.hpp"
#include "verify/conformance/judge.hpp"
#include "verify/conformance/probe_plan.hpp"
#include "verify/conformance/results.hpp"
#include "verify/page/packer.hpp"
#include "verify/page/tolerance.hpp"

namespace hexcone::page {
namespace {

using namespace conformance;
using Promise = Expectation::Promise;

// The checks share these at each precision, so the page keeps its size as the library grows.
constexpr std::size_t kInputsInAll = 140'000;
constexpr std::size_t kProbeInputs = 1024;

// A set starts with its hard cases and corners. The rest of the sample is drawn from all of it.
Inputs sample_of(const Inputs& inputs, std::size_t count) {
  const std::size_t size = inputs[0].size();
  if (size <= count) return inputs;
  const std::size_t start = count * 2 / 5;
  Inputs sample(inputs.size());
  Random random(13);
  for (std::size_t row = 0; row < size; ++row) {
    if (row >= start && random.below(size - row) >= count - sample[0].size()) continue;
    for (std::size_t i = 0; i < inputs.size(); ++i) sample[i].push_back(inputs[i][row]);
  }
  return sample;
}

// A column for each component, of `value(row, component)`.
template <typename Function>
Json add_columns(Packer& packer, std::size_t rows, int components, const Function& value) {
  Json indices = Json::array();
  for (int component = 0; component < components; ++component) {
    std::vector<double> column(rows);
    for (std::size_t row = 0; row < rows; ++row) column[row] = value(row, component);
    indices.push_back(packer.add(column));
  }
  return indices;
}

Json add_column(Packer& packer, const Column& values, int components) {
  return add_columns(packer, values.size(), components,
                     [&](std::size_t row, int i) { return values[row][i]; });
}

Json rules_data(Packer& packer, const Check& check, Precision precision, const Inputs& inputs) {
  Json rules = Json::array();
  for (const Rule& rule : check.method.rules) {
    if (!rule.applies(precision)) continue;
    const auto ends = [&](Value Limits::*end) {
      return add_columns(
          packer, inputs[0].size(), width(check.signature().result),
          [&](std::size_t row, int i) { return (rule.limits(arguments_at(inputs, row)).*end)[i]; });
    };
    rules.push_back({{"breach", rule.breach},
                     {"low", ends(&Limits::low)},
                     {"high", ends(&Limits::high)},
                     {"wantsWholeNumbers", rule.wants_whole_numbers}});
  }
  return rules;
}

Json check_data(const Check& check, Precision precision, const Inputs& inputs) {
  const Signature& signature = check.signature();
  const Measure& measure = check.method.measure;
  const catalog::Bound bound = check.bound(precision).value();
  const double beyond = check.beyond.value_or(catalog::Bound()).value;
  const std::vector<Expectation> expected = expectations(check, precision, inputs);
  std::array<Component, 4> components{component_of(measure, 0), component_of(measure, 1),
                                      component_of(measure, 2), component_of(measure, 3)};
  Packer packer;
  const auto for_results = [&](const auto& value) {
    return add_columns(packer, expected.size(), width(signature.result), value);
  };
  const auto tolerances = [&](bool is_up) {
    return for_results([&](std::size_t row, int i) {
      if (expected[row].promise == Promise::Finite) return 0.0;
      return tolerance(measure, expected[row].value, components.at(static_cast<std::size_t>(i)),
                       is_up, expected[row].promise == Promise::Bounded ? bound.value : beyond);
    });
  };

  const Kernel kernel = library_kernel(catalog::Catalog::built_in(), check.calls, kWebGl.language);
  Json data{{"title", title_of(kernel.calls[0], check.is_round_trip())},
            {"calls", kernel.calls},
            {"result", result_expression(kernel)},
            {"precision", precision_name(precision)},
            {"bound", bound.value},
            {"beyond", beyond},
            {"count", expected.size()}};
  for (std::size_t i = 0; i < inputs.size(); ++i)
    data["inputs"].push_back(add_column(packer, inputs[i], width(signature.arguments[i])));
  for (const Component& it :
       std::span(components).first(static_cast<std::size_t>(width(signature.result))))
    data["components"].push_back({{"period", it.period}, {"slack", it.slack}});
  data["promise"] = add_columns(packer, expected.size(), 1, [&](std::size_t row, int) {
    return static_cast<double>(expected[row].promise);
  })[0];
  // Far finer than any bound at the precision.
  const int bits = precision == Precision::Highp ? 28 : 20;
  data["expected"] = for_results([&](std::size_t row, int i) {
    return shortened(check.reference.evaluate(arguments_at(inputs, row))[i], bits);
  });
  data["below"] = tolerances(false);
  data["above"] = tolerances(true);
  data["rules"] = rules_data(packer, check, precision, inputs);
  data["packed"] = packer.packed();
  return data;
}

Json trial_data(const OperationTest& trial) {
  Packer packer;
  const auto add = [&](const std::vector<double>& values, int bits) {
    return add_columns(packer, values.size(), 1,
                       [&](std::size_t row, int) { return shortened(values[row], bits); })[0];
  };
  Json data{{"name", trial.name},
            {"kernel", trial.kernel},
            {"component", trial.component},
            {"inexactAtStart", trial.inexact_at_start},
            {"count", trial.rows.size()},
            {"rows", add_column(packer, trial.rows, 3)},
            {"exact", add(trial.exact, 36)},
            {"ulp", add(trial.ulp, 12)},
            {"allowed", add(trial.allowed, 12)}};
  data["packed"] = packer.packed();
  return data;
}

Json probe_data() {
  Json probe{{"floor", kProbeFloor}};
  for (const char* name : {"basics", "functions"}) {
    const Kernel kernel = probe_kernel(name);
    probe["kernels"][name] = {{"source", kernel.source}, {"result", result_expression(kernel)}};
  }
  for (const auto& [precision, bits] : {std::pair("highp", kSingleBits), {"mediump", kHalfBits}}) {
    Json& format = probe["formats"][precision];
    format["fractionBits"] = bits;
    for (const OperationTest& trial : operation_tests(bits, kProbeInputs))
      format["trials"].push_back(trial_data(trial));
  }
  return probe;
}

Json races_data() {
  Json races;
  for (const bench::Race& race : bench::library_races()) {
    Json contenders;
    for (const bench::Contender& contender : race.contenders) {
      contenders.push_back(
          {{"name", contender.name},
           {"shader",
            bench::chain_program(contender.kernel, bench::Mode::Latency, kWebGl).fragment}});
    }
    races.push_back({{"job", race.job}, {"contenders", contenders}});
  }
  return races;
}

}  // namespace

Json trials_data() {
  const catalog::Catalog& library = catalog::Catalog::built_in();
  const std::vector<Check> checks = make_checks(library, library.functions());
  Json trials{{"dialect", kWebGl.name},
              {"softwareRenderers", gl::kSoftwareRenderers},
              {"unpromised", Json::array()},
              {"probe", probe_data()},
              {"races", races_data()}};
  for (const Check& check : checks) {
    const Inputs all = check.method.inputs();
    for (const Precision precision : {Precision::Highp, Precision::Mediump}) {
      if (check.bound(precision)) {
        const Inputs inputs = sample_of(admit(check, precision, all), kInputsInAll / checks.size());
        trials["checks"].push_back(check_data(check, precision, inputs));
      } else {
        trials["unpromised"].push_back(title_of(check.calls[0]->name(), check.is_round_trip()));
      }
    }
  }
  return trials;
}

}  // namespace hexcone::page
