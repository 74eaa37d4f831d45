#include "viewer/widgets.hpp"

#include <algorithm>

#include "catalog/spaces.hpp"

namespace hexcone::viewer {

ImU32 packed(glm::vec3 colour) {
  return ImGui::ColorConvertFloat4ToU32({colour.r, colour.g, colour.b, 1});
}

bool typed(char character) {
  const ImGuiIO& io = ImGui::GetIO();
  return !io.WantTextInput && io.InputQueueCharacters.contains(static_cast<ImWchar>(character));
}

void focus_next_on(char character) {
  if (!typed(character)) return;
  // ImGui 1.90.1 moves the cursor only within the window that has the focus.
  ImGui::SetWindowFocus();
  ImGui::SetKeyboardFocusHere();
}

void paragraph(const std::string& text, ImGuiCol colour) {
  ImGui::PushStyleColor(ImGuiCol_Text, ImGui::GetStyleColorVec4(colour));
  ImGui::TextWrapped("%s", text.c_str());
  ImGui::PopStyleColor();
}

void complaint(const std::string& text) {
  ImGui::PushStyleColor(ImGuiCol_Text, IM_COL32(255, 140, 120, 255));
  ImGui::TextWrapped("%s", text.c_str());
  ImGui::PopStyleColor();
}

void badge(const std::string& text, glm::vec2 at, glm::vec2 anchor) {
  const glm::vec2 padding = to_glm(ImGui::GetStyle().FramePadding);
  const glm::vec2 size = to_glm(ImGui::CalcTextSize(text.c_str())) + 2.0F * padding;
  const glm::vec2 corner = at - anchor * (size + 2 * padding.y) + padding.y;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(to_imgui(corner), to_imgui(corner + size), IM_COL32(0, 0, 0, 190), padding.y);
  list.AddText(to_imgui(corner + padding), IM_COL32_WHITE, text.c_str());
}

bool choose(const char* label, std::size_t& chosen, const std::vector<std::string>& names) {
  const std::size_t before = chosen;
  if (ImGui::BeginCombo(label, names.at(chosen).c_str(), ImGuiComboFlags_HeightLarge)) {
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (ImGui::Selectable(names[i].c_str(), i == before)) chosen = i;
      if (i == before) ImGui::SetItemDefaultFocus();
    }
    ImGui::EndCombo();
  }
  return chosen != before;
}

bool choose_space(const catalog::Space*& chosen, const std::vector<const catalog::Space*>& spaces) {
  std::vector<std::string> names(spaces.size());
  std::ranges::transform(spaces, names.begin(), &catalog::Space::name);
  auto index = static_cast<std::size_t>(std::ranges::find(spaces, chosen) - spaces.begin());
  const bool changed = choose("space", index, names);
  chosen = spaces[index];
  return changed;
}

bool choose_function(const catalog::Entry*& chosen) {
  const catalog::Entry* before = chosen;
  if (!ImGui::BeginCombo("function", chosen->short_name().c_str(), ImGuiComboFlags_HeightLarge))
    return false;
  for (const catalog::Family& family : catalog::Catalog::built_in().families()) {
    ImGui::TextDisabled("%s", family.name.c_str());
    ImGui::Indent();
    for (const catalog::Entry* function : family.functions) {
      if (ImGui::Selectable(function->short_name().c_str(), function == before)) chosen = function;
      if (function == before) ImGui::SetItemDefaultFocus();
    }
    ImGui::Unindent();
  }
  ImGui::EndCombo();
  return chosen != before;
}

const catalog::Space& space_named(std::string_view name) {
  return catalog::Spaces::built_in().named(name);
}

}  // namespace hexcone::viewer
