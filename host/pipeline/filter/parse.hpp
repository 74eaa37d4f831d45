#pragma once

#include <string_view>

#include "pipeline/filter/steps.hpp"

namespace hexcone::filter {

inline constexpr std::size_t kMostSteps = 64;
// Each may take two of a shader's texture units.
inline constexpr std::size_t kMostLuts = 5;

// The value of CSS's `filter`, as people type it. docs/pictures.md has the grammar. It reads
// the file of each lut().
Chain parse_filter(std::string_view text);

}  // namespace hexcone::filter
