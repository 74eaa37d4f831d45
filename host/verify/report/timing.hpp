#pragma once

#include <string>

#include "verify/bench/timing.hpp"
#include "verify/report/provenance.hpp"

// What `bench` measured. docs/cost.md describes both formats.
namespace hexcone::report {

// A line for each contender, on noise.
std::string screen_report(const bench::TimingReport& report);
std::string text_report(const bench::TimingReport& report);
std::string json_report(const bench::TimingReport& report, const Provenance& run);

}  // namespace hexcone::report
