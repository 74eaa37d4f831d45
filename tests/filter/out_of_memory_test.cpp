#include "conformance/suite.hpp"
#include "filter/pictures.hpp"
#include "helpers/library.hpp"
#include "helpers/pictures.hpp"

namespace hexcone::tests {
namespace {

using namespace conformance;
using namespace kernel;

// GL's error comes due at this many more queries.
int queries_left = 0;

// Has the driver run out of memory at each point of the work in turn.
void expect_every_failure_to_show(const std::function<void(Gpu&)>& work) {
  Gpu gpu;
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

TEST(OutOfGpuMemory, IsNeverAPass) {
  expect_every_failure_to_show([](Gpu& gpu) {
    verify(gpu, library(), library().functions({"hue_to_rgb"}), choose_variants("glsl", ""));
  });
}

TEST(OutOfGpuMemory, GivesNoPictureToWrite) {
  expect_every_failure_to_show([](Gpu& gpu) {
    filter::apply_filter(gpu, flat_picture({8, 8}, {}), filter::parse_filter("sepia(1)"));
  });
}

}  // namespace
}  // namespace hexcone::tests
