#pragma once

#include "lint/diagnosis/findings.hpp"
#include "lint/diagnosis/review.hpp"

namespace hexcone::diagnosis {

// What `check` takes from the diagnosis that `lint` makes.
struct Diagnosis {
  foreign::Conventions conventions{};  // to hold it to the contract in
  std::vector<std::string> convention_names{};
  std::vector<std::string> findings{};
  std::optional<double> codes{};  // none if the models cannot run it
  KnownCauses known{};
};

Diagnosis diagnosis_of(foreign::Shader& shader, const conformance::Check& check,
                       const ReviewOptions& options);

// The library's function that this one computes, right or broken. Null if there is none.
const catalog::Entry* computed_by(foreign::Shader& shader, const std::string& function);

}  // namespace hexcone::diagnosis
