#pragma once

#include "image/image.hpp"

// What the viewer shows before any file is opened.
namespace hexcone::viewer {

// A hue wheel, ramps, vivid patches, and patches near black and near white.
image::Image test_card();

// Spheres on a chequered floor, ray-traced from the left (-1) or the right (1) eye.
image::Image stereo_scene(int eye);

}  // namespace hexcone::viewer
