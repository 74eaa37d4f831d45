#pragma once

#include <string_view>

#include "pipeline/filter/steps.hpp"

namespace hexcone::filter {

inline constexpr std::size_t kMostSteps = 64;

// The value of CSS's `filter`, as people type it. docs/pictures.md has the grammar.
Chain parse_filter(std::string_view text);

}  // namespace hexcone::filter
