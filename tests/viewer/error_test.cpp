#include "viewer/driving.hpp"

namespace hexcone::tests {
namespace {

class ErrorView : public Viewer {
 protected:
  static double worst_in(const std::string& table, std::size_t column) {
    double worst = 0;
    for (const std::string& row : split(table.substr(table.find('\n')), "\n"))
      worst = std::max(worst, std::stod(split(row, "\t").at(column)));
    return worst;
  }

  // The rows in which the first plot has its red line, at one column.
  std::vector<int> red_line_at(int x) const {
    const image::Image screen = desktop.screen();
    std::vector<int> rows;
    for (int y = 230; y < 400; ++y) {
      const glm::ivec3 codes = codes_at(screen, {x, y});
      if (codes.r > codes.g + 50) rows.push_back(y);
    }
    return rows;
  }
};

TEST_F(ErrorView, PlotsTheChosenFunctionUnderTheChosenArithmetic) {
  desktop.launch({"--view", "error"});
  copied("c", testing::StartsWith(
                  "srgb_to_linear of\tresult, highp\treference\terror, highp\terror, mediump\t"));
  enter("slash", "hue_to_rgb");
  const std::string on_device = copied("c", testing::StartsWith("hue_to_rgb of"));
  EXPECT_THAT(on_device, HasSubstr("\n0\t1 0 0\t1 0 0\t0.00e+00"));
  EXPECT_LT(worst_in(on_device, 3), 1e-6);
  // Red is at the top for a red hue, and at the bottom for cyan.
  EXPECT_TRUE(eventually([&] {
    const std::vector<int> at_red = red_line_at(80);
    const std::vector<int> at_cyan = red_line_at(207);
    return !at_red.empty() && !at_cyan.empty() && at_cyan.front() - at_red.back() > 100;
  }));

  enter("m", "phone-zero-flush");
  const std::string modelled =
      copied("c", HasSubstr("\terror, mediump\terror, phone-zero-flush\n"));
  EXPECT_THAT(worst_in(modelled, 4), AllOf(testing::Gt(1e-4), testing::Lt(6e-3)));
  // A hue of 0 is exact, which is the coldest colour of the map.
  EXPECT_TRUE(shows({901, 300}, {5, 5, 20}));
}

TEST_F(ErrorView, HoldsEveryOtherArgumentStillAndAlphaUnder1) {
  desktop.launch({"--view", "error"});
  enter("slash", "css_brightness");
  copied("c", AllOf(HasSubstr("\n0 0 0, 0.6\t0 0 0\t"), HasSubstr("\n1 1 1, 0.6\t0.6 0.6 0.6\t")));
  enter("slash", "unpremultiply");
  copied("c", HasSubstr("\n0.7 0.7 0.7 0.7\t1 1 1 0.7\t"));
}

}  // namespace
}  // namespace hexcone::tests
