#pragma once

#include "lint/diagnosis/slots.hpp"
#include "lint/results.hpp"
#include "run/kernel/runner.hpp"
#include "verify/report/documents.hpp"

// `check`: the judge's strict mode, for one function. docs/check.md describes it.
namespace hexcone::lint {

struct ReviewOptions {
  std::string function{};
  std::string conversion{};  // by default, what the judge takes it for
  std::string hue_unit{};    // by default turns if the conversion is named, and else any
  std::string precision{};   // both by default
  std::optional<double> tolerance{};
  bool unit_range = false;  // leaves out HDR, negatives and hues beyond one turn
  bool with_plots = false;
  std::vector<arithmetic::Model> models{};  // to run under, in place of the device
  std::uint32_t seed = 0;
  foreign::Usage usage{};  // of its shader
};

struct Review {
  Results results{};  // a function for each value of its flags
  conformance::Report report{};
  std::vector<std::string> notes{};        // how the file was read
  std::optional<diagnosis::Slots> cost{};  // none where `hexcone cost` does not work
  // Of a function that is none of ours.
  std::optional<double> fp16_codes{};
  double usual_fp16_codes = 0;
};

Review review(kernel::Gpu& gpu, foreign::Shader& shader, const ReviewOptions& options);

report::Documents documents_of(const Review& review, const report::Provenance& run, bool in_colour);

}  // namespace hexcone::lint
