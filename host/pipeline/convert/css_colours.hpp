#pragma once

#include <optional>
#include <string>

#include "pipeline/convert/conversion.hpp"
#include "pipeline/css/colour.hpp"

namespace hexcone::convert {

Colour from_css(const css::Colour& colour);

// In its own space, if CSS has a notation that holds it there.
std::optional<std::string> in_own_notation(const Colour& colour, std::optional<double> alpha);

// The same, or else in sRGB, or else in the nearest space on the way to sRGB that holds it.
std::string as_css(const Colour& colour, std::optional<double> alpha);

// "#rrggbb" or "#rrggbbaa", clipped and rounded.
std::string as_hex(const Colour& colour, std::optional<double> alpha);

}  // namespace hexcone::convert
