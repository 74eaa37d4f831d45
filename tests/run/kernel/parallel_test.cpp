#include "run/kernel/parallel.hpp"

#include "helpers/expect.hpp"

namespace hexcone::tests {
namespace {

using namespace kernel;

TEST(Parallel, RunsEveryJobOnAContextThatWorks) {
  Gpu gpu;
  gpu.use(gl::Api::Desktop);
  std::vector<double> results(20);
  for_each_job(gpu, results.size(), [&](Gpu& own, std::size_t job) {
    const Kernel adder{fmt::format("float f(float x) {{ return x + {}.0; }}", job),
                       {"f"},
                       {{catalog::Type::Float}, catalog::Type::Float}};
    results[job] = evaluate(own, adder, {}, {Value(0.5)}).x;
  });
  for (std::size_t job = 0; job < results.size(); ++job)
    EXPECT_EQ(results[job], static_cast<double>(job) + 0.5);
}

TEST(Parallel, ThrowsWhatTheFirstJobToFailDid) {
  Gpu gpu;
  gpu.use(gl::Api::Desktop);
  const auto fail_from_3 = [](Gpu& /*gpu*/, std::size_t job) {
    if (job >= 3) throw DriverError("job {}", job);
  };
  EXPECT_EQ(refusal<DriverError>([&] { for_each_job(gpu, 9, fail_from_3); }), "job 3");
}

}  // namespace
}  // namespace hexcone::tests
