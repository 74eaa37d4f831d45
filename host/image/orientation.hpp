#pragma once

#include "image/strips.hpp"

namespace hexcone::image {

// Turns the picture as that orientation of Exif says that it is to be shown.
Strips apply_orientation(Strips picture, int orientation);

}  // namespace hexcone::image
