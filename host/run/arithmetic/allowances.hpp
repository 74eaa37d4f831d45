#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>

// How far each fp32 function may be from its exact result: the most that any of GLSL, GLSL ES,
// Vulkan, WGSL and Direct3D 11 allows. docs/arithmetic.md cites each.
namespace hexcone::arithmetic {

// The gap between the fp32 numbers on either side. At a power of two it is the smaller gap.
inline double ulp(double value) {
  // The bits of a double count up from 0, and its exponent alone is the power of two below it.
  const std::uint64_t below = std::bit_cast<std::uint64_t>(std::max(std::abs(value), 0x1p-125)) - 1;
  return std::bit_cast<double>(below & 0x7FF0'0000'0000'0000U) * 0x1p-23;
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
