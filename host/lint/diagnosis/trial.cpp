#include "lint/diagnosis/trial.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace hexcone::diagnosis {

std::string numbers_in(const Value& value, int width) {
  std::vector<std::string> numbers;
  for (int i = 0; i < width; ++i) {
    const double number = std::abs(value[i]) < 1e-12 ? 0 : value[i];
    numbers.push_back(std::isnan(number) ? "NaN" : fmt::format("{:.5g}", number));
  }
  return fmt::format(fmt::runtime(width == 1 ? "{}" : "({})"), fmt::join(numbers, ", "));
}

std::string kind_of_non_number(const Value& value) {
  return glm::any(glm::isnan(value)) ? "NaN" : "infinity";
}

std::string in_codes(double codes) {
  return fmt::format(fmt::runtime(codes < 1.1  ? "{:.2f} codes"
                                  : codes < 10 ? "{:.1f} codes"
                                               : "{:.0f} codes"),
                     codes);
}

double Trial::worst() const { return codes.empty() ? 0 : std::ranges::max(codes); }

std::vector<std::size_t> Trial::non_numbers() const {
  std::vector<std::size_t> rows;
  for (std::size_t row = 0; row < results.size(); ++row) {
    if (!kernel::is_finite(results[row])) rows.push_back(row);
  }
  return rows;
}

std::size_t Trial::telling_row() const {
  const auto is_telling = [least = 0.9 * worst()](double it) { return it >= least; };
  return static_cast<std::size_t>(std::ranges::find_if(codes, is_telling) - codes.begin());
}

Trial trial_of(const Candidate& candidate, arithmetic::Machine& machine, CaseSet set) {
  const Conversion& conversion = *candidate.conversion;
  const Cases& cases = cases_of(conversion, set);
  Trial trial{cases, results_of(machine, candidate.conventions, cases)};
  trial.codes.reserve(cases.size());
  for (std::size_t row = 0; row < cases.size(); ++row) {
    const Value& result = trial.results[row];
    trial.codes.push_back(kernel::is_finite(result) ? codes_off(conversion, cases[row], result)
                                                    : 0);
  }
  return trial;
}

Example example_of(const Candidate& candidate, const Trial& trial, std::size_t row) {
  const Conversion& conversion = *candidate.conversion;
  const Case& it = trial.cases[row];
  const ChannelEncoding& encoding = candidate.conventions.result;
  const bool is_scalar = candidate.compiled->is_scalar;
  const auto badness = [&](int i) {
    Value alone = it.expected;
    alone[i] = trial.results[row][i];
    return codes_off(conversion, it, alone);
  };
  int channel = 0;
  for (int i = 1; is_scalar && i < 3; ++i) channel = badness(i) > badness(channel) ? i : channel;
  const auto shown = [&](const Value& value, int width) {
    return is_scalar && width == 3 ? numbers_in(Value(value[channel]), 1)
                                   : numbers_in(value, width);
  };
  std::vector<std::string> arguments;
  const Arguments theirs = their_arguments(it.input, candidate.conventions);
  for (std::size_t i = 0; i < conversion.takes.size(); ++i)
    arguments.push_back(shown(theirs.at(i), conversion.takes[i].width));
  const bool is_part = is_scalar && it.label.find('#') != std::string::npos;
  return {is_part ? "a channel of " + it.label : it.label,
          fmt::format("{}", fmt::join(arguments, ", ")),
          shown(encoding.theirs(trial.results[row]), conversion.gives.width),
          it.is_judged ? shown(encoding.theirs(it.expected), conversion.gives.width) : "a number"};
}

}  // namespace hexcone::diagnosis
