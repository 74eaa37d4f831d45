#include "viewer/widgets.hpp"

#include "base/text.hpp"
#include "viewer/names.hpp"

namespace hexcone::viewer {
namespace {

void wrapped_text(const std::string& text, ImU32 colour) {
  ImGui::PushStyleColor(ImGuiCol_Text, colour);
  ImGui::TextWrapped("%s", text.c_str());
  ImGui::PopStyleColor();
  for (const std::string& line : split(text, "\n\t")) name_item(line);
}

}  // namespace

ImU32 packed(glm::vec3 colour) {
  return ImGui::ColorConvertFloat4ToU32({colour.r, colour.g, colour.b, 1});
}

bool is_typing() {
  return ImGui::GetIO().WantTextInput ||
         ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId | ImGuiPopupFlags_AnyPopupLevel);
}

bool typed(char character) {
  const ImGuiIO& io = ImGui::GetIO();
  return !is_typing() && io.InputQueueCharacters.contains(static_cast<ImWchar>(character));
}

void focus_next_on(char character) {
  if (!typed(character)) return;
  // ImGui 1.90.1 moves the cursor only within the window that has the focus.
  ImGui::SetWindowFocus();
  ImGui::SetKeyboardFocusHere();
}

ImGuiInputTextFlags field_flags() {
  return ImGui::IsMouseDown(0) ? ImGuiInputTextFlags_None : ImGuiInputTextFlags_AutoSelectAll;
}

bool pressed(const char* label, char character) {
  const bool is_clicked = ImGui::Button(label);
  name_item(label);
  return is_clicked || typed(character);
}

void tick_box(const char* label, bool& is_ticked, char character) {
  ImGui::Checkbox(label, &is_ticked);
  name_item(label);
  is_ticked = is_ticked != typed(character);
}

void paragraph(const std::string& text, ImGuiCol colour) {
  wrapped_text(text, ImGui::GetColorU32(colour));
}

void complaint(const std::string& text) { wrapped_text(text, IM_COL32(255, 140, 120, 255)); }

void badge(const std::string& text, glm::vec2 at, glm::vec2 anchor) {
  const glm::vec2 padding = to_glm(ImGui::GetStyle().FramePadding);
  const glm::vec2 size = to_glm(ImGui::CalcTextSize(text.c_str())) + 2.0F * padding;
  const glm::vec2 corner = at - anchor * (size + 2 * padding.y) + padding.y;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(to_imgui(corner), to_imgui(corner + size), IM_COL32(0, 0, 0, 190), padding.y);
  list.AddText(to_imgui(corner + padding), IM_COL32_WHITE, text.c_str());
}

void caption(const std::string& text, glm::vec2 at, glm::vec2 anchor, ImGuiCol colour) {
  const glm::vec2 corner = at - anchor * to_glm(ImGui::CalcTextSize(text.c_str()));
  ImGui::GetWindowDrawList()->AddText(to_imgui(corner), ImGui::GetColorU32(colour), text.c_str());
}

const catalog::Space& space_named(std::string_view name) {
  return catalog::Spaces::built_in().named(name);
}

}  // namespace hexcone::viewer
