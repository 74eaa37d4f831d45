#include "viewer/amounts.hpp"

#include <imgui.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <utility>

#include "pipeline/convert/conversion.hpp"
#include "pipeline/filter/text.hpp"
#include "viewer/chroma_plane.hpp"
#include "viewer/colour_field.hpp"
#include "viewer/colour_wheel.hpp"
#include "viewer/names.hpp"
#include "viewer/slider.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

bool colour_picker(glm::vec4& amount, const filter::Parameter& parameter, bool is_layer) {
  const catalog::Space& space = *parameter.colour_space;
  const auto moved = [](glm::vec4 colour, const catalog::Space& from, const catalog::Space& to) {
    return glm::vec4(
        glm::vec3(convert::convert({&from, {glm::vec3(colour), 0}}, to).result.channels), colour.a);
  };
  glm::vec4 srgb = moved(amount, space, space_named("srgb"));
  if (!colour_field(is_layer ? "colour" : parameter.name.c_str(), srgb, is_layer)) return false;
  amount = moved(srgb, space_named("srgb"), space);
  return true;
}

Slider slider_of(const filter::Parameter& parameter) {
  const catalog::UnitFacts& unit = facts_of(parameter.unit);
  const bool is_angle = parameter.unit == catalog::Unit::Turns;
  const glm::vec2 limits = is_angle ? glm::dvec2(-1, 1) : glm::dvec2(parameter.low, parameter.high);
  const filter::AmountFormat notation = format_of(parameter);
  const glm::vec2 ends =
      is_angle ? glm::vec2(-0.5, 0.5) : clamp(glm::vec2(unit.low, unit.high), limits.x, limits.y);
  return {.low = notation.scale * ends.x,
          .high = notation.scale * ends.y,
          .rest = notation.scale * parameter.if_omitted.value_or(glm::vec4(0)).x,
          .least = notation.scale * limits.x,
          .most = notation.scale * limits.y,
          .unit = std::string(notation.label),
          .is_a_share = parameter.unit == catalog::Unit::Share,
          .is_whole = parameter.unit == catalog::Unit::Count,
          .wraps = is_angle};
}

bool number_slider(glm::vec4& amount, const filter::Parameter& parameter) {
  const float scale = format_of(parameter).scale;
  float shown = scale * amount.x;
  if (!slider(parameter.name == "t" ? "share" : parameter.name, shown, slider_of(parameter)))
    return false;
  amount = glm::vec4(shown / scale);
  return true;
}

// A column: a wheel, and sliders for all three channels together and for each.
bool channel_controls(glm::vec4& amount, const filter::Parameter& parameter, float width) {
  const NameScope scope(parameter.name);
  Slider form = slider_of(parameter);
  glm::vec3 channels(amount);
  ImGui::BeginGroup();
  ImGui::PushItemWidth(width);
  const float side = std::min(width, 6 * ImGui::GetFontSize());
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + (width - side) / 2);
  // A CDL's power is the only amount that darkens as it grows.
  const float reach = (parameter.name == "power" ? -1.0F : 1.0F) * (form.high - form.low) / 16;
  bool is_changed = colour_wheel(channels, reach, side);
  const float level = (rgb_to_chroma() * channels).x;
  float shown = std::round(1e3F * level) / 1e3F + 0.0F;
  const float before = shown;
  form.prefix = parameter.name;
  if (slider("#all", shown, form)) {
    channels = glm::round(1e4F * (channels + shown - before)) / 1e4F + 0.0F;
    is_changed = true;
  }
  for (int c = 0; c < 3; ++c) {
    form.prefix = std::string_view("RGB").substr(static_cast<std::size_t>(c), 1);
    is_changed |= slider("#" + form.prefix, channels[c], form);
  }
  ImGui::PopItemWidth();
  ImGui::EndGroup();
  if (is_changed) amount = glm::vec4(glm::clamp(channels, form.least, form.most), amount.w);
  return is_changed;
}

}  // namespace

bool amount_sliders(filter::Step& step) {
  const float gap = ImGui::GetStyle().ItemInnerSpacing.x;
  const float column = std::floor((ImGui::GetContentRegionAvail().x - 3 * gap) / 3);
  bool is_changed = false;
  bool follows_a_column = false;
  std::size_t index = 0;
  for (const filter::Parameter& parameter : parameters_of(step)) {
    glm::vec4& amount = step.amounts[index++];
    const bool is_column = parameter.width == 3 && parameter.colour_space == nullptr;
    if (std::exchange(follows_a_column, is_column) && is_column) ImGui::SameLine(0, gap);
    if (is_column) {
      ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {gap, gap});
      is_changed |= channel_controls(amount, parameter, column);
      ImGui::PopStyleVar();
    } else {
      is_changed |= parameter.colour_space ? colour_picker(amount, parameter, has_opacity(step))
                                           : number_slider(amount, parameter);
    }
  }
  return is_changed;
}

}  // namespace hexcone::viewer
