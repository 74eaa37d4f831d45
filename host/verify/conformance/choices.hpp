#pragma once

#include <map>
#include <string>

#include "verify/conformance/method.hpp"

namespace hexcone::conformance {

// For each function that needs more than its contract says, by its name without "hx_".
const std::map<std::string, Choices>& all_choices();

}  // namespace hexcone::conformance
