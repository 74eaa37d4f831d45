#pragma once

#include <vector>

#include "base/files.hpp"

namespace hexcone::generate {

// The CPU library's kernels and the headers that declare them, for the shaders in these files.
std::vector<TextFile> cpu_library_files(std::vector<TextFile> shaders);

}  // namespace hexcone::generate
