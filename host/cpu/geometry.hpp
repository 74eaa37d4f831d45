#pragma once

#include "hexcone/cpu/view.hpp"

// What follows from a view's layout and its kind of sample.
namespace hexcone::cpu {

constexpr std::size_t channels_of(Layout layout) {
  if (layout == Layout::Grey) return 1;
  return layout == Layout::Rgba || layout == Layout::Bgra || layout == Layout::PlanarAlpha ? 4 : 3;
}

constexpr std::size_t planes_of(Layout layout) {
  return layout == Layout::Planar || layout == Layout::PlanarAlpha ? channels_of(layout) : 1;
}

// The samples of a pixel in one plane.
constexpr std::size_t samples_of(Layout layout) { return channels_of(layout) / planes_of(layout); }

// The channel that is stored in that place.
constexpr std::size_t channel_at(Layout layout, std::size_t place) {
  return (layout == Layout::Bgr || layout == Layout::Bgra) && place < 3 ? 2 - place : place;
}

constexpr std::size_t bytes_of(Sample sample) {
  return std::size_t{1} << static_cast<unsigned>(sample);
}

// In one plane.
inline std::size_t pixel_bytes(const ConstView& view) {
  return samples_of(view.layout()) * bytes_of(view.sample());
}

// Whether each pixel of that plane is in the same bytes of both.
bool coincide(const ConstView& a, const ConstView& b, std::size_t plane);

// Throws unless the two are of one size, and each plane of the output either coincides with the
// input's or shares no byte with the input.
void check_views(const ConstView& input, const ConstView& output);

// Throws if two of its planes share a byte.
void check_planes(const ConstView& output);

}  // namespace hexcone::cpu
