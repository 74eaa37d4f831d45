#pragma once

#include <string>
#include <vector>

#include "verify/conformance/check.hpp"

namespace hexcone::diagnosis {

// What running the function under a model has shown.
struct KnownCauses {
  bool has_cause = false;  // of its errors, which then need no describing
  bool has_epsilon = false;
};

// How the results miss the contract, in plain words. At mediump each finding says so.
std::vector<std::string> diagnose(const conformance::Check& check, kernel::Precision precision,
                                  const kernel::Inputs& inputs, const kernel::Column& results,
                                  const KnownCauses& known);

}  // namespace hexcone::diagnosis
