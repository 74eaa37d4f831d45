#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "image/strips.hpp"
#include "support/files.hpp"

// Both libraries report errors through a callback that must not return. Ours throw, which unwinds
// through their frames; the objects that own their state then free it.
namespace hexcone::image {

// A picture as its file has it, before it is turned upright and made sRGB.
struct Decoded {
  Strips pixels;
  bool is_cmyk = false;  // then the four channels are C, M, Y and K, with 0 for full ink
  bool is_grey = false;
  std::string profile{};
  std::string exif{};  // from its TIFF header on
  std::vector<std::string> notes{};
};

// These read the header, and check the file for truncation. Its bytes must outlive the strips.
Decoded decode_png(std::string_view file);
Decoded decode_jpeg(std::string_view file);

void encode_png(Strips picture, const Sink& sink);

// At 8 bits, without alpha.
void encode_jpeg(Strips picture, const Sink& sink);

// The number in the bytes, most significant first, as both formats store lengths.
inline std::size_t big_endian(std::string_view bytes) {
  std::size_t value = 0;
  for (const char byte : bytes) value = value << 8 | static_cast<unsigned char>(byte);
  return value;
}

}  // namespace hexcone::image
