#include "viewer/sidebar.hpp"

#include <imgui.h>
#include <imgui_stdlib.h>

#include <cmath>
#include <utility>

#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

constexpr ImGuiWindowFlags kFloating = ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                                       ImGuiWindowFlags_AlwaysAutoResize |
                                       ImGuiWindowFlags_NoFocusOnAppearing;

bool escaped() { return !is_typing() && ImGui::IsKeyPressed(key(ImGuiKey_Escape)); }

}  // namespace

bool view_tabs(std::size_t& chosen) {
  const std::size_t before = chosen;
  // They share what room their names leave.
  const float gap = ImGui::GetStyle().ItemInnerSpacing.x / 2;
  float spare = ImGui::GetContentRegionAvail().x + gap;
  for (const std::string_view name : kViewNames) spare -= ImGui::CalcTextSize(name.data()).x + gap;
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {std::floor(spare / kViewNames.size()) / 2,
                                                   ImGui::GetStyle().FramePadding.y});
  for (std::size_t i = 0; i < kViewNames.size(); ++i) {
    if (i != 0) ImGui::SameLine(0, gap);
    ImGui::PushStyleColor(
        ImGuiCol_Button, ImGui::GetColorU32(i == before ? ImGuiCol_ButtonActive : ImGuiCol_Button));
    if (pressed(kViewNames[i].data(), static_cast<char>('1' + i))) chosen = i;
    ImGui::PopStyleColor();
  }
  ImGui::PopStyleVar();
  ImGui::Separator();
  return chosen != before;
}

FileRequest file_controls(std::string& typed_path, FileBrowser& browser) {
  FileRequest request;
  request.open = browser.button().value_or("");
  ImGui::SameLine();
  focus_next_on('o');
  ImGui::SetNextItemWidth(-6.2F * ImGui::GetFontSize());
  if (ImGui::InputTextWithHint("##open", "or drop a file, or type a path", &typed_path,
                               ImGuiInputTextFlags_EnterReturnsTrue)) {
    request.open = std::exchange(typed_path, "");
  }
  ImGui::SameLine();
  request.save = pressed("Save PNG", 's');
  return request;
}

void message_banner(Session& session) {
  if (session.message.empty()) return;
  const glm::vec2 padding = to_glm(ImGui::GetStyle().WindowPadding);
  ImGui::SetNextWindowPos(to_imgui(to_glm(ImGui::GetWindowPos()) + padding));
  ImGui::SetNextWindowSize({ImGui::GetWindowWidth() - 2 * padding.x, 0});
  ImGui::PushStyleColor(ImGuiCol_WindowBg, session.message_is_error ? IM_COL32(128, 32, 32, 255)
                                                                    : IM_COL32(0, 72, 84, 255));
  ImGui::Begin("message", nullptr, kFloating);
  paragraph(session.message, ImGuiCol_Text);
  if (escaped() || ImGui::IsMouseClicked(0)) session.tell("");
  ImGui::End();
  ImGui::PopStyleColor();
}

void key_help(bool& is_shown, const std::string& renderer) {
  is_shown = is_shown != (typed('h') || typed('?')) && !escaped();
  if (!is_shown) return;
  ImGui::SetNextWindowPos(
      to_imgui(to_glm(ImGui::GetWindowPos()) + to_glm(ImGui::GetWindowSize()) / 2.0F), 0,
      {0.5F, 0.5F});
  ImGui::Begin("keys", nullptr, kFloating);
  for (const auto& [keys, action] :
       {std::pair{"1 to 6", "Choose a view"},
        {"/", "Go to the view's first field or list"},
        {"Space, held", "Show the original"},
        {"Wheel, + and -", "Zoom"},
        {"Drag", "Pan, or move the split"},
        {"F, 0", "Fit the window; show actual pixels"},
        {"B, O, S", "Browse for a file; type its path; save as PNG"},
        {"Click or P, V, I", "Probe: pin a pixel; choose spaces; copy the values"},
        {"A, E, R, Z", "Adjust: add a step; ready looks; reset; undo, or with Shift redo"},
        {"M, [ and ]", "Adjust: HCY or HSV; exposure"},
        {"W, L, K", "Adjust: scopes; luma alone; mark what is clipped"},
        {"C, Y, U", "Adjust: copy the shader; copy the filter; save a LUT"},
        {"G, N", "Adjust: the shader's language; linear light"},
        {"Click, double click", "Slider: type its number; reset it"},
        {"Shift and drag", "Slider or colour wheel: set it finely"},
        {"M, C", "Error: the arithmetic; copy the plots' numbers"},
        {"G, M, X, [ and ]", "Anaglyph: glasses; method; swap eyes; convergence"},
        {"G, C, T", "Code: language; copy; time the round trip"},
        {"A, L, X", "Gradients: choose spaces; the longer way; swap"},
        {"H, Esc", "Show or hide this help; dismiss a message"},
        {"Q", "Quit"}}) {
    ImGui::TextUnformatted(keys);
    ImGui::SameLine(10 * ImGui::GetFontSize());
    ImGui::TextDisabled("%s", action);
  }
  ImGui::Separator();
  paragraph(renderer);
  ImGui::End();
}

}  // namespace hexcone::viewer
