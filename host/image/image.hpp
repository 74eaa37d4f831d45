#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <glm/vec4.hpp>
#include <memory>
#include <span>

#include "hexcone/cpu/view.hpp"

namespace hexcone::image {

// 268 megapixels: 16384 a side.
inline constexpr std::size_t kMostPixels = std::size_t{1} << 28;

struct Layout {
  bool has_alpha = false;
  bool is_16_bit = false;
  // Then the samples are floats, which may be beyond 0 and 1. `is_16_bit` says how they are rounded
  // for a file that holds integers.
  bool is_float = false;

  std::size_t channels() const { return has_alpha ? 4 : 3; }
  std::size_t pixel_bytes() const {
    if (is_float) return channels() * sizeof(float);
    return channels() * (is_16_bit ? 2 : 1);
  }
  Layout in_integers() const { return {has_alpha, is_16_bit}; }
  // The least that holds both.
  Layout operator|(Layout other) const {
    return {has_alpha || other.has_alpha, is_16_bit || other.is_16_bit, is_float || other.is_float};
  }
  bool operator==(const Layout&) const = default;
};

// Throws if a picture of this size is empty or over the limit.
void check_size(std::uint64_t width, std::uint64_t height);

// RGB or RGBA, not premultiplied, in rows from the top with no padding. 16-bit samples are in the
// machine's byte order.
class Image {
 public:
  // The pixels are left unset, so memory is only taken as they are written.
  Image(glm::ivec2 size, Layout layout);

  glm::ivec2 size() const { return size_; }
  Layout layout() const { return layout_; }
  std::size_t pixel_count() const { return index({0, size_.y}); }
  std::size_t index(glm::ivec2 at) const {
    return static_cast<std::size_t>(std::int64_t{at.y} * size_.x + at.x);
  }

  std::span<std::uint8_t> bytes() const {
    return {bytes_.get(), pixel_count() * layout_.pixel_bytes()};
  }
  std::span<std::uint8_t> row(int y) const;
  std::span<float> floats() const {
    return {reinterpret_cast<float*>(bytes_.get()), bytes().size() / sizeof(float)};
  }
  cpu::View view() const;

  // Full scale is 1, and so is a missing alpha. Setting an integer clamps and rounds.
  glm::vec4 get(std::size_t pixel) const;
  void set(std::size_t pixel, glm::vec4 rgba);

 private:
  glm::ivec2 size_;
  Layout layout_;
  std::unique_ptr<std::uint8_t, void (*)(void*)> bytes_;
};

Image in_layout(Image picture, Layout layout);

}  // namespace hexcone::image
