#include "library/reference/css.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <numbers>
#include <stdexcept>

#include "library/reference/xyz.hpp"

namespace hexcone::reference {
namespace {

glm::dvec3 clip(glm::dvec3 srgb) { return glm::clamp(srgb, 0.0, 1.0); }

glm::dmat3 to_grey(glm::dvec3 weights) { return from_rows(weights, weights, weights); }

// From no change at 0 to the whole effect at 1.
glm::dmat3 partly(const glm::dmat3& effect, double share) {
  return glm::dmat3(1) * (1 - share) + effect * share;
}

glm::dmat3 hue_matrix(glm::dvec2 turn) {
  const glm::dmat3 by_cosine =
      from_rows({.787, -.715, -.072}, {-.213, .285, -.072}, {-.213, -.715, .928});
  const glm::dmat3 by_sine =
      from_rows({-.213, -.715, .928}, {.143, .140, -.283}, {-.787, .715, .072});
  return to_grey({.213, .715, .072}) + by_cosine * turn.x + by_sine * turn.y;
}

}  // namespace

glm::dvec3 css_unclipped(std::string_view name, glm::dvec3 srgb, double amount) {
  const double share = std::min(amount, 1.0);
  if (name == "brightness") return amount * srgb;
  if (name == "contrast") return (srgb - 0.5) * amount + 0.5;
  if (name == "invert") return glm::mix(srgb, 1.0 - srgb, share);
  if (name == "saturate") return partly(to_grey({.213, .715, .072}), 1 - amount) * srgb;
  if (name == "grayscale") return partly(to_grey({.2126, .7152, .0722}), share) * srgb;
  if (name == "hue-rotate") return hue_matrix(css_hue_turn(amount)) * srgb;
  if (name != "sepia") throw std::invalid_argument("CSS has no such filter");
  const glm::dmat3 sepia = from_rows({.393, .769, .189}, {.349, .686, .168}, {.272, .534, .131});
  return partly(sepia, share) * srgb;
}

glm::dvec3 css_brightness(glm::dvec3 srgb, double amount) {
  return clip(css_unclipped("brightness", srgb, amount));
}

glm::dvec3 css_contrast(glm::dvec3 srgb, double amount) {
  return clip(css_unclipped("contrast", srgb, amount));
}

glm::dvec3 css_invert(glm::dvec3 srgb, double amount) {
  return clip(css_unclipped("invert", srgb, amount));
}

glm::dvec3 css_saturate(glm::dvec3 srgb, double amount) {
  return clip(css_unclipped("saturate", srgb, amount));
}

glm::dvec3 css_grayscale(glm::dvec3 srgb, double amount) {
  return clip(css_unclipped("grayscale", srgb, amount));
}

glm::dvec3 css_sepia(glm::dvec3 srgb, double amount) {
  return clip(css_unclipped("sepia", srgb, amount));
}

glm::dvec3 css_hue_rotate(glm::dvec3 srgb, double turns) {
  return css_turn_hue(srgb, css_hue_turn(turns));
}

glm::dvec2 css_hue_turn(double turns) {
  const double angle = 2 * std::numbers::pi * std::fmod(turns, 1.0);
  return {std::cos(angle), std::sin(angle)};
}

glm::dvec3 css_turn_hue(glm::dvec3 srgb, glm::dvec2 turn) { return clip(hue_matrix(turn) * srgb); }

}  // namespace hexcone::reference
