#include <fmt/format.h>

#include <cmath>
#include <glm/common.hpp>

#include "base/text.hpp"
#include "viewer/lists.hpp"
#include "viewer/slider.hpp"
#include "viewer/view.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

class ChannelsView final : public View {
 public:
  using View::View;

  void controls() override {
    choose_space(space_);
    choose("slice at", held_, {channel(0).name, channel(1).name, channel(2).name});
    const auto low = static_cast<float>(channel(held_).low);
    const auto high = static_cast<float>(channel(held_).high);
    auto value = static_cast<float>(held_value());
    if (slider("position", value, {low, high, std::lerp(low, high, kUsualPosition)}))
      position_ = (value - low) / (high - low);
    paragraph(
        "These are of the picture without its look. Each channel runs from black to white over its "
        "range. The slice is clear where sRGB has "
        "no such colour.");
  }

  std::optional<Scene> scene() override {
    Scene scene = plain_scene(session_.picture);
    scene.size = glm::max(scene.size, 2);
    scene.source =
        fill(viewer_shader("channels.glsl"),
             {{"THERE", route_expression(catalog::srgb(), *space_, session_.levels, "colour")},
              {"BACK", route_expression(*space_, catalog::srgb(), session_.levels, "channels")}});
    scene.uniforms = {{"low", {channel(0).low, channel(1).low, channel(2).low, 0}},
                      {"high", {channel(0).high, channel(1).high, channel(2).high, 0}},
                      {"slice", {held_, position_, 0, 0}}};
    scene.adds_alpha = true;
    return scene;
  }

  glm::ivec2 place_of(glm::ivec2 pixel) override { return (placed_ = pixel) / 2; }

  glm::ivec2 pixel_at(glm::ivec2 place) const override {
    return place == placed_ / 2 ? placed_ : 2 * place % session_.picture.texture.size();
  }

  void overlay(const Camera& camera) override {
    const glm::vec2 half = glm::vec2(session_.picture.texture.size()) / 2.0F;
    for (std::size_t i = 0; i < 3; ++i) {
      badge(fmt::format("{}, {:g} to {:g}", channel(i).name, channel(i).low, channel(i).high),
            camera.to_window(half * glm::vec2(i % 2, i / 2)));
    }
    badge(fmt::format("{} across, {} up, {} {:.3g}", channel(held_ == 0 ? 1 : 0).name,
                      channel(held_ == 2 ? 1 : 2).name, channel(held_).name, held_value()),
          camera.to_window(half));
  }

 private:
  static constexpr float kUsualPosition = 0.9F;

  const catalog::Channel& channel(std::size_t index) const { return space_->channels.at(index); }
  double held_value() const {
    return std::lerp(channel(held_).low, channel(held_).high, position_);
  }

  const catalog::Space* space_ = &space_named("hsv");
  glm::ivec2 placed_{0};  // halving it loses a bit
  std::size_t held_ = 2;
  float position_ = kUsualPosition;
};

}  // namespace

std::unique_ptr<View> channels_view(Session& session, Window& window) {
  return std::make_unique<ChannelsView>(session, window);
}

}  // namespace hexcone::viewer
