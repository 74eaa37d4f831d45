#pragma once

#include "library/reference/anaglyph.hpp"
#include "verify/conformance/choices.hpp"

namespace hexcone::conformance {

inline Pairings anaglyph_pairings() {
  const auto dubois = [](const std::string& name, const reference::Glasses& glasses, bool neutral) {
    const auto mix = [=](glm::dvec3 left, glm::dvec3 right) {
      return reference::dubois(left, right, glasses, neutral);
    };
    return Pairing{name, by(mix), inside_the_cube()};
  };
  return {
      dubois("anaglyph_red_cyan", reference::red_cyan(), false),
      dubois("anaglyph_red_cyan_neutral", reference::red_cyan(), true),
      dubois("anaglyph_green_magenta", reference::green_magenta(), false),
      dubois("anaglyph_green_magenta_neutral", reference::green_magenta(), true),
      dubois("anaglyph_amber_blue", reference::amber_blue(), false),
      dubois("anaglyph_amber_blue_neutral", reference::amber_blue(), true),
      {"anaglyph_colour", by(reference::anaglyph_colour)},
      {"anaglyph_half_colour", by(reference::anaglyph_half_colour)},
      {"anaglyph_grey", by(reference::anaglyph_grey)},
  };
}

}  // namespace hexcone::conformance
