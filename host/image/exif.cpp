#include <algorithm>

#include "image/directory.hpp"
#include "image/metadata.hpp"

namespace hexcone::image {
namespace {

enum Tag : std::uint32_t {
  kInteropIndex = 0x0001,
  kImageWidth = 0x0100,
  kImageHeight = 0x0101,
  kOrientation = 0x0112,
  kXResolution = 0x011A,
  kYResolution = 0x011B,
  kResolutionUnit = 0x0128,
  kTransferFunction = 0x012D,
  kWhitePoint = 0x013E,
  kPrimaries = 0x013F,
  kThumbnail = 0x0201,
  kThumbnailLength = 0x0202,
  kColourSpace = 0xA001,
  kPixelsAcross = 0xA002,
  kPixelsDown = 0xA003,
  kGamma = 0xA500
};

constexpr std::uint32_t kSrgb = 1;
constexpr std::uint32_t kUncalibrated = 0xFFFF;

std::size_t photo_directory(const Directories& exif) {
  return exif.number(exif.first(), kExifDirectory);
}

// Where the name of the file's rules is, if they are those for Adobe RGB.
std::size_t adobe_mark(const Directories& exif) {
  const std::size_t at =
      exif.find(exif.number(photo_directory(exif), kInteropDirectory), kInteropIndex);
  return at != 0 && at < exif.bytes().size() && exif.bytes().compare(at, 3, "R03") == 0 ? at : 0;
}

// None if it would be too large.
std::optional<std::string> copy_of_tags(const Directories& from,
                                        const EditedDirectories::Choice& takes) {
  EditedDirectories copy(std::string(from.bytes().substr(0, 8)));
  const std::optional<std::size_t> main = copy.append_copy(from, takes);
  if (!main) return {};
  copy.write(4, 4, static_cast<std::uint32_t>(*main));
  return std::string(copy.bytes());
}

}  // namespace

std::optional<std::string> exif_of_tiff(std::string_view file) {
  const Directories tiff(file);
  if (tiff.first() == 0) return "";
  const std::optional<std::string> copy = copy_of_tags(tiff, [](std::uint32_t tag, int depth) {
    return depth > 0 || tag == kExifDirectory || tag == kGpsDirectory || tag == kOrientation ||
           std::ranges::count(kTextTags, tag) != 0;
  });
  if (!copy) return {};
  const Directories exif(*copy);
  const bool says_more =
      exif.read(exif.first(), 2) > (exif.entry(exif.first(), kOrientation) != 0 ? 1U : 0U);
  return says_more ? *copy : "";
}

bool is_display_tag(std::uint32_t tag) {
  constexpr std::array<std::uint32_t, 9> kTags{kOrientation, kTransferFunction, kWhitePoint,
                                               kPrimaries,   kExifDirectory,    kColourSpace,
                                               kGamma,       kInteropDirectory, kInteropIndex};
  return std::ranges::count(kTags, tag) != 0;
}

std::string exif_for_display(const std::string& exif) {
  if (exif_orientation(exif) == 1 && !exif_says_adobe_rgb(exif)) return "";
  return copy_of_tags(Directories(exif),
                      [](std::uint32_t tag, int /*depth*/) { return is_display_tag(tag); })
      .value_or("");
}

int exif_orientation(const std::string& exif) {
  const Directories tags(exif);
  const std::uint32_t orientation = tags.number(tags.first(), kOrientation);
  return orientation >= 1 && orientation <= 8 ? static_cast<int>(orientation) : 1;
}

glm::dvec2 exif_pixels_per_inch(const std::string& exif) {
  const Directories tags(exif);
  const auto ratio = [&](Tag tag) {
    const std::size_t at = tags.find(tags.first(), tag);
    return at == 0 || tags.read(at + 4, 4) == 0 ? 0 : 1.0 * tags.read(at, 4) / tags.read(at + 4, 4);
  };
  const std::uint32_t unit = tags.number(tags.first(), kResolutionUnit);
  if (unit == 1) return {0, 0};  // only a shape
  return glm::dvec2(ratio(kXResolution), ratio(kYResolution)) * (unit == 3 ? 2.54 : 1.0);
}

bool exif_says_adobe_rgb(const std::string& exif) {
  const Directories tags(exif);
  // 2 is not in the standard, but some cameras write it.
  const std::uint32_t space = tags.number(photo_directory(tags), kColourSpace);
  return space == 2 || (space != kSrgb && adobe_mark(tags) != 0);
}

std::string update_exif(const std::string& exif, glm::ivec2 size, bool is_srgb) {
  EditedDirectories tags(exif);
  const std::size_t main = tags.first();
  if (main == 0) return "";
  const std::size_t photo = photo_directory(tags);
  const std::size_t across = tags.find(main, kXResolution);
  const std::size_t down = tags.find(main, kYResolution);
  for (std::size_t i = 0; exif_orientation(exif) >= 5 && across != 0 && down != 0 && i < 8;
       i += 4) {
    const std::uint32_t old = tags.read(across + i, 4);
    tags.write(across + i, 4, tags.read(down + i, 4));
    tags.write(down + i, 4, old);
  }
  tags.set_number(main, kOrientation, 1);
  const glm::uvec2 sides(size);
  tags.set_number(main, kImageWidth, sides.x);
  tags.set_number(main, kImageHeight, sides.y);
  tags.set_number(photo, kPixelsAcross, sides.x);
  tags.set_number(photo, kPixelsDown, sides.y);
  tags.set_number(photo, kColourSpace, is_srgb ? kSrgb : kUncalibrated);
  if (const std::size_t mark = adobe_mark(tags); mark != 0) {
    tags.write(mark + 1, 1, '9');
    tags.write(mark + 2, 1, '8');
  }
  tags.remove(photo, kGamma);
  for (const Tag tag : {kTransferFunction, kWhitePoint, kPrimaries}) tags.remove(main, tag);
  return exif_without_thumbnail(std::string(tags.bytes()));
}

std::string exif_without_thumbnail(const std::string& exif) {
  EditedDirectories tags(exif);
  const std::size_t main = tags.first();
  const std::size_t preview = tags.read(tags.link(main), 4);
  const std::size_t start = tags.number(preview, kThumbnail);
  const std::size_t length = tags.number(preview, kThumbnailLength);
  tags.write(tags.link(main), 4, 0);
  std::string bytes(tags.bytes());
  if (start > 8 && start + length <= bytes.size())
    bytes.replace(start, length, start + length == bytes.size() ? 0 : length, '\0');
  return bytes;
}

}  // namespace hexcone::image
