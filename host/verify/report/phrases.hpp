#pragma once

#include <string>
#include <vector>

#include "verify/conformance/results.hpp"

// What every format says in the same words.
namespace hexcone::report {

using conformance::Report;
using conformance::Row;

std::string worst_error(const Row& row);

// The row's line of a table, up to the verdict.
std::vector<std::string> cells(const Row& row);

// Each way of failing, with an example.
std::string failure_details(const Row& row);

// The rows of one topic of the library.
struct Family {
  std::string name;
  std::vector<const Row*> rows{};

  std::size_t function_count() const;
  std::size_t failures() const;
  // Empty if nothing ran at that precision.
  std::string worst_error(kernel::Precision precision) const;
};

// In the order of their use.
std::vector<Family> families(const Report& report);

std::string verdict_word(bool passed, bool in_colour = false);
std::string tally(const Report& report);
// A line for each thing that the device cannot run.
std::string not_run_lines(const std::vector<std::string>& lacks);
std::string unpromised_text(const Report& report);

}  // namespace hexcone::report
