#pragma once

#include <glm/mat3x3.hpp>
#include <glm/vec3.hpp>

// What a display makes of a signal, and ICtCp, which encodes that light.
namespace hexcone::reference {

// With a black of 0.
double decode_bt1886(double signal);
double encode_bt1886(double light);

// Negatives are mirrored.
glm::dvec3 signed_power(glm::dvec3 rgb, double exponent);

// As CSS Color 4 has them, with negatives mirrored.
double decode_prophoto(double signal);
double encode_prophoto(double light);

// BT.2100's EOTF, with a black of 0. The result is in cd/m2.
glm::dvec3 hlg_to_display(glm::dvec3 hlg, double peak_nits);
// Its inverse. Negatives count as 0.
glm::dvec3 display_to_hlg(glm::dvec3 nits, double peak_nits);

// BT.2100's two matrices, and the way through them with PQ.
glm::dmat3 rec2020_to_lms();
glm::dmat3 encoded_lms_to_ictcp();
glm::dvec3 rec2020_to_ictcp(glm::dvec3 rgb);
glm::dvec3 ictcp_to_rec2020(glm::dvec3 ictcp);

}  // namespace hexcone::reference
