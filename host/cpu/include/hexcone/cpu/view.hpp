#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <type_traits>

namespace hexcone::cpu {

// The largest code of an integer sample stands for 1. 16-bit ones are in the machine's byte order.
enum class Sample { Byte, Word, Float };

// Planar is all of the first channel, then the second and the third. Grey has one channel.
enum class Layout { Rgb, Rgba, Bgr, Bgra, Planar, PlanarAlpha, Grey };

// Where a picture's pixels are. It owns nothing. Use it as View, or as ConstView to only read.
template <typename Byte>
class BasicView {
  template <typename Value>
  using Samples = std::span<std::conditional_t<std::is_const_v<Byte>, const Value, Value>>;

 public:
  struct Plane {
    Byte* first_row = nullptr;
    std::ptrdiff_t row_bytes = 0;
  };

  // `row_bytes` leads from one row to the next. With 0 the rows have no gap, and under 0 the last
  // row comes first in memory. Throws std::invalid_argument if the picture does not fit.
  BasicView(Samples<std::uint8_t> samples, std::size_t width, std::size_t height,
            Layout layout = Layout::Rgb, std::ptrdiff_t row_bytes = 0);
  BasicView(Samples<std::uint16_t> samples, std::size_t width, std::size_t height,
            Layout layout = Layout::Rgb, std::ptrdiff_t row_bytes = 0);
  BasicView(Samples<float> samples, std::size_t width, std::size_t height,
            Layout layout = Layout::Rgb, std::ptrdiff_t row_bytes = 0);

  // Of three or four planes that lie anywhere. They are Grey views of one size and kind of sample.
  static BasicView planar(std::initializer_list<BasicView> planes);

  template <typename Other, typename = std::enable_if_t<std::is_same_v<const Other, Byte>>>
  BasicView(const BasicView<Other>& other)
      : width_(other.width()),
        height_(other.height()),
        sample_(other.sample()),
        layout_(other.layout()) {
    for (std::size_t i = 0; i < planes_.size(); ++i)
      planes_[i] = {other.plane(i).first_row, other.plane(i).row_bytes};
  }

  std::size_t width() const { return width_; }
  std::size_t height() const { return height_; }
  Sample sample() const { return sample_; }
  Layout layout() const { return layout_; }
  // A picture that is not planar has only the first.
  const Plane& plane(std::size_t index) const { return planes_.at(index); }

 private:
  void place(std::span<Byte> bytes, std::ptrdiff_t row_bytes);

  std::size_t width_;
  std::size_t height_;
  Sample sample_;
  Layout layout_;
  std::array<Plane, 4> planes_{};
};

using View = BasicView<std::byte>;
using ConstView = BasicView<const std::byte>;

}  // namespace hexcone::cpu
