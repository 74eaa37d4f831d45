#include "helpers/out_of_memory.hpp"
#include "helpers/library.hpp"
#include "verify/conformance/suite.hpp"

namespace hexcone::tests {
namespace {

using namespace conformance;
using namespace kernel;

TEST(OutOfGpuMemory, IsNeverAPass) {
  expect_every_failure_to_show([](Gpu& gpu) {
    verify(gpu, library(), library().functions({"hue_to_rgb"}), choose_variants("glsl", ""));
  });
}

}  // namespace
}  // namespace hexcone::tests
