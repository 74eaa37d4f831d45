#include "run/gl/timer.hpp"

#include "base/stopwatch.hpp"
#include "run/gl/context.hpp"
#include "run/gl/errors.hpp"

namespace hexcone::gl {

Elapsed time_draws(const Canvas& canvas, const Program& program, int draws) {
  const bool has_timer = current_api() == Api::Desktop;
  const Handle query(generate(glGenQueries), [](GLuint name) { glDeleteQueries(1, &name); });
  glFinish();
  const Stopwatch watch;
  if (has_timer) glBeginQuery(GL_TIME_ELAPSED, query.get());
  for (int draw = 0; draw < draws; ++draw) {
    if (draw != 0) glFlush();
    canvas.draw_over(program);
  }
  if (has_timer) glEndQuery(GL_TIME_ELAPSED);
  glFinish();
  const double wall = watch.seconds();
  GLuint64 nanoseconds = 0;
  if (has_timer) glGetQueryObjectui64v(query.get(), GL_QUERY_RESULT, &nanoseconds);
  check_errors("timing a shader");
  return {wall, 1e-9 * static_cast<double>(nanoseconds)};
}

}  // namespace hexcone::gl
