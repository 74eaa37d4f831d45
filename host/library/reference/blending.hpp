#pragma once

#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

// Compositing and Blending Level 1, case by case. The backdrop comes first.
namespace hexcone::reference {

double multiply(double backdrop, double source);
double screen(double backdrop, double source);
double overlay(double backdrop, double source);
double darken(double backdrop, double source);
double lighten(double backdrop, double source);
double color_dodge(double backdrop, double source);
double color_burn(double backdrop, double source);
double hard_light(double backdrop, double source);
double soft_light(double backdrop, double source);
double difference(double backdrop, double source);
double exclusion(double backdrop, double source);

glm::dvec3 blend_hue(glm::dvec3 backdrop, glm::dvec3 source);
glm::dvec3 blend_saturation(glm::dvec3 backdrop, glm::dvec3 source);
glm::dvec3 blend_color(glm::dvec3 backdrop, glm::dvec3 source);
glm::dvec3 blend_luminosity(glm::dvec3 backdrop, glm::dvec3 source);

// Photoshop's further modes, as psd-tools has them.
double linear_dodge(double backdrop, double source);
double subtract(double backdrop, double source);
double divide(double backdrop, double source);
double linear_burn(double backdrop, double source);
double linear_light(double backdrop, double source);
double vivid_light(double backdrop, double source);
double pin_light(double backdrop, double source);
double hard_mix(double backdrop, double source);
glm::dvec3 darker_color(glm::dvec3 backdrop, glm::dvec3 source);
glm::dvec3 lighter_color(glm::dvec3 backdrop, glm::dvec3 source);

glm::dvec4 premultiply(glm::dvec4 straight);
// An alpha under 1e-31 counts as 0, and gives black.
glm::dvec4 unpremultiply(glm::dvec4 premultiplied);
glm::dvec4 composite_over(glm::dvec4 backdrop, glm::dvec4 source);

}  // namespace hexcone::reference
