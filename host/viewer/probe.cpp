#include "viewer/probe.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "pipeline/convert/css_colours.hpp"
#include "pipeline/ops/builder.hpp"
#include "pipeline/ops/passes.hpp"
#include "pipeline/ops/shader.hpp"
#include "viewer/names.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

// Five characters for each number, whatever its size.
std::string compact(glm::dvec3 values) {
  std::string text;
  for (int i = 0; i < 3; ++i) {
    const double size = std::abs(values[i]);
    std::string number = fmt::format("{:.{}f}", size < 5e-4 ? 0 : values[i], size < 9.9 ? 3 : 1);
    if (number.starts_with("-0.")) number.erase(1, 1);
    text += fmt::format("{}{:>5.5}", i == 0 ? "" : " ", number);
  }
  return text;
}

}  // namespace

std::optional<glm::ivec2> PixelProbe::aim(std::optional<glm::ivec2> cursor, bool is_clicked,
                                          glm::ivec2 size) {
  if (cursor && (!is_pinned_ || is_clicked)) at_ = *cursor;
  if (is_clicked) is_pinned_ = cursor.has_value();
  // A pin waits for a view that is large enough.
  if (at_.x >= size.x || at_.y >= size.y) {
    colour_.reset();
    readings_.clear();
    return {};
  }
  return cursor || colour_ || is_pinned_ ? std::optional(at_) : std::nullopt;
}

void PixelProbe::read(glm::vec4 srgba) {
  if (std::exchange(colour_, srgba) != srgba) convert();
}

void PixelProbe::forget() {
  at_ = {0, 0};
  is_pinned_ = false;
  colour_.reset();
  readings_.clear();
}

void PixelProbe::convert() {
  readings_.clear();
  if (!colour_ || any(isnan(*colour_))) return;
  const glm::vec4 colour(glm::vec3(*colour_), 0);
  for (const catalog::Space* space : spaces_) {
    const convert::Colour given{&catalog::srgb(), colour, session_.levels};
    const convert::ConvertedColour expected = convert::convert(given, *space);
    if (!runners_.contains(space)) {
      ops::Pipeline route = ops::route(catalog::srgb(), *space, {}, session_.levels);
      route.ops = optimised(route.ops);
      runners_.try_emplace(space, session_.gpu, snippet_of(route, {"hx_route"}), kernel::Variant());
    }
    readings_.push_back({space, runners_.at(space).run({{colour}})[0], expected.result.channels,
                         expected.notes.empty() && !was_clipped(given, expected.result)});
  }
}

std::string PixelProbe::heading() const {
  const glm::vec4 colour = colour_.value();
  if (any(isnan(colour))) return fmt::format("NaN at {}, {}", at_.x, at_.y);
  return fmt::format("{} at {}, {}",
                     convert::as_hex({&space_named("srgb"), {glm::vec3(colour), 0}}, colour.a),
                     at_.x, at_.y);
}

std::string PixelProbe::as_text() const {
  std::string text = heading() + "\n";
  for (const auto& [space, gpu, cpu, is_in_domain] : readings_)
    text += fmt::format("{}: GPU {:.4f} {:.4f} {:.4f}, CPU {:.4f} {:.4f} {:.4f}{}\n", space->name,
                        gpu.x, gpu.y, gpu.z, cpu.x, cpu.y, cpu.z,
                        is_in_domain ? "" : " (outside its domain)");
  return text;
}

float PixelProbe::height(ImFont* fixed_font) const {
  ImGui::PushFont(fixed_font);
  const float line = ImGui::GetTextLineHeight() + 1;
  ImGui::PopFont();
  return ImGui::GetFrameHeightWithSpacing() + line * static_cast<float>(spaces_.size() + 1) + 2;
}

void PixelProbe::panel(ImFont* fixed_font) {
  const glm::vec4 swatch = !colour_ || any(isnan(*colour_)) ? glm::vec4(0) : *colour_;
  ImGui::ColorButton("##pixel", {swatch.r, swatch.g, swatch.b, 1}, ImGuiColorEditFlags_NoTooltip);
  name_item("pixel");
  ImGui::SameLine();
  ImGui::TextUnformatted(colour_ ? heading().c_str() : "Point, or click to pin");
  const ImGuiStyle& style = ImGui::GetStyle();
  const float buttons = ImGui::CalcTextSize("UnpinSpacesCopy").x + 6 * style.FramePadding.x +
                        2 * style.ItemInnerSpacing.x;
  ImGui::SameLine(ImGui::GetWindowWidth() - style.WindowPadding.x - buttons);
  const float pin_width = ImGui::CalcTextSize("Unpin").x + 2 * style.FramePadding.x;
  if (ImGui::Button(is_pinned_ ? "Unpin" : "Pin", {pin_width, 0}) || typed('p'))
    is_pinned_ = !is_pinned_ && colour_.has_value();
  ImGui::SameLine(0, style.ItemInnerSpacing.x);
  const bool has_other_spaces = choose_spaces("Spaces", spaces_, 'v');
  ImGui::SameLine(0, style.ItemInnerSpacing.x);
  if (pressed("Copy", 'i') && colour_) session_.copy(as_text(), "the pixel's values");

  ImGui::PushFont(fixed_font);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 1});
  ImGui::BeginChild("readings");
  ImGui::TextDisabled("%-18s%-19s%s", "", "GPU", "CPU");
  for (const catalog::Space* space : spaces_) {
    ImGui::TextDisabled("%-18s", space->name.c_str());
    const auto reading = std::ranges::find(readings_, space, &Reading::space);
    if (reading == readings_.end()) continue;
    ImGui::SameLine();
    ImGui::Text("%s  %s", compact(reading->gpu).c_str(),
                reading->is_in_domain ? compact(reading->cpu).c_str() : "out of domain");
  }
  ImGui::EndChild();
  ImGui::PopStyleVar();
  ImGui::PopFont();
  if (has_other_spaces) convert();
}

void PixelProbe::mark(const Camera& camera) const {
  if (!is_pinned_ || !colour_) return;
  const ImVec2 centre = to_imgui(camera.to_window(glm::vec2(at_) + 0.5F));
  const float radius = ImGui::GetFontSize() / 2 + 0.71F * camera.zoom();
  const float stroke = ImGui::GetFontSize() / 10;
  ImGui::GetWindowDrawList()->AddCircle(centre, radius, IM_COL32_BLACK, 0, 2.5F * stroke);
  ImGui::GetWindowDrawList()->AddCircle(centre, radius, IM_COL32_WHITE, 0, stroke);
}

}  // namespace hexcone::viewer
