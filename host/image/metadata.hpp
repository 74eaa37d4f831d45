#pragma once

#include <glm/vec2.hpp>
#include <string>

namespace hexcone::image {

// What is carried from a picture's file to its result's. Each part may be empty, or 0.
struct Metadata {
  std::string exif{};  // from its TIFF header on
  std::string xmp{};
  glm::dvec2 pixels_per_inch{0};
};

// From 1, upright, to 8. From 5 on, the axes are swapped.
int exif_orientation(const std::string& exif);
glm::dvec2 exif_pixels_per_inch(const std::string& exif);
// As cameras mark it, in place of a profile.
bool exif_says_adobe_rgb(const std::string& exif);

// These make the tags true of an upright sRGB picture of that size, with nothing after it.
std::string true_exif(const std::string& exif, glm::ivec2 size);
std::string true_xmp(std::string xmp, glm::ivec2 size, int former_orientation);

}  // namespace hexcone::image
