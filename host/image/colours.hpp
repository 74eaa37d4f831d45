#pragma once

#include "library/catalog/spaces.hpp"

namespace hexcone::image {

// What a picture's samples mean.
struct Colours {
  const catalog::Space* space = &catalog::srgb();
  bool is_bounded = true;  // by 0 and 1

  bool is_plain_srgb() const { return is_bounded && space == &catalog::srgb(); }
  bool may_exceed_srgb() const { return !is_bounded || space->rgb.exceeds_srgb(); }
};

}  // namespace hexcone::image
