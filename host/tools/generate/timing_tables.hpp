#pragma once

#include <filesystem>

namespace hexcone::generate {

// False if a function of docs/cost.md has changed since it was timed, or a race is missing there.
bool timing_tables_are_current(const std::filesystem::path& project);

void update_timing_tables(const std::filesystem::path& project);

}  // namespace hexcone::generate
