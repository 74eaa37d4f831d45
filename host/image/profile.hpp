#pragma once

#include "image/codecs.hpp"

namespace hexcone::image {

// Converts the pixels by their profile or their tags, or from CMYK, and adds a note of it. sRGB is
// left alone.
void convert_to_srgb(Decoded& decoded);

}  // namespace hexcone::image
