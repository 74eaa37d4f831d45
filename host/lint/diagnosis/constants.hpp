#pragma once

#include "lint/diagnosis/conversions.hpp"

// A formula's constants show what it is meant to be, even where its results are far off.
namespace hexcone::diagnosis {

// Without their signs. Small whole numbers, halves and quarters are in every formula.
std::vector<double> unusual_numbers_in(std::string_view source);

// To three digits, and perhaps as its reciprocal.
bool has_number(const std::vector<double>& numbers, double wanted);

// Whether they are those of a standard that is built like one of ours, and that we do not have.
bool are_of_another_standard(const std::vector<double>& numbers);

// Counts of such numbers, compared to three digits.
struct Overlap {
  std::ptrdiff_t shared = 0;
  std::ptrdiff_t only_ours = 0;
  std::ptrdiff_t only_theirs = 0;

  double share() const {
    return static_cast<double>(shared) / static_cast<double>(shared + only_ours + only_theirs + 1);
  }
};

// With those of the library's own source for it, or of the textbook's form.
Overlap overlap_of(const std::vector<double>& theirs, const Conversion& conversion);

}  // namespace hexcone::diagnosis
