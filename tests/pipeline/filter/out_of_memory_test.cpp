#include "helpers/out_of_memory.hpp"
#include "helpers/pictures.hpp"
#include "pipeline/filter/examples.hpp"
#include "pipeline/filter/parse.hpp"

namespace hexcone::tests {
namespace {

TEST(OutOfGpuMemory, GivesNoPictureToWrite) {
  expect_every_failure_to_show([](kernel::Gpu& gpu) {
    image::Notes notes;
    with_filter(&gpu, flat_picture({8, 8}, {}), filter::parse_filter("sepia(1)"), notes);
  });
}

}  // namespace
}  // namespace hexcone::tests
