#pragma once

#include <cstring>
#include <glm/vec4.hpp>
#include <limits>
#include <string>
#include <vector>

#include "base/random.hpp"
#include "hexcone/cpu.hpp"

namespace hexcone::tests {

using cpu::Layout;
using std::size_t;
using std::uint16_t;
using std::uint8_t;
namespace steps = cpu::steps;

// A picture with its own idea of where each sample lies. Its memory ends with its last sample.
template <typename Value>
struct Picture {
  static constexpr double kFull = std::is_integral_v<Value> ? std::numeric_limits<Value>::max() : 1;

  size_t width, height;
  Layout layout;
  size_t gap = 0;  // in bytes, after a row
  bool is_upside_down = false;
  std::vector<Value> samples = noise();

  bool is_planar() const { return layout == Layout::Planar || layout == Layout::PlanarAlpha; }
  size_t channels() const {
    if (layout == Layout::Grey) return 1;
    return layout == Layout::Rgb || layout == Layout::Bgr || layout == Layout::Planar ? 3 : 4;
  }
  size_t stride() const { return width * (is_planar() ? 1 : channels()) * sizeof(Value) + gap; }

  size_t offset(size_t x, size_t y, size_t channel) const {
    if (is_upside_down) y = height - 1 - y;
    if (is_planar()) return (channel * height + y) * stride() + x * sizeof(Value);
    if ((layout == Layout::Bgr || layout == Layout::Bgra) && channel != 3) channel = 2 - channel;
    return y * stride() + (x * channels() + channel) * sizeof(Value);
  }

  template <typename Visit>
  void for_each_sample(const Visit& visit) const {
    for (size_t i = 0; i < width * height * channels(); ++i)
      visit(offset(i % width, i / width % height, i / width / height));
  }

  std::vector<Value> noise() const {
    const size_t bytes = stride() * height * (is_planar() ? channels() : 1) - gap;
    std::vector<Value> values((bytes + sizeof(Value) - 1) / sizeof(Value), 77);
    Random random(static_cast<std::uint32_t>(width));
    for_each_sample([&](size_t at) {
      const auto value =
          static_cast<Value>(random.fraction() * (kFull + std::is_integral_v<Value>));
      std::memcpy(reinterpret_cast<char*>(values.data()) + at, &value, sizeof value);
    });
    return values;
  }

  std::string gaps() const {
    std::string bytes(reinterpret_cast<const char*>(samples.data()),
                      samples.size() * sizeof(Value));
    for_each_sample([&](size_t at) { std::memset(&bytes[at], 0, sizeof(Value)); });
    return bytes;
  }

  glm::dvec4 at(size_t x, size_t y) const {
    glm::dvec4 pixel(1);
    for (size_t c = 0; c < std::max<size_t>(3, channels()); ++c) {
      Value value = 0;
      std::memcpy(&value,
                  reinterpret_cast<const char*>(samples.data()) + offset(x, y, c % channels()),
                  sizeof value);
      pixel[static_cast<int>(c)] = value / kFull;
    }
    return pixel;
  }

  cpu::View view() {
    return {samples, width, height, layout,
            static_cast<std::ptrdiff_t>(stride()) * (is_upside_down ? -1 : 1)};
  }
};

}  // namespace hexcone::tests
