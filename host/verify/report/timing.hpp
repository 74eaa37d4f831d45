#pragma once

#include <string>

#include "verify/bench/timing.hpp"

// What `bench` measured. docs/cost.md describes both formats.
namespace hexcone::report {

std::string text_report(const bench::TimingReport& report);
std::string json_report(const bench::TimingReport& report);

}  // namespace hexcone::report
