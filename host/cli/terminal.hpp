#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/progress.hpp"

namespace hexcone::cli {

// To stdout. Throws if it cannot be written.
void print(std::string_view text);

// To stderr, a line each.
void print_notes(const std::vector<std::string>& notes);

// Whether stdout is a terminal, and NO_COLOR is not set.
bool wants_colour();

// A bar on stderr if that is a terminal. It is wiped when the last copy of the function goes.
Progress progress_bar();

}  // namespace hexcone::cli
