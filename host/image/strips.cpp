#include "image/strips.hpp"

#include <algorithm>
#include <cstring>
#include <future>
#include <optional>

namespace hexcone::image {
namespace {

Image rows_of(const Image& picture, int first_row, int rows) {
  Image strip({picture.size().x, rows}, picture.layout());
  std::memcpy(strip.bytes().data(), picture.row(first_row).data(), strip.bytes().size());
  return strip;
}

}  // namespace

Strips::Strips(glm::ivec2 size, Layout layout, ReadRows source)
    : size_(size), layout_(layout), source_(std::move(source)) {}

Image Strips::next() {
  constexpr int kPixels = 1 << 18;
  const int rows = std::clamp(kPixels / size_.x, 1, size_.y - next_row_);
  Image strip = source_(next_row_, rows);
  next_row_ += rows;
  // Windows cannot replace a file that is still open.
  if (!has_more()) source_ = nullptr;
  return strip;
}

Strips changed(Strips strips, Layout layout,
               std::function<Image(Image strip, int first_row)> change) {
  const auto before = std::make_shared<Strips>(std::move(strips));
  return {before->size(), layout,
          [before, change = std::move(change)](int first_row, int /*rows*/) {
            return change(before->next(), first_row);
          }};
}

Strips in_layout(Strips strips, Layout layout) {
  return changed(std::move(strips), layout, [layout](Image strip, int /*first_row*/) {
    return in_layout(std::move(strip), layout);
  });
}

Strips prefetch(Strips strips) {
  struct Maker {
    Strips strips;
    std::future<Image> coming{};  // last, so that it is waited for first
  };
  const auto maker = std::make_shared<Maker>(Maker{std::move(strips)});
  return {maker->strips.size(), maker->strips.layout(), [maker](int /*first_row*/, int /*rows*/) {
            Image strip = maker->coming.valid() ? maker->coming.get() : maker->strips.next();
            if (maker->strips.has_more()) maker->coming = std::async(&Strips::next, &maker->strips);
            return strip;
          }};
}

Strips strips_of(glm::ivec2 size, Layout layout, std::function<Image()> make) {
  const auto picture = std::make_shared<std::optional<Image>>();
  return {size, layout, [picture, make = std::move(make)](int first_row, int rows) {
            if (!*picture) *picture = make();
            return rows_of(**picture, first_row, rows);
          }};
}

Strips strips_of(const Image& picture) {
  return {picture.size(), picture.layout(),
          [&picture](int first_row, int rows) { return rows_of(picture, first_row, rows); }};
}

Image whole(Strips strips) {
  Image picture(strips.size(), strips.layout());
  for (std::uint8_t* at = picture.bytes().data(); strips.has_more();) {
    const Image strip = strips.next();
    at = std::ranges::copy(strip.bytes(), at).out;
  }
  return picture;
}

}  // namespace hexcone::image
