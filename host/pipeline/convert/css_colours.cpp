#include "pipeline/convert/css_colours.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace hexcone::convert {

Colour from_css(const css::Colour& colour) {
  return {&catalog::parse_space(colour.notation->space), {colour.channels, 0}};
}

std::optional<std::string> in_own_notation(const Colour& colour, std::optional<double> alpha) {
  for (const css::Notation& notation : css::notations()) {
    if (!notation.is_written || notation.space != colour.space->name) continue;
    if (std::optional<std::string> text = css::write_colour({&notation, colour.channels, alpha}))
      return text;
  }
  // More browsers know the encoded form of P3 than the linear one.
  if (colour.space->name != "p3") return std::nullopt;
  return in_own_notation(convert(colour, catalog::parse_space("display-p3")).result, alpha);
}

std::string as_css(const Colour& colour, std::optional<double> alpha) {
  if (const std::optional<std::string> own = in_own_notation(colour, alpha)) return *own;
  // This ends, since color(srgb ...) clamps nothing.
  const catalog::Space& srgb = catalog::srgb();
  return as_css(convert(colour, is_in_gamut(colour, srgb) ? srgb : *colour.space->parent).result,
                alpha);
}

std::string as_hex(const Colour& colour, std::optional<double> alpha) {
  const glm::dvec3 srgb = convert(colour, catalog::srgb()).result.channels;
  const auto byte = [](double it) {
    return fmt::format("{:02x}", std::lround(255 * std::clamp(it, 0.0, 1.0)));
  };
  return "#" + byte(srgb.r) + byte(srgb.g) + byte(srgb.b) +
         (alpha.value_or(1) == 1 ? "" : byte(*alpha));
}

}  // namespace hexcone::convert
