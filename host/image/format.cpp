#include "image/format.hpp"

#include <array>

namespace hexcone::image {
namespace {

using namespace std::string_view_literals;

struct Magic {
  std::string_view format;
  std::string_view bytes;
  std::size_t offset = 0;
};

constexpr auto kMagics = std::to_array<Magic>({
    {"PNG", "\x89PNG"},
    {"JPEG", "\xFF\xD8\xFF"},
    {"GIF", "GIF8"},
    {"WebP", "WEBP", 8},
    {"AVIF", "ftypavi", 4},
    {"HEIC", "ftyphe", 4},
    {"HEIF", "ftypmif1", 4},
    {"MP4 or QuickTime", "ftyp", 4},
    {"TIFF or camera raw", "II*\0"sv},
    {"TIFF or camera raw", "MM\0*"sv},
    {"JPEG XL", "\xFF\x0A"},
    {"JPEG XL", "JXL ", 4},
    {"JPEG 2000", "jP  ", 4},
    {"OpenEXR", "v/1\x01"},
    {"Radiance HDR", "#?R"},
    {"Photoshop", "8BPS"},
    {"DDS", "DDS "},
    {"KTX", "KTX", 1},
    {"QOI", "qoif"},
    {"BMP", "BM"},
    {"ICO", "\0\0\1\0"sv},
    {"Netpbm", "P3\n"},
    {"Netpbm", "P5\n"},
    {"Netpbm", "P6\n"},
    {"PDF", "%PDF"},
    {"ZIP", "PK\3\4"},
    {"SVG", "<svg"},
    {"XML or SVG", "<?xml"},
    {"HTML", "<!DOCTYPE"},
    {"HTML", "<!doctype"},
    {"HTML", "<html"},
    {"Git LFS pointer", "version https://git-lfs"},
});

}  // namespace

std::string_view format_of(std::string_view file) {
  for (const Magic& magic : kMagics) {
    if (file.size() > magic.offset && file.substr(magic.offset).starts_with(magic.bytes)) {
      return magic.format;
    }
  }
  return {};
}

}  // namespace hexcone::image
