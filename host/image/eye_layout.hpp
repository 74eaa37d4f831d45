#pragma once

#include <glm/vec2.hpp>

namespace hexcone::image {

// Where the two eyes are in one picture.
struct EyeLayout {
  // As a JPS numbers them.
  enum class Kind { Interleaved = 1, SideBySide, OverUnder, Anaglyph };

  Kind kind = Kind::SideBySide;
  bool is_right_first = false;
  int gap = 0;            // in pixels
  glm::ivec2 stretch{1};  // 2 along an axis on which each eye was squeezed to half
};

}  // namespace hexcone::image
