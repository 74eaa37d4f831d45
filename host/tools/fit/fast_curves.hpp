#pragma once

#include "tools/fit/minimise.hpp"

// The polynomials of video_fast.glsl and of the fast AgX, each for its worst error in the encoded
// value. The shaders have the formulas. The highest power comes first.
namespace hexcone::fit {

Point fit_fast_pq_encode();
Point fit_fast_pq_decode();
Point fit_fast_hlg_decode();
Point fit_agx_power();

}  // namespace hexcone::fit
