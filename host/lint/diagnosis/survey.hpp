#pragma once

#include "lint/diagnosis/finding.hpp"
#include "lint/foreign/shader.hpp"
#include "verify/conformance/results.hpp"

// What can be said of a function that has no reference.
namespace hexcone::diagnosis {

struct Survey {
  std::vector<conformance::Row> rows{};  // each against the function itself, in fp32 as written
  std::vector<Finding> findings{};
  // The most that fp16 is off in 8-bit codes, and the most on 99 inputs of 100. A function that
  // jumps is far off beside the jump.
  std::optional<double> fp16_codes{};
  double usual_fp16_codes = 0;
};

// Looks for NaN and infinity in each variant, which must have a model.
Survey survey(foreign::Shader& shader, const foreign::Prototype& function,
              const std::vector<kernel::Variant>& variants, bool only_unit_range,
              std::optional<double> tolerance);

}  // namespace hexcone::diagnosis
