#include "pipeline/convert/css_filter.hpp"

#include "helpers/expect.hpp"

namespace hexcone::tests {
namespace {

TEST(CssFilter, ReachesEveryPartOfTheCube) {
  for (int i = 0; i < 18 * 18 * 18; ++i) {
    const auto level = [](int step) {
      return std::array{0, 1, 254}.at(step < 3 ? static_cast<std::size_t>(step) : 0) +
             (step < 3 ? 0 : 17 * (step - 2));
    };
    const glm::dvec3 codes(level(i % 18), level(i / 18 % 18), level(i / 324));
    ASSERT_LE(convert::recolouring_to(codes / 255.0).error, 0.25)
        << codes.r << " " << codes.g << " " << codes.b;
  }
}

TEST(CssFilter, HasNoNeedlessSteps) {
  EXPECT_EQ(convert::recolouring_to({0, 0, 0}).filter, "brightness(0)");
  EXPECT_EQ(convert::recolouring_to({1, 1, 1}).filter, "brightness(0) invert(100%)");
  EXPECT_EQ(convert::recolouring_to({0.2, 0.2, 0.2}).filter, "brightness(0) invert(20%)");
  EXPECT_THAT(convert::recolouring_to({0.5, 0.52, 0.55}).filter, Not(HasSubstr("contrast")));
}

}  // namespace
}  // namespace hexcone::tests
