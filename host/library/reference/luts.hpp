#pragma once

#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

// Where a LUT of `size` points a side is read, worked out in texels.
namespace hexcone::reference {

glm::dvec3 lut_uvw(glm::dvec3 rgb, double size);
glm::dvec4 lut_strip_uv(glm::dvec3 rgb, double size);
glm::dvec3 lut_tetrahedral_texel(glm::dvec3 rgb, double size, double corner);
glm::dvec4 lut_tetrahedral_weights(glm::dvec3 rgb, double size);

}  // namespace hexcone::reference
