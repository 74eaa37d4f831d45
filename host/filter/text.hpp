#pragma once

#include <string>

#include "filter/steps.hpp"

namespace hexcone::filter {

// What parse_filter reads as this chain, to six digits.
std::string filter_text(const Chain& chain);

}  // namespace hexcone::filter
