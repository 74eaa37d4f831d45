#pragma once

#include <string>

#include "verify/conformance/results.hpp"

// The HTML report's pictures, as markup that needs no other file.
namespace hexcone::report {

// The error on a slice of the inputs; the results along their diagonal; and the error there.
std::string plots_html(const conformance::Plots& plots, double bound);

std::string heat_legend_html();

}  // namespace hexcone::report
