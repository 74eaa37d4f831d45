#include "tools/fit/minimax.hpp"

#include "helpers/expect.hpp"

namespace hexcone::tests {
namespace {

// The error of the best fit to a power is a Chebyshev polynomial, here (8x^4 - 8x^2 + 1) / 8.
TEST(Minimax, FindsChebyshevsFitOfAPower) {
  std::vector<fit::Target> targets;
  for (int i = -2000; i <= 2000; ++i) {
    const double x = i / 2000.0;
    targets.push_back({x, x * x * x * x});
  }
  EXPECT_THAT(fit::minimax_polynomial(targets, 4),
              testing::Pointwise(testing::DoubleNear(1e-6), fit::Point{0, 1, 0, -0.125}));
}

}  // namespace
}  // namespace hexcone::tests
