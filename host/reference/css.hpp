#pragma once

#include <glm/vec3.hpp>

// Filter Effects Level 1, by its transfer functions and matrices. Colours are encoded sRGB.
namespace hexcone::reference {

glm::dvec3 css_brightness(glm::dvec3 srgb, double amount);
glm::dvec3 css_contrast(glm::dvec3 srgb, double amount);
glm::dvec3 css_invert(glm::dvec3 srgb, double amount);
glm::dvec3 css_saturate(glm::dvec3 srgb, double amount);
glm::dvec3 css_grayscale(glm::dvec3 srgb, double amount);
glm::dvec3 css_sepia(glm::dvec3 srgb, double amount);
glm::dvec3 css_hue_rotate(glm::dvec3 srgb, double turns);

}  // namespace hexcone::reference
