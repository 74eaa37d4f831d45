#include "viewer/chain_editor.hpp"

#include <fmt/format.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "base/error.hpp"
#include "base/text.hpp"
#include "pipeline/filter/parse.hpp"
#include "pipeline/filter/text.hpp"
#include "viewer/amounts.hpp"
#include "viewer/names.hpp"
#include "viewer/slider.hpp"
#include "viewer/step_menu.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {

using filter::Step;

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
  name_item("filter: " + text_);
  if (!fault_.empty()) complaint(fault_);
}

void ChainEditor::exposure_slider() {
  constexpr float kMostStops = 10;
  float stops = stops_;
  const float nudge = (typed(']') ? 0.5F : 0) - (typed('[') ? 0.5F : 0);
  if (!slider("exposure", stops, {.low = -kMostStops, .high = kMostStops, .unit = " stops"}) &&
      nudge == 0)
    return;
  stops_ = std::clamp(stops + nudge, -kMostStops, kMostStops);
  follow_rows();
}

bool ChainEditor::row_heading(std::size_t index) {
  const float gap = ImGui::GetStyle().ItemInnerSpacing.x;
  const float side = ImGui::GetFrameHeight();
  Row& row = rows_[index];
  bool is_changed = ImGui::Checkbox("##on", &row.is_on);
  name_item("on");
  const auto choose_by = [&](const auto& box, float width) {
    ImGui::SameLine(0, gap);
    ImGui::SetNextItemWidth(width);
    const std::optional<Step> other = box(row.step);
    if (other) row.step = *other;
    is_changed |= other.has_value();
  };
  const float rest = -3 * (side + gap) - gap;
  const bool has_space = row.step.space != nullptr;
  choose_by(step_box, has_space ? 5.5F * ImGui::GetFontSize() : rest);
  if (has_space && row.step.space != nullptr) choose_by(space_box, rest);
  for (const auto& [name, arrow, other] :
       {std::tuple{"up", ImGuiDir_Up, index - 1}, {"down", ImGuiDir_Down, index + 1}}) {
    ImGui::SameLine(0, gap);
    ImGui::BeginDisabled(other >= rows_.size());
    if (ImGui::ArrowButton(name, arrow)) {
      std::swap(row, rows_[other]);
      is_changed = true;
    }
    name_item(name);
    ImGui::EndDisabled();
  }
  ImGui::SameLine(0, gap);
  const bool is_removed = ImGui::Button("×", {side, side});
  name_item("remove");
  if (!is_removed) return is_changed;
  rows_.erase(rows_.begin() + static_cast<std::ptrdiff_t>(index));
  return true;
}

void ChainEditor::steps(bool is_hdr) {
  bool is_changed = false;
  bool may_exceed_srgb = is_hdr;
  bool is_masked = false;
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    const NameScope scope(fmt::format("step {}", i + 1));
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
  }
  if (std::exchange(shows_the_last_, false)) ImGui::SetScrollHereY(1);
  if (is_changed) follow_rows();
}

void ChainEditor::undo_button() {
  const bool has_key = !is_typing() && ImGui::IsKeyPressed(key(ImGuiKey_Z), false);
  const bool undoes = pressed("Undo", 0) || (has_key && !ImGui::GetIO().KeyShift);
  ImGui::SameLine();
  const bool redoes = pressed("Redo", 0) || (has_key && ImGui::GetIO().KeyShift);
  // A drag, or a visit to a field, is one change.
  if (ImGui::IsAnyItemActive() || is_typing()) return;
  if (history_[now_] != std::pair(stops_, rows_)) {
    history_.resize(++now_);
    history_.emplace_back(stops_, rows_);
  }
  if (undoes ? now_ == 0 : !redoes || now_ + 1 == history_.size()) return;
  now_ = undoes ? now_ - 1 : now_ + 1;
  std::tie(stops_, rows_) = history_[now_];
  follow_rows();
}

void ChainEditor::add(const Step& step) {
  rows_.push_back({step});
  shows_the_last_ = true;
  follow_rows();
}

void ChainEditor::buttons() {
  if (const auto step = add_step_button()) add(*step);
  ImGui::SameLine();
  if (const auto look = looks_button()) {
    rows_.clear();
    take(*look);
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
