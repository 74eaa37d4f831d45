#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

namespace hexcone::reference {

glm::dvec3 exposure(glm::dvec3 rgb, double stops);
glm::dvec3 levels(glm::dvec3 rgb, double black, double white, double gamma, glm::dvec2 span);
glm::dvec3 lift_gamma_gain(glm::dvec3 rgb, glm::dvec3 lift, glm::dvec3 gamma, glm::dvec3 gain);
glm::dvec3 log_contrast(glm::dvec3 rgb, double amount, double pivot);
glm::dvec3 tone_curve(glm::dvec3 rgb, double shadows, double midtones, double highlights);
glm::dvec3 split_tone(glm::dvec3 rgb, glm::dvec3 shadows, glm::dvec3 highlights, double balance);
glm::dvec3 posterize(glm::dvec3 rgb, double levels);

}  // namespace hexcone::reference
