#pragma once

#include "image/codecs.hpp"

namespace hexcone::image {

// Converts the pixels by their profile or their tags, or from CMYK, and adds a note of it. sRGB is
// left alone.
void convert_to_srgb(Decoded& decoded);

// An ICC profile of linear light in sRGB's primaries.
std::string linear_profile();

}  // namespace hexcone::image
