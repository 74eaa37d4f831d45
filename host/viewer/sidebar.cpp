#include "viewer/sidebar.hpp"

#include <imgui.h>
#include <imgui_stdlib.h>

#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

constexpr ImGuiWindowFlags kFloating = ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                                       ImGuiWindowFlags_AlwaysAutoResize |
                                       ImGuiWindowFlags_NoFocusOnAppearing;

bool escaped() { return !is_typing() && ImGui::IsKeyPressed(key(ImGuiKey_Escape)); }

}  // namespace

void view_tabs(std::size_t& chosen) {
  for (std::size_t i = 0; i < kViewNames.size(); ++i) {
    if (i != 0) ImGui::SameLine(0, ImGui::GetStyle().ItemInnerSpacing.x);
    ImGui::PushStyleColor(
        ImGuiCol_Button, ImGui::GetColorU32(i == chosen ? ImGuiCol_ButtonActive : ImGuiCol_Button));
    if (ImGui::Button(kViewNames[i].data()) || typed(static_cast<char>('1' + i))) chosen = i;
    ImGui::PopStyleColor();
  }
  ImGui::Separator();
}

FileRequest file_controls(std::string& typed_path) {
  FileRequest request;
  focus_next_on('o');
  if (ImGui::InputTextWithHint("##open", "Drop a picture, or enter its path", &typed_path,
                               ImGuiInputTextFlags_EnterReturnsTrue)) {
    request.open = std::exchange(typed_path, "");
  }
  ImGui::SameLine();
  request.save = ImGui::Button("Save PNG") || typed('s');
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
  if (escaped() || (ImGui::IsWindowHovered() && ImGui::IsMouseClicked(0))) session.tell("");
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
       {std::pair{"1 to 5", "Choose a view"},
        {"Space, held", "Show the original"},
        {"Wheel, + and -", "Zoom"},
        {"Drag", "Pan, or move the split"},
        {"F, 0", "Fit the window; show actual pixels"},
        {"O, S", "Open a path; save as PNG"},
        {"M, L, R, /", "Adjust: HCY or HSV; luma alone; reset; CSS filter"},
        {"G, M, X, [ and ]", "Anaglyph: glasses; method; swap eyes; convergence"},
        {"C, T", "Code: copy; time the round trip"},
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
