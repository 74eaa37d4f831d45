#pragma once

#include "tools/fit/shader_lines.hpp"

namespace hexcone::fit {

// Fits of published tables: the colour maps, and colour blindness by severity.
std::vector<ShaderLines> table_lines();

}  // namespace hexcone::fit
