#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include "hexcone/cpu/integer_tables.hpp"

// Integer sRGB to and from integer linear light of the same width, with no floating point.
// All are monotonic and keep 0 and full scale. "Exact" is the true curve, rounded.
namespace hexcone::cpu {

// Exact, from a table of 256 bytes.
constexpr std::uint8_t srgb8_to_linear8(std::uint8_t code) { return tables::kDecode8[code]; }

// With no table, in 32 bits. Off by at most 1, and at least 250 codes are exact.
constexpr std::uint8_t srgb8_to_linear8_quartic(std::uint8_t code) {
  const std::uint32_t x = code;
  const auto& [b, c, d, e] = tables::kQuartic8;
  return static_cast<std::uint8_t>((((b * x + c) * x + d) * x + e - x * x * x * x / 8) >> 24);
}

// With no table, in 64 bits. Off by at most 34.
constexpr std::uint16_t srgb16_to_linear16_quartic(std::uint16_t code) {
  std::int64_t slope = 0;  // 32 bits of fraction
  for (const std::int64_t coefficient : tables::kQuartic16)
    slope = (slope * code >> 16) + coefficient;
  return static_cast<std::uint16_t>((slope * code + (std::int64_t{1} << 31)) >> 32);
}

namespace tables {

// Linear light plus half a code, with 16 bits of fraction: a line for each top byte.
constexpr std::uint32_t decode16(std::uint16_t code) {
  const std::size_t segment = 2 * (std::size_t{code} >> 8);
  return kDecode16[segment] * (code & 255U) + kDecode16[segment + 1];
}

}  // namespace tables

// From a table of 2 KiB. Off by at most 1, and at least 61,500 codes are exact.
constexpr std::uint16_t srgb16_to_linear16(std::uint16_t code) {
  return static_cast<std::uint16_t>(tables::decode16(code) >> 16);
}

// The same table's digits as a float in [0, 1], within 8e-6.
constexpr float srgb16_to_linear_float(std::uint16_t code) {
  return static_cast<float>(tables::decode16(code) - 0x8000) / (65535.0F * 65536.0F);
}

// From a table of 2.8 KiB. Off by at most 1.
constexpr std::uint16_t linear16_to_srgb16(std::uint16_t linear) {
  // The curve is steepest near black, so the knots are spaced by the leading bit: 64 to the octave.
  const unsigned x = linear;
  const auto shift = static_cast<unsigned>(std::bit_width(x >> 7));
  const std::size_t knot = 64 * shift + (x >> shift);
  const std::uint64_t rise = tables::kEncode16[knot + 1] - tables::kEncode16[knot];
  const std::uint64_t part = rise * (x & ((1U << shift) - 1)) >> shift;
  return static_cast<std::uint16_t>((tables::kEncode16[knot] + part + 0x4000) >> 15);
}

}  // namespace hexcone::cpu
