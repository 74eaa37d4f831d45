#pragma once

#include <string>

// The CPU library's fitted numbers, as C++ headers. Each runs its fits, which takes seconds.
namespace hexcone::generate {

std::string integer_tables_header();
std::string fitted_header();

// The definitions of NAME, NAMELow and NAMEHigh, which cpu::power takes for that exponent.
std::string power_tables(const std::string& name, double exponent);

}  // namespace hexcone::generate
