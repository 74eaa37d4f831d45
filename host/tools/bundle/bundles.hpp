#pragma once

#include <vector>

#include "base/files.hpp"

// The files of each package that come from the shaders, by their paths in it.
namespace hexcone::bundle {

std::vector<TextFile> npm_files();
std::vector<TextFile> unity_files();
std::vector<TextFile> unreal_files();

// Unity ignores whatever has no such file beside it, in a package that it may not write to.
TextFile unity_meta_file(const std::string& path, bool is_folder);

}  // namespace hexcone::bundle
