#pragma once

#include <string>
#include <vector>

#include "verify/conformance/plots.hpp"
#include "viewer/chart.hpp"

// One function along a line of inputs: its results, and their errors.
namespace hexcone::viewer {

// As one form of it, run in one way, gave them.
struct Trace {
  std::string name;
  conformance::ErrorMap survey;
  double bound = 0;
  std::size_t colour = 0;  // of six
};

// The results are those of the trace with that index, over the reference's.
void draw_plots(const conformance::Check& check, const Axis& across,
                const std::vector<Trace>& traces, std::size_t shown);

// The same as a table, with tabs between its columns.
std::string plots_as_text(const conformance::Check& check, const std::vector<Trace>& traces,
                          std::size_t shown);

}  // namespace hexcone::viewer
