#include <algorithm>

#include "image/codecs.hpp"
#include "image/directory.hpp"

namespace hexcone::image {
namespace {

void add_extra(Decoded& decoded, const std::string& what) {
  if (std::ranges::count(decoded.extras, what) == 0) decoded.extras.push_back(what);
}

// CIPA's Multi-Picture Format lists the JPEGs that follow the first. `rest` is the file from the
// list's header on, from where their places are counted.
void read_picture_list(const Directories& list, std::string_view rest, Decoded& decoded) {
  constexpr std::uint32_t kCount = 0xB001;
  constexpr std::uint32_t kEntries = 0xB002;
  constexpr std::uint32_t kDisparity = 0x020002;
  constexpr std::uint32_t kThumbnails = 0x01;
  const std::size_t entries = list.find(list.first(), kEntries);
  const std::size_t count =
      std::min<std::size_t>(list.number(list.first(), kCount), list.bytes().size() / 16);
  for (std::size_t i = 1; entries != 0 && i < count; ++i) {
    const std::uint32_t type = list.read(entries + 16 * i, 4) & 0xFFFFFF;
    const std::size_t start = list.read(entries + 16 * i + 8, 4);
    // An editor may have kept the list, and not the pictures.
    if (type >> 16 == kThumbnails || start >= rest.size() ||
        !rest.substr(start).starts_with("\xFF\xD8"))
      continue;
    if (type == kDisparity && decoded.second_eye.empty()) {
      decoded.second_eye = rest.substr(start);
      add_extra(decoded, kSecondEye);
    } else {
      add_extra(decoded, type == 0 ? "a gain map or a depth map" : "more pictures");
    }
  }
}

void read_exif_or_xmp(std::string_view data, Decoded& decoded) {
  Metadata& metadata = decoded.metadata;
  if (metadata.exif.empty() && data.starts_with(kExifMarker))
    metadata.exif = data.substr(kExifMarker.size());
  if (metadata.xmp.empty() && data.starts_with(kXmpMarker))
    metadata.xmp = data.substr(kXmpMarker.size());
  if (data.starts_with("http://ns.adobe.com/xmp/extension/"))
    add_extra(decoded, "extended XMP, which may be a second eye or a depth map");
}

// VRex's descriptor follows its own length. Its bytes are the gap, flags, the layout and whether it
// is stereo at all.
std::optional<EyeLayout> eyes_of_jps(std::string_view block) {
  constexpr int kHalfHeight = 1;
  constexpr int kHalfWidth = 2;
  constexpr int kLeftFirst = 4;
  const auto byte = [&](std::size_t i) {
    return static_cast<int>(big_endian(block.substr(2 + i, 1)));
  };
  if (block.size() < 6 || byte(3) != 1) return {};
  const int halved = byte(1) & (kHalfHeight | kHalfWidth);
  return EyeLayout{.kind = static_cast<EyeLayout::Kind>(byte(2)),
                   .is_right_first = (byte(1) & kLeftFirst) == 0,
                   .gap = byte(0),
                   .is_squeezed = halved == kHalfHeight || halved == kHalfWidth};
}

}  // namespace

void read_jpeg_markers(std::string_view file, std::string_view after_picture, Decoded& decoded) {
  constexpr std::string_view kPictureList{"MPF\0", 4};
  constexpr std::string_view kStereo = "_JPSJPS_";
  bool has_list = false;
  for (std::size_t at = 2;
       (at = file.find('\xFF', at)) < file.size() - 4 && file[at + 1] != '\xDA';) {
    if (file[at + 1] == '\xFF') {
      ++at;
      continue;
    }
    const std::size_t length = std::max<std::size_t>(2, big_endian(file.substr(at + 2, 2)));
    const std::string_view data = file.substr(at + 4, length - 2);
    if (file[at + 1] == '\xE1') {
      read_exif_or_xmp(data, decoded);
    } else if (file[at + 1] == '\xE2' && data.starts_with(kPictureList)) {
      has_list = true;
      read_picture_list(Directories(data.substr(4)), file.substr(at + 8), decoded);
    } else if (file[at + 1] == '\xE3' && data.starts_with(kStereo)) {
      decoded.eyes = eyes_of_jps(data.substr(kStereo.size()));
    }
    at += 2 + length;
  }
  if (!has_list && after_picture.find("\xFF\xD8\xFF") != std::string::npos)
    add_extra(decoded, "more pictures");
  // Phones put an MP4 after the picture, whose first box names its brand.
  for (const char* brand : {"ftypmp4", "ftypiso", "ftypqt"}) {
    if (after_picture.find(brand) != std::string::npos) add_extra(decoded, "a video");
  }
}

}  // namespace hexcone::image
