#pragma once

#include <string>

#include "image/image.hpp"

namespace hexcone::image {

// Turns the picture as its EXIF block, from the TIFF header on, says that it is to be shown.
void turn_upright(Image& image, const std::string& exif);

glm::ivec2 turned_size(glm::ivec2 size, const std::string& exif);

}  // namespace hexcone::image
