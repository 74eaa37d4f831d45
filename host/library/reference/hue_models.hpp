#pragma once

#include <glm/vec3.hpp>

// The textbook definitions in double precision. They go sector by sector on purpose: the shaders
// are checked against them, so the two must have no method in common.
namespace hexcone::reference {

// Hue is in turns. Greys have hue 0, and saturation or chroma 0.
glm::dvec3 hue_to_rgb(double hue);

glm::dvec3 rgb_to_hcv(glm::dvec3 rgb);
glm::dvec3 hcv_to_rgb(glm::dvec3 hcv);

glm::dvec3 rgb_to_hsv(glm::dvec3 rgb);
glm::dvec3 hsv_to_rgb(glm::dvec3 hsv);

glm::dvec3 rgb_to_hsl(glm::dvec3 rgb);
glm::dvec3 hsl_to_rgb(glm::dvec3 hsl);

// Luma is Rec.601's. Chroma is relative to the most that fits in the cube at that hue and luma.
glm::dvec3 rgb_to_hcy(glm::dvec3 rgb);
glm::dvec3 hcy_to_rgb(glm::dvec3 hcy);

// The same with Rec.709's luma.
glm::dvec3 rgb_to_hcy709(glm::dvec3 rgb);
glm::dvec3 hcy709_to_rgb(glm::dvec3 hcy);

glm::dvec3 rgb_to_hwb(glm::dvec3 rgb);
glm::dvec3 hwb_to_rgb(glm::dvec3 hwb);

}  // namespace hexcone::reference
