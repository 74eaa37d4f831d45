#pragma once

#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

// Masks and keys, by way of the hue models and of sorting.
namespace hexcone::reference {

double mask_hue(glm::dvec3 rgb, double hue, double range, double softness, double chroma);
double mask_distance(glm::dvec3 rgb, glm::dvec3 colour, double range, double softness);
glm::dvec3 replace_hue(glm::dvec3 rgb, double hue, glm::dvec3 colour, double range,
                       double softness);

// How far the screen's channels lead the others in that colour. It is 0 for a grey key.
double screen_lead(glm::dvec3 rgb, glm::dvec3 key);
glm::dvec4 chroma_key(glm::dvec3 rgb, glm::dvec3 key, double range, double softness, double spill);
glm::dvec3 despill(glm::dvec3 rgb, glm::dvec3 key, double amount);

}  // namespace hexcone::reference
