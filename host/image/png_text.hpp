#pragma once

#include <map>

#include "image/codecs.hpp"

namespace hexcone::image {

// The data of each, by its type.
using PngChunks = std::multimap<std::string_view, std::string_view>;

// Takes XMP from the chunks of text, and Exif too unless the picture has that already.
void read_png_text(const PngChunks& chunks, Decoded& decoded);

}  // namespace hexcone::image
