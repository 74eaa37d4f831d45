#include "viewer/chart.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

constexpr ImU32 kRule = IM_COL32(110, 110, 116, 255);

struct Tick {
  float place;  // from 0 to 1
  std::string label;
};

// At multiples of 1, 2 or 5 times a power of ten.
std::vector<Tick> ticks_of(const Axis& axis, float most) {
  const double span = axis.high - axis.low;
  if (axis.name.empty() || !(span > 0) || most < 1) return {};
  double step = std::pow(10, std::floor(std::log10(span / most)));
  for (const double factor : {2.0, 2.5, 2.0}) step *= span / step > most ? factor : 1;
  if (axis.counts_powers) step = std::max(step, 1.0);
  std::vector<Tick> ticks;
  const double first = std::ceil(axis.low / step - 1e-3);
  for (int i = 0; (first + i - 1e-3) * step <= axis.high; ++i) {
    const double value = (first + i) * step;
    ticks.push_back({static_cast<float>((value - axis.low) / span),
                     fmt::format("{}{:g}", axis.counts_powers ? "1e" : "", value + 0.0)});
  }
  return ticks;
}

void draw_series(const Series& line, const Axis& up, glm::vec2 corner, glm::vec2 size) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float stroke = line.weight * ImGui::GetFontSize() / 12;
  for (std::size_t i = 0; i < line.values.size(); ++i) {
    if (std::isnan(line.values[i])) {
      list.PathStroke(line.colour, 0, stroke);
      continue;
    }
    const double height = std::clamp((line.values[i] - up.low) / (up.high - up.low), 0.0, 1.0);
    const double along = static_cast<double>(i) / static_cast<double>(line.values.size() - 1);
    list.PathLineTo(to_imgui(corner + size * glm::vec2(along, 1 - height)));
  }
  list.PathStroke(line.colour, 0, stroke);
}

void draw_names(const std::vector<Series>& lines) {
  const float right = ImGui::GetCursorScreenPos().x + ImGui::GetContentRegionAvail().x;
  bool is_first = true;
  for (const Series& line : lines) {
    if (line.name.empty()) continue;
    const float end =
        ImGui::GetItemRectMax().x + ImGui::GetFontSize() + ImGui::CalcTextSize(line.name.c_str()).x;
    if (!is_first && end < right) ImGui::SameLine(0, ImGui::GetFontSize());
    is_first = false;
    ImGui::TextColored(ImColor(line.colour), "%s", line.name.c_str());
  }
}

}  // namespace

void draw_axes(glm::vec2 corner, glm::vec2 size, const Axis& across, const Axis& up) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const float line = ImGui::GetTextLineHeight();
  const glm::vec2 origin(corner.x, corner.y + size.y);
  for (const Tick& tick : ticks_of(across, size.x / (3 * line))) {
    const glm::vec2 at = origin + glm::vec2(tick.place * size.x, 0);
    list.AddLine(to_imgui(at), {at.x, at.y + line / 4}, kRule);
    caption(tick.label, {at.x, at.y + line / 4}, {0.5, 0});
  }
  for (const Tick& tick : ticks_of(up, size.y / (1.2F * line))) {
    const glm::vec2 at = origin - glm::vec2(0, tick.place * size.y);
    list.AddLine(to_imgui(at), {at.x - line / 4, at.y}, kRule);
    caption(tick.label, {at.x - line / 2, at.y}, {1, 0.5});
  }
  caption(across.name, origin + glm::vec2(size.x / 2, 1.2F * line), {0.5, 0});
  caption(up.name, corner - glm::vec2(2.6F, 0.5F) * line, {0, 1});
}

void chart(const Axis& across, const Axis& up, const std::vector<Series>& lines, float height) {
  const float line = ImGui::GetTextLineHeight();
  const glm::vec2 whole(ImGui::GetContentRegionAvail().x, height);
  const glm::vec2 margin = glm::vec2(2.8, 1.5) * line;
  const glm::vec2 corner = to_glm(ImGui::GetCursorScreenPos()) + margin;
  const glm::vec2 size = whole - margin - glm::vec2(1.3, 2) * line;
  ImGui::GetWindowDrawList()->AddRectFilled(to_imgui(corner), to_imgui(corner + size),
                                            IM_COL32(18, 18, 18, 255));
  draw_axes(corner, size, across, up);
  for (const Series& series : lines) draw_series(series, up, corner, size);
  ImGui::Dummy(to_imgui(whole));
  draw_names(lines);
}

}  // namespace hexcone::viewer
