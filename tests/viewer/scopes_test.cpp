#include <glm/geometric.hpp>

#include "viewer/driving.hpp"

namespace hexcone::tests {
namespace {

class Scopes : public Viewer {
 protected:
  // Whether, in that scope, the pixels where the channel is bright have their middle there. It is
  // from 0 to 1, with y upwards.
  testing::AssertionResult is_lit_at(const std::string& scope, int channel, glm::vec2 wanted) {
    const Area area = desktop.find(scope);
    glm::vec2 middle(0);
    const bool is_there = eventually([&] {
      const image::Image screen = desktop.screen();
      glm::vec3 sum(0);
      for (int y = area.corner.y; y < area.end.y; ++y) {
        for (int x = area.corner.x; x < area.end.x; ++x) {
          if (codes_at(screen, {x, y})[channel] > 100 && is_trace(scope, area, {x, y}))
            sum += glm::vec3(x + 0.5 - area.corner.x, area.end.y - y - 0.5, 1);
        }
      }
      middle = glm::vec2(sum) / sum.z / glm::vec2(area.end - area.corner);
      return glm::distance(middle, wanted) < 0.015;
    });
    return testing::AssertionResult(is_there) << scope << " at " << middle.x << ", " << middle.y;
  }

 private:
  // The vectorscope's targets are further out than any colour that is tried.
  static bool is_trace(const std::string& scope, const Area& area, glm::vec2 at) {
    return scope != "Vectorscope" ||
           glm::distance(at, glm::vec2(area.at())) < 0.3 * (area.end.x - area.corner.x);
  }
};

TEST_F(Scopes, ShowTheResultAndFollowTheFilterAndThePicture) {
  desktop.launch({flat("brown.png", {204, 102, 51})});
  click("Scopes");
  EXPECT_TRUE(is_lit_at("Histogram", 0, {0.8, 0.5}));
  EXPECT_TRUE(is_lit_at("Histogram", 2, {0.2, 0.5}));
  EXPECT_TRUE(is_lit_at("Waveform", 1, {0.5, 0.4}));
  // By BT.709, luma is 0.4706, Cb -0.1458 and Cr 0.2092. The edge is at 0.68.
  EXPECT_TRUE(is_lit_at("Vectorscope", 0, {0.393, 0.654}));

  enter("slash", "invert(1)");
  EXPECT_TRUE(is_lit_at("Histogram", 0, {0.2, 0.5}));
  EXPECT_TRUE(is_lit_at("Vectorscope", 2, {0.607, 0.346}));

  image::Image halves({600, 400}, {.has_alpha = true});
  for (std::size_t i = 0; i < halves.pixel_count(); ++i)
    halves.set(i, {0.3, 1, 1, i % 600 < 300 ? 1 : 0});
  save_picture(desktop.viewer().folder() / "left.png", halves);
  enter("o", "left.png");
  // What is transparent does not count.
  EXPECT_TRUE(is_lit_at("Waveform", 0, {0.25, 0.7}));
}

}  // namespace
}  // namespace hexcone::tests
