#pragma once

#include <array>
#include <cstdint>
#include <span>

// The curve for one value in double precision, and the tables that are made from it on first use.
namespace hexcone::cpu {

double decode_one(double srgb);
double encode_one(double linear);

const std::array<float, 256>& decode8_floats();

// Makes codes that may be 1 too high the correctly rounded ones of `light`.
void lower_8_bit_codes(std::span<const float> light, std::uint8_t* codes);

}  // namespace hexcone::cpu
