#include <fmt/format.h>
#include <imgui.h>

#include "base/text.hpp"
#include "library/languages/writer.hpp"
#include "verify/bench/timing.hpp"
#include "viewer/lists.hpp"
#include "viewer/view.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

class CodeView final : public View {
 public:
  using View::View;

  void controls() override {
    if (choose_function(session_.function)) times_.clear();
    choose_language(session_.language);

    const catalog::Contract& contract = *session_.function->contract;
    paragraph(contract.summary, ImGuiCol_Text);
    paragraph(fmt::format(
        "Domain: {}\nError: {} in highp, {} in mediump\nCost: {} RDNA2 slots, no branches",
        contract.domain_text, format_bound(contract.bounds.highp),
        format_bound(contract.bounds.mediump), contract.slots));
    if (pressed("Copy", 'c'))
      session_.copy(snippet(), fmt::format("{} as {}", session_.function->name(),
                                           language_title(session_.language)));
    ImGui::SameLine();
    if (pressed("Time its round trip", 't')) time_round_trip();
    if (!times_.empty()) paragraph(times_, ImGuiCol_Text);
  }

  std::optional<Scene> scene() override { return std::nullopt; }
  bool has_probe() const override { return false; }

  void overlay(const Camera& /*camera*/) override {
    ImGui::PushFont(window_.fixed_font());
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 4 * window_.scale()});
    ImGui::BeginChild("code", {}, false, ImGuiWindowFlags_HorizontalScrollbar);
    for (const std::string& line : split(snippet(), "\n")) {
      if (line.starts_with("#ifndef")) ImGui::NewLine();
      ImGui::PushStyleColor(ImGuiCol_Text, line_colour(trim(line)));
      ImGui::TextUnformatted(line.c_str());
      ImGui::PopStyleColor();
    }
    ImGui::EndChild();
    ImGui::PopStyleVar();
    ImGui::PopFont();
  }

 private:
  static ImU32 line_colour(std::string_view line) {
    if (line.starts_with("///")) return IM_COL32(110, 205, 220, 255);
    if (line.starts_with("//")) return IM_COL32(140, 175, 130, 255);
    return line.starts_with('#') ? IM_COL32(125, 125, 130, 255) : IM_COL32(235, 235, 235, 255);
  }

  std::string snippet() const {
    const catalog::Catalog& library = catalog::Catalog::built_in();
    return write_snippet(library, library.with_preparers({session_.function}), session_.language);
  }

  void time_round_trip() {
    const std::optional<bench::Race> race = bench::race_of(*session_.function);
    if (!race) {
      times_ = "This function has no round trip.";
      return;
    }
    const bench::TimingReport report =
        bench::time_races(session_.gpu, {*race}, {5, 0.01, {"noise"}});
    times_ = fmt::format("One pixel of noise, on {}{}:", report.device.renderer,
                         report.device.is_software ? " (software rendering)" : "");
    for (const bench::Timing& row : report.rows) {
      const bench::Times& times = row.throughput;
      times_ += fmt::format("\n  {}: ", row.contender);
      times_ += times.is_swamped ? "swamped by noise"
                                 : fmt::format("{:.3g} ns", times.nanoseconds.median);
      if (!times.is_swamped && !report.rows[0].throughput.is_swamped)
        times_ += fmt::format(", ratio {:.2f}", times.ratio.median);
    }
  }

  std::string times_;
};

}  // namespace

std::unique_ptr<View> code_view(Session& session, Window& window) {
  return std::make_unique<CodeView>(session, window);
}

}  // namespace hexcone::viewer
