#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>

#include "filter/parse.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "viewer/view.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

class AdjustView final : public View {
 public:
  using View::View;

  void controls() override {
    // The test card opens with something to see; a user's own picture opens as it is.
    if (std::exchange(opened_, session_.opened) != session_.opened) {
      reset();
      split_ = 0.5F;
    }
    const catalog::Space* space = adjustment_.space;
    if (choose_space(space, catalog::Spaces::built_in().adjustable())) change_space(*space);
    for (int i = 0; i < 3; ++i) slider(i);
    for (const char* name : {"hsv", "hsl", "hcy"}) {
      if (ImGui::RadioButton(upper_case(name).c_str(), space->name == name))
        change_space(space_named(name));
      ImGui::SameLine();
    }
    if (ImGui::Button("Reset") || typed('r')) reset();
    if (typed('m')) change_space(space_named(space->name == "hcy" ? "hsv" : "hcy"));
    ImGui::Checkbox("Show luma alone", &shows_luma_);
    shows_luma_ = shows_luma_ != typed('l');
    paragraph("Turn the hue with luma shown: HCY keeps it, and HSV does not.");
    css_field();
  }

  std::optional<Scene> scene() override { return make_scene(split_, shows_luma_); }
  std::optional<Scene> scene_to_save() override { return make_scene(0, false); }

  void overlay(const Camera& camera) override {
    const glm::vec2 size(session_.picture.texture.size());
    const glm::vec2 top = camera.to_window({split_ * size.x, 0});
    const glm::vec2 bottom = camera.to_window({split_ * size.x, size.y});
    const float reach = 8 * window_.scale();
    ImGui::SetCursorScreenPos({top.x - reach, top.y});
    ImGui::InvisibleButton("split", {2 * reach, std::max(bottom.y - top.y, 1.0F)});
    if (ImGui::IsItemHovered() || ImGui::IsItemActive())
      ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
    if (ImGui::IsItemActive())
      split_ = std::clamp(camera.to_scene(to_glm(ImGui::GetMousePos())).x / size.x, 0.0F, 1.0F);

    ImDrawList& list = *ImGui::GetWindowDrawList();
    const ImVec2 knob(top.x, std::clamp(camera.centre().y, top.y, bottom.y));
    list.AddLine(to_imgui(top), to_imgui(bottom), IM_COL32_WHITE, 2 * window_.scale());
    list.AddCircleFilled(knob, reach + 2, IM_COL32(0, 0, 0, 160));
    list.AddCircleFilled(knob, reach, IM_COL32_WHITE);
    const glm::vec2 above(top.x, std::max(top.y, 5 * reach));
    badge("before", above, {1, 1});
    badge("after", above, {0, 1});
  }

 private:
  Scene make_scene(float split, bool shows_luma) const {
    filter::Chain chain = css_;
    chain.insert(chain.begin(), adjustment_);
    Scene scene = plain_scene(session_.picture);
    scene.source = filter::chain_source(chain) + viewer_shader("adjust.glsl");
    scene.uniforms = filter::chain_uniforms(chain);
    scene.uniforms["aids"] = {split, shows_luma ? 1 : 0, 0, 0};
    return scene;
  }

  void reset() { adjustment_ = filter::no_adjustment(*adjustment_.space); }

  // Amounts carry over between spaces of one shape, so that those can be compared.
  void change_space(const catalog::Space& space) {
    const int old_hue = adjustment_.space->hue_channel();
    adjustment_.space = &space;
    if (space.hue_channel() != old_hue) reset();
  }

  void slider(int channel) {
    const bool is_hue = channel == adjustment_.space->hue_channel();
    const float unit = is_hue ? 360 : 100;
    float& amount = adjustment_.amounts.at(static_cast<std::size_t>(channel)).x;
    float shown = amount * unit;
    const std::string& name =
        adjustment_.space->channels.at(static_cast<std::size_t>(channel)).name;
    if (ImGui::SliderFloat(name.c_str(), &shown, is_hue ? -180 : 0, is_hue ? 180 : 200,
                           is_hue ? "%+.0f°" : "%.0f%%", ImGuiSliderFlags_AlwaysClamp)) {
      amount = shown / unit;
    }
  }

  // While the text is wrong, the last right filter stays in force.
  void css_field() {
    focus_next_on('/');
    if (ImGui::InputTextWithHint("CSS filter", "sepia(60%) contrast(1.2)", &css_text_)) {
      try {
        css_ = trim(css_text_).empty() ? filter::Chain() : filter::parse_filter(css_text_);
        css_fault_.clear();
      } catch (const InputError& error) {
        css_fault_ = error.what();
      }
    }
    if (!css_fault_.empty()) complaint(css_fault_);
  }

  filter::Step adjustment_ = filter::parse_filter("hcy-adjust(120deg)")[0];
  filter::Chain css_;
  std::string css_text_;
  std::string css_fault_;
  float split_ = 212.0F / 840;  // through the middle of the test card's wheel
  bool shows_luma_ = false;
  int opened_ = 0;
};

}  // namespace

std::unique_ptr<View> adjust_view(Session& session, Window& window) {
  return std::make_unique<AdjustView>(session, window);
}

}  // namespace hexcone::viewer
