#pragma once

#include <string>

#include "image/strips.hpp"

namespace hexcone::image {

// Turns the picture as its EXIF block, from the TIFF header on, says that it is to be shown.
Strips upright(Strips picture, const std::string& exif);

}  // namespace hexcone::image
