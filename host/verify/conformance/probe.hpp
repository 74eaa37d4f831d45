#pragma once

#include <functional>
#include <string>
#include <vector>

#include "verify/conformance/terms.hpp"

namespace hexcone::conformance {

// Something that a device does, and that the contracts do not allow for.
struct Deviation {
  arithmetic::Op op;
  std::string what;
  bool is_outside_specification;  // or else left open by it, and assumed by the library
};

// What a device's arithmetic was seen to do at one precision.
struct DeviceProbe {
  Precision precision = Precision::Highp;
  int fraction_bits = 0;  // 23 in fp32, and 10 in fp16
  bool keeps_denormals = false;
  std::string rounding{};  // of a sum: "nearest", "towards zero" or "other"
  // The worst errors, in ULP. Those of log2 and sin are in ULP of 1 where the result is smaller.
  double division = 0;
  double inverse_sqrt = 0;
  double log2 = 0;
  double exp2 = 0;
  double sine = 0;
  double clamp_of_nan = 0;  // to [0, 1]
  std::vector<Deviation> deviations{};
};

// Runs GLSL at the precision.
using KernelRun = std::function<Column(const Kernel&, const Inputs&)>;

DeviceProbe probe(Precision precision, const KernelRun& run);
DeviceProbe probe(Gpu& gpu, Variant variant);

}  // namespace hexcone::conformance
