#include "viewer/error_inputs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <glm/common.hpp>

#include "viewer/slider.hpp"

namespace hexcone::viewer {

std::string component_name(const catalog::Quantity& quantity, const std::string& whole,
                           int component) {
  const catalog::Spaces& spaces = catalog::Spaces::built_in();
  const auto index = static_cast<std::size_t>(component);
  if (component >= spaces.width_of(quantity)) return "";
  if (!quantity.is_colour())
    return quantity.units.size() == 1
               ? whole
               : fmt::format("{}.{}", whole, std::string_view("xyzw")[index]);
  const std::vector<catalog::Channel>& channels = spaces.of(quantity).channels;
  return index < channels.size() ? channels[index].name : "alpha";
}

ErrorInputs::ErrorInputs(const catalog::Entry& function)
    : check_(conformance::function_check(function)) {
  for (const catalog::Quantity& quantity : function.meaning().takes) {
    const conformance::Box& box = check_.method.usual.at(held_.size());
    // Nothing round, which would hide rounding.
    const kernel::Value shares =
        held_.empty() ? kernel::Value(0, 0.25, 0.6, 0.7) : kernel::Value(0.8, 0.3, 0.1, 0.6);
    kernel::Value value = glm::mix(box.low, box.high, shares);
    if (!quantity.is_colour() && !quantity.is_prepared())
      value = function.setting(held_.size(), &catalog::UnitFacts::example);
    held_.emplace_back(glm::clamp(value, box.low, box.high));
  }
  usual_ = held_;
}

bool ErrorInputs::sliders(bool holds_the_second) {
  const catalog::Entry& function = *check_.calls[0];
  bool has_moved = false;
  for (std::size_t i = 0; i < held_.size(); ++i) {
    const conformance::Box& box = check_.method.usual.at(i);
    const int count = width(check_.signature().arguments[i]);
    const int first_held = holds_the_second ? 1 : 2;
    const int first = i == 0 ? first_held : 0;
    if (first >= count) continue;
    const float gap = ImGui::GetStyle().ItemInnerSpacing.x;
    const float each = (ImGui::CalcItemWidth() + gap) / static_cast<float>(count - first) - gap;
    std::string label = i == 0 ? "" : function.definition.parameters[i].name;
    for (int c = first; c < count; ++c) {
      ImGui::SetNextItemWidth(each);
      has_moved |=
          slider(fmt::format("#{}.{}", function.definition.parameters[i].name, c), held_[i][c],
                 {static_cast<float>(box.low[c]), static_cast<float>(box.high[c]), usual_[i][c]});
      ImGui::SameLine(0, gap);
      if (i == 0) label += (c == first ? "" : ", ") + axis(c).name;
    }
    ImGui::TextWrapped("%s", label.c_str());
  }
  return has_moved;
}

Axis ErrorInputs::axis(int component) const {
  const catalog::Entry& function = *check_.calls[0];
  const catalog::Quantity& quantity = function.meaning().takes[0];
  const conformance::Box& box = check_.method.usual.at(0);
  const double scale =
      quantity.alpha == catalog::Alpha::Premultiplied && component < 3 ? held_[0].a : 1;
  return {component_name(quantity, function.definition.parameters[0].name, component),
          scale * box.low[component], scale * box.high[component]};
}

float ErrorInputs::height() const {
  const conformance::Box& box = check_.method.usual.at(0);
  return static_cast<float>((held_[0].y - box.low.y) / (box.high.y - box.low.y));
}

void ErrorInputs::add(kernel::Inputs& inputs, glm::vec3 shares, int swept) const {
  inputs.resize(held_.size());
  const conformance::Box& box = check_.method.usual.at(0);
  for (std::size_t i = 0; i < held_.size(); ++i) {
    glm::vec4& value = inputs[i].emplace_back(held_[i]);
    for (int c = 0; i == 0 && c < swept; ++c)
      value[c] = static_cast<float>(glm::mix(box.low[c], box.high[c], shares[c]));
    if (check_.calls[0]->meaning().takes[i].alpha == catalog::Alpha::Premultiplied)
      value *= glm::vec4(glm::vec3(value.a), 1);
  }
}

kernel::Inputs ErrorInputs::square(int side) const {
  kernel::Inputs inputs;
  for (int y = side - 1; y >= 0; --y) {
    for (int x = 0; x < side; ++x)
      add(inputs, glm::vec3(x, y, 0) / static_cast<float>(side - 1), 2);
  }
  return inputs;
}

kernel::Inputs ErrorInputs::line(int count, bool is_alone) const {
  kernel::Inputs inputs;
  for (int i = 0; i < count; ++i)
    add(inputs, glm::vec3(static_cast<float>(i) / static_cast<float>(count - 1)), is_alone ? 1 : 3);
  return inputs;
}

}  // namespace hexcone::viewer
