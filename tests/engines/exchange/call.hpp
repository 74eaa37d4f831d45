#pragma once

#include <filesystem>

#include "library/catalog/catalog.hpp"

namespace hexcone::tests {

// Runs `calls` in turn on each of the `rows` in a JSON file, and replaces the file with the
// results. If the file has a `source`, its function `f` runs in their place, with their arguments
// and result.
// It is GLSL, unless the file names a `dialect`.
void call_on_rows(const std::filesystem::path& file, const catalog::Entries& calls);

}  // namespace hexcone::tests
