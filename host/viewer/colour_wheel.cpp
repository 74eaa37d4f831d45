#include "viewer/colour_wheel.hpp"

#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <numbers>

#include "viewer/chroma_plane.hpp"
#include "viewer/names.hpp"
#include "viewer/slider.hpp"

namespace hexcone::viewer {
namespace {

void draw_disc(glm::vec2 centre, float radius) {
  constexpr int kWedges = 48;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 white = ImGui::GetFontTexUvWhitePixel();
  const auto rim = [&](int index) {
    const float angle = 2 * std::numbers::pi_v<float> * static_cast<float>(index) / kWedges;
    const glm::vec2 way(std::cos(angle), std::sin(angle));
    list.PrimVtx(to_imgui(centre + radius * glm::vec2(way.x, -way.y)), white,
                 packed(chroma_to_rgb() * glm::vec3(0.5F, 0.26F * way)));
  };
  list.PrimReserve(3 * kWedges, 3 * kWedges);
  for (int i = 0; i < kWedges; ++i) {
    list.PrimVtx(to_imgui(centre), white, packed(glm::vec3(0.24F)));
    rim(i);
    rim(i + 1);
  }
  list.AddCircle(to_imgui(centre), radius, ImGui::GetColorU32(ImGuiCol_FrameBg), kWedges, 2);
}

}  // namespace

bool colour_wheel(glm::vec3& amounts, float reach, float side) {
  const glm::vec3 before = amounts;
  const float radius = side / 2 - 1;
  ImGui::InvisibleButton("wheel", {side, side});
  name_item("wheel");
  const glm::vec3 parts = rgb_to_chroma() * amounts;
  glm::vec2 place = glm::vec2(parts.y, parts.z) / reach;
  const Drag drag = drag_of_frame();
  const bool is_dragged =
      ImGui::IsItemActive() && !ImGui::IsItemActivated() && (drag.right != 0 || drag.down != 0);
  // The puck goes half as far as the mouse.
  if (is_dragged) place += glm::vec2(drag.right, -drag.down) / (2 * radius);
  if (is_double_clicked()) place = {0, 0};
  place /= std::max(glm::length(place), 1.0F);
  if (is_dragged || is_double_clicked())
    amounts =
        glm::round(1e4F * (chroma_to_rgb() * glm::vec3(parts.x, reach * place))) / 1e4F + 0.0F;

  const glm::vec2 centre = to_glm(ImGui::GetItemRectMin()) + side / 2;
  draw_disc(centre, radius);
  const ImVec2 puck = to_imgui(centre + radius * glm::vec2(place.x, -place.y));
  ImGui::GetWindowDrawList()->AddLine(to_imgui(centre), puck, IM_COL32(255, 255, 255, 140));
  ImGui::GetWindowDrawList()->AddCircle(puck, side / 20, IM_COL32_WHITE, 0, side / 48);
  return amounts != before;
}

}  // namespace hexcone::viewer
