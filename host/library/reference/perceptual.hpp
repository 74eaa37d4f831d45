#pragma once

#include <glm/mat3x3.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

// Oklab and CIE Lab as CSS Color 4 defines them. Hue is in turns.
namespace hexcone::reference {

// Under these chromas a colour is a grey, with hue 0.
inline constexpr double kOklchGrey = 1e-5;
inline constexpr double kLchGrey = 0.0015;

const glm::dmat3& xyz_to_cones();
const glm::dmat3& roots_to_oklab();

glm::dvec3 xyz_to_oklab(glm::dvec3 xyz);
glm::dvec3 oklab_to_xyz(glm::dvec3 lab);
glm::dvec3 linear_to_oklab(glm::dvec3 rgb);
glm::dvec3 oklab_to_linear(glm::dvec3 lab);

glm::dvec3 xyz_to_lab(glm::dvec3 xyz, glm::dvec2 white);
glm::dvec3 lab_to_xyz(glm::dvec3 lab, glm::dvec2 white);

glm::dvec3 to_polar(glm::dvec3 lab, double grey);
glm::dvec3 from_polar(glm::dvec3 lch);

}  // namespace hexcone::reference
