#pragma once

#include "lint/foreign/shader.hpp"
#include "run/kernel/runner.hpp"
#include "verify/conformance/results.hpp"

namespace hexcone::diagnosis {

struct ReviewOptions {
  std::string function{};
  std::string conversion{};  // by default, what its name suggests, or else what it computes
  std::string hue_unit = "turns";
  std::string precision{};  // both by default
  std::optional<double> tolerance{};
  bool unit_range = false;  // leaves out HDR, negatives and hues beyond one turn
  bool with_plots = false;
  std::vector<arithmetic::Model> models{};  // to run under, in place of the device
  std::uint32_t seed = 0;
};

// Holds the function to the conversion's contract, less what is only the library's convention.
conformance::Report review(kernel::Gpu& gpu, foreign::Shader& shader, const ReviewOptions& options);

}  // namespace hexcone::diagnosis
