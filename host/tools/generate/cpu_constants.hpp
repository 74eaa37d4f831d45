#pragma once

#include <string>

// The CPU library's fitted numbers, as C++ headers. Each runs its fits, which takes seconds.
namespace hexcone::generate {

std::string integer_tables_header();
std::string fitted_header();

}  // namespace hexcone::generate
