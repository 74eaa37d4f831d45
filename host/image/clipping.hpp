#pragma once

#include "image/notes.hpp"
#include "image/strips.hpp"

namespace hexcone::image {

// If any pixels are counted, the last strip tells: "12% of the pixels were " and then `fate`.
Strips counted(Strips picture, std::function<std::size_t(const Image& strip)> count_in,
               const std::string& fate, const NoteSink& tell);

// Holds the colours of a float picture between two ends. Those that move by over half an 8-bit code
// are counted as "clipped " and then `reason`.
Strips clipped(Strips picture, float low, float high, const std::string& reason,
               const NoteSink& tell);

// The same to what a file of floats, or of halves, holds.
Strips held_to_floats(Strips picture, bool are_halves, const NoteSink& tell);

// The same from 0 to 1, and then rounded. A picture of integers is left alone.
Strips in_integers(Strips picture, const std::string& reason, const NoteSink& tell);

}  // namespace hexcone::image
