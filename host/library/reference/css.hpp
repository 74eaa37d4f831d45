#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <string_view>

// Filter Effects Level 1, by its transfer functions and matrices. Colours are encoded sRGB.
namespace hexcone::reference {

glm::dvec3 css_brightness(glm::dvec3 srgb, double amount);
glm::dvec3 css_contrast(glm::dvec3 srgb, double amount);
glm::dvec3 css_invert(glm::dvec3 srgb, double amount);
glm::dvec3 css_saturate(glm::dvec3 srgb, double amount);
glm::dvec3 css_grayscale(glm::dvec3 srgb, double amount);
glm::dvec3 css_sepia(glm::dvec3 srgb, double amount);
glm::dvec3 css_hue_rotate(glm::dvec3 srgb, double turns);

// Any of those by its name in CSS, without the clamp. It is then a matrix and an offset.
glm::dvec3 css_unclipped(std::string_view name, glm::dvec3 srgb, double amount);

// hue-rotate() in two parts: the angle's cosine and sine, and the matrix that they make.
glm::dvec2 css_hue_turn(double turns);
glm::dvec3 css_turn_hue(glm::dvec3 srgb, glm::dvec2 turn);

}  // namespace hexcone::reference
