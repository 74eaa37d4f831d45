#include "hexcone/cpu/view.hpp"

#include <string>

#include "cpu/geometry.hpp"
#include "cpu/spans.hpp"

namespace hexcone::cpu {
namespace {

std::string size_of(const ConstView& view) {
  return std::to_string(view.width()) + "x" + std::to_string(view.height());
}

std::size_t magnitude(std::ptrdiff_t value) {
  return value < 0 ? 0 - static_cast<std::size_t>(value) : static_cast<std::size_t>(value);
}

template <typename Value>
auto bytes_in(std::span<Value> samples) {
  if constexpr (std::is_const_v<Value>) {
    return std::as_bytes(samples);
  } else {
    return std::as_writable_bytes(samples);
  }
}

// A plane's rows, in the order of their addresses.
struct Rows {
  std::uintptr_t start;
  std::size_t step;
  std::size_t length;
  std::size_t count;

  Rows(const ConstView& view, std::size_t plane)
      : start(reinterpret_cast<std::uintptr_t>(view.plane(plane).first_row)),
        step(magnitude(view.plane(plane).row_bytes)),
        length(view.width() * pixel_bytes(view)),
        count(length == 0 ? 0 : view.height()) {
    if (view.plane(plane).row_bytes < 0 && count != 0) start -= (count - 1) * step;
  }

  std::uintptr_t end() const { return start + (count - 1) * step + length; }
  void drop_first() {
    start += step;
    --count;
  }
};

// Row by row, since two windows on one picture may lie side by side.
bool share_a_byte(Rows a, Rows b) {
  while (a.count != 0 && b.count != 0 && a.start < b.end() && b.start < a.end()) {
    if (a.start < b.start + b.length && b.start < a.start + a.length) return true;
    (a.start < b.start ? a : b).drop_first();
  }
  return false;
}

}  // namespace

template <typename Byte>
BasicView<Byte>::BasicView(Samples<std::uint8_t> samples, std::size_t width, std::size_t height,
                           Layout layout, std::ptrdiff_t row_bytes)
    : width_(width), height_(height), sample_(Sample::Byte), layout_(layout) {
  place(bytes_in(samples), row_bytes);
}

template <typename Byte>
BasicView<Byte>::BasicView(Samples<std::uint16_t> samples, std::size_t width, std::size_t height,
                           Layout layout, std::ptrdiff_t row_bytes)
    : width_(width), height_(height), sample_(Sample::Word), layout_(layout) {
  place(bytes_in(samples), row_bytes);
}

template <typename Byte>
BasicView<Byte>::BasicView(Samples<float> samples, std::size_t width, std::size_t height,
                           Layout layout, std::ptrdiff_t row_bytes)
    : width_(width), height_(height), sample_(Sample::Float), layout_(layout) {
  place(bytes_in(samples), row_bytes);
}

template <typename Byte>
void BasicView<Byte>::place(std::span<Byte> bytes, std::ptrdiff_t row_bytes) {
  if (layout_ < Layout::Rgb || layout_ > Layout::Grey) refuse("View", "there is no such layout");
  if (width_ == 0 || height_ == 0) return;
  const auto refuse_size = [&] {
    refuse(
        "View",
        size_of(*this) + " pixels of " + std::to_string(channels_of(layout_)) + " channels" +
            (row_bytes == 0 ? "" : ", with rows " + std::to_string(row_bytes) + " bytes apart,") +
            " do not fit in " + std::to_string(bytes.size() / bytes_of(sample_)) + " samples");
  };
  // Divisions, since the products could overflow.
  if (width_ > bytes.size() / pixel_bytes(*this)) refuse_size();
  const std::size_t length = width_ * pixel_bytes(*this);
  const std::size_t step = row_bytes == 0 ? length : magnitude(row_bytes);
  if (step < length) {
    refuse("View", "a row takes " + std::to_string(length) + " bytes, but row_bytes is " +
                       std::to_string(row_bytes));
  }
  if (height_ > ((bytes.size() - length) / step + 1) / planes_of(layout_)) refuse_size();
  for (std::size_t i = 0; i < planes_of(layout_); ++i) {
    const std::size_t first = i * height_ + (row_bytes < 0 ? height_ - 1 : 0);
    planes_.at(i) = {bytes.data() + first * step,
                     row_bytes == 0 ? static_cast<std::ptrdiff_t>(length) : row_bytes};
  }
}

template <typename Byte>
BasicView<Byte> BasicView<Byte>::planar(std::initializer_list<BasicView> planes) {
  if (planes.size() != 3 && planes.size() != 4)
    refuse("View::planar", "it takes 3 or 4 planes, not " + std::to_string(planes.size()));
  BasicView whole = *planes.begin();
  std::size_t count = 0;
  for (const BasicView& plane : planes) {
    if (plane.layout_ != Layout::Grey || plane.sample_ != whole.sample_ ||
        plane.width_ != whole.width_ || plane.height_ != whole.height_) {
      refuse("View::planar", "the planes must be Grey views of one size and kind of sample");
    }
    whole.planes_.at(count++) = plane.planes_[0];
  }
  whole.layout_ = count == 3 ? Layout::Planar : Layout::PlanarAlpha;
  return whole;
}

template class BasicView<std::byte>;
template class BasicView<const std::byte>;

bool coincide(const ConstView& a, const ConstView& b, std::size_t plane) {
  return a.plane(plane).first_row == b.plane(plane).first_row && pixel_bytes(a) == pixel_bytes(b) &&
         (a.plane(plane).row_bytes == b.plane(plane).row_bytes || a.height() == 1);
}

void check_views(const ConstView& input, const ConstView& output) {
  if (input.width() != output.width() || input.height() != output.height())
    refuse("apply", "an input is " + size_of(input) + ", but the output is " + size_of(output));
  for (std::size_t i = 0; i < planes_of(input.layout()); ++i) {
    for (std::size_t o = 0; o < planes_of(output.layout()); ++o) {
      if ((i != o || !coincide(input, output, i)) && share_a_byte({input, i}, {output, o}))
        refuse("apply", "the output overlaps an input without being the same pixels");
    }
  }
}

void check_planes(const ConstView& output) {
  for (std::size_t a = 0; a < planes_of(output.layout()); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      if (share_a_byte({output, a}, {output, b})) refuse("apply", "the output's planes overlap");
    }
  }
}

}  // namespace hexcone::cpu
