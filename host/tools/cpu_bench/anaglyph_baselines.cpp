#include "tools/cpu_bench/anaglyph_baselines.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace hexcone::bench {
namespace {

using Triple = std::array<double, 3>;
using Matrix = std::array<Triple, 3>;

constexpr Matrix kRed{{{.437, .449, .164}, {-.062, -.062, -.024}, {-.048, -.050, -.017}}};
constexpr Matrix kCyan{{{-.011, -.032, -.007}, {.377, .761, .009}, {-.026, -.093, 1.234}}};

constexpr std::uint64_t kFullField = (1U << 20) - 1;
constexpr std::size_t kFieldBits = 21;

double decode(std::size_t code) {
  const double x = static_cast<double>(code) / 255;
  return x <= 0.04045 ? x / 12.92 : std::pow((x + 0.055) / 1.055, 2.4);
}

std::uint8_t encode(double x) {
  const double curved = x <= 0.0031308 ? 12.92 * x : 1.055 * std::pow(x, 1 / 2.4) - 0.055;
  return static_cast<std::uint8_t>(std::lrint(255 * curved));
}

double clamped_product(const Triple& row, const Triple& light) {
  return std::clamp(row[0] * light[0] + row[1] * light[1] + row[2] * light[2], 0.0, 1.0);
}

std::vector<std::uint64_t> eye_table(const Matrix& matrix) {
  std::array<double, 256> light{};
  for (std::size_t code = 0; code < light.size(); ++code) light[code] = decode(code);
  std::vector<std::uint64_t> table(std::size_t{1} << 24);
  for (std::size_t rgb = 0; rgb < table.size(); ++rgb) {
    const Triple colour{light[rgb >> 16], light[(rgb >> 8) & 255], light[rgb & 255]};
    for (std::size_t c = 0; c < 3; ++c) {
      const double field = clamped_product(matrix[c], colour) * kFullField;
      table[rgb] |= static_cast<std::uint64_t>(std::lrint(field)) << (kFieldBits * c);
    }
  }
  return table;
}

std::size_t colour_at(std::span<const std::uint8_t> bytes, std::size_t i) {
  return std::size_t{bytes[i]} << 16 | std::size_t{bytes[i + 1]} << 8 | bytes[i + 2];
}

}  // namespace

void naive_anaglyph(std::span<const std::uint8_t> left, std::span<const std::uint8_t> right,
                    std::span<std::uint8_t> result) {
  for (std::size_t i = 0; i < result.size(); i += 3) {
    const Triple one{decode(left[i]), decode(left[i + 1]), decode(left[i + 2])};
    const Triple other{decode(right[i]), decode(right[i + 1]), decode(right[i + 2])};
    for (std::size_t c = 0; c < 3; ++c) {
      result[i + c] =
          encode(std::min(clamped_product(kRed[c], one) + clamped_product(kCyan[c], other), 1.0));
    }
  }
}

PackedAnaglyph::PackedAnaglyph() : left_(eye_table(kRed)), right_(eye_table(kCyan)) {
  for (std::uint64_t field = 0; field <= kFullField; ++field) {
    encoded_.push_back(encode(static_cast<double>(field) / kFullField));
  }
}

void PackedAnaglyph::operator()(std::span<const std::uint8_t> left,
                                std::span<const std::uint8_t> right,
                                std::span<std::uint8_t> result) const {
  for (std::size_t i = 0; i < result.size(); i += 3) {
    const std::uint64_t sums = left_[colour_at(left, i)] + right_[colour_at(right, i)];
    for (std::size_t c = 0; c < 3; ++c) {
      const std::uint64_t sum = sums >> (kFieldBits * c);
      result[i + c] = (sum & (kFullField + 1)) != 0 ? 255 : encoded_[sum & kFullField];
    }
  }
}

}  // namespace hexcone::bench
