#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <utility>

#include "catalog/search.hpp"
#include "catalog/spaces.hpp"
#include "support/text.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

struct Item {
  std::string name;
  std::string group{};
  std::string words = lower_case(name);  // that it is found by
};

// Those that have every word. One whose name is just what was typed comes first.
std::vector<std::size_t> matches(const std::vector<Item>& items, const std::string& typed_text) {
  const std::string wanted = with_dashes(lower_case(typed_text));
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const std::string words = with_dashes(items[i].words);
    if (!std::ranges::all_of(split(wanted, " "), [&](const std::string& it) {
          return words.find(it) != std::string::npos;
        }))
      continue;
    found.insert(with_dashes(items[i].name) == wanted ? found.begin() : found.end(), i);
  }
  return found;
}

void list_items(const std::vector<Item>& items, const std::vector<std::size_t>& found,
                std::size_t marked, bool scrolls, std::size_t& chosen) {
  std::string group;
  for (const std::size_t i : found) {
    if (std::exchange(group, items[i].group) != items[i].group)
      ImGui::TextDisabled("%s", group.c_str());
    if (!group.empty()) ImGui::Indent();
    if (ImGui::Selectable(items[i].name.c_str(), i == marked)) {
      chosen = i;
      ImGui::CloseCurrentPopup();
    }
    if (i == marked && scrolls) ImGui::SetScrollHereY();
    if (!group.empty()) ImGui::Unindent();
  }
  if (found.empty()) ImGui::TextDisabled("Nothing has those words.");
}

// The open list of a combo: typing narrows it, the arrows move in it, and Enter chooses.
void search_items(const std::vector<Item>& items, std::size_t& chosen) {
  // Only one list is open at a time.
  static std::string typed_text;
  static std::size_t place = 0;
  bool has_moved = ImGui::IsWindowAppearing();
  if (has_moved) {
    typed_text.clear();
    place = chosen;
    ImGui::SetKeyboardFocusHere();
  }
  ImGui::SetNextItemWidth(-1);
  if (ImGui::InputTextWithHint("##search", "Type to search", &typed_text)) {
    place = 0;
    has_moved = true;
  }
  const std::vector<std::size_t> found = matches(items, typed_text);
  const bool goes_down = ImGui::IsKeyPressed(key(ImGuiKey_DownArrow)) && place + 1 < found.size();
  const bool goes_up = ImGui::IsKeyPressed(key(ImGuiKey_UpArrow)) && place > 0;
  place = place + (goes_down ? 1 : 0) - (goes_up ? 1 : 0);
  const std::size_t marked = place < found.size() ? found[place] : items.size();
  const bool enters = ImGui::IsKeyPressed(key(ImGuiKey_Enter)) && marked != items.size();
  if (enters) chosen = marked;
  if (enters || ImGui::IsKeyPressed(key(ImGuiKey_Escape))) ImGui::CloseCurrentPopup();
  const auto rows = static_cast<float>(std::min<std::size_t>(items.size(), 16));
  ImGui::BeginChild("items", {0, rows * ImGui::GetTextLineHeightWithSpacing()});
  list_items(items, found, marked, has_moved || goes_down || goes_up, chosen);
  ImGui::EndChild();
}

}  // namespace

bool choose(const char* label, std::size_t& chosen, const std::vector<std::string>& names) {
  const std::size_t before = chosen;
  if (ImGui::BeginCombo(label, names.at(chosen).c_str(), ImGuiComboFlags_HeightLargest)) {
    std::vector<Item> items;
    items.reserve(names.size());
    for (const std::string& name : names) items.push_back({name});
    search_items(items, chosen);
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
  if (!ImGui::BeginCombo("function", chosen->short_name().c_str(), ImGuiComboFlags_HeightLargest))
    return false;
  catalog::Entries functions;
  std::vector<Item> items;
  for (const catalog::Family& family : catalog::Catalog::built_in().families()) {
    for (const catalog::Entry* function : family.functions) {
      functions.push_back(function);
      items.push_back({function->short_name(), family.name, text_to_search(*function)});
    }
  }
  auto index = static_cast<std::size_t>(std::ranges::find(functions, chosen) - functions.begin());
  search_items(items, index);
  ImGui::EndCombo();
  return std::exchange(chosen, functions.at(index)) != functions.at(index);
}

}  // namespace hexcone::viewer
