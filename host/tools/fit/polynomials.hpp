#pragma once

#include "tools/fit/minimise.hpp"

// The polynomials of the CPU library's vector kernels. The highest power comes first.
namespace hexcone::fit {

// The quintic p for which 1 + u p(u) is nearest to (1 + u)^exponent on [0, 1], relatively.
Point fit_mantissa_power(double exponent);

// x * max(slope, p(x)) decodes an 8-bit code x to linear light in [0, 1].
struct CodeDecode {
  double slope = 0;
  Point polynomial;
  double error = 0;  // the worst, absolute
};

CodeDecode fit_code_decode();

}  // namespace hexcone::fit
