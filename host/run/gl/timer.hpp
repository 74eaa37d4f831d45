#pragma once

#include "run/gl/canvas.hpp"

namespace hexcone::gl {

// The seconds that one draw takes, by the wall clock between two glFinish calls.
// GL_TIME_ELAPSED is not used: llvmpipe reports a small fraction of the true time.
double time_draw(const Canvas& canvas, const Program& program);

}  // namespace hexcone::gl
