#pragma once

#include <string>

#include "verify/conformance/results.hpp"

// What `verify` and `check` found, for people.
namespace hexcone::report {

// The table, each failure in detail, and a count.
std::string text_report(const conformance::Report& report, bool in_colour);

// The same if it fits 50 lines of 120 columns. If not, a summary that does: as many failures as
// there is room for, and a line for each family.
std::string screen_report(const conformance::Report& report, bool in_colour);

// The first failure of each check, for as long as they fit that many lines.
std::string failures_within(std::ptrdiff_t lines, const conformance::Report& report,
                            bool in_colour);

// The page around any report. The verdict and the body are markup.
std::string html_page(bool passed, const std::string& verdict, const std::string& body);

}  // namespace hexcone::report
