#pragma once

#include <cstdint>
#include <string>
#include <vector>

// Files as other programs write them, made with the libraries directly.
namespace hexcone::tests {

using Bytes = std::vector<std::uint8_t>;

struct PngRecipe {
  int colour_type = 0;
  int depth = 8;
  Bytes row;  // packed, and repeated for each of `height` rows
  unsigned width = 1;
  unsigned height = 9;
  bool interlaced = false;
  bool transparent_zero = false;  // a tRNS chunk for black, or for palette entry 0
  std::string profile{};
  std::string exif{};
};

// Palette entry i is (i, 100, 200).
std::string make_png(PngRecipe recipe);

struct JpegRecipe {
  int components = 3;
  Bytes pixels;  // each stands for a block of 16 by 16
  unsigned width = 1;
  bool progressive = false;
  std::string profile{};
  std::string exif{};
};

std::string make_jpeg(const JpegRecipe& recipe);

std::string exif_orientation(int orientation);

// With a chunk before the pixels, or after them.
std::string with_chunk(std::string png, const std::string& type, const std::string& data,
                       bool is_last = false);
// With a marker before all others.
std::string with_marker(std::string jpeg, char marker, const std::string& data);
// Four bytes for each, the most significant first.
std::string longs(const std::vector<std::uint32_t>& numbers);

// The first JPEG with the second after it, listed as that type of the Multi-Picture Format.
std::string make_mpo(const std::string& first, const std::string& second, std::uint32_t type);

// As a camera held upright and set to Adobe RGB writes it, in Intel's byte order. It has a maker,
// 300 by 150 pixels an inch, and a thumbnail.
std::string camera_exif();

enum class ProfileKind { Srgb, DisplayP3, LinearGrey };
std::string make_profile(ProfileKind kind);

}  // namespace hexcone::tests
