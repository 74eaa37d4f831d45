#pragma once

#include <string>
#include <vector>

#include "verify/conformance/terms.hpp"

// What the device probe runs and expects, as data, so that the page can run it too.
namespace hexcone::conformance {

inline constexpr int kSingleBits = 23;
inline constexpr int kHalfBits = 10;

// Each kernel's second argument, which is under every result.
inline constexpr float kProbeFloor = -1000;

// "basics" or "functions", from files/probe.glsl.
Kernel probe_kernel(const std::string& name);

// One operation, on many inputs.
struct OperationTest {
  arithmetic::Op op;
  std::string name;
  std::string kernel;
  int component = 0;  // of the kernel's result
  Column rows{};
  // One for each row. The specifications allow nothing at mediump; there it is what is assumed.
  std::vector<double> exact{};
  std::vector<double> ulp{};
  std::vector<double> allowed{};
  std::string inexact_at_start{};  // what to say if the first row's result has to be exact
};

// For numbers with so many bits of fraction: inversesqrt, log2, exp2, sin and division.
std::vector<OperationTest> operation_tests(int fraction_bits, std::size_t count);

}  // namespace hexcone::conformance
