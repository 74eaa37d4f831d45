#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "image/strips.hpp"

namespace hexcone::image {

// What the user should know was done to a picture. Each starts with the file's name.
using Notes = std::vector<std::string>;

// A PNG or JPEG, known by its content: upright, and in sRGB.
Strips open_image(const std::filesystem::path& path, Notes& notes);
inline Image read_image(const std::filesystem::path& path, Notes& notes) {
  return whole(open_image(path, notes));
}

// Throws if the path cannot be written, or if its extension names a format other than PNG or JPEG.
void check_output(const std::filesystem::path& path);

// The depth that write_image would give a channel.
int bits_written(const std::filesystem::path& path, Layout layout);

// JPEG for .jpg and .jpeg, and otherwise PNG. The file is replaced whole or not at all.
void write_image(const std::filesystem::path& path, Strips picture, Notes& notes);

std::string png_bytes(const Image& image);

}  // namespace hexcone::image
