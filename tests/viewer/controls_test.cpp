#include "viewer/driving.hpp"

namespace hexcone::tests {
namespace {

class Controls : public Viewer {
 protected:
  void double_click(const std::string& control, const std::string& filter) {
    const glm::ivec2 at = desktop.find(control).at();
    EXPECT_TRUE(eventually([&] {
      if (typed_filter() == filter) return true;
      desktop.act(fmt::format("mousemove {} {} sleep 0.5 click --repeat 2 --delay 30 1 sleep 1",
                              at.x, at.y));
      return false;
    })) << typed_filter();
  }
};

TEST_F(Controls, ASliderIsDraggedFinelyTypedInAndReset) {
  desktop.launch({flat("grey.png", glm::ivec3(100)), "--filter", "brightness(150%)"});
  const Area slider = desktop.find("step 1/amount");
  const int quarter = (slider.end.x - slider.corner.x) / 4;
  drag("step 1/amount", {-quarter, 0}, "brightness(100%)");
  desktop.act("keydown shift");
  drag("step 1/amount", {quarter, 0}, "brightness(105%)");
  desktop.act("keyup shift");

  type_into("step 1/amount", "1,5");
  type_into("step 1/amount", "far");
  copied("y", "brightness(105%)");
  type_into("step 1/amount", "+250.5 %");
  copied("y", "brightness(250.5%)");
  double_click("step 1/amount", "brightness(100%)");
  EXPECT_TRUE(shows(kAfter, glm::ivec3(100)));
}

TEST_F(Controls, AHueIsDraggedPastAHalfTurn) {
  desktop.launch({flat("red.png", {255, 0, 0}), "--filter", "hue-rotate(170deg)"});
  const Area slider = desktop.find("step 1/amount");
  drag("step 1/amount", {(slider.end.x - slider.corner.x) / 4, 0},
       ContainsRegex(R"(hue-rotate\(-10[01]deg\))"));
}

TEST_F(Controls, FourPixelsOfAChannelAreASlightTint) {
  desktop.launch({flat("grey.png", glm::ivec3(100)), "--filter", "lift-gamma-gain(0)"});
  drag("step 1/lift/G", {-4, 0}, "lift-gamma-gain(0 -0.008 0, 1)");
  EXPECT_TRUE(shows(kAfter, {100, 99, 100}));
}

TEST_F(Controls, AWheelTintsTowardsWhereItIsDraggedAndKeepsLuma) {
  for (const auto& [filter, wheel] :
       {std::pair{"lift-gamma-gain(0)", "step 1/gain/wheel"}, {"cdl(1)", "step 1/power/wheel"}}) {
    desktop.launch({flat("grey.png", glm::ivec3(128)), "--filter", filter});
    // Blue is to the right, as on a vectorscope.
    drag(wheel, {40, 0}, ContainsRegex(R"( 0\.[0-9]+ 1\.| 1\.[0-9]+ 0\.)"));
    glm::vec3 codes;
    EXPECT_TRUE(eventually([&] {
      codes = codes_at(desktop.screen(), kAfter);
      return codes.b > 138;
    }));
    EXPECT_EQ(codes.r, 128);
    EXPECT_NEAR(0.2126 * codes.r + 0.7152 * codes.g + 0.0722 * codes.b, 128, 1);
    double_click(wheel, filter);
    desktop.act("key q");
    EXPECT_EQ(desktop.viewer().wait().status, 0);
  }
}

}  // namespace
}  // namespace hexcone::tests
