#pragma once

#include <functional>
#include <string>
#include <vector>

#include "verify/conformance/results.hpp"
#include "verify/conformance/search.hpp"

namespace hexcone::tests {

// The results of each form of a check's calls, in the order of the forms.
using EvaluateAll = std::function<std::vector<kernel::Column>(const kernel::Inputs&)>;

// Holds code that runs on the CPU to a check, as `verify` holds a shader: on the usual inputs, and
// then on those of the search. The rows point into `forms`.
inline std::vector<conformance::Row> judge_forms(const conformance::Check& check,
                                                 const std::vector<std::string>& forms,
                                                 const EvaluateAll& evaluate,
                                                 std::size_t search_rounds) {
  using conformance::Search;
  constexpr kernel::Precision kHighp = kernel::Precision::Highp;
  kernel::Inputs inputs = admit(check, kHighp, check.method.inputs());
  Search search(check, kHighp, inputs,
                write_snippet(catalog::Catalog::built_in(), check.calls, languages::Language::Glsl),
                0);
  std::vector judges(forms.size(), conformance::Judge(check, kHighp));
  for (std::size_t step = 0; step <= search_rounds * Search::kStepsInRound; ++step) {
    const std::vector<conformance::Expectation> expected = expectations(check, kHighp, inputs);
    const std::vector<kernel::Column> results = evaluate(inputs);
    std::vector<double> worst(expected.size());
    for (std::size_t i = 0; i < forms.size(); ++i) {
      std::ranges::transform(judges[i].add(inputs, expected, results.at(i)), worst, worst.begin(),
                             [](double a, double b) { return std::max(a, b); });
    }
    search.learn(inputs, worst);
    inputs = search.next();
  }
  std::vector<conformance::Row> rows;
  for (std::size_t i = 0; i < forms.size(); ++i) {
    rows.push_back({.function = check.calls[0]->name(),
                    .inverse = check.is_round_trip() ? check.calls[1]->name() : "",
                    .signature = check.signature(),
                    .variant = {},
                    .bound = check.bounds.highp,
                    .verdict = judges[i].verdict()});
    rows.back().variant.dialect.name = forms[i];
  }
  return rows;
}

}  // namespace hexcone::tests
