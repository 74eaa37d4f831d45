#pragma once

#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

// Each edit and mix is the whole round trip that its shader saves.
namespace hexcone::reference {

glm::dvec3 hsv_shift_hue(glm::dvec3 rgb, double turns);
glm::dvec3 hsv_scale_saturation(glm::dvec3 rgb, double k);
glm::dvec3 hsv_adjust(glm::dvec3 rgb, glm::dvec3 change);
glm::dvec3 hsl_adjust(glm::dvec3 rgb, glm::dvec3 change);
glm::dvec3 hcy_shift_hue(glm::dvec3 rgb, double turns);

// For each channel, the turn less that channel's own hue, in sixths from -3 to 3.
glm::dvec3 hue_turn(double turns);
// Each channel comes from the shift that its own component stands for.
glm::dvec3 hsv_turn_hue(glm::dvec3 rgb, glm::dvec3 turn);

// Two of the ways in which CSS Color 4 mixes hues.
enum class Way { Shorter, Longer };

// Up to these HSV saturations, an end of a mix is a grey, with no hue.
inline constexpr double kGreyInOklchMix = 0.007;
inline constexpr double kGreyInHsvMix = 0.003;

glm::dvec3 mix_oklab(glm::dvec3 a, glm::dvec3 b, double t);
glm::dvec3 mix_oklch(glm::dvec3 a, glm::dvec3 b, double t, Way way);
glm::dvec3 mix_hsv(glm::dvec3 a, glm::dvec3 b, double t, Way way);
glm::dvec3 mix_hsl(glm::dvec3 a, glm::dvec3 b, double t, Way way);
double mix_hue(double a, double b, double t, Way way);

// The ends have straight alpha. A mix that is clear has the first end's colour, but for its hue.
glm::dvec4 mix_oklab_alpha(glm::dvec4 a, glm::dvec4 b, double t);
glm::dvec4 mix_oklch_alpha(glm::dvec4 a, glm::dvec4 b, double t);
glm::dvec4 mix_hsl_alpha(glm::dvec4 a, glm::dvec4 b, double t);

}  // namespace hexcone::reference
