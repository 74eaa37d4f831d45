#pragma once

#include "image/notes.hpp"
#include "image/strips.hpp"

namespace hexcone::image {

// If any pixels are counted, the last strip adds a note: "12% of the pixels were " and then `fate`.
Strips counted(Strips picture, std::function<std::size_t(const Image& strip)> count_in,
               const std::string& fate, Notes& notes);

// Holds the colours of a float picture between two ends. Those that move by over half an 8-bit code
// are counted as "clipped " and then `reason`.
Strips clipped(Strips picture, float low, float high, const std::string& reason, Notes& notes);

// The same from 0 to 1, and then rounded. A picture of integers is left alone.
Strips in_integers(Strips picture, const std::string& reason, Notes& notes);

}  // namespace hexcone::image
