#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "image/image.hpp"

namespace hexcone::illustrate {

// The guide's pictures, by their paths in the project. Each shows a scene, and then what the
// commands above it in the guide make of that. They are run by `program` in `scratch`, an empty
// folder.
std::map<std::string, image::Image> guide_pictures(const std::filesystem::path& project,
                                                   const std::filesystem::path& program,
                                                   const std::filesystem::path& scratch);

image::Image read_picture(const std::filesystem::path& path);
void write_picture(const std::filesystem::path& path, const image::Image& picture);

}  // namespace hexcone::illustrate
