#pragma once

#include <glm/mat3x3.hpp>
#include <glm/vec3.hpp>

// Eyes and results are linear light.
namespace hexcone::reference {

// Eric Dubois's matrices for one kind of glasses.
struct Glasses {
  glm::dmat3 left, right;
};

const Glasses& red_cyan();
const Glasses& green_magenta();
const Glasses& amber_blue();

// The neutral form clamps only the sum; the published one clamps each eye first.
glm::dvec3 dubois(glm::dvec3 left, glm::dvec3 right, const Glasses& glasses, bool neutral);

glm::dvec3 anaglyph_colour(glm::dvec3 left, glm::dvec3 right);
glm::dvec3 anaglyph_half_colour(glm::dvec3 left, glm::dvec3 right);
glm::dvec3 anaglyph_grey(glm::dvec3 left, glm::dvec3 right);

}  // namespace hexcone::reference
