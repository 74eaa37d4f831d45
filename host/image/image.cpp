#include "image/image.hpp"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <limits>

#include "base/error.hpp"
#include "hexcone/cpu/apply.hpp"

namespace hexcone::image {
namespace {

template <typename Sample>
constexpr float kFullScale = std::is_integral_v<Sample> ? std::numeric_limits<Sample>::max() : 1;

template <typename Sample>
glm::vec4 unpack(const std::uint8_t* bytes, std::size_t channels) {
  glm::vec4 rgba(1);
  for (std::size_t c = 0; c < channels; ++c) {
    Sample sample = 0;
    std::memcpy(&sample, bytes + c * sizeof sample, sizeof sample);
    rgba[static_cast<int>(c)] = sample / kFullScale<Sample>;
  }
  return rgba;
}

template <typename Sample>
void pack(glm::vec4 rgba, std::uint8_t* bytes, std::size_t channels) {
  for (std::size_t c = 0; c < channels; ++c) {
    const float value = rgba[static_cast<int>(c)];
    const float shifted = (value > 0 ? std::min(value, 1.0F) : 0) * kFullScale<Sample> + 0.5F;
    const auto sample = static_cast<Sample>(shifted);
    std::memcpy(bytes + c * sizeof sample, &sample, sizeof sample);
  }
}

}  // namespace

void check_size(std::uint64_t width, std::uint64_t height) {
  if (width == 0 || height == 0) throw InputError("it has no pixels");
  if (width * height > kMostPixels) {
    throw InputError("it is {}x{} pixels, over the limit of 268 megapixels", width, height);
  }
}

Image::Image(glm::ivec2 size, Layout layout)
    : size_(size), layout_(layout), bytes_(nullptr, std::free) {
  check_size(static_cast<std::uint32_t>(size.x), static_cast<std::uint32_t>(size.y));
  bytes_.reset(static_cast<std::uint8_t*>(std::malloc(pixel_count() * layout.pixel_bytes())));
  if (!bytes_) throw InputError("there is not enough memory for {}x{} pixels", size.x, size.y);
}

std::span<std::uint8_t> Image::row(int y) const {
  return bytes().subspan(index({0, y}) * layout_.pixel_bytes(),
                         index({0, 1}) * layout_.pixel_bytes());
}

cpu::View Image::view() const {
  const glm::uvec2 size(size_);
  const cpu::Layout order = layout_.has_alpha ? cpu::Layout::Rgba : cpu::Layout::Rgb;
  if (layout_.is_float) return {floats(), size.x, size.y, order};
  if (!layout_.is_16_bit) return {bytes(), size.x, size.y, order};
  return {std::span(reinterpret_cast<std::uint16_t*>(bytes_.get()), bytes().size() / 2), size.x,
          size.y, order};
}

glm::vec4 Image::get(std::size_t pixel) const {
  const std::uint8_t* at = bytes_.get() + pixel * layout_.pixel_bytes();
  if (layout_.is_float) return unpack<float>(at, layout_.channels());
  return layout_.is_16_bit ? unpack<std::uint16_t>(at, layout_.channels())
                           : unpack<std::uint8_t>(at, layout_.channels());
}

void Image::set(std::size_t pixel, glm::vec4 rgba) {
  std::uint8_t* at = bytes_.get() + pixel * layout_.pixel_bytes();
  if (layout_.is_float) {
    std::memcpy(at, &rgba, layout_.pixel_bytes());
    return;
  }
  if (layout_.is_16_bit) return pack<std::uint16_t>(rgba, at, layout_.channels());
  pack<std::uint8_t>(rgba, at, layout_.channels());
}

Image in_layout(Image picture, Layout layout) {
  if (picture.layout() == layout) return picture;
  Image other(picture.size(), layout);
  cpu::apply({}, picture.view(), other.view());
  return other;
}

}  // namespace hexcone::image
