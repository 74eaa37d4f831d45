#include "run/gl/timer.hpp"

#include "base/stopwatch.hpp"

namespace hexcone::gl {

double time_draw(const Canvas& canvas, const Program& program) {
  glFinish();
  const Stopwatch watch;
  canvas.draw(program);
  glFinish();
  return watch.seconds();
}

}  // namespace hexcone::gl
