#pragma once

#include <glm/vec4.hpp>
#include <optional>
#include <string>
#include <vector>

#include "library/catalog/spaces.hpp"

// Colours between spaces, by a pipeline's reference in double precision. It needs no GL.
namespace hexcone::convert {

struct Colour {
  const catalog::Space* space = nullptr;
  glm::dvec4 channels{0};    // the fourth is 0 in a space with three
  catalog::Levels levels{};  // by which it is converted
};

struct ConvertedColour {
  Colour result;
  catalog::Entries calls{};  // the library's functions and helpers in the expression
  std::string expression{};  // GLSL that gives the result
  std::vector<std::string> notes{};
  bool seems_in_another_unit = false;  // what was given is far outside the first step's domain

  bool is_finite() const;
};

// The expression has only the clamps and mirrors that this colour needs.
ConvertedColour convert(const Colour& colour, const catalog::Space& to);

// False if the space has a gamut, and the colour is over half an 8-bit code outside it.
bool is_in_gamut(const Colour& colour, const catalog::Space& space);
bool was_clipped(const Colour& colour, const Colour& result);

// None if the colour is in the gamut of the result's space. It says whether the result was clipped.
std::optional<std::string> gamut_note(const Colour& colour, const Colour& result);

// To six digits.
std::string write_channels(const Colour& colour);

}  // namespace hexcone::convert
