#pragma once

#include <string>
#include <vector>

#include "conformance/check.hpp"

namespace hexcone::foreign {

// What is wrong with the results, in plain words. At mediump each finding says so.
std::vector<std::string> diagnose(const conformance::Check& check, conformance::Precision precision,
                                  const conformance::Inputs& inputs,
                                  const conformance::Column& results);

}  // namespace hexcone::foreign
