#pragma once

#include <algorithm>
#include <cmath>

// How far each fp32 function may be from its exact result: the most that any of GLSL, GLSL ES,
// Vulkan, WGSL and Direct3D 11 allows. docs/arithmetic.md cites each.
namespace hexcone::arithmetic {

// The gap between the fp32 numbers on either side. At a power of two it is the smaller gap.
inline double ulp(double value) {
  int exponent = 0;
  const bool is_power = std::abs(std::frexp(value, &exponent)) == 0.5;
  return value == 0 ? 0x1p-149 : std::ldexp(1.0, std::max(exponent - (is_power ? 25 : 24), -149));
}

// Direct3D's relative error. It is 4 to 8 ULP, which is mostly more than the others allow.
inline constexpr double kDirect3dError = 0x1p-21;

inline double division_allowance(double exact) { return 2.5 * ulp(exact); }

inline double inverse_sqrt_allowance(double exact) { return kDirect3dError * exact; }

inline double exp2_allowance(double x, double exact) {
  return std::max((3 + 2 * std::abs(x)) * ulp(exact), kDirect3dError * exact);
}

// From 0.5 to 2 the error is absolute.
inline double log2_allowance(double exact) {
  return kDirect3dError * std::max(std::abs(exact), 1.0);
}

inline constexpr double kSineAllowance = 8e-4;

inline double atan_allowance(double exact) { return 4096 * ulp(exact); }

}  // namespace hexcone::arithmetic
