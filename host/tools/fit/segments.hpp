#pragma once

#include <cstdint>
#include <functional>

#include "cpu/spacings.hpp"
#include "tools/fit/minimise.hpp"

// Curves in pieces, for the CPU library's tuned kernels.
namespace hexcone::fit {

using Curve = std::function<double(double)>;

// A polynomial for each segment: every segment's coefficient of the highest power, and so on. They
// are of x, unless `variable` makes something else of it. 1 gives 1, and 0 gives 0. `weight` is
// what an error at x costs.
Point fit_segments(const cpu::Spacing& spacing, std::size_t terms, const Curve& curve,
                   const Curve& weight, const Curve& variable = {});

// A float's bits plus m p(m), where m is its mantissa, is 2^23 times its logarithm, plus a
// constant.
Point fit_log2_of_bits();
// That sum for the float that a spacing makes of x.
Curve rough_log2_in(const cpu::Spacing& spacing);

// Lines in 16-bit integers. The starts wrap round.
struct WordLines {
  std::vector<std::uint32_t> slopes;
  std::vector<std::uint32_t> starts;
};

// An 8-bit code x is the light x slope + start, where 32767 is white. Its line is x / 8.
WordLines fit_word_decode();
// The same light is x (x slope + start) / 256, where the line is x / 16.
WordLines fit_byte_decode();
// That light is the code (x slope / 65536 + start) / 8. Its line is min(x / 64, x / 1024 + 30).
WordLines fit_word_encode();

}  // namespace hexcone::fit
