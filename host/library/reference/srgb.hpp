#pragma once

#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

// The sRGB curve as IEC 61966-2-1 writes it, with its thresholds 0.04045 and 0.0031308.
namespace hexcone::reference {

double decode_srgb(double encoded);
double encode_srgb(double linear);

// The curve continues above 1, and the straight piece below 0.
glm::dvec3 srgb_to_linear(glm::dvec3 srgb);
glm::dvec3 linear_to_srgb(glm::dvec3 linear);

// Negatives are mirrored.
glm::dvec3 srgb_to_linear_signed(glm::dvec3 srgb);
glm::dvec3 linear_to_srgb_signed(glm::dvec3 linear);

// A channel counts as no more than alpha, and alpha 0 gives 0.
glm::dvec4 srgb_to_linear_premultiplied(glm::dvec4 srgba);
glm::dvec4 linear_to_srgb_premultiplied(glm::dvec4 rgba);

}  // namespace hexcone::reference
