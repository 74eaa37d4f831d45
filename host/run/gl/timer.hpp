#pragma once

#include "run/gl/canvas.hpp"

namespace hexcone::gl {

// In seconds.
struct Elapsed {
  double wall = 0;  // between two glFinish calls
  double gpu = 0;   // by GL_TIME_ELAPSED, which ES lacks and llvmpipe gets wrong
};

// Each draw is handed to the GPU alone, so that a watchdog sees it end, and a GPU that draws in
// tiles cannot drop it for the one that covers it.
Elapsed time_draws(const Canvas& canvas, const Program& program, int draws);

}  // namespace hexcone::gl
