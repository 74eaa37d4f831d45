#include "viewer/error_plots.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "viewer/error_inputs.hpp"

namespace hexcone::viewer {
namespace {

std::string result_name(const conformance::Check& check, int component) {
  return component_name(check.calls[0]->meaning().gives, "result", component);
}

kernel::Value reference_at(const conformance::Check& check, const conformance::ErrorMap& survey,
                           std::size_t row) {
  return check.reference.evaluate(kernel::arguments_at(survey.inputs, row));
}

void plot_results(const conformance::Check& check, const Axis& across, const Trace& trace,
                  float height) {
  constexpr std::array kColours{IM_COL32(245, 110, 110, 255), IM_COL32(110, 210, 120, 255),
                                IM_COL32(120, 160, 255, 255), IM_COL32(230, 230, 230, 255)};
  std::vector<Series> lines;
  std::vector<Series> results;
  Axis up{"result, " + trace.name, 0, 0};
  for (int c = 0; c < width(check.signature().result); ++c) {
    lines.push_back({c == 0 ? "reference" : "", IM_COL32(255, 255, 255, 120), {}, 3.5F});
    results.push_back({result_name(check, c), kColours.at(static_cast<std::size_t>(c)), {}, 1.5F});
  }
  for (std::size_t row = 0; row < trace.survey.results.size(); ++row) {
    const kernel::Value right = reference_at(check, trace.survey, row);
    for (std::size_t c = 0; c < results.size(); ++c) {
      const double value = lines[c].values.emplace_back(right[static_cast<int>(c)]);
      results[c].values.push_back(trace.survey.results[row][static_cast<int>(c)]);
      up.low = std::min(up.low, value);
      up.high = std::max(up.high, value);
    }
  }
  if (up.high == up.low) up.high = 1;
  lines.insert(lines.end(), results.begin(), results.end());
  chart(across, up, lines, height);
}

void plot_errors(const Axis& across, const std::vector<Trace>& traces, float height) {
  constexpr std::array kColours{IM_COL32(80, 200, 220, 255),  IM_COL32(250, 200, 80, 255),
                                IM_COL32(240, 240, 240, 255), IM_COL32(170, 150, 255, 255),
                                IM_COL32(245, 130, 170, 255), IM_COL32(130, 220, 120, 255)};
  std::vector<Series> lines;
  for (const Trace& trace : traces) {
    lines.push_back({"", kColours.at(trace.colour), std::vector(2, std::log10(trace.bound)), 0.5F});
    Series& errors =
        lines.emplace_back(Series{trace.name, kColours.at(trace.colour), trace.survey.errors});
    for (double& error : errors.values) error = std::log10(error);
  }
  chart(across, {"error, and its bound as a level line", conformance::kColdestPower, 0, true},
        lines, height);
}

}  // namespace

void draw_plots(const conformance::Check& check, const Axis& across,
                const std::vector<Trace>& traces, std::size_t shown) {
  const float line = ImGui::GetTextLineHeightWithSpacing();
  const float height = std::max(ImGui::GetContentRegionAvail().y / 2 - 2 * line, 6 * line);
  plot_results(check, across, traces.at(shown), height);
  plot_errors(across, traces, height);
}

std::string plots_as_text(const conformance::Check& check, const std::vector<Trace>& traces,
                          std::size_t shown) {
  const kernel::Signature& signature = check.signature();
  const conformance::ErrorMap& survey = traces.at(shown).survey;
  std::string text =
      fmt::format("{} of\tresult, {}\treference", check.calls[0]->short_name(), traces[shown].name);
  for (const Trace& trace : traces) text += "\terror, " + trace.name;
  for (std::size_t row = 0; row < survey.results.size(); ++row) {
    text +=
        fmt::format("\n{}\t{}\t{}",
                    kernel::format_arguments(kernel::arguments_at(survey.inputs, row), signature),
                    kernel::format_value(survey.results[row], signature.result),
                    kernel::format_value(reference_at(check, survey, row), signature.result));
    for (const Trace& trace : traces) text += fmt::format("\t{:.2e}", trace.survey.errors[row]);
  }
  return text + "\n";
}

}  // namespace hexcone::viewer
