#pragma once

#include <array>
#include <glm/mat3x3.hpp>
#include <glm/vec3.hpp>

// Each takes and gives linear Rec.709, as its authors write it. A negative channel is 0.
namespace hexcone::reference {

double reinhard(double light);
glm::dvec3 reinhard_extended(glm::dvec3 rgb, double white);
double aces_narkowicz(double light);
glm::dvec3 aces_hill(glm::dvec3 rgb);
glm::dvec3 pbr_neutral(glm::dvec3 rgb);

// Light of 1 is `white` cd/m2.
glm::dvec3 bt2390(glm::dvec3 rgb, double peak, double white);

// Those that never reach white stop at 1023/1024.
double undo_reinhard(double shown);
double undo_aces_narkowicz(double shown);
glm::dvec3 undo_pbr_neutral(glm::dvec3 shown);

// With the numbers of three.js, which rounds Rec.2020's matrices to four digits.
glm::dvec3 agx(glm::dvec3 rgb);
glm::dmat3 agx_inset_of_rec709();
// What it raises to the power of 2.2, and the matrix after that.
glm::dvec3 agx_signal(glm::dvec3 rgb);
glm::dmat3 agx_to_rec709();
// From the highest power down.
inline constexpr std::array kAgxContrast{15.5, -40.14, 31.96, -6.868, 0.4298, 0.1191, -0.00232};

}  // namespace hexcone::reference
