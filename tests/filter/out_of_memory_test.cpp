#include "helpers/out_of_memory.hpp"
#include "filter/parse.hpp"
#include "filter/pictures.hpp"
#include "helpers/pictures.hpp"

namespace hexcone::tests {
namespace {

TEST(OutOfGpuMemory, GivesNoPictureToWrite) {
  expect_every_failure_to_show([](kernel::Gpu& gpu) {
    filter::apply_filter(gpu, flat_picture({8, 8}, {}), filter::parse_filter("sepia(1)"));
  });
}

}  // namespace
}  // namespace hexcone::tests
