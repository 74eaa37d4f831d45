#include "image/format.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/text.hpp"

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
    {"camera raw", "II*\0\x10\0\0\0CR"sv},
    {"TIFF", "II*\0"sv},
    {"TIFF", "MM\0*"sv},
    {"TIFF", "II+\0"sv},
    {"TIFF", "MM\0+"sv},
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

// clang-format off
const std::vector<Format> kFormats{
    {.name = "PNG", .extensions = {"png", "pns"}, .decode = decode_png, .encode = encode_png,
     .rewriter = png_rewriter, .has_16_bits = true, .has_iptc = true},
    {.name = "JPEG", .extensions = {"jpg", "jpeg", "jpe", "jfif", "jps"}, .decode = decode_jpeg,
     .encode = encode_jpeg, .rewriter = jpeg_rewriter, .has_alpha = false, .longest_side = 65500,
     .room_for_exif = kMostMarkerBytes - kExifMarker.size(),
     .room_for_xmp = kMostMarkerBytes - kXmpMarker.size(),
     .has_xmp_extension = true, .has_iptc = true},
    {.name = "WebP", .extensions = {"webp"},
#if HEXCONE_HAS_WEBP
     .decode = decode_webp, .encode = encode_webp, .rewriter = webp_rewriter,
#endif
     .package = "libwebp-dev", .longest_side = 16383, .room_for_text = 0},
    {.name = "TIFF", .extensions = {"tif", "tiff"},
#if HEXCONE_HAS_TIFF
     .decode = decode_tiff, .encode = encode_tiff, .rewriter = tiff_rewriter,
#endif
     .package = "libtiff-dev", .has_16_bits = true, .floats = Floats::IfThePictureCameAsSuch,
     .has_iptc = true, .room_for_text = 0},
    {.name = "TGA", .extensions = {"tga"},
#if HEXCONE_HAS_STB
     .decode = decode_tga, .encode = encode_tga, .rewriter = tga_rewriter,
#endif
     .package = "libstb-dev", .space_tag = SpaceTag::None,
     .longest_side = 65535, .room_for_exif = 0, .room_for_xmp = 0,
     .room_for_text = 255},
    {.name = "Radiance HDR", .extensions = {"hdr"},
#if HEXCONE_HAS_STB
     .decode = decode_radiance, .encode = encode_radiance, .rewriter = radiance_rewriter,
#endif
     .package = "libstb-dev", .space_tag = SpaceTag::Primaries,
     .has_alpha = false, .floats = Floats::Always,
     .has_negatives = false, .longest_side = 1 << 24, .room_for_exif = 0, .room_for_xmp = 0},
    {.name = "OpenEXR", .extensions = {"exr"},
#if HEXCONE_HAS_OPENEXR
     .decode = decode_exr, .encode = encode_exr, .rewriter = exr_rewriter,
#endif
     .package = "libopenexr-dev", .space_tag = SpaceTag::InteropId,
     .floats = Floats::Always, .has_halves = true,
     .room_for_exif = 0, .room_for_xmp = 0},
};
// clang-format on

// A TGA starts with no mark, so it is known by a type, a size and a depth that it may have.
bool has_tga_header(std::string_view file) {
  const auto is_one_of = [&](std::size_t at, std::string_view bytes) {
    return bytes.find(file[at]) != std::string_view::npos;
  };
  return file.size() >= 18 && is_one_of(1, "\0\1"sv) && is_one_of(2, "\1\2\3\x09\x0A\x0B") &&
         is_one_of(16, "\x08\x0F\x10\x18\x20") && file.substr(12, 2) != "\0\0"sv &&
         file.substr(14, 2) != "\0\0"sv;
}

std::string_view name_by_content(std::string_view file) {
  for (const Magic& magic : kMagics) {
    if (file.size() > magic.offset && file.substr(magic.offset).starts_with(magic.bytes)) {
      return magic.format;
    }
  }
  return has_tga_header(file) ? "TGA" : "";
}

// "a, b or c"
template <typename Name>
std::string each_format(const Name& name_of) {
  std::string all;
  for (const Format& format : kFormats) {
    if (!all.empty()) all += &format == &kFormats.back() ? " or " : ", ";
    all += name_of(format);
  }
  return all;
}

}  // namespace

const Format& built(const Format& format) {
  if (format.decode != nullptr) return format;
  throw InputError("this build lacks the library for {}. Install {} and build again", format.name,
                   format.package);
}

const Format& format_of(std::string_view file) {
  const std::string_view name = name_by_content(file);
  const auto found = std::ranges::find(kFormats, name, &Format::name);
  if (found != kFormats.end()) return built(*found);
  if (file.empty()) throw InputError("it is empty");
  const std::string known = each_format([](const Format& it) { return it.name; });
  if (name.empty()) throw InputError("it is not a picture in {}", known);
  throw InputError("its format is {}. Convert it first, to {}", name, known);
}

bool is_picture(std::string_view file) { return !name_by_content(file).empty(); }

const Format* format_with_extension(std::string_view extension) {
  const std::string wanted = lower_case(extension.substr(extension.starts_with('.') ? 1 : 0));
  const auto found = std::ranges::find_if(
      kFormats, [&](const Format& it) { return std::ranges::count(it.extensions, wanted) != 0; });
  return found == kFormats.end() ? nullptr : &*found;
}

std::string written_extensions() {
  return each_format([](const Format& it) { return it.extensions[0]; });
}

}  // namespace hexcone::image
