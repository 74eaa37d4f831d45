#include "viewer/main_area.hpp"

#include <fmt/format.h>

#include <cmath>
#include <glm/common.hpp>

#include "base/text.hpp"
#include "viewer/names.hpp"
#include "viewer/sidebar.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

// A window that is this high starts with the scopes.
constexpr float kRoomForScopes = 800;

bool is_hovered() { return ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem); }

}  // namespace

void MainArea::start_afresh() {
  scopes_.forget();
  camera_.fit();
}

void MainArea::frame(View& view, PixelProbe& probe, std::string_view view_name, float edge) {
  const glm::vec2 display = to_glm(ImGui::GetIO().DisplaySize);
  window_.make_current();
  const bool shows_original =
      ImGui::IsKeyDown(key(ImGuiKey_Space)) && !is_typing() && view.has_original();
  std::optional<Scene> scene = view.scene();
  const glm::vec2 area(display.x - edge, display.y - scopes(view, edge));
  // The pixels of a file are worth more room than those of a chart.
  const bool is_a_file = scene && scene->first == &session_.picture && session_.opened != 0;
  // Labels have a row above the scene, and one below it.
  const float row = ImGui::GetFrameHeight() + 2 * ImGui::GetStyle().FramePadding.y;
  const glm::vec2 margin(12, view.has_margins() ? 12 : row);
  if (scene)
    camera_.frame(glm::vec2(edge, 0) + margin, area - 2.0F * margin, scene->size,
                  is_a_file ? 0.67F : 0.85F);
  if (scene && shows_original) scene = view.original();
  ImGui::SetNextWindowPos({edge, 0});
  ImGui::SetNextWindowSize(to_imgui(area));
  ImGui::Begin("main", nullptr,
               kFixedWindow | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar |
                   ImGuiWindowFlags_NoScrollWithMouse);
  if (!scene || !shows_original) view.overlay(camera_);
  if (scene) {
    aids(view);
    const std::string name = scene->first ? scene->first->name : lower_case(view_name);
    label(shows_original ? name + ", original" : name, scene->size);
    navigate();
    name_area("picture", camera_.to_window({0, 0}), camera_.to_window(scene->size));
    if (view.has_probe()) aim(probe, *scene);
  }
  message_banner(session_);
  key_help(shows_help_, describe(window_.device()));
  ImGui::End();

  window_.clear();
  const float density = ImGui::GetIO().DisplayFramebufferScale.x;
  if (scene && density > 0)
    stage_.draw(*scene, camera_.to_scene({0, display.y}), 1 / (camera_.zoom() * density));
}

bool MainArea::shows_scopes() const {
  return wants_scopes_.value_or(ImGui::GetIO().DisplaySize.y >= kRoomForScopes * window_.scale());
}

float MainArea::scopes(View& view, float edge) {
  const std::optional<Scene> scene =
      view.has_scopes() && shows_scopes() ? view.scene_to_save() : std::nullopt;
  if (!scene) return 0;
  const ImVec2 display = ImGui::GetIO().DisplaySize;
  const float height = std::round(display.y / 4);
  ImGui::SetNextWindowPos({edge, display.y - height});
  ImGui::SetNextWindowSize({display.x - edge, height});
  ImGui::Begin("scopes", nullptr, kFixedWindow | ImGuiWindowFlags_NoScrollbar);
  session_.attempt([&] { scopes_.draw(stage_, *scene); });
  ImGui::End();
  return height;
}

// At the bottom right, on a plate as wide as they were in the last frame.
void MainArea::aids(View& view) {
  const glm::vec2 padding = to_glm(ImGui::GetStyle().FramePadding);
  const glm::vec2 end = to_glm(ImGui::GetWindowPos()) + to_glm(ImGui::GetWindowSize()) - padding.y;
  const glm::vec2 corner = end - glm::vec2(aids_width_, ImGui::GetFrameHeight());
  ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(corner), to_imgui(end), IM_COL32(0, 0, 0, 190),
                                            padding.y);
  ImGui::SetCursorScreenPos(to_imgui(corner));
  ImGui::BeginGroup();
  if (pressed("Keys (H)", 0)) shows_help_ = !shows_help_;
  if (view.has_scopes()) {
    ImGui::SameLine();
    bool is_ticked = shows_scopes();
    tick_box("Scopes", is_ticked, 'w');
    if (is_ticked != shows_scopes()) wants_scopes_ = is_ticked;
  }
  view.aids();
  ImGui::EndGroup();
  aids_width_ = ImGui::GetItemRectSize().x + (view.has_scopes() ? padding.x : 0);
}

// At the bottom left, or a row higher if the aids leave no room.
void MainArea::label(const std::string& name, glm::ivec2 size) const {
  const glm::vec2 area = to_glm(ImGui::GetWindowSize());
  const std::string text =
      fmt::format("{}   {}x{}   {:.0f}%", name, size.x, size.y,
                  100 * camera_.zoom() * ImGui::GetIO().DisplayFramebufferScale.x);
  const bool fits =
      ImGui::CalcTextSize(text.c_str()).x + aids_width_ + 2 * ImGui::GetFontSize() < area.x;
  const float foot = area.y - (fits ? 0 : ImGui::GetFrameHeightWithSpacing());
  badge(text, to_glm(ImGui::GetWindowPos()) + glm::vec2(0, foot), {0, 1});
}

void MainArea::navigate() {
  const ImGuiIO& io = ImGui::GetIO();
  ImGui::SetCursorScreenPos(ImGui::GetWindowPos());
  ImGui::InvisibleButton("scene", to_imgui(glm::max(to_glm(ImGui::GetWindowSize()), 1.0F)));
  if (ImGui::IsItemActive() && !ImGui::IsItemActivated() && to_glm(io.MouseDelta) != glm::vec2(0))
    camera_.pan(to_glm(io.MouseDelta));
  if (is_hovered() && io.MouseWheel != 0)
    camera_.zoom_about(to_glm(io.MousePos), std::exp2(io.MouseWheel / 4));
  if (typed('+') || typed('=')) camera_.zoom_about(camera_.centre(), 2);
  if (typed('-')) camera_.zoom_about(camera_.centre(), 0.5F);
  if (typed('0'))
    camera_.zoom_about(camera_.centre(), 1 / (camera_.zoom() * io.DisplayFramebufferScale.x));
  if (typed('f')) camera_.fit();
}

// The last item must be the button that navigate() lays over the scene.
void MainArea::aim(PixelProbe& probe, const Scene& scene) {
  const bool is_clicked =
      ImGui::IsItemDeactivated() && to_glm(ImGui::GetMouseDragDelta(0)) == glm::vec2(0);
  std::optional<glm::ivec2> cursor;
  if (is_hovered()) {
    const glm::ivec2 at(glm::floor(camera_.to_scene(to_glm(ImGui::GetMousePos()))));
    if (at == glm::clamp(at, glm::ivec2(0), scene.size - 1)) cursor = at;
  }
  if (const auto pixel = probe.aim(cursor, is_clicked, scene.size))
    session_.attempt([&] { probe.read(stage_.pixel(scene, *pixel)); });
  probe.mark(camera_);
}

}  // namespace hexcone::viewer
