#pragma once

#include <string>

#include "conformance/results.hpp"

// The HTML report's pictures, as markup that needs no other file.
namespace hexcone::report {

std::string heat_map_html(const conformance::Plots& plots);
std::string heat_legend_html();

// The results along the greys, and under them their error.
std::string curves_html(const conformance::Plots& plots, double bound);

}  // namespace hexcone::report
