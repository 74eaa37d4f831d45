#include "viewer/amounts.hpp"

#include <imgui.h>

#include <algorithm>
#include <glm/common.hpp>

#include "pipeline/convert/conversion.hpp"
#include "pipeline/filter/text.hpp"
#include "viewer/colour_field.hpp"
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

// A number that is typed, after Ctrl and a click, may go past the slider's ends.
bool number_slider(glm::vec4& amount, const filter::Parameter& parameter) {
  const catalog::UnitFacts& unit = facts_of(parameter.unit);
  const bool is_angle = parameter.unit == catalog::Unit::Turns;
  const glm::vec2 limits = is_angle ? glm::dvec2(-1, 1) : glm::dvec2(parameter.low, parameter.high);
  const filter::AmountFormat notation = format_of(parameter);
  const glm::vec2 ends =
      notation.scale *
      (is_angle ? glm::vec2(-0.5, 0.5) : clamp(glm::vec2(unit.low, unit.high), limits.x, limits.y));
  glm::vec4 shown = amount * notation.scale;
  if (!ImGui::SliderScalarN(parameter.name == "t" ? "share" : parameter.name.c_str(),
                            ImGuiDataType_Float, &shown.x, parameter.width, &ends.x, &ends.y,
                            notation.rounded) ||
      any(isnan(shown)))
    return false;
  amount = clamp(shown / notation.scale, limits.x, limits.y);
  return true;
}

}  // namespace

bool amount_sliders(filter::Step& step) {
  bool is_changed = false;
  std::size_t index = 0;
  for (const filter::Parameter& parameter : parameters_of(step)) {
    glm::vec4& amount = step.amounts[index++];
    is_changed |= parameter.colour_space ? colour_picker(amount, parameter, has_opacity(step))
                                         : number_slider(amount, parameter);
  }
  return is_changed;
}

}  // namespace hexcone::viewer
