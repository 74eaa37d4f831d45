#pragma once

#include <cstdint>
#include <span>

#include "hexcone/cpu/models.hpp"

// The sRGB curve on many values, in any layout. Spans must be of one size, and either the same
// span or apart; otherwise std::invalid_argument is thrown and nothing is written.
namespace hexcone::cpu {

// From floats to floats they are in models.hpp. Those are within 1e-6 (relative above 1), and 0 and
// 1 are exact. The curve continues above 1, and the straight piece below 0. NaN stays NaN.

// Full scale is 1. From 8 bits the floats are correctly rounded; from 16, within 1e-6.
void srgb_to_linear(std::span<const std::uint8_t> from, std::span<float> to);
void srgb_to_linear(std::span<const std::uint16_t> from, std::span<float> to);

// Clamped to [0, 1], with NaN as 0. 8-bit codes are correctly rounded; 16-bit ones are within
// 0.57 of the true value.
void linear_to_srgb(std::span<const float> from, std::span<std::uint8_t> to);
void linear_to_srgb(std::span<const float> from, std::span<std::uint16_t> to);

// Within 0.57 of the true value.
void srgb_to_linear(std::span<const std::uint16_t> from, std::span<std::uint16_t> to);
void linear_to_srgb(std::span<const std::uint16_t> from, std::span<std::uint16_t> to);

}  // namespace hexcone::cpu
