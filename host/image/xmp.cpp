#include <fmt/format.h>

#include <optional>

#include "image/metadata.hpp"

// XMP is kept as its text, with a few properties changed. They are known by their usual prefixes.
namespace hexcone::image {
namespace {

constexpr std::string_view kSpaces = " \t\r\n";

struct Span {
  std::size_t start, value_start, value_end, end;
};

// As an attribute or as an element.
std::optional<Span> find_property(const std::string& xmp, const std::string& name) {
  for (std::size_t at = xmp.find(name, 1); at != std::string::npos; at = xmp.find(name, at + 1)) {
    const std::size_t after = at + name.size();
    const std::size_t next = xmp.find_first_not_of(kSpaces, after);
    if (next == std::string::npos) break;
    if (xmp[at - 1] == '<' && (next != after || xmp[next] == '>')) {
      const std::size_t value = xmp.find('>', after);
      const std::size_t close = xmp.find("</" + name + ">", value);
      if (close != std::string::npos)
        return Span{at - 1, value + 1, close, close + name.size() + 3};
    } else if (kSpaces.find(xmp[at - 1]) != std::string::npos && xmp[next] == '=') {
      const std::size_t open = xmp.find_first_of("\"'", next);
      const std::size_t close = open == std::string::npos ? open : xmp.find(xmp[open], open + 1);
      if (close != std::string::npos) return Span{at, open + 1, close, close + 1};
    }
  }
  return {};
}

// Gives the old value. A property that is not there is not added.
std::string swap_value(std::string& xmp, const std::string& name, const std::string& value) {
  const std::optional<Span> it = find_property(xmp, name);
  if (!it) return value;
  std::string old = xmp.substr(it->value_start, it->value_end - it->value_start);
  xmp.replace(it->value_start, old.size(), value);
  return old;
}

void erase_property(std::string& xmp, const std::string& name) {
  if (const std::optional<Span> it = find_property(xmp, name))
    xmp.erase(it->start, it->end - it->start);
}

}  // namespace

std::string xmp_without_extension(std::string xmp) {
  erase_property(xmp, "xmpNote:HasExtendedXMP");
  return xmp;
}

std::string xmp_without_thumbnail(std::string xmp) {
  erase_property(xmp, "xmp:Thumbnails");
  return xmp;
}

std::string true_xmp(std::string xmp, glm::ivec2 size, int former_orientation) {
  const std::string width = fmt::to_string(size.x);
  const std::string height = fmt::to_string(size.y);
  for (const auto& [name, value] : std::initializer_list<std::pair<std::string, std::string>>{

           {"tiff:ImageWidth", width},
           {"tiff:ImageLength", height},
           {"exif:PixelXDimension", width},
           {"exif:PixelYDimension", height},
           {"exif:ColorSpace", "1"},
           {"photoshop:ColorMode", "3"},
           {"photoshop:ICCProfile", "sRGB IEC61966-2.1"}}) {
    swap_value(xmp, name, value);
  }
  // Only Exif turns a picture, so otherwise XMP's word on that is as true as it was.
  if (former_orientation != 1) swap_value(xmp, "tiff:Orientation", "1");
  if (former_orientation >= 5 && find_property(xmp, "tiff:YResolution"))
    swap_value(xmp, "tiff:XResolution",
               swap_value(xmp, "tiff:YResolution", swap_value(xmp, "tiff:XResolution", "")));
  // These tell of a gain map or a video, which came after the picture.
  for (const char* name : {"hdrgm:Version", "Container:Directory", "GContainer:Directory",
                           "GCamera:MotionPhoto", "Camera:MotionPhoto", "GCamera:MicroVideo"})
    erase_property(xmp, name);
  return xmp_without_thumbnail(std::move(xmp));
}

}  // namespace hexcone::image
