#pragma once

#include "base/table.hpp"
#include "verify/conformance/probe.hpp"

// What a device's arithmetic was seen to do, in the words of every report and of `devices`.
namespace hexcone::report {

TableRow probe_heading();
TableRow probe_cells(const conformance::DeviceProbe& probe);

// A line for each departure.
std::string deviation_lines(const conformance::DeviceProbe& probe);

// The table, the departures and a blank line. It is empty if there are no probes.
std::string probes_text(const std::vector<conformance::DeviceProbe>& probes);

}  // namespace hexcone::report
