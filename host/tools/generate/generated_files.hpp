#pragma once

#include <vector>

#include "base/files.hpp"

namespace hexcone::generate {

// Every committed file that is made from others, named by its path in the project.
std::vector<TextFile> generated_files(const std::filesystem::path& project);

}  // namespace hexcone::generate
