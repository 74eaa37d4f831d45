#pragma once

#include "helpers/expect.hpp"
#include "run/kernel/runner.hpp"

namespace hexcone::tests {

// GL's error comes due at this many more queries.
inline int queries_left = 0;

// Has the driver run out of memory at each point of the work in turn.
inline void expect_every_failure_to_show(const std::function<void(kernel::Gpu&)>& work) {
  kernel::Gpu gpu;
  // Opening a context loads GL's functions afresh, so that comes first.
  gpu.use(gl::Api::Es);
  gpu.use(gl::Api::Desktop);
  const PFNGLGETERRORPROC real = std::exchange(glad_glGetError, []() -> GLenum {
    return queries_left-- == 0 ? GL_OUT_OF_MEMORY : GL_NO_ERROR;
  });
  int point = 0;
  for (;; ++point) {
    queries_left = point;
    const std::string message = refusal<DriverError>([&] { work(gpu); });
    if (queries_left >= 0) break;
    EXPECT_THAT(message, HasSubstr("ran out of memory")) << "at query " << point;
  }
  glad_glGetError = real;
  EXPECT_GT(point, 4);
}

}  // namespace hexcone::tests
