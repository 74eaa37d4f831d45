#include "viewer/lists.hpp"

#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "base/text.hpp"
#include "library/catalog/search.hpp"
#include "viewer/names.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

using Choice = std::optional<std::size_t>;

// Those that have every word, group by group. One whose name is just what was typed comes first,
// and then those that have the words in their names.
std::vector<std::size_t> matches(const std::vector<Item>& items, const std::string& typed_text) {
  const std::string wanted = with_dashes(lower_case(typed_text));
  const auto is_in = [words = split(wanted, " ")](const std::string& text) {
    const std::string plain = with_dashes(lower_case(text));
    return std::ranges::all_of(
        words, [&](const std::string& it) { return plain.find(it) != std::string::npos; });
  };
  std::vector<std::tuple<bool, bool, std::ptrdiff_t, std::size_t>> ranked;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const Item& item = items[i];
    if (is_in(item.name + " " + item.group + " " + item.words))
      ranked.emplace_back(with_dashes(item.name) != wanted, !is_in(item.name),
                          std::ranges::find(items, item.group, &Item::group) - items.begin(), i);
  }
  std::ranges::sort(ranked);
  std::vector<std::size_t> found(ranked.size());
  std::ranges::transform(ranked, found.begin(), [](const auto& it) { return std::get<3>(it); });
  return found;
}

Choice list_items(const std::vector<Item>& items, const std::vector<std::size_t>& found,
                  std::size_t marked, bool scrolls) {
  Choice clicked;
  std::string group;
  for (const std::size_t i : found) {
    if (std::exchange(group, items[i].group) != items[i].group)
      ImGui::TextDisabled("%s", group.c_str());
    if (!group.empty()) ImGui::Indent();
    if (items[i].is_ticked) {
      const float half = ImGui::GetTextLineHeight() / 2;
      ImGui::GetWindowDrawList()->AddCircleFilled(
          to_imgui(to_glm(ImGui::GetCursorScreenPos()) + glm::vec2(-1.4F * half, half)), half / 2,
          ImGui::GetColorU32(ImGuiCol_CheckMark));
    }
    // ImGui would cut a file's name short at "##".
    const glm::vec2 corner = to_glm(ImGui::GetCursorScreenPos());
    ImGui::PushID(static_cast<int>(i));
    if (ImGui::Selectable("##item", i == marked)) clicked = i;
    ImGui::PopID();
    name_item(items[i].name);
    caption(items[i].name, corner, {0, 0}, ImGuiCol_Text);
    if (i == marked && scrolls) ImGui::SetScrollHereY();
    if (!group.empty()) ImGui::Unindent();
  }
  if (found.empty()) ImGui::TextDisabled("Nothing has those words.");
  return clicked;
}

// Typing narrows it, the arrows move in it, and Enter chooses. It starts at the item that is shown.
Choice search_items(const std::vector<Item>& items, const std::string& shown, float height,
                    bool closes_on_click) {
  // Only one list is open at a time.
  static std::string typed_text;
  static std::size_t place = 0;
  static int frames_open = 0;
  static int page = 0;  // a field that has the cursor keeps its text, so other items get another
  static bool has_other_items = false;
  if (std::exchange(has_other_items, false) || ImGui::IsWindowAppearing()) {
    typed_text.clear();
    ++page;
    frames_open = 0;
  }
  // A click on an item takes the cursor from the field.
  if (!ImGui::IsAnyItemActive() && !ImGui::IsMouseDown(0) && !ImGui::IsMouseReleased(0))
    ImGui::SetKeyboardFocusHere();
  ImGui::SetNextItemWidth(-1);
  ImGui::PushID(page);
  const bool is_edited = ImGui::InputTextWithHint("##search", "Type to search", &typed_text);
  ImGui::PopID();
  const std::vector<std::size_t> found = matches(items, typed_text);
  if (frames_open == 0 || is_edited) {
    const auto at =
        std::ranges::find_if(found, [&](std::size_t i) { return items[i].name == shown; });
    place = is_edited || at == found.end() ? 0 : static_cast<std::size_t>(at - found.begin());
  }
  const bool goes_down = ImGui::IsKeyPressed(key(ImGuiKey_DownArrow)) && place + 1 < found.size();
  const bool goes_up = ImGui::IsKeyPressed(key(ImGuiKey_UpArrow)) && place > 0;
  place = place + (goes_down ? 1 : 0) - (goes_up ? 1 : 0);
  const std::size_t marked = place < found.size() ? found[place] : items.size();
  ImGui::BeginChild("items", {0, height});
  // It is laid out only in its second frame.
  const Choice clicked =
      list_items(items, found, marked, frames_open++ < 2 || is_edited || goes_down || goes_up);
  ImGui::EndChild();
  const bool enters = ImGui::IsKeyPressed(key(ImGuiKey_Enter)) && marked != items.size();
  const Choice choice = enters ? marked : clicked;
  has_other_items = choice && items[*choice].leads_on;
  if ((choice && !has_other_items && (enters || closes_on_click)) ||
      ImGui::IsKeyPressed(key(ImGuiKey_Escape)))
    ImGui::CloseCurrentPopup();
  return choice;
}

// Of the last widget: under it, or over it if there is more room there.
Choice popup_list(const char* label, bool opens, const std::string& shown, const Items& items,
                  bool closes_on_click = true) {
  if (opens) ImGui::OpenPopup(label);
  if (!ImGui::IsPopupOpen(label)) return {};
  const ImVec2 top = ImGui::GetItemRectMin();
  const float bottom = ImGui::GetItemRectMax().y;
  const float below = ImGui::GetIO().DisplaySize.y - bottom;
  const bool goes_up = top.y > below;
  const float line = ImGui::GetTextLineHeightWithSpacing();
  ImGui::SetNextWindowPos({top.x, goes_up ? top.y : bottom}, 0, {0, goes_up ? 1.0F : 0});
  ImGui::SetNextWindowSize({std::max(ImGui::GetItemRectSize().x, 13 * line), 0});
  if (!ImGui::BeginPopup(label, ImGuiWindowFlags_NoMove)) return {};
  const std::vector<Item> all = items();
  const bool has_groups = !all.empty() && !all[0].group.empty();
  const float height = std::min(
      line * static_cast<float>(std::min<std::size_t>(all.size() + (has_groups ? 1 : 0), 18)),
      std::max(top.y, below) - 3 * line);
  const Choice choice = search_items(all, shown, height, closes_on_click);
  ImGui::EndPopup();
  return choice;
}

const std::vector<const catalog::Space*>& drawable_spaces() {
  static const std::vector<const catalog::Space*> spaces = catalog::Spaces::built_in().continuous();
  return spaces;
}

}  // namespace

std::vector<Item> space_items(const std::vector<const catalog::Space*>& spaces,
                              const std::vector<const catalog::Space*>& ticked) {
  std::vector<Item> items;
  for (const catalog::Space* space : spaces) {
    // One that no function leads to goes with linear light, or with the other gamuts.
    const catalog::Entries& way =
        (!space->there.empty() ? *space : space_named(space->parent ? "p3" : "linear")).there;
    items.push_back({space->name, way.back()->family, "", std::ranges::count(ticked, space) != 0});
  }
  return items;
}

Choice list_box(const char* label, const std::string& shown, const Items& items, char character) {
  ImGui::PushID(label);
  const ImGuiStyle& style = ImGui::GetStyle();
  const bool is_clicked = ImGui::Button("##box", {ImGui::CalcItemWidth(), 0});
  name_item(label + (label[0] == '#' ? 2 : 0));
  const glm::vec2 corner = to_glm(ImGui::GetItemRectMin());
  const glm::vec2 end = to_glm(ImGui::GetItemRectMax());
  const float arrow = (end.y - corner.y) / 5;
  ImGui::PushClipRect(to_imgui(corner), {end.x - 4 * arrow, end.y}, true);
  caption(shown, corner + to_glm(style.FramePadding), {0, 0}, ImGuiCol_Text);
  ImGui::PopClipRect();
  const glm::vec2 tip = end - arrow * glm::vec2(2.5, 1.8);
  ImGui::GetWindowDrawList()->AddTriangleFilled(
      to_imgui(tip), to_imgui(tip - arrow * glm::vec2(1, 1.4)),
      to_imgui(tip - arrow * glm::vec2(-1, 1.4)), ImGui::GetColorU32(ImGuiCol_Text));
  const Choice choice = popup_list("list", is_clicked || typed(character), shown, items);
  if (label[0] != '#') {
    ImGui::SameLine(0, style.ItemInnerSpacing.x);
    ImGui::TextUnformatted(label);
  }
  ImGui::PopID();
  return choice;
}

Choice list_button(const char* label, const Items& items, char character) {
  return popup_list(label, pressed(label, character), "", items);
}

bool choose(const char* label, std::size_t& chosen, const std::vector<std::string>& names,
            char character) {
  const auto items = [&] {
    std::vector<Item> all(names.size());
    std::ranges::transform(names, all.begin(), [](const std::string& it) { return Item{it}; });
    return all;
  };
  const Choice choice = list_box(label, names.at(chosen), items, character);
  return choice && std::exchange(chosen, *choice) != *choice;
}

bool choose_space(const catalog::Space*& chosen) {
  const Choice choice = list_box(
      "space", chosen->name, [] { return space_items(drawable_spaces()); }, '/');
  return choice && std::exchange(chosen, drawable_spaces()[*choice]) != drawable_spaces()[*choice];
}

bool choose_function(const catalog::Entry*& chosen) {
  static const catalog::Entries functions = [] {
    catalog::Entries all;
    for (const catalog::Family& family : catalog::Catalog::built_in().families())
      all.insert(all.end(), family.functions.begin(), family.functions.end());
    return all;
  }();
  const auto items = [] {
    std::vector<Item> all;
    for (const catalog::Entry* it : functions)
      all.push_back({it->short_name(), it->family, text_to_search(*it)});
    return all;
  };
  const Choice choice = list_box("function", chosen->short_name(), items, '/');
  return choice && std::exchange(chosen, functions[*choice]) != functions[*choice];
}

bool choose_language(languages::Language& chosen) {
  std::vector<std::string> names(languages::kLanguages.size());
  std::ranges::transform(languages::kLanguages, names.begin(), languages::language_name);
  auto index = static_cast<std::size_t>(chosen);
  const bool is_changed = choose("language", index, names, 'g');
  chosen = languages::kLanguages.at(index);
  return is_changed;
}

bool choose_spaces(const char* label, std::vector<const catalog::Space*>& chosen, char character) {
  const Choice choice = popup_list(
      label, pressed(label, character), "", [&] { return space_items(drawable_spaces(), chosen); },
      false);
  if (choice && std::erase(chosen, drawable_spaces()[*choice]) == 0)
    chosen.push_back(drawable_spaces()[*choice]);
  return choice.has_value();
}

std::vector<const catalog::Space*> spaces_named(std::initializer_list<std::string_view> names) {
  std::vector<const catalog::Space*> spaces;
  for (const std::string_view name : names) spaces.push_back(&space_named(name));
  return spaces;
}

}  // namespace hexcone::viewer
