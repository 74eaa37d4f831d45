#pragma once

#include "pipeline/filter/steps.hpp"

namespace hexcone::viewer {

// A slider, a colour or a colour wheel for each of the step's amounts. Returns whether one changed.
bool amount_sliders(filter::Step& step);

}  // namespace hexcone::viewer
