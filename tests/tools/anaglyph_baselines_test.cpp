#include "tools/cpu_bench/anaglyph_baselines.hpp"

#include <gtest/gtest.h>

#include "helpers/stereo.hpp"

namespace hexcone::tests {
namespace {

TEST(AnaglyphBaselines, GiveTheReferencesPixels) {
  const StereoBytes eyes(50000);
  std::vector<std::uint8_t> naive(eyes.left.size());
  std::vector<std::uint8_t> packed(eyes.left.size());
  bench::naive_anaglyph(eyes.left, eyes.right, naive);
  bench::PackedAnaglyph()(eyes.left, eyes.right, packed);
  EXPECT_EQ(eyes.error_of(naive, reference::red_cyan(), false), 0);
  EXPECT_LE(eyes.error_of(packed, reference::red_cyan(), false), 1);
}

}  // namespace
}  // namespace hexcone::tests
