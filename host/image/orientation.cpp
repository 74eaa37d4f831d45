#include "image/orientation.hpp"

#include <libexif/exif-data.h>

#include <cstring>

namespace hexcone::image {
namespace {

// From 1, upright, to 8.
int orientation_in(const std::string& exif) {
  if (exif.empty()) return 1;
  const std::string block = std::string("Exif\0\0", 6) + exif;
  const std::unique_ptr<ExifData, void (*)(ExifData*)> data(
      exif_data_new_from_data(reinterpret_cast<const unsigned char*>(block.data()),
                              static_cast<unsigned>(block.size())),
      exif_data_unref);
  const ExifEntry* entry =
      data ? exif_content_get_entry(data->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : nullptr;
  if (entry == nullptr || entry->format != EXIF_FORMAT_SHORT || entry->size < 2) return 1;
  const int orientation = exif_get_short(entry->data, exif_data_get_byte_order(data.get()));
  return orientation >= 1 && orientation <= 8 ? orientation : 1;
}

}  // namespace

glm::ivec2 turned_size(glm::ivec2 size, const std::string& exif) {
  return orientation_in(exif) >= 5 ? glm::ivec2(size.y, size.x) : size;
}

void turn_upright(Image& image, const std::string& exif) {
  const int orientation = orientation_in(exif);
  if (orientation == 1) return;
  const bool swaps_axes = orientation >= 5;
  const bool from_right = orientation == 2 || orientation == 3 || orientation >= 7;
  const bool from_bottom =
      orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;

  const glm::ivec2 size = image.size();
  Image turned(turned_size(size, exif), image.layout());
  const std::size_t bytes = image.layout().pixel_bytes();
  for (int y = 0; y < size.y; ++y) {
    for (int x = 0; x < size.x; ++x) {
      const glm::ivec2 from(from_right ? size.x - 1 - x : x, from_bottom ? size.y - 1 - y : y);
      const glm::ivec2 to = swaps_axes ? glm::ivec2(y, x) : glm::ivec2(x, y);
      std::memcpy(&turned.bytes()[turned.index(to) * bytes],
                  &image.bytes()[image.index(from) * bytes], bytes);
    }
  }
  image = std::move(turned);
}

}  // namespace hexcone::image
