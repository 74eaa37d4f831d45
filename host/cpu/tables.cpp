#include "cpu/tables.hpp"

#include <cmath>

namespace hexcone::cpu {
namespace {

std::array<float, 256> make_decode8_floats() {
  std::array<float, 256> table{};
  for (std::size_t code = 0; code < table.size(); ++code) {
    table[code] = static_cast<float>(decode_one(static_cast<double>(code) / 255));
  }
  return table;
}

// The least float that rounds to each code.
std::array<float, 256> make_boundaries() {
  std::array<float, 256> table{};
  for (std::size_t code = 0; code < table.size(); ++code) {
    const double exact = decode_one((static_cast<double>(code) - 0.5) / 255);
    const auto nearest = static_cast<float>(exact);
    table[code] = nearest < exact ? std::nextafter(nearest, 2.0F) : nearest;
  }
  return table;
}

}  // namespace

double decode_one(double srgb) {
  return srgb > 0.04045 ? std::pow((srgb + 0.055) / 1.055, 2.4) : srgb / 12.92;
}

double encode_one(double linear) {
  return linear > 0.0031308 ? 1.055 * std::pow(linear, 1 / 2.4) - 0.055 : linear * 12.92;
}

const std::array<float, 256>& decode8_floats() {
  static const std::array<float, 256> table = make_decode8_floats();
  return table;
}

void lower_8_bit_codes(std::span<const float> light, std::uint8_t* codes) {
  static const std::array<float, 256> boundaries = make_boundaries();
  for (std::size_t i = 0; i < light.size(); ++i) {
    if (codes[i] != 0 && light[i] < boundaries[codes[i]]) --codes[i];
  }
}

}  // namespace hexcone::cpu
