#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "image/image.hpp"

namespace hexcone::image {

// What the user should know was done to a picture. Each starts with the file's name.
using Notes = std::vector<std::string>;

// A PNG or JPEG, known by its content: upright, and in sRGB.
Image read_image(const std::filesystem::path& path, Notes& notes);

// The size that read_image would give, found without taking memory for pixels.
glm::ivec2 upright_size(const std::filesystem::path& path);

// Throws if the path cannot be written, or if its extension names a format other than PNG or JPEG.
void check_output(const std::filesystem::path& path);

// The depth that write_image would give a channel.
int bits_written(const std::filesystem::path& path, Layout layout);

// JPEG for .jpg and .jpeg, and otherwise PNG. The file is replaced whole or not at all.
void write_image(const std::filesystem::path& path, const Image& image, Notes& notes);

std::string png_bytes(const Image& image);

}  // namespace hexcone::image
