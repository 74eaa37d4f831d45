#pragma once

#include "tools/fit/minimise.hpp"

// The polynomials in u = x * x of shaders/src/polar.glsl. The highest power comes first.
namespace hexcone::fit {

// x * p(u) is atan(x) in turns, for x in [-1, 1].
Point atan_series(std::size_t terms);
// sqrt((1 + u) / 2), for u from 0 to 1.
Point chroma_series();

// For x in [-0.5, 0.5], the cosine of x + 0.5 turns is p(u), and the sine is x * p(u).
Point cosine_series(std::size_t terms);
Point sine_series();

}  // namespace hexcone::fit
