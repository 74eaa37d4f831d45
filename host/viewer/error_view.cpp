#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

#include "base/error.hpp"
#include "base/text.hpp"
#include "viewer/error_inputs.hpp"
#include "viewer/error_plots.hpp"
#include "viewer/lists.hpp"
#include "viewer/view.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

using namespace conformance;
using namespace kernel;

constexpr int kSide = 256;
// With room for a title and the axes.
constexpr glm::ivec2 kMargin(70, 46);
constexpr glm::ivec2 kCell(kSide + 130, kSide + 90);

// One function, run in one way. It has a survey only if it could be run.
struct Panel {
  glm::ivec2 corner;
  Check check;
  Variant variant;
  std::unique_ptr<Runner> runner{};
  std::string remark{};
  ErrorMap survey{};

  std::string way() const {
    return std::string(variant.model ? variant.model->name : precision_name(variant.precision));
  }
};

// The exact function, then its approximation: the given one, or else the first that it has.
catalog::Entries with_twin(const catalog::Entry& function) {
  const catalog::Catalog& library = catalog::Catalog::built_in();
  const std::string& exact = function.meaning().approximates;
  if (!exact.empty()) return {&library.function(exact), &function};
  for (const catalog::Entry* other : library.functions()) {
    if (other->meaning().approximates == function.name()) return {&function, other};
  }
  return {&function};
}

void draw_legend() {
  constexpr int kPowers = kHottestPower - kColdestPower;
  const glm::vec2 corner = to_glm(ImGui::GetCursorScreenPos());
  const float height = ImGui::GetTextLineHeight();
  const float step = ImGui::GetContentRegionAvail().x / (kPowers + 2);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  for (int i = 0; i <= kPowers + 1; ++i) {
    const bool is_nan = i > kPowers;
    const glm::vec2 at = corner + glm::vec2(static_cast<float>(i) * step, 0);
    list.AddRectFilled(
        to_imgui(at), to_imgui(at + glm::vec2(step - 2, height)),
        packed(heat_colour(is_nan ? std::nan("") : std::pow(10.0, kColdestPower + i))));
    list.AddText({at.x + 2, at.y + height + 2}, ImGui::GetColorU32(ImGuiCol_TextDisabled),
                 is_nan ? "NaN" : fmt::format("1e{}", kColdestPower + i).c_str());
  }
  ImGui::Dummy({1, 2.2F * height});
}

// The device at both precisions, or else a model beside the device at the model's precision.
std::vector<Variant> variants_for(const std::optional<arithmetic::Model>& model) {
  const auto on_device = [](Precision it) {
    return choose_variants("glsl", precision_name(it))[0];
  };
  if (!model) return {on_device(Precision::Highp), on_device(Precision::Mediump)};
  const Variant modelled = modelled_variants({*model})[0];
  return {on_device(modelled.precision), modelled};
}

// Greys show a curve from RGB to RGB best, but have no hue.
bool is_rgb(const catalog::Quantity& quantity) {
  return quantity.is_colour() &&
         catalog::Spaces::built_in().of(quantity).model == catalog::Model::Rgb;
}

class ErrorView final : public View {
 public:
  using View::View;
  // Each GL object must go while its own context is current.
  ~ErrorView() override {
    panels_.clear();
    window_.make_current();
  }

  void controls() override {
    choose_function(session_.function);
    const bool has_other_model = choose_model();
    if (shown_ != session_.function || has_other_model) make_panels();
    if (panels_.empty()) return;
    const Check& check = panels_[chosen_panel_].check;
    Axis across = inputs_->axis(0);
    const bool has_many = !inputs_->axis(1).name.empty();
    if (has_many)
      is_stale_ |=
          choose("plot along", along_, {"all channels alike, as in greys", across.name + " alone"});
    if (inputs_->sliders(along_ == kFirstInput)) survey_maps();
    if (std::exchange(is_stale_, false)) survey_lines();
    draw_legend();
    if (traces_.empty()) return;
    if (pressed("Copy the plots' numbers", 'c'))
      session_.copy(plots_as_text(check, traces_, chosen_trace_), "the plots as a table");
    if (along_ != kFirstInput) across.name += ", and the others alike";
    draw_plots(check, across, traces_, chosen_trace_);
  }

  std::optional<Scene> scene() override {
    return picture_ ? std::optional(plain_scene(*picture_)) : std::nullopt;
  }
  bool has_original() const override { return false; }
  bool has_probe() const override { return false; }
  bool has_margins() const override { return true; }

  void overlay(const Camera& camera) override {
    for (const Panel& panel : panels_) {
      const glm::vec2 corner = camera.to_window(panel.corner);
      const glm::vec2 size(kSide * camera.zoom());
      const float line = ImGui::GetTextLineHeight();
      caption(fmt::format("{}, {}", panel.check.calls[0]->short_name(), panel.way()),
              corner + glm::vec2(size.x, -1.5F * line), {1, 1}, ImGuiCol_Text);
      caption(panel.remark, corner + glm::vec2(size.x, -0.5F * line), {1, 1}, ImGuiCol_Text);
      if (!panel.runner) continue;
      draw_axes(corner, size, inputs_->axis(0), inputs_->axis(1));
      const glm::vec2 start = corner + size * glm::vec2(0, 1 - inputs_->height());
      if (along_ == kFirstInput && !inputs_->axis(1).name.empty())
        ImGui::GetWindowDrawList()->AddLine(to_imgui(start), {start.x + size.x, start.y},
                                            IM_COL32(255, 255, 255, 110));
      if (!ImGui::IsWindowHovered()) continue;
      const glm::ivec2 at =
          glm::ivec2(glm::floor(camera.to_scene(to_glm(ImGui::GetMousePos())))) - panel.corner;
      const int index = at.y * kSide + at.x;
      if (at == glm::clamp(at, 0, kSide - 1))
        describe_sample(panel, static_cast<std::size_t>(index));
    }
  }

 private:
  static constexpr std::size_t kFirstInput = 1;

  static void describe_sample(const Panel& panel, std::size_t row) {
    const Arguments input = arguments_at(panel.survey.inputs, row);
    const Signature& signature = panel.check.signature();
    ImGui::SetTooltip("input: %s\nGPU: %s\nCPU: %s\nerror: %s",
                      format_arguments(input, signature).c_str(),
                      format_value(panel.survey.results[row], signature.result).c_str(),
                      format_value(panel.check.reference.evaluate(input), signature.result).c_str(),
                      short_scientific(panel.survey.errors[row]).c_str());
  }

  bool choose_model() {
    const std::vector<arithmetic::Model> models = arithmetic::choose_models("all");
    const auto items = [&] {
      std::vector<Item> all{{"this device"}};
      for (const arithmetic::Model& it : models)
        all.push_back({std::string(it.name), "Models, run on the CPU"});
      return all;
    };
    const auto choice =
        list_box("arithmetic", model_ ? std::string(model_->name) : "this device", items, 'm');
    if (choice) model_ = *choice == 0 ? std::nullopt : std::optional(models[*choice - 1]);
    return choice.has_value();
  }

  void add_panel(const catalog::Entry& function, const Variant& variant, glm::ivec2 cell) {
    Panel& panel =
        panels_.emplace_back(Panel{cell * kCell + kMargin, function_check(function), variant});
    panel.remark = "nothing is promised";
    try {
      if (!panel.check.bound(variant.precision)) return;
      panel.runner = std::make_unique<Runner>(
          session_.gpu,
          library_kernel(catalog::Catalog::built_in(), {&function}, languages::Language::Glsl),
          variant);
      if (&function == shown_ && (model_ || cell.x == 0)) chosen_panel_ = panels_.size() - 1;
    } catch (const DriverError& error) {
      panel.remark = "it cannot be run here";
      session_.tell(error.what(), true);
    }
  }

  void make_panels() {
    if (std::exchange(shown_, session_.function) != session_.function) {
      along_ =
          is_rgb(shown_->meaning().takes[0]) && is_rgb(shown_->meaning().gives) ? 0 : kFirstInput;
      inputs_.emplace(*shown_);
    }
    panels_.clear();
    chosen_panel_ = 0;
    glm::ivec2 cell(0);
    for (const catalog::Entry* function : with_twin(*shown_)) {
      for (const Variant& variant : variants_for(model_)) {
        add_panel(*function, variant, cell);
        ++cell.x;
      }
      cell = {0, cell.y + 1};
    }
    survey_maps();
  }

  void survey_maps() {
    is_stale_ = true;
    image::Image map(panels_.back().corner + kSide + glm::ivec2(kMargin.x, 44), {});
    std::ranges::fill(map.bytes(), 18);
    Runner* highp = nullptr;
    for (Panel& panel : panels_) {
      if (!panel.runner) continue;
      const Precision precision = panel.variant.precision;
      panel.survey = error_map_of(*panel.runner, panel.check, precision, inputs_->square(kSide));
      panel.remark = "worst " + format_error(panel.survey.worst(), *panel.check.bound(precision));
      if (precision == Precision::Highp) {
        highp = panel.runner.get();
      } else if (highp != nullptr &&
                 same_in_fp32(panel.survey.results, highp->run(panel.survey.inputs))) {
        panel.remark += ", run in fp32";
      }
      for (std::size_t i = 0; i < panel.survey.errors.size(); ++i) {
        map.set(map.index(panel.corner + glm::ivec2(i % kSide, i / kSide)),
                {heat_colour(panel.survey.errors[i]), 1});
      }
    }
    window_.make_current();
    picture_.emplace(map, shown_->short_name());
  }

  void survey_lines() {
    traces_.clear();
    chosen_trace_ = 0;
    for (const Panel& panel : panels_) {
      if (!panel.runner) continue;
      if (&panel == &panels_[chosen_panel_]) chosen_trace_ = traces_.size();
      const Precision precision = panel.variant.precision;
      const bool is_cheaper = !panel.check.calls[0]->meaning().approximates.empty();
      const auto way = panel.variant.model ? 2 : static_cast<std::size_t>(precision);
      traces_.push_back({(is_cheaper ? "cheaper, " : "") + panel.way(),
                         error_map_of(*panel.runner, panel.check, precision,
                                      inputs_->line(kSide, along_ == kFirstInput)),
                         panel.check.bound(precision)->value, way + (is_cheaper ? 3 : 0)});
    }
  }

  const catalog::Entry* shown_ = nullptr;
  std::optional<arithmetic::Model> model_;
  std::optional<ErrorInputs> inputs_;
  std::size_t along_ = 0;
  std::vector<Panel> panels_;
  std::optional<Picture> picture_;
  bool is_stale_ = false;  // the traces
  std::vector<Trace> traces_;
  // Whose results are plotted: the chosen function's, under the model if there is one.
  std::size_t chosen_panel_ = 0;
  std::size_t chosen_trace_ = 0;
};

}  // namespace

std::unique_ptr<View> error_view(Session& session, Window& window) {
  return std::make_unique<ErrorView>(session, window);
}

}  // namespace hexcone::viewer
