#include "pipeline/convert/css_filter.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/gtc/constants.hpp>
#include <glm/matrix.hpp>

#include "library/reference/css.hpp"

// invert makes a grey, sepia tints it, and hue-rotate turns the tint. While nothing clips, that is
// linear in the grey and in the tint's two components, so no search is needed. Sepia's tint is
// weak, so they make the colour with less contrast, and contrast restores it. A browser that rounds
// between steps has its errors magnified by that, so it is as low as it can be.
namespace hexcone::convert {
namespace {

struct Amounts {
  double invert = 0;
  double sepia = 0;
  double turns = 0;
  double contrast = 1;
};

double codes_off(const Amounts& amounts, glm::dvec3 wanted) {
  glm::dvec3 colour =
      reference::css_sepia(reference::css_invert({0, 0, 0}, amounts.invert), amounts.sepia);
  colour =
      reference::css_contrast(reference::css_hue_rotate(colour, amounts.turns), amounts.contrast);
  const glm::dvec3 off = 255.0 * glm::abs(colour - wanted);
  return std::max({off.r, off.g, off.b});
}

Amounts with_contrast(glm::dvec3 wanted, double contrast) {
  // A grey that is too dark for anything to clip shows what full sepia adds, for each unit of grey.
  constexpr double kGrey = 0.25;
  const auto tint = [](double turns) {
    return reference::css_hue_rotate(reference::css_sepia(glm::dvec3(kGrey), 1), turns) / kGrey -
           1.0;
  };
  const glm::dvec3 lift = (tint(0) + tint(0.5)) / 2.0;
  const glm::dvec3 parts = inverse(glm::dmat3(glm::dvec3(1), tint(0) - lift, tint(0.25) - lift)) *
                           (0.5 + (wanted - 0.5) / contrast);
  const double strength = std::hypot(parts.y, parts.z);
  const double grey = parts.x - strength * lift.g;
  if (strength < 1e-6 || grey <= 0) return {.invert = grey, .contrast = contrast};
  const double turns = std::atan2(parts.z, parts.y) / glm::two_pi<double>();
  return {grey, strength / grey, turns - std::floor(turns), contrast};
}

Amounts rounded(const Amounts& exact, int decimals) {
  const auto round = [&](double value, double unit) {
    const double steps = unit * std::pow(10, decimals);
    return std::round(value * steps) / steps;
  };
  return {round(exact.invert, 100), round(exact.sepia, 100), round(exact.turns, 360),
          exact.contrast};
}

std::string written(const Amounts& amounts) {
  std::string text = "brightness(0)";
  if (amounts.invert > 0) text += fmt::format(" invert({:g}%)", 100 * amounts.invert);
  if (amounts.sepia > 0)
    text +=
        fmt::format(" sepia({:g}%) hue-rotate({:g}deg)", 100 * amounts.sepia, 360 * amounts.turns);
  if (amounts.contrast != 1) text += fmt::format(" contrast({:g}%)", 100 * amounts.contrast);
  return text;
}

}  // namespace

Recolouring recolouring_to(glm::dvec3 srgb) {
  Amounts exact = with_contrast(srgb, 1);
  for (int percent = 110; percent <= 1000 && (exact.sepia > 1 || codes_off(exact, srgb) > 0.01);
       percent += 10)
    exact = with_contrast(srgb, percent / 100.0);
  // With as few digits as still round to the same code.
  Amounts chosen = rounded(exact, 0);
  for (int decimals = 1; decimals <= 3 && codes_off(chosen, srgb) > 0.25; ++decimals)
    chosen = rounded(exact, decimals);
  return {written(chosen), codes_off(chosen, srgb)};
}

}  // namespace hexcone::convert
