#pragma once

#include "image/notes.hpp"
#include "image/strips.hpp"

// Between our pixels and those of HDR files, which may be premultiplied, or not be numbers.
namespace hexcone::image {

// Beyond any light, and yet finite when it is encoded.
inline constexpr float kMostLight = 1e30F;

// Of floats. NaN becomes 0, and infinity the largest half.
Strips made_finite(Strips picture, const NoteSink& tell);

// A pixel of floats that has light but no alpha, as a flame may, keeps its light.
Strips unpremultiplied(Strips picture, const NoteSink& tell);

// Undoes that.
Strips premultiplied(Strips picture);

}  // namespace hexcone::image
