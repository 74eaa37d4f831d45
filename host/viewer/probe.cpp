#include "viewer/probe.hpp"

#include <fmt/format.h>

#include <cmath>
#include <glm/common.hpp>

#include "conformance/check.hpp"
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

void Probe::read(glm::ivec2 at, glm::vec4 srgba) {
  at_ = at;
  if (std::exchange(colour_, srgba) == srgba) return;
  const glm::vec4 colour(glm::vec3(srgba), 0);
  readings_.clear();
  for (const catalog::Space* space : catalog::Spaces::built_in().continuous()) {
    if (runners_.size() == readings_.size()) {
      runners_.push_back(space->there.empty()
                             ? nullptr
                             : std::make_unique<kernel::Runner>(
                                   gpu_,
                                   kernel::library_kernel(catalog::Catalog::built_in(),
                                                          space->there, languages::Language::Glsl),
                                   kernel::Variant()));
    }
    kernel::Value expected = colour;
    for (const catalog::Entry* call : space->there)
      expected = conformance::function_check(*call).reference.evaluate({expected});
    kernel::Runner* runner = runners_[readings_.size()].get();
    readings_.push_back({space, runner ? runner->run({{colour}})[0] : colour, expected});
  }
}

void Probe::draw() const {
  if (!colour_) return paragraph("Point at a pixel to see it in every space.");
  const glm::ivec4 codes(glm::round(glm::clamp(*colour_, 0.0F, 1.0F) * 255.0F));
  ImGui::ColorButton("##pixel", {colour_->r, colour_->g, colour_->b, 1},
                     ImGuiColorEditFlags_NoTooltip);
  ImGui::SameLine();
  ImGui::Text("#%02x%02x%02x  alpha %.3f  at %d, %d", codes.r, codes.g, codes.b, colour_->a, at_.x,
              at_.y);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 1});
  ImGui::TextDisabled("%-19s%-19s%s", "", "GPU", "CPU");
  for (const Reading& reading : readings_) {
    ImGui::TextDisabled("%-18s", reading.space->name.c_str());
    ImGui::SameLine();
    ImGui::Text("%s  %s", compact(reading.gpu).c_str(), compact(reading.cpu).c_str());
  }
  ImGui::PopStyleVar();
}

}  // namespace hexcone::viewer
