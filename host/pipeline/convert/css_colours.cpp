#include "pipeline/convert/css_colours.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "library/reference/srgb.hpp"
#include "library/reference/xyz.hpp"

namespace hexcone::convert {
namespace {

// From a notation's channels to those of its space in the library, where the two differ.
struct Encoding {
  double (*decode)(double);
  double (*encode)(double) = nullptr;  // none for what is only read
  glm::dmat3 matrix{1};
};

// The curves and primaries are those of CSS Color 4. Its rec2020 is a plain power, but Chromium
// decodes it by the camera's curve, so that notation is never written.
const std::map<std::string_view, Encoding>& encodings() {
  constexpr glm::dvec2 kAdobeGreen{0.21, 0.71};
  const reference::Gamut& srgb = reference::kRec709;
  static const std::map<std::string_view, Encoding> all{
      {"display-p3", {.decode = reference::decode_srgb, .encode = reference::encode_srgb}},
      {"rec2020", {.decode = [](double it) { return std::pow(it, 2.4); }}},
      {"a98-rgb",
       {.decode = [](double it) { return std::pow(it, 563.0 / 256); },
        .matrix = reference::to_xyz_matrix({srgb.red, kAdobeGreen, srgb.blue, srgb.white})}},
      {"prophoto-rgb",
       {.decode = [](double it) { return it < 16.0 / 512 ? it / 16 : std::pow(it, 1.8); },
        .matrix = reference::to_xyz_matrix(
            {{0.734699, 0.265301}, {0.159597, 0.840403}, {0.036598, 0.000105}, reference::kD50})}}};
  return all;
}

glm::dvec3 mirrored_curve(double (*curve)(double), glm::dvec3 channels) {
  for (int i = 0; i < 3; ++i)
    channels[i] = std::copysign(curve(std::abs(channels[i])), channels[i]);
  return channels;
}

}  // namespace

Colour from_css(const css::Colour& colour) {
  glm::dvec3 channels = colour.channels;
  if (const auto found = encodings().find(colour.notation->name); found != encodings().end())
    channels = found->second.matrix * mirrored_curve(found->second.decode, channels);
  return {&catalog::Spaces::built_in().named(colour.notation->space), {channels, 0}};
}

std::optional<std::string> in_own_notation(const Colour& colour, std::optional<double> alpha) {
  for (const css::Notation& notation : css::notations()) {
    if (notation.space != colour.space->name) continue;
    glm::dvec3 channels = colour.channels;
    if (const auto found = encodings().find(notation.name); found != encodings().end()) {
      if (!found->second.encode) continue;
      channels = mirrored_curve(found->second.encode, channels);
    }
    if (std::optional<std::string> text = css::write_colour({&notation, channels, alpha}))
      return text;
  }
  return std::nullopt;
}

std::string as_css(const Colour& colour, std::optional<double> alpha) {
  if (const std::optional<std::string> own = in_own_notation(colour, alpha)) return *own;
  // This ends, since color(srgb ...) clamps nothing.
  const catalog::Space& srgb = catalog::Spaces::built_in().all().front();
  return as_css(convert(colour, is_in_gamut(colour, srgb) ? srgb : *colour.space->parent).result,
                alpha);
}

std::string as_hex(const Colour& colour, std::optional<double> alpha) {
  const glm::dvec3 srgb =
      convert(colour, catalog::Spaces::built_in().all().front()).result.channels;
  const auto byte = [](double it) {
    return fmt::format("{:02x}", std::lround(255 * std::clamp(it, 0.0, 1.0)));
  };
  return "#" + byte(srgb.r) + byte(srgb.g) + byte(srgb.b) +
         (alpha.value_or(1) == 1 ? "" : byte(*alpha));
}

}  // namespace hexcone::convert
