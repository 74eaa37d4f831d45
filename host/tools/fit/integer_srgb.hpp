#pragma once

#include <cstdint>
#include <vector>

// The constants of hexcone/cpu/integer_srgb.hpp, which gives each formula. All keep 0 and full
// scale.
namespace hexcone::fit {

std::vector<std::uint32_t> decode8_table();

// Of x^3, x^2, x and 1, searched for the most exact codes.
std::vector<std::uint32_t> fit_quartic8();

// Of x^4 down to x, for the least worst error.
std::vector<std::int64_t> fit_quartic16();

// Slope and start of each of 256 segments, searched for the most exact codes.
std::vector<std::uint32_t> fit_decode16_segments();

std::vector<std::uint32_t> encode16_knots();

}  // namespace hexcone::fit
