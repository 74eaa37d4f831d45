#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace hexcone::lint {

// The paths that git tracks, from the top of its work tree. They are read from the index, as
// gitformat-index(5) defines it, since git refuses a checkout that another user owns, as in CI.
std::vector<std::string> tracked_paths(const std::filesystem::path& top);

}  // namespace hexcone::lint
