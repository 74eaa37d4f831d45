#pragma once

#include <optional>

#include "pipeline/filter/steps.hpp"

// The lists from which steps and whole looks are chosen. Each gives what was chosen in this frame.
namespace hexcone::viewer {

std::optional<filter::Step> add_step_button();

// Amounts carry over between steps of one shape, so that those can be compared.
std::optional<filter::Step> step_box(const filter::Step& step);

// For an adjustment: the same in another space.
std::optional<filter::Step> space_box(const filter::Step& step);

std::optional<filter::Chain> looks_button();

}  // namespace hexcone::viewer
