#include "verify/bench/timing.hpp"

#include "base/random.hpp"
#include "helpers/expect.hpp"
#include "helpers/near.hpp"

namespace hexcone::tests {
namespace {

using namespace bench;
using kernel::Column;

Column chained(const kernel::Kernel& kernel, int length, const Column& colours,
               Mode mode = Mode::Latency) {
  gl::Mapper mapper(chain_program(kernel, mode));
  mapper.program().set("hx_length", length);
  return mapper.run(kernel::Inputs{colours});
}

TEST(Timing, TheChainRunsEveryStep) {
  kernel::Gpu gpu;
  gpu.use(gl::Api::Desktop);
  const kernel::Kernel count{"vec3 f(vec3 c) { return c + 1.0; }", {"f"}, {{catalog::Type::Vec3}}};
  EXPECT_TRUE(near(chained(count, 0, {{0, 1, 2, 0}})[0], {0, 1, 2}, 0));
  EXPECT_TRUE(near(chained(count, 32768, {{0, 1, 2, 0}})[0], {32770, 32768, 32769}, 0));
}

TEST(Timing, ForThroughputEveryStepRunsAndNoneTakesAResult) {
  kernel::Gpu gpu;
  gpu.use(gl::Api::Desktop);
  const kernel::Kernel count{"vec3 f(vec3 c) { return c + 1.0; }", {"f"}, {{catalog::Type::Vec3}}};
  // Black stays black, so each step adds 1. A step that took the last result would add more.
  for (const Mode mode : {Mode::Throughput, Mode::Compute})
    EXPECT_TRUE(near(chained(count, 32768, {{0, 0, 0, 0}}, mode)[0], {32768, 32768, 32768}, 0));
}

TEST(Timing, AFrameIsOneStep) {
  kernel::Gpu gpu;
  gpu.use(gl::Api::Desktop);
  const kernel::Kernel count{"vec3 f(vec3 c) { return c + 1.0; }", {"f"}, {{catalog::Type::Vec3}}};
  EXPECT_TRUE(near(chained(count, 9, {{0, 1, 2, 0}}, Mode::Frame)[0], {2, 3, 1}, 0));
}

TEST(Timing, EveryContenderDoesTheJob) {
  kernel::Gpu gpu;
  gpu.use(gl::Api::Desktop);
  Random random(1);
  Column colours{{0, 0, 0, 0}, {1, 1, 1, 0}};
  while (colours.size() < 500) {
    colours.emplace_back(random.fraction(), random.fraction(), random.fraction(), 0);
  }
  for (const Race& race : library_races()) {
    for (const Contender& contender : race.contenders) {
      const bool is_fast = contender.kernel.calls[0].ends_with("_fast");
      const Column results = chained(contender.kernel, 1, colours);
      for (std::size_t i = 0; i < colours.size(); ++i) {
        const kernel::Value right = race.on_cpu({kernel::Value(colours[i])});
        ASSERT_TRUE(near(results[i], {right.g, right.b, right.r}, is_fast ? 0.5 / 255 : 1e-5))
            << race.job << ", " << contender.name;
      }
    }
  }
}

TEST(Statistics, IgnoreAnOutlier) {
  const Summary summary = summarise({9, 1000, 10, 8, 11});
  EXPECT_EQ(summary.median, 10);
  EXPECT_DOUBLE_EQ(summary.spread, 0.2);
}

TEST(Statistics, AWinIsBeyondTheNoise) {
  EXPECT_TRUE(is_a_win(0.91, 0.01, 0.02));
  EXPECT_FALSE(is_a_win(0.91, 0.01, 0.05));
  EXPECT_FALSE(is_a_win(0.91, 0.1, 0));
}

}  // namespace
}  // namespace hexcone::tests
