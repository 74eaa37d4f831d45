#include "viewer/colour_field.hpp"

#include <imgui.h>
#include <imgui_stdlib.h>

#include <glm/common.hpp>

#include "base/error.hpp"
#include "pipeline/convert/css_colours.hpp"
#include "viewer/names.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

// Gives what is wrong with the text, if anything.
std::string read_typed_colour(const std::string& text, bool has_alpha, glm::vec4& result) try {
  const css::Colour written = css::parse_colour(text);
  const convert::Colour colour = convert::from_css(written);
  const convert::ConvertedColour conversion = convert::convert(colour, space_named("srgb"));
  if (!conversion.is_finite()) return "This colour is too large to work with.";
  const double alpha = written.alpha.value_or(1);
  result = {glm::vec3(conversion.result.channels), has_alpha ? alpha : 1};
  if (!is_in_gamut(colour, space_named("srgb"))) return "This is outside sRGB, and is clipped.";
  return has_alpha || alpha == 1 ? "" : "Its alpha is not used.";
} catch (const InputError& error) {
  return error.what();
}

void colour_picker(glm::vec4& colour, bool has_alpha) {
  if (ImGui::ColorButton("##swatch", {colour.r, colour.g, colour.b, 1},
                         ImGuiColorEditFlags_NoTooltip))
    ImGui::OpenPopup("picker");
  if (!ImGui::BeginPopup("picker")) return;
  ImGui::ColorPicker4("##picker", &colour.x,
                      ImGuiColorEditFlags_NoInputs | ImGuiColorEditFlags_NoSidePreview |
                          (has_alpha ? ImGuiColorEditFlags_AlphaBar : ImGuiColorEditFlags_NoAlpha));
  if (ImGui::IsKeyPressed(key(ImGuiKey_Escape))) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
}

}  // namespace

bool colour_field(const char* label, glm::vec4& colour, bool has_alpha) {
  // Only one field is typed in at a time, and ImGui holds its text meanwhile.
  static std::string fault;
  const glm::vec4 before = colour;
  const float gap = ImGui::GetStyle().ItemInnerSpacing.x;
  std::string text =
      convert::as_hex({&space_named("srgb"), {glm::vec3(colour), 0}},
                      colour.a == 1 ? std::nullopt : std::optional<double>(colour.a));
  ImGui::PushID(label);
  ImGui::SetNextItemWidth(ImGui::CalcItemWidth() - ImGui::GetFrameHeight() - gap);
  // An edit back to the colour's own hex counts as none, but must still clear the fault.
  const auto take_edit = [](ImGuiInputTextCallbackData* /*edit*/) {
    fault.clear();
    return 0;
  };
  const bool is_edited = ImGui::InputText(
      "##text", &text, field_flags() | ImGuiInputTextFlags_CallbackEdit, take_edit);
  name_item(label);
  const bool is_typed_in = ImGui::IsItemActive();
  if (ImGui::IsItemActivated()) fault.clear();
  if (is_edited) fault = read_typed_colour(text, has_alpha, colour);
  ImGui::SameLine(0, gap);
  colour_picker(colour, has_alpha);
  ImGui::SameLine(0, gap);
  ImGui::TextUnformatted(label);
  ImGui::PopID();
  if (is_typed_in && !fault.empty()) complaint(fault);
  if (colour != before) colour = round(255.0F * clamp(colour, 0.0F, 1.0F)) / 255.0F;
  return colour != before;
}

}  // namespace hexcone::viewer
