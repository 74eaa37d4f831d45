#include "image/orientation.hpp"

#include <cstring>

namespace hexcone::image {
namespace {

Image turned(Strips& picture, glm::ivec2 turned_size, int orientation) {
  const bool swaps_axes = orientation >= 5;
  const bool from_right = orientation == 2 || orientation == 3 || orientation >= 7;
  const bool from_bottom =
      orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  const glm::ivec2 last = picture.size() - 1;
  const std::size_t bytes = picture.layout().pixel_bytes();
  Image result(turned_size, picture.layout());
  for (int top = 0; picture.has_more();) {
    const Image strip = picture.next();
    // Down each column, which makes a run of the result where the axes are swapped.
    for (int x = 0; x <= last.x; ++x) {
      for (int y = 0; y < strip.size().y; ++y) {
        const glm::ivec2 to(from_right ? last.x - x : x, from_bottom ? last.y - top - y : top + y);
        std::memcpy(&result.bytes()[result.index(swaps_axes ? glm::ivec2(to.y, to.x) : to) * bytes],
                    &strip.bytes()[strip.index({x, y}) * bytes], bytes);
      }
    }
    top += strip.size().y;
  }
  return result;
}

}  // namespace

Strips apply_orientation(Strips picture, int orientation) {
  if (orientation == 1) return picture;
  const auto stored = std::make_shared<Strips>(std::move(picture));
  const glm::ivec2 size =
      orientation >= 5 ? glm::ivec2(stored->size().y, stored->size().x) : stored->size();
  return strips_of(size, stored->layout(), [=] { return turned(*stored, size, orientation); });
}

}  // namespace hexcone::image
