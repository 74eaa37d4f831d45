#pragma once

#include <array>
#include <glm/vec3.hpp>

namespace hexcone::fit {

// A multiple of a black body's XYZ, as a quartic in t. That runs from 0 at `least` kelvin to 1 at
// `most`. The terms are from the highest power down.
std::array<glm::dvec3, 5> locus_quartic(double least, double most);

}  // namespace hexcone::fit
