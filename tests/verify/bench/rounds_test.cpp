#include "verify/bench/rounds.hpp"

#include "helpers/expect.hpp"
#include "verify/report/timing.hpp"

namespace hexcone::tests {
namespace {

using namespace bench;

constexpr std::size_t kPixels = 1 << 20;
constexpr double kPassSeconds = 0.02;

// A device on paper, so that no test waits on a real clock.
struct PaperGpu {
  double nanoseconds;
  double timer_share = 0;  // of the true time, that its own timer reports
  std::function<double(Pass)> stall = [](Pass) { return 0; };
  double longest_draw = 0;

  Lane lane(int longest_chain = kLongestChain) {
    const auto time = [this](Pass pass) {
      const double draw = 1e-9 * nanoseconds * kPixels * pass.chain + 1e-5;
      longest_draw = std::max(longest_draw, draw);
      return gl::Elapsed{pass.draws * draw + 1e-4 + stall(pass), timer_share * pass.draws * draw};
    };
    return {time, kPixels, longest_chain};
  }
};

TEST(Rounds, PassesFitAnyDeviceAndStayFarUnderAWatchdog) {
  // llvmpipe takes about 1 ns.
  for (const double nanoseconds : {30.0, 1.0, 1e-3, 1e-4, 1e-5}) {
    PaperGpu fast{nanoseconds};
    PaperGpu slow{3 * nanoseconds};
    const std::vector<Times> times = run_rounds({fast.lane(), slow.lane()}, 3, kPassSeconds);
    const Pass pass = times[0].pass;
    EXPECT_GE(1e-9 * nanoseconds * kPixels * pass.chain * pass.draws, kPassSeconds) << nanoseconds;
    EXPECT_LT(slow.longest_draw, 0.2) << nanoseconds;
    EXPECT_NEAR(times[0].nanoseconds.median / nanoseconds, 1, 1e-6);
    EXPECT_NEAR(times[1].ratio.median, 3, 1e-6);
    EXPECT_NEAR(times[1].growth, 2, 1e-6);
    EXPECT_FALSE(times[0].is_swamped);
  }
}

TEST(Rounds, AStallDoesNotEndTheSizing) {
  int calls = 0;
  PaperGpu gpu{1e-2, 0, [&](Pass) { return ++calls == 3 ? 0.5 : 0; }};
  EXPECT_EQ(run_rounds({gpu.lane()}, 1, kPassSeconds)[0].pass.chain, 2048);
}

TEST(Rounds, TheGpusTimerIsUsedOnlyWhereItAgrees) {
  for (const auto& [share, is_used] :
       {std::pair{0.9, true}, {0.04, false}, {1.5, false}, {0, false}}) {
    PaperGpu gpu{1, share};
    const Times times = run_rounds({gpu.lane()}, 3, kPassSeconds)[0];
    EXPECT_EQ(times.by_gpu_timer, is_used) << share;
    EXPECT_NEAR(times.nanoseconds.median, is_used ? share : 1, 1e-6);
  }
}

TEST(Rounds, ATimeThatTheNoiseSwampsIsCalledThatAndIsNeverNegative) {
  int calls = 0;
  PaperGpu steady{1};
  PaperGpu jumpy{1, 0, [&](Pass pass) { return pass.chain == 32 ? 0.03 * (++calls % 5) : 0; }};
  PaperGpu backwards{0, 0, [](Pass pass) { return pass.chain == 0 ? 0.01 : 0; }};
  const std::vector<Times> times =
      run_rounds({steady.lane(), jumpy.lane(), backwards.lane()}, 5, kPassSeconds);
  EXPECT_FALSE(times[0].is_swamped);
  EXPECT_TRUE(times[1].is_swamped);
  EXPECT_TRUE(times[2].is_swamped);

  TimingReport report;
  for (const Times& it : times)
    report.rows.push_back({"job", "noise", std::to_string(report.rows.size()), it, it});
  EXPECT_THAT(report::screen_report(report), ContainsRegex("job +1 +- +swamped +swamped"));
  EXPECT_THAT(report::text_report(report), ContainsRegex("noise +2 +[0-9]+ +swamped"));
  EXPECT_THAT(report::json_report(report, {"", {}, {}}),
              AllOf(HasSubstr("\"nanoseconds\": null"), Not(HasSubstr(": -"))));
}

}  // namespace
}  // namespace hexcone::tests
