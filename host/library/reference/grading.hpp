#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

namespace hexcone::reference {

// Krystek's fit of the Planckian locus, in CIE 1960 u and v. Each is one quadratic in kelvin over
// another, here from the highest power down.
struct Ratio {
  glm::dvec3 over, under;
};
inline const Ratio kLocusU{{1.28641212e-7, 1.54118254e-4, 0.860117757},
                           {7.08145163e-7, 8.42420235e-4, 1}};
inline const Ratio kLocusV{{4.20481691e-8, 4.22806245e-5, 0.317398726},
                           {1.61456053e-7, -2.89741816e-5, 1}};

// The chromaticity of a black body.
glm::dvec2 planckian(double kelvin);

double luminance(glm::dvec3 rgb);
glm::dvec3 kelvin_to_linear(double kelvin);
glm::dvec3 white_balance(glm::dvec3 rgb, double kelvin);
glm::dvec3 tint(glm::dvec3 rgb, double amount);
glm::dvec3 vibrance(glm::dvec3 rgb, double amount);
glm::dvec3 cdl(glm::dvec3 rgb, glm::dvec3 slope, glm::dvec3 offset, glm::dvec3 power,
               double saturation);
// OpenColorIO's style CDL_NO_CLAMP.
glm::dvec3 cdl_unclamped(glm::dvec3 rgb, glm::dvec3 slope, glm::dvec3 offset, glm::dvec3 power,
                         double saturation);
glm::dvec3 dither(glm::dvec3 rgb, glm::dvec2 pixel, double bits);

}  // namespace hexcone::reference
