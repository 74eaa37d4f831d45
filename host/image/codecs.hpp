#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "image/colour_tags.hpp"
#include "image/eye_layout.hpp"
#include "image/metadata.hpp"
#include "image/notes.hpp"
#include "image/seal.hpp"
#include "image/strips.hpp"

// libpng and libjpeg report errors through a callback that must not return. Ours throw, which
// unwinds through their frames; the objects that own their state then free it.
namespace hexcone::image {

// A picture as its file has it, before it is turned upright and its colour space is found.
struct DecodedImage {
  Strips pixels;
  bool is_cmyk = false;  // then the four channels are C, M, Y and K, with 0 for full ink
  bool is_grey = false;
  std::string profile{};
  std::optional<ColourTags> tags{};  // for where there is no profile
  Metadata metadata{};
  std::vector<std::string> extras{};  // what else the file holds, such as "a gain map"
  std::string_view second_eye{};      // a JPEG within the file
  std::optional<EyeLayout> eyes{};
  std::vector<std::string> notes{};
  std::vector<std::string> colour_notes{};  // which are idle if the user names the space
  bool is_premultiplied = false;
  int orientation = 1;  // as Exif counts them, for a file that has no Exif
};

inline constexpr const char* kBeyondPalette =
    "some pixels name a colour that its palette lacks, so they may be wrong";

// Among the extras.
inline constexpr const char* kGeoreference = "a place on a map";
inline constexpr const char* kPixelShape = "a pixel aspect ratio";
inline constexpr const char* kSecondEye = "a second eye";
inline constexpr const char* kEyeMark = "a mark of where its two eyes are";

// These read the header, and check the file for truncation. Its bytes must outlive the strips.
DecodedImage decode_png(std::string_view file, const NoteSink& tell);
DecodedImage decode_jpeg(std::string_view file, const NoteSink& tell);
DecodedImage decode_webp(std::string_view file, const NoteSink& tell);
DecodedImage decode_tiff(std::string_view file, const NoteSink& tell);
DecodedImage decode_tga(std::string_view file, const NoteSink& tell);
DecodedImage decode_radiance(std::string_view file, const NoteSink& tell);
DecodedImage decode_exr(std::string_view file, const NoteSink& tell);

// These are given only what their Format says that they hold. Floats are premultiplied.
void encode_png(Strips picture, const Metadata& metadata, PictureSink& sink);
void encode_jpeg(Strips picture, const Metadata& metadata, PictureSink& sink);
void encode_webp(Strips picture, const Metadata& metadata, PictureSink& sink);
void encode_tiff(Strips picture, const Metadata& metadata, PictureSink& sink);
void encode_tga(Strips picture, const Metadata& metadata, PictureSink& sink);
void encode_radiance(Strips picture, const Metadata& metadata, PictureSink& sink);
void encode_exr(Strips picture, const Metadata& metadata, PictureSink& sink);

inline constexpr std::size_t kMostMarkerBytes = 65533;
inline constexpr std::string_view kExifMarker{"Exif\0\0", 6};
inline constexpr std::string_view kXmpMarker{"http://ns.adobe.com/xap/1.0/\0", 29};
inline constexpr const char* kXmpKeyword = "XML:com.adobe.xmp";

// The number in the bytes, most significant first, as both formats store lengths.
inline std::size_t big_endian(std::string_view bytes) {
  std::size_t value = 0;
  for (const char byte : bytes) value = value << 8 | static_cast<unsigned char>(byte);
  return value;
}

inline std::size_t little_endian(std::string_view bytes, std::size_t at, std::size_t size) {
  const std::string_view number = bytes.substr(at, size);
  return big_endian(std::string(number.rbegin(), number.rend()));
}

inline std::string four_bytes(std::size_t value) {
  return {static_cast<char>(value >> 24), static_cast<char>(value >> 16),
          static_cast<char>(value >> 8), static_cast<char>(value)};
}

}  // namespace hexcone::image
