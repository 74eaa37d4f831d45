#pragma once

#include <glm/vec3.hpp>
#include <string_view>
#include <vector>

#include "catalog/spaces.hpp"

namespace hexcone::filter {

// A CSS filter function with its one amount, or else an adjustment of a space's three channels.
// A step holds nothing of the user's text, so none of that can reach a shader.
struct Step {
  const catalog::Entry* function = nullptr;
  const catalog::Space* space = nullptr;
  glm::vec3 amounts{0};
};

using Chain = std::vector<Step>;

inline constexpr std::size_t kMostSteps = 64;

// The adjustment that changes nothing: hue turned by 0, the rest scaled by 1.
Step no_adjustment(const catalog::Space& space);

// The value of CSS's `filter`, as people type it. docs/pictures.md has the grammar.
Chain parse_filter(std::string_view text);

}  // namespace hexcone::filter
