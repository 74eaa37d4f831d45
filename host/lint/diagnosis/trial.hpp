#pragma once

#include "lint/diagnosis/finding.hpp"
#include "lint/diagnosis/ranking.hpp"

namespace hexcone::diagnosis {

// A function's results on some cases.
struct Trial {
  const Cases& cases;
  std::vector<Value> results;
  std::vector<double> codes{};  // 0 for what is not a number

  double worst() const;
  std::vector<std::size_t> non_numbers() const;
  // The best known input that is nearly the worst.
  std::size_t telling_row() const;
};

// The machine is the candidate's function, under any model.
Trial trial_of(const Candidate& candidate, arithmetic::Machine& machine, CaseSet set);

// As a source would write them, to five digits.
std::string numbers_in(const Value& value, int width);

// Such as "8.6 codes".
std::string in_codes(double codes);

// "NaN" or "infinity".
std::string kind_of_non_number(const Value& value);

// A scalar function is shown on the channel that is the worst.
Example example_of(const Candidate& candidate, const Trial& trial, std::size_t row);

}  // namespace hexcone::diagnosis
