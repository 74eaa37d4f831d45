#pragma once

#include <glm/vec3.hpp>
#include <optional>
#include <string>
#include <vector>

#include "pipeline/css/notation.hpp"
#include "pipeline/css/reader.hpp"

namespace hexcone::css {

struct Colour {
  const Notation* notation = nullptr;
  glm::dvec3 channels{0};  // in the library's units: hue in turns, and sRGB from 0 to 1
  std::optional<double> alpha{};
  std::vector<std::string> notes{};  // on what was clamped, or might have meant something else
};

// Whether it is 3, 4, 6 or 8 hex digits, with or without a #.
bool is_hex_colour(const Token& token);

// The next colour, by CSS Color 4. Commas and spaces may be mixed, and a hex colour needs no #.
Colour read_colour(Reader& reader);

// The same, of a text that holds nothing else.
Colour parse_colour(std::string_view text);

// To six digits. None if CSS would clamp it.
std::optional<std::string> write_colour(const Colour& colour);

}  // namespace hexcone::css
