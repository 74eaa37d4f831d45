#pragma once

#include <glm/vec4.hpp>

namespace hexcone::viewer {

// An sRGB colour in whole codes, typed as CSS has it or picked. While the text is wrong, the last
// right colour stays. Returns whether it changed.
bool colour_field(const char* label, glm::vec4& colour, bool has_alpha);

}  // namespace hexcone::viewer
