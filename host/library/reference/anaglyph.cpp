#include "library/reference/anaglyph.hpp"

#include <glm/common.hpp>

#include "library/reference/xyz.hpp"

namespace hexcone::reference {
namespace {

glm::dvec3 within_cube(glm::dvec3 rgb) { return glm::clamp(rgb, 0.0, 1.0); }

double grey_of(glm::dvec3 rgb) { return linear_to_xyz(rgb).y; }

}  // namespace

const Glasses& red_cyan() {
  static const Glasses glasses{
      from_rows({.437, .449, .164}, {-.062, -.062, -.024}, {-.048, -.050, -.017}),
      from_rows({-.011, -.032, -.007}, {.377, .761, .009}, {-.026, -.093, 1.234})};
  return glasses;
}

const Glasses& green_magenta() {
  static const Glasses glasses{
      from_rows({-.062, -.158, -.039}, {.284, .668, .143}, {-.015, -.027, .021}),
      from_rows({.529, .705, .024}, {-.016, -.015, -.065}, {.009, .075, .937})};
  return glasses;
}

const Glasses& amber_blue() {
  static const Glasses glasses{
      from_rows({1.062, -.205, .299}, {-.026, .908, .068}, {-.038, -.173, .022}),
      from_rows({-.016, -.123, -.017}, {.006, .062, -.017}, {.094, .185, .911})};
  return glasses;
}

glm::dvec3 dubois(glm::dvec3 left, glm::dvec3 right, const Glasses& glasses, bool neutral) {
  const glm::dvec3 from_left = glasses.left * left;
  const glm::dvec3 from_right = glasses.right * right;
  return within_cube(neutral ? from_left + from_right
                             : within_cube(from_left) + within_cube(from_right));
}

glm::dvec3 anaglyph_colour(glm::dvec3 left, glm::dvec3 right) { return {left.r, right.g, right.b}; }

glm::dvec3 anaglyph_half_colour(glm::dvec3 left, glm::dvec3 right) {
  return anaglyph_colour(glm::dvec3(grey_of(left)), right);
}

glm::dvec3 anaglyph_grey(glm::dvec3 left, glm::dvec3 right) {
  return anaglyph_half_colour(left, glm::dvec3(grey_of(right)));
}

}  // namespace hexcone::reference
