#pragma once

#include "tools/fit/minimise.hpp"

// The polynomials of the CPU library's vector kernels. The highest power comes first.
namespace hexcone::fit {

// Each is the shortest polynomial p that is about as exact as a float, relatively.
// 1 + u p(u) is (1 + u)^exponent on [0, 1].
Point fit_mantissa_power(double exponent);
// u p(u) is log2(1 + u), where 1 + u is within a factor of sqrt(2) of 1.
Point fit_log2();
// 1 + u p(u) is 2^u on [-1/2, 1/2].
Point fit_exp2();
// u p(u^2) is the sine of u turns, up to a quarter.
Point fit_sine_of_turns();

// PQ, within half of its contract's error and exact at white. curves-inl.hpp has the formulas.
struct Pq {
  double least = 0;  // less light is encoded as this
  Point log2;
  Point encode;
  Point decode;
};

Pq fit_pq();

// How fast PQ rises with light, at that signal.
double pq_per_light(double signal);

// x * max(slope, p(x)) decodes an 8-bit code x to linear light in [0, 1].
struct CodeDecode {
  double slope = 0;
  Point polynomial;
  double error = 0;  // the worst, absolute
};

CodeDecode fit_code_decode();

}  // namespace hexcone::fit
