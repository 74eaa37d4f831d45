#pragma once

#include <glm/vec3.hpp>

namespace hexcone::viewer {

// Tints three amounts, for red, green and blue, and keeps their luma. At the rim they have `reach`
// of chroma, which is negative if a larger amount darkens. It is dragged as a slider is, and a
// double click makes them equal. Returns whether they changed.
bool colour_wheel(glm::vec3& amounts, float reach, float side);

}  // namespace hexcone::viewer
