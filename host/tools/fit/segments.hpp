#pragma once

#include <cstdint>

#include "cpu/spacings.hpp"
#include "tools/fit/minimise.hpp"

// Curves in pieces, for the CPU library's tuned kernels.
namespace hexcone::fit {

// A polynomial of x for each of the 32 segments: the 32 coefficients of the highest power, and so
// on. 1 gives exactly 1, and 0 gives 0. `weight` is what an error at x costs.
Point fit_segments(const cpu::Spacing& spacing, std::size_t terms, double (*curve)(double),
                   double (*weight)(double));

// Lines in 16-bit integers. The starts wrap round.
struct WordLines {
  std::vector<std::uint32_t> slopes;
  std::vector<std::uint32_t> starts;
};

// An 8-bit code x is the light x slope + start, where 32767 is white. Its line is x / 8.
WordLines fit_word_decode();
// That light is the code (x slope / 65536 + start) / 8. Its line is min(x / 64, x / 1024 + 30).
WordLines fit_word_encode();

}  // namespace hexcone::fit
