#include "viewer/driving.hpp"

namespace hexcone::tests {
namespace {

class Probe : public Viewer {
 protected:
  // Whether the lowest bright text in those columns is within those rows.
  bool numbers_end_between(glm::ivec2 first, glm::ivec2 last) const {
    return eventually([&] {
      const image::Image screen = desktop.screen();
      for (int y = screen.size().y - 1; y >= first.y; --y) {
        for (int x = first.x; x < last.x; ++x) {
          if (codes_at(screen, {x, y}).r > 160) return y < last.y;
        }
      }
      return false;
    });
  }
};

TEST_F(Probe, APinnedPixelFollowsTheFilterAndNotTheCursor) {
  desktop.launch({flat("orange.png", {255, 128, 0})});
  desktop.act("mousemove 700 300");
  copied("i", testing::StartsWith(
                  "#ff8000 at 164, 140\nsrgb: GPU 1.0000 0.5020 0.0000, CPU 1.0000 0.5020 0.0000\n"
                  "linear: GPU 1.0000 0.2159 0.0000, CPU 1.0000 0.2159 0.0000\n"));
  EXPECT_TRUE(shows(desktop.find("pixel").at(), {255, 128, 0}));
  click(kAfter);
  desktop.act("sleep 0.5 mousemove 700 400");
  enter("slash", "invert(1)");
  copied("i", testing::StartsWith("#007fff at 464, 140\n"));
  click("Channels");
  copied("i", testing::StartsWith("#ff8000 at 232, 70\n"));
  for (const char* view : {"Code", "Adjust"}) click(view);
  desktop.act("mousemove 700 400");
  copied("i", testing::StartsWith("#007fff at 464, 140\n"));
  desktop.act("key p");
  copied("i", testing::StartsWith("#ff8000 at 164, 240\n"));
}

TEST_F(Probe, ShowsTheSpacesThatAreChosenAndStaysInTheWindow) {
  desktop.launch({flat("orange.png", {255, 128, 0})});
  desktop.act("mousemove 700 300");
  enter("v", "hsv");
  enter("v", "okhsl");
  copied("i", AllOf(Not(HasSubstr("hsv")),
                    HasSubstr("okhsl: GPU 0.1472 1.0000 0.6883, CPU 0.1472 1.0000 0.6883\n")));
  for (const char* space : {"hsl", "hwb", "hcv", "p3", "xyz", "xyy", "pq", "hlg", "yiq", "lch",
                            "oklab", "ycocg", "acescg", "logc3", "bt709"})
    enter("v", space);
  EXPECT_EQ(split(copied("i", HasSubstr("bt709")), "\n").size(), 21);
  EXPECT_TRUE(numbers_end_between({140, 690}, {380, 710}));
}

TEST_F(Probe, FitsADenseScreenThatIsSmallerThanTheWindowWouldBe) {
  desktop.make_dense();
  desktop.launch({flat("cyan.png", kCyan)});
  desktop.act("mousemove 1300 450");
  copied("i", testing::StartsWith("#00bcd4 at"));
  EXPECT_THAT(desktop.run({"xdotool", "getwindowgeometry", desktop.window()}).out,
              HasSubstr("1600x900"));
  EXPECT_TRUE(numbers_end_between({280, 840}, {760, 880}));
}

}  // namespace
}  // namespace hexcone::tests
