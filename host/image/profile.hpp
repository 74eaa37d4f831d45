#pragma once

#include "image/codecs.hpp"

namespace hexcone::image {

struct ColourConversion {
  // From floats in sRGB back to floats in the file's own space. None if there is no need, or no
  // way.
  std::function<Strips(Strips)> undo{};
  bool can_be_undone = true;
  // Then the pixels are an ordinary picture's, and are floats only so that `undo` loses nothing.
  bool is_within_srgb = false;
  std::string origin{};  // for a note, as in "its gAMA of 1". Empty if nothing need be said
};

// Converts the pixels by their profile or their tags, or from CMYK. sRGB is left alone.
ColourConversion convert_to_srgb(DecodedImage& decoded);

// An ICC profile of linear light in sRGB's primaries.
std::string linear_profile();

}  // namespace hexcone::image
