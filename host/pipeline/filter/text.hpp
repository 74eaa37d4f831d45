#pragma once

#include <string>

#include "pipeline/filter/steps.hpp"

namespace hexcone::filter {

// How people write an amount, such as a quarter of a turn as 90deg.
struct AmountFormat {
  float scale;
  std::string_view suffix;
  std::string_view label;  // where it is only shown
};

AmountFormat format_of(const Parameter& parameter);

// What parse_filter reads as this chain, to six digits.
std::string filter_text(const Chain& chain);

// Safe in a comment of a shader or a LUT.
std::string step_comment(Step step);

}  // namespace hexcone::filter
