#include <algorithm>

#include "base/error.hpp"
#include "image/captions.hpp"
#include "image/directory.hpp"
#include "image/jpeg.hpp"

namespace hexcone::image {
namespace {

// Each scan of a progressive JPEG visits the whole picture, so a small file could take hours.
constexpr int kMostScans = 500;

void add_extra(DecodedImage& decoded, const std::string& what) {
  if (std::ranges::count(decoded.extras, what) == 0) decoded.extras.push_back(what);
}

// CIPA's Multi-Picture Format lists the JPEGs that follow the first. `rest` is the file from the
// list's header on, from where their places are counted.
void read_picture_list(const Directories& list, std::string_view rest, DecodedImage& decoded) {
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

void read_exif_or_xmp(std::string_view data, DecodedImage& decoded) {
  Metadata& metadata = decoded.metadata;
  if (metadata.exif.empty() && data.starts_with(kExifMarker))
    metadata.exif = data.substr(kExifMarker.size());
  if (metadata.xmp.empty() && data.starts_with(kXmpMarker))
    metadata.xmp = data.substr(kXmpMarker.size());
  if (data.starts_with("http://ns.adobe.com/xmp/extension/"))
    metadata.xmp_extension.emplace_back(data);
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
                   .stretch = {halved == kHalfWidth ? 2 : 1, halved == kHalfHeight ? 2 : 1}};
}

}  // namespace

// In a scan, FF is followed by 0 or by a restart marker.
JpegMarkers::JpegMarkers(std::string_view file) {
  int scans = 0;
  for (std::size_t at = 2; (at = file.find('\xFF', at)) < file.size() - 1;) {
    const int code = static_cast<unsigned char>(file[at + 1]);
    if (code == JPEG_EOI) {
      after_picture = file.substr(at + 2);
      return;
    }
    if (code == 0xDA && ++scans > kMostScans)
      throw InputError("the JPEG has over {} scans, which no camera or editor writes", kMostScans);
    const bool has_length = code >= 0xC0 && code != 0xFF && (code < JPEG_RST0 || code > 0xD8);
    const std::size_t length = has_length ? big_endian(file.substr(at + 2, 2)) : 0;
    if (length >= 2 && at + 4 <= file.size() && (code == JPEG_COM || code >> 4 == JPEG_APP0 >> 4))
      all.push_back({code, file.substr(at + 4, length - 2)});
    at += has_length ? 2 + length : 1;
  }
  throw InputError("the JPEG is truncated");
}

std::string JpegMarkers::photoshop_resources() const {
  std::string resources;
  for (const JpegMarker& it : all) resources += it.app(13, kPhotoshopMarker).value_or("");
  return resources;
}

void read_jpeg_markers(std::string_view file, const JpegMarkers& markers, DecodedImage& decoded) {
  const std::string_view after_picture = markers.after_picture;
  bool has_list = false;
  for (const JpegMarker& it : markers.all) {
    if (it.code == JPEG_COM) {
      const std::string_view words = it.data.substr(0, it.data.find_last_not_of('\0') + 1);
      if (!words.empty()) decoded.metadata.texts.push_back({kCommentKeyword, std::string(words)});
    } else if (it.code == JPEG_APP0 + 1) {
      read_exif_or_xmp(it.data, decoded);
    } else if (const auto list = it.app(2, kPictureListMarker)) {
      has_list = true;
      read_picture_list(Directories(*list),
                        file.substr(static_cast<std::size_t>(list->data() - file.data())), decoded);
    } else if (const auto descriptor = it.app(3, kStereoMarker)) {
      decoded.eyes = eyes_of_jps(*descriptor);
    }
  }
  Metadata& metadata = decoded.metadata;
  read_resources(markers.photoshop_resources(), metadata);
  // Google's cameras keep whole pictures there.
  if (!metadata.xmp_extension.empty() &&
      metadata.xmp.find("http://ns.google.com/photos/") != std::string::npos) {
    add_extra(decoded, "extended XMP, which may be a second eye or a depth map");
    metadata.xmp_extension.clear();
  }
  if (!has_list && after_picture.find("\xFF\xD8\xFF") != std::string::npos)
    add_extra(decoded, "more pictures");
  // Phones put an MP4 after the picture, whose first box names its brand.
  for (const char* brand : {"ftypmp4", "ftypiso", "ftypqt"}) {
    if (after_picture.find(brand) != std::string::npos) add_extra(decoded, "a video");
  }
}

}  // namespace hexcone::image
