#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "base/text.hpp"
#include "pipeline/convert/conversion.hpp"
#include "viewer/colour_field.hpp"
#include "viewer/lists.hpp"
#include "viewer/view.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

// Odd, so that one column is just half way.
constexpr int kGradientWidth = 601;

bool is_grey(glm::vec4 colour) { return colour.r == colour.g && colour.g == colour.b; }

class GradientsView final : public View {
 public:
  using View::View;

  void controls() override {
    focus_next_on('/');
    colour_field("from", ends_[0], false);
    colour_field("to", ends_[1], false);
    if (pressed("Swap", 'x')) std::swap(ends_[0], ends_[1]);
    ImGui::SameLine();
    choose_spaces("Spaces to mix in", spaces_, 'a');
    tick_box("Turn the hue the longer way", is_longer_, 'l');
    paragraph(
        "Each row mixes the channels of one space. A grey has no hue, so it takes the other "
        "colour's. What falls outside sRGB is clipped.");
  }

  std::optional<Scene> scene() override {
    if (spaces_.empty()) return {};
    Scene scene{"", {kGradientWidth, pitch() * static_cast<int>(spaces_.size())}};
    std::string rows;
    for (std::size_t row = 0; row < spaces_.size(); ++row) {
      rows += fmt::format(
          "  if (row == {}) colour = {};\n", row,
          route_expression(*spaces_[row], catalog::srgb(), session_.levels, "channels"));
      std::size_t index = 2 * row;
      for (const glm::vec4& end : ends_in(*spaces_[row]))
        scene.uniforms[fmt::format("ends[{}]", index++)] = end;
    }
    scene.source =
        fill(viewer_shader("gradients.glsl"), {{"ENDS", fmt::to_string(2 * spaces_.size())},
                                               {"PITCH", fmt::to_string(pitch())},
                                               {"ROWS", rows}});
    return scene;
  }

  bool has_original() const override { return false; }

  void overlay(const Camera& camera) override {
    for (std::size_t row = 0; row < spaces_.size(); ++row) {
      const glm::vec2 start = camera.to_window({0, (static_cast<double>(row) + 0.5) * pitch() - 2});
      const float room = start.x - ImGui::GetWindowPos().x;
      const bool fits_beside =
          room > ImGui::CalcTextSize(spaces_[row]->name.c_str()).x + 2 * ImGui::GetFontSize();
      badge(spaces_[row]->name, {fits_beside ? start.x : start.x - room, start.y},
            {fits_beside ? 1 : 0, 0.5});
    }
  }

 private:
  int pitch() const { return std::clamp(640 / static_cast<int>(spaces_.size()), 26, 52); }

  std::array<glm::vec4, 2> ends_in(const catalog::Space& space) const {
    const auto channels = [&](glm::vec4 end) {
      return glm::vec4(
          convert::convert({&space_named("srgb"), {glm::vec3(end), 0}, session_.levels}, space)
              .result.channels);
    };
    glm::vec4 from = channels(ends_[0]);
    glm::vec4 to = channels(ends_[1]);
    const int hue = space.hue_channel();
    if (hue < 0) return {from, to};
    if (is_grey(ends_[0])) from[hue] = to[hue];
    if (is_grey(ends_[1])) to[hue] = from[hue];
    // As CSS Color 4 has it, and so that rounding does not decide between opposite hues.
    const float way = to[hue] - from[hue];
    if (is_longer_ ? std::abs(way) < 0.499999F : std::abs(way) > 0.500001F)
      to[hue] += way > 0 ? -1 : 1;
    return {from, to};
  }

  std::array<glm::vec4, 2> ends_{{{0, 0, 1, 1}, {1, 1, 0, 1}}};
  std::vector<const catalog::Space*> spaces_ =
      spaces_named({"srgb", "linear", "oklab", "lab_d50", "ictcp", "oklch", "lch", "okhsl", "okhsv",
                    "hsv", "hsl", "hcy"});
  bool is_longer_ = false;
};

}  // namespace

std::unique_ptr<View> gradients_view(Session& session, Window& window) {
  return std::make_unique<GradientsView>(session, window);
}

}  // namespace hexcone::viewer
