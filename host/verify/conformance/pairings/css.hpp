#pragma once

#include "library/reference/css.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings css_pairings() {
  return {
      {"css_brightness", by(reference::css_brightness), inside_the_cube()},
      {"css_contrast", by(reference::css_contrast), inside_the_cube()},
      {"css_invert", by(reference::css_invert), inside_the_cube()},
      {"css_saturate", by(reference::css_saturate), inside_the_cube()},
      {"css_grayscale", by(reference::css_grayscale), inside_the_cube()},
      {"css_sepia", by(reference::css_sepia), inside_the_cube()},
      {"css_hue_rotate", by(reference::css_hue_rotate), inside_the_cube()},
  };
}

}  // namespace hexcone::conformance
