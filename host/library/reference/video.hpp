#pragma once

#include <glm/mat3x3.hpp>
#include <glm/vec3.hpp>

// As ITU-R BT.601, BT.709, BT.2020 and BT.2100 write them.
namespace hexcone::reference {

inline const glm::dvec3 kLuma601{0.299, 0.587, 0.114};
inline const glm::dvec3 kLuma709{0.2126, 0.7152, 0.0722};
inline const glm::dvec3 kLuma2020{0.2627, 0.6780, 0.0593};

// Both clamp to [0, 1], where 1 is 10,000 cd/m2.
double encode_pq(double light);
double decode_pq(double signal);

// Negatives count as 0, and a signal above 2 as 2.
double encode_hlg(double light);
double decode_hlg(double signal);

double encode_bt709(double light);
double decode_bt709(double signal);

// As 8-bit codes over 255, not rounded.
glm::dvec3 rgb_to_ycbcr(glm::dvec3 rgb, glm::dvec3 weights, bool is_limited);
glm::dvec3 ycbcr_to_rgb(glm::dvec3 ycbcr, glm::dvec3 weights, bool is_limited);

glm::dvec3 rgb_to_ycocg(glm::dvec3 rgb);
glm::dvec3 ycocg_to_rgb(glm::dvec3 ycocg);

// The same as rgb_to_ycbcr gives, of 10-bit codes.
glm::dvec3 ten_bit_codes_to_ycbcr(glm::dvec3 codes, bool is_limited);

// NTSC's, with the digits that scikit-image has.
glm::dmat3 yiq_matrix();

}  // namespace hexcone::reference
