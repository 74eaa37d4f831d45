#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

#include "conformance/plots.hpp"
#include "support/error.hpp"
#include "support/text.hpp"
#include "viewer/lists.hpp"
#include "viewer/view.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

using namespace conformance;
using namespace kernel;

constexpr int kSide = 256;
constexpr int kCell = kSide + 60;  // with room for a caption

// One function at one precision. It has a survey only if it could be run.
struct Panel {
  glm::ivec2 corner;
  Check check;
  Precision precision;
  std::unique_ptr<Runner> runner{};
  std::string remark{};
  Survey survey{};
};

struct Curve {
  std::string name;
  ImU32 colour;
  Survey survey;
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

std::unique_ptr<Runner> make_runner(Gpu& gpu, const Check& check, Precision precision) {
  const Kernel kernel =
      library_kernel(catalog::Catalog::built_in(), check.calls, languages::Language::Glsl);
  return std::make_unique<Runner>(gpu, kernel,
                                  choose_variants("glsl", precision_name(precision))[0]);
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

// `height_of` gives each sample's place from 0 to 1.
void draw_plot(const char* title, const std::vector<Curve>& curves,
               double (*height_of)(const Survey&, std::size_t)) {
  paragraph(title);
  const glm::vec2 corner = to_glm(ImGui::GetCursorScreenPos());
  const glm::vec2 size(ImGui::GetContentRegionAvail().x, 7.5F * ImGui::GetTextLineHeight());
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(to_imgui(corner), to_imgui(corner + size), IM_COL32(18, 18, 18, 255));
  for (const Curve& curve : curves) {
    for (std::size_t i = 0; i < curve.survey.errors.size(); ++i) {
      list.PathLineTo(to_imgui(
          corner + size * glm::vec2(curve.survey.inputs[0][i].x, 1 - height_of(curve.survey, i))));
    }
    list.PathStroke(curve.colour, 0, 1.2F);
  }
  ImGui::Dummy(to_imgui(size));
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
    const bool moved =
        ImGui::SliderFloat("third input", &depth_, 0, 1, "%.2f", ImGuiSliderFlags_AlwaysClamp);
    if (shown_ != session_.function) {
      make_panels();
      survey();
    } else if (moved) {
      survey();
    }
    paragraph("Error against the reference. The first input runs across, and the second up.");
    draw_legend();
    if (curves_.empty()) make_curves();
    draw_plot("The sRGB curves, from 0 to 1", curves_,
              [](const Survey& it, std::size_t i) { return double{it.results[i].x}; });
    draw_plot("Their error, from 1e-8 to 1e-1", curves_,
              [](const Survey& it, std::size_t i) { return heat(it.errors[i]); });
    for (std::size_t i = 0; i < curves_.size(); ++i) {
      if (i % 2 == 1) ImGui::SameLine(ImGui::GetWindowWidth() / 2);
      ImGui::TextColored(ImColor(curves_[i].colour), "%s", curves_[i].name.c_str());
    }
  }

  std::optional<Scene> scene() override {
    return picture_ ? std::optional(plain_scene(*picture_)) : std::nullopt;
  }
  bool has_probe() const override { return false; }

  void overlay(const Camera& camera) override {
    for (const Panel& panel : panels_) {
      const std::string caption = fmt::format("{}\n{}: {}", panel.check.calls[0]->short_name(),
                                              precision_name(panel.precision), panel.remark);
      ImGui::GetWindowDrawList()->AddText(to_imgui(camera.to_window(panel.corner) -
                                                   glm::vec2(0, 2.4F * ImGui::GetTextLineHeight())),
                                          IM_COL32_WHITE, caption.c_str());
      const glm::ivec2 at =
          glm::ivec2(glm::floor(camera.to_scene(to_glm(ImGui::GetMousePos())))) - panel.corner;
      if (!panel.runner || !ImGui::IsWindowHovered() || at != glm::clamp(at, 0, kSide - 1))
        continue;
      const int index = at.y * kSide + at.x;
      describe_sample(panel, static_cast<std::size_t>(index));
    }
  }

 private:
  static void describe_sample(const Panel& panel, std::size_t row) {
    const Arguments input = arguments_at(panel.survey.inputs, row);
    const Signature& signature = panel.check.signature();
    ImGui::SetTooltip("input: %s\nGPU: %s\nCPU: %s\nerror: %s",
                      format_arguments(input, signature).c_str(),
                      format_value(panel.survey.results[row], signature.result).c_str(),
                      format_value(panel.check.reference.evaluate(input), signature.result).c_str(),
                      short_scientific(panel.survey.errors[row]).c_str());
  }

  void make_panels() {
    shown_ = session_.function;
    panels_.clear();
    int row = 0;
    for (const catalog::Entry* function : with_twin(*shown_)) {
      for (const Precision precision : {Precision::Highp, Precision::Mediump}) {
        const glm::ivec2 cell(precision == Precision::Highp ? 0 : 1, row);
        Panel& panel = panels_.emplace_back(
            Panel{cell * kCell + glm::ivec2(30, 50), function_check(*function), precision});
        try {
          if (panel.check.bound(precision))
            panel.runner = make_runner(session_.gpu, panel.check, precision);
          panel.remark = "nothing is promised";
        } catch (const DriverError&) {
          panel.remark = "this driver has no OpenGL ES";
        }
      }
      ++row;
    }
  }

  void survey() {
    image::Image map(panels_.back().corner + kSide + glm::ivec2(30, 10), {});
    std::ranges::fill(map.bytes(), 18);
    Runner* highp = nullptr;
    for (Panel& panel : panels_) {
      if (!panel.runner) continue;
      panel.survey = survey_slice(*panel.runner, panel.check, panel.precision, kSide, depth_);
      const double worst = panel.survey.worst();
      panel.remark = "worst " + format_error(worst, *panel.check.bound(panel.precision));
      if (panel.precision == Precision::Highp) {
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
    picture_.emplace(map, "error");
  }

  void make_curves() {
    for (const auto& [name, colour] : {std::pair{"srgb_to_linear", IM_COL32(80, 200, 220, 255)},
                                       {"srgb_to_linear_fast", IM_COL32(150, 140, 255, 255)},
                                       {"linear_to_srgb", IM_COL32(250, 200, 80, 255)},
                                       {"linear_to_srgb_fast", IM_COL32(245, 110, 110, 255)}}) {
      const Check check = function_check(catalog::Catalog::built_in().function(name));
      curves_.push_back({name, colour,
                         survey_greys(*make_runner(session_.gpu, check, Precision::Highp), check,
                                      Precision::Highp, kSide)});
    }
  }

  const catalog::Entry* shown_ = nullptr;
  float depth_ = 0.5F;
  std::vector<Panel> panels_;
  std::optional<Picture> picture_;
  std::vector<Curve> curves_;
};

}  // namespace

std::unique_ptr<View> error_view(Session& session, Window& window) {
  return std::make_unique<ErrorView>(session, window);
}

}  // namespace hexcone::viewer
