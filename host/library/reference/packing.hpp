#pragma once

#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

// Colours in four channels. Each channel is what a texture gives, and only alpha is rounded.
namespace hexcone::reference {

// The naive conversion of CSS Color 5.
glm::dvec4 rgb_to_cmyk(glm::dvec3 rgb);
glm::dvec3 cmyk_to_rgb(glm::dvec4 cmyk);

inline constexpr double kRgbmRange = 6;
glm::dvec4 linear_to_rgbm(glm::dvec3 rgb);
glm::dvec3 rgbm_to_linear(glm::dvec4 rgbm);

// The exponent is the least at which every byte rounds to 255 or less.
glm::dvec4 linear_to_rgbe(glm::dvec3 rgb);
glm::dvec3 rgbe_to_linear(glm::dvec4 rgbe);

}  // namespace hexcone::reference
