#include "viewer/driving.hpp"

namespace hexcone::tests {
namespace {

using Gradients = Viewer;

// Of twelve rows.
glm::ivec2 middle_of(int row) { return {836, 72 + 52 * row}; }
enum Row { kSrgb = 0, kLinear = 1, kOklab = 2, kOklch = 5, kHsv = 9 };

TEST_F(Gradients, MixTwoColoursInEachSpace) {
  desktop.launch({"--view", "gradients"});
  EXPECT_TRUE(shows({536, 72}, {0, 0, 255}));
  EXPECT_TRUE(shows({1136, 72}, {255, 255, 0}));
  EXPECT_TRUE(shows(middle_of(kSrgb), glm::ivec3(128), 1));
  EXPECT_TRUE(shows(middle_of(kLinear), glm::ivec3(188)));
  desktop.type("x/white\nx");
  // White has no hue, so blue keeps its own.
  EXPECT_TRUE(shows(middle_of(kOklch), {116, 163, 255}));
  EXPECT_TRUE(shows(middle_of(kHsv), {128, 128, 255}, 1));
  enter("slash", "hsl(0 0% 0%)");
  EXPECT_TRUE(shows(middle_of(kOklab), glm::ivec3(99)));
  desktop.type("/#f00\nx/blue\n");
  EXPECT_TRUE(shows(middle_of(kHsv), {255, 0, 255}));
  desktop.type("l");
  EXPECT_TRUE(shows(middle_of(kHsv), {0, 255, 0}));
  // Without sRGB, linear light is the first of eleven rows.
  enter("a", "srgb");
  EXPECT_TRUE(eventually([&] {
    const glm::ivec2 at = desktop.find("picture").at({0.5, 0.5 / 11});
    return static_cast<bool>(near(codes_at(desktop.screen(), at), {188, 0, 188}, 0));
  }));
}

}  // namespace
}  // namespace hexcone::tests
