#include "viewer/slider.hpp"

#include <fmt/format.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "base/text.hpp"
#include "viewer/names.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

constexpr float kFine = 0.1F;

// One slider at a time is dragged or typed in.
struct Edit {
  ImGuiID typed_in = 0;
  int opened_at = 0;  // a frame
  std::string text{};
  float unrounded = 0;
  bool has_moved = false;
};

Edit& edit() {
  static Edit current;
  return current;
}

// A unit may follow the number. More digits, as in "1,5", are a mistake.
std::optional<float> typed_number(std::string_view text) {
  text = trim(text);
  if (text.starts_with('+')) text.remove_prefix(1);
  const std::optional<LeadingNumber> number = read_number(text);
  if (!number || std::ranges::any_of(text.substr(number->length), is_digit)) return {};
  return static_cast<float>(std::clamp(number->value, -1e30, 1e30));
}

void type_in(float& value, const Slider& form) {
  const int age = ImGui::GetFrameCount() - edit().opened_at;
  if (age == 1) ImGui::SetKeyboardFocusHere();
  ImGui::InputText("##typed", &edit().text, ImGuiInputTextFlags_AutoSelectAll);
  const std::optional<float> number = typed_number(edit().text);
  const bool is_right = number && *number >= form.least && *number <= form.most;
  if (ImGui::IsItemActive() && !is_right && !edit().text.empty()) {
    ImGui::SetNextWindowPos({ImGui::GetItemRectMin().x, ImGui::GetItemRectMax().y});
    ImGui::SetTooltip(
        "%s", fmt::format("Type a number from {:g} to {:g}", form.least, form.most).c_str());
  }
  // ImGui takes three frames to give a field the cursor.
  if (ImGui::IsItemActive() || (!ImGui::IsItemDeactivated() && age <= 3)) return;
  edit().typed_in = 0;
  if (!number || edit().text == fmt::format("{:g}", value)) return;
  value = std::clamp(form.is_whole ? std::round(*number) : *number, form.least, form.most);
}

// A narrow slider, which has no room to follow the mouse, moves more slowly than a wide one.
void drag(float& value, const Slider& form, float width) {
  if (ImGui::IsItemActivated()) {
    edit() = {.unrounded = value};
    return;
  }
  const float span = form.high - form.low;
  const float rate = span / (form.prefix.empty() ? width : 64 * ImGui::GetFontSize());
  const float moved = drag_of_frame().right;
  if (moved == 0) return;
  edit().has_moved = true;
  const float wanted = edit().unrounded + rate * moved;
  edit().unrounded =
      form.wraps ? std::remainder(wanted, span)
                 : std::clamp(wanted, std::min(form.low, value), std::max(form.high, value));
  const float each_pixel = rate * (ImGui::GetIO().KeyShift ? kFine : 1);
  const double step = form.is_whole ? 1 : std::pow(10, std::round(std::log10(each_pixel)));
  value = std::clamp(static_cast<float>(step * std::round(edit().unrounded / step)) + 0.0F,
                     form.least, form.most);
}

// The handle runs under the digits.
void draw(float value, const Slider& form) {
  const glm::vec2 corner = to_glm(ImGui::GetItemRectMin());
  const glm::vec2 end = to_glm(ImGui::GetItemRectMax());
  const float unit = (end.y - corner.y) / 8;
  const auto place = [&](float it) {
    const float span = form.high - form.low;
    const float share = ((form.wraps ? std::remainder(it, span) : it) - form.low) / span;
    return std::lerp(corner.x + unit, end.x - unit, std::clamp(share, 0.0F, 1.0F));
  };
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const bool is_lit = ImGui::IsItemHovered() || ImGui::IsItemActive();
  if (is_lit) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
  list.AddRectFilled(to_imgui(corner), to_imgui(end),
                     ImGui::GetColorU32(is_lit ? ImGuiCol_FrameBgHovered : ImGuiCol_FrameBg),
                     ImGui::GetStyle().FrameRounding);
  const float from = place(form.is_a_share ? form.low : form.rest);
  const float to = place(value);
  list.AddRectFilled({std::min(from, to), corner.y}, {std::max(from, to), end.y},
                     ImGui::GetColorU32(ImGuiCol_SliderGrab, 0.45F));
  list.AddRectFilled({to - unit, end.y - unit}, {to + unit, end.y},
                     ImGui::GetColorU32(ImGuiCol_CheckMark));
  const std::string prefix = form.prefix.empty() ? "" : form.prefix + " ";
  const char* sign = form.low < 0 && value > 0 ? "+" : "";
  ImGui::PushClipRect(to_imgui(corner), to_imgui(end), true);
  caption(fmt::format("{}{}{:.5g}{}", prefix, sign, value, form.unit), (corner + end) / 2.0F,
          {0.5, 0.5}, ImGuiCol_Text);
  ImGui::PopClipRect();
}

}  // namespace

Drag drag_of_frame() {
  const ImGuiIO& io = ImGui::GetIO();
  const float share = io.KeyShift ? kFine : 1;
  return {share * io.MouseDelta.x, share * io.MouseDelta.y};
}

bool is_double_clicked() { return ImGui::GetIO().MouseDoubleClicked[0] && ImGui::IsItemHovered(); }

bool slider(const std::string& label, float& value, const Slider& form) {
  const float before = value;
  const float width = std::max(ImGui::CalcItemWidth(), 1.0F);
  ImGui::PushID(label.c_str());
  const ImGuiID id = ImGui::GetID("slider");
  if (edit().typed_in == id) {
    type_in(value, form);
  } else {
    ImGui::InvisibleButton("slider", {width, ImGui::GetFrameHeight()});
    if (ImGui::IsItemActive()) drag(value, form, width);
    if (ImGui::IsItemDeactivated() && !edit().has_moved)
      edit() = {id, ImGui::GetFrameCount(), fmt::format("{:g}", value)};
    draw(value, form);
  }
  if (is_double_clicked()) {
    value = form.rest;
    edit() = {.unrounded = value, .has_moved = true};
  }
  ImGui::PopID();
  const bool is_hidden = label.starts_with('#');
  name_item(label.substr(is_hidden ? 1 : 0));
  if (!is_hidden) {
    ImGui::SameLine(0, ImGui::GetStyle().ItemInnerSpacing.x);
    ImGui::AlignTextToFramePadding();
    ImGui::TextUnformatted(label.c_str());
  }
  return value != before;
}

}  // namespace hexcone::viewer
