#pragma once

#include "image/notes.hpp"
#include "image/strips.hpp"

namespace hexcone::image {

// Holds the colours of a float picture between two ends. If that moved any by over half an 8-bit
// code, the last strip adds a note: "12% of the pixels were clipped " and then `reason`.
Strips clipped(Strips picture, float low, float high, const std::string& reason, Notes& notes);

// The same from 0 to 1, and then rounded. A picture of integers is left alone.
Strips in_integers(Strips picture, const std::string& reason, Notes& notes);

}  // namespace hexcone::image
