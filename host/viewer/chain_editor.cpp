#include "viewer/chain_editor.hpp"

#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>
#include <utility>

#include "base/error.hpp"
#include "base/text.hpp"
#include "library/catalog/search.hpp"
#include "pipeline/convert/conversion.hpp"
#include "pipeline/filter/parse.hpp"
#include "pipeline/filter/text.hpp"
#include "viewer/amounts.hpp"
#include "viewer/lists.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

using filter::Step;

std::vector<Item> step_items() {
  std::vector<Item> items;
  for (const auto& [name, step] : filter::known_steps()) {
    items.push_back(step.function
                        ? Item{name, step.function->family, text_to_search(*step.function)}
                        : Item{name, step.space ? "Adjust a space" : "Masks and keys"});
  }
  return items;
}

// An amount that must be given starts as one that shows what it does.
Step new_step(std::size_t index) {
  Step step = std::next(filter::known_steps().begin(), static_cast<std::ptrdiff_t>(index))->second;
  const std::vector<filter::Parameter> parameters = parameters_of(step);
  constexpr std::array<glm::dvec4, 3> kCodes{
      {{255, 128, 0, 0}, {0, 128, 255, 0}, {255, 255, 255, 0}}};
  std::size_t colours = 0;
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (parameters[i].if_omitted) continue;
    step.amounts[i] = glm::vec4(0.25);
    if (const catalog::Space* space = parameters[i].colour_space) {
      const convert::Colour colour{&catalog::srgb(), kCodes.at(colours++) / 255.0};
      step.amounts[i] = glm::vec4(glm::vec3(convert::convert(colour, *space).result.channels), 1);
    }
  }
  return step;
}

// Amounts carry over between steps of one shape, so that those can be compared.
Step in_place_of(const Step& old, Step step) {
  const bool is_alike =
      std::ranges::equal(parameters_of(old), parameters_of(step), [](const auto& a, const auto& b) {
        return a.unit == b.unit && a.colour_space == b.colour_space && a.width == b.width &&
               a.low == b.low && a.high == b.high;
      });
  if (is_alike) step.amounts = old.amounts;
  return step;
}

}  // namespace

// The text does not hold the steps that are switched off, so they keep their places.
void ChainEditor::take(const filter::Chain& chain) {
  stops_ = !chain.empty() && name_of(chain[0]) == "exposure" ? chain[0].amounts[0].x : 0;
  const std::vector<Row> former = std::exchange(rows_, {});
  for (std::size_t i = stops_ != 0 ? 1 : 0; i < chain.size(); ++i) rows_.push_back({chain[i]});
  for (std::size_t i = 0; i < former.size(); ++i) {
    if (!former[i].is_on)
      rows_.insert(rows_.begin() + static_cast<std::ptrdiff_t>(std::min(i, rows_.size())),
                   former[i]);
  }
  follow_rows();
}

void ChainEditor::follow_rows() {
  filter::Chain chain;
  if (stops_ != 0)
    chain.push_back({.function = filter::known_steps().at("exposure").function,
                     .amounts = {glm::vec4(stops_)}});
  for (const Row& row : rows_) {
    if (row.is_on) chain.push_back(row.step);
  }
  const std::string text = filter_text(chain);
  text_ = chain.empty() ? "" : text;
  fault_.clear();
  try {
    chain_ = filter::parse_filter(text);
  } catch (const InputError& error) {
    fault_ = error.what();  // such as a mask with no step after it yet
  }
}

// While the text is wrong, the last right filter stays in force.
void ChainEditor::text_field() {
  focus_next_on('/');
  ImGui::SetNextItemWidth(-1);
  if (ImGui::InputTextWithHint("##filter", "Type a filter, such as sepia(60%) contrast(1.2)",
                               &text_, field_flags())) {
    const std::string typed_text = text_;
    try {
      take(trim(text_).empty() ? filter::Chain() : filter::parse_filter(text_));
    } catch (const InputError& error) {
      fault_ = error.what();
    }
    text_ = typed_text;
  }
  if (!fault_.empty()) complaint(fault_);
}

void ChainEditor::exposure_slider() {
  constexpr float kMostStops = 10;
  float stops = stops_;
  const float nudge = (typed(']') ? 0.5F : 0) - (typed('[') ? 0.5F : 0);
  if (!ImGui::SliderFloat("exposure", &stops, -kMostStops, kMostStops, "%+.1f stops") && nudge == 0)
    return;
  stops_ = std::clamp(std::round(10 * (stops + nudge)) / 10, -kMostStops, kMostStops);
  follow_rows();
}

bool ChainEditor::row_heading(std::size_t index) {
  const float gap = ImGui::GetStyle().ItemInnerSpacing.x;
  const float side = ImGui::GetFrameHeight();
  Row& row = rows_[index];
  bool is_changed = ImGui::Checkbox("##on", &row.is_on);
  ImGui::SameLine(0, gap);
  ImGui::SetNextItemWidth(-3 * (side + gap) - gap);
  if (const auto choice = list_box("##step", name_of(row.step), step_items)) {
    row.step = in_place_of(row.step, new_step(*choice));
    is_changed = true;
  }
  for (const auto& [name, arrow, other] :
       {std::tuple{"up", ImGuiDir_Up, index - 1}, {"down", ImGuiDir_Down, index + 1}}) {
    ImGui::SameLine(0, gap);
    ImGui::BeginDisabled(other >= rows_.size());
    if (ImGui::ArrowButton(name, arrow)) {
      std::swap(row, rows_[other]);
      is_changed = true;
    }
    ImGui::EndDisabled();
  }
  ImGui::SameLine(0, gap);
  if (!ImGui::Button("×", {side, side})) return is_changed;
  rows_.erase(rows_.begin() + static_cast<std::ptrdiff_t>(index));
  return true;
}

void ChainEditor::steps(bool is_hdr) {
  bool is_changed = false;
  bool may_exceed_srgb = is_hdr;
  bool is_masked = false;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    ImGui::PushID(static_cast<int>(i));
    ImGui::Separator();
    is_changed |= row_heading(i);
    if (i < rows_.size() && rows_[i].is_on) {
      Step& step = rows_[i].step;
      is_changed |= amount_sliders(step);
      const bool has_a_later_map =
          std::any_of(rows_.begin() + static_cast<std::ptrdiff_t>(i), rows_.end(),
                      [](const Row& it) { return it.is_on && brings_into_srgb(it.step); });
      const bool has_own_spaces = step.lut && &step.lut->takes() != &catalog::srgb();
      is_masked = is_mask(step) || (is_masked && step.keyword != filter::Keyword::MaskEnd);
      if (domain_of(unclamped(step)).high <= 1 && !is_masked && !has_a_later_map &&
          !has_own_spaces && std::exchange(may_exceed_srgb, false))
        complaint("This step clips the picture to sRGB first. Add a tone map or gamut-map.");
      if (brings_into_srgb(step)) may_exceed_srgb = false;
    }
    ImGui::PopID();
  }
  if (rows_.empty())
    paragraph(
        "Add a step: an adjustment in any space, a tone map, a blend, or a preview of colour "
        "blindness.");
  if (std::exchange(shows_the_last_, false)) ImGui::SetScrollHereY(1);
  if (is_changed) follow_rows();
}

void ChainEditor::undo_button() {
  const bool is_asked =
      ImGui::Button("Undo") || (!is_typing() && ImGui::IsKeyPressed(key(ImGuiKey_Z), false));
  // A drag, or a visit to a field, is one change.
  if (ImGui::IsAnyItemActive() || is_typing()) return;
  if (history_.back() != std::pair(stops_, rows_)) history_.emplace_back(stops_, rows_);
  if (!is_asked || history_.size() == 1) return;
  history_.pop_back();
  std::tie(stops_, rows_) = history_.back();
  follow_rows();
}

void ChainEditor::buttons() {
  if (const auto choice = list_button("Add step", step_items, 'a')) {
    rows_.push_back({new_step(*choice)});
    shows_the_last_ = true;
    follow_rows();
  }
  ImGui::SameLine();
  if (pressed("Reset", 'r')) {
    rows_.clear();
    take({});
  }
  ImGui::SameLine();
  undo_button();
  if (!typed('m')) return;
  for (Row& row : rows_) {
    const std::string name = name_of(row.step);
    if (name == "hcy-adjust" || name == "hsv-adjust")
      row.step.space = &space_named(name == "hcy-adjust" ? "hsv" : "hcy");
  }
  follow_rows();
}

}  // namespace hexcone::viewer
