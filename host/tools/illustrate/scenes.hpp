#pragma once

#include "image/image.hpp"

// Drawn pictures for the guide's recipes to work on, in encoded sRGB.
namespace hexcone::illustrate {

// A knight whose team parts are shades of magenta, with alpha.
image::Image sprite();
// A figure with loose hair, a blurred hand and spill, before an unevenly lit screen.
image::Image green_screen();
// A dull evening.
image::Image landscape();
// Smooth data as greys, from 0 to 1.
image::Image field();

}  // namespace hexcone::illustrate
