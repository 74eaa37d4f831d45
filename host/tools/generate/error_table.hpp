#pragma once

#include <filesystem>

#include "library/catalog/catalog.hpp"

namespace hexcone::generate {

// The functions that docs/errors.md lacks, or measured before their code or domain last changed.
catalog::Entries unmeasured_functions(const std::filesystem::path& project);

// Measures those, and keeps the other rows. No GL context may have been opened before.
void update_error_table(const std::filesystem::path& project);

}  // namespace hexcone::generate
