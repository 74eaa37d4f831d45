#pragma once

namespace hexcone::image {

// Where the two eyes are in one picture.
struct EyeLayout {
  // As a JPS numbers them.
  enum class Kind { Interleaved = 1, SideBySide, OverUnder, Anaglyph };

  Kind kind = Kind::SideBySide;
  bool is_right_first = false;
  int gap = 0;  // in pixels
  bool is_squeezed = false;
};

}  // namespace hexcone::image
