#include "verify/page/sliders.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "verify/page/labels.hpp"

namespace hexcone::page {

using catalog::Unit;

Span span_of(const catalog::Entry& function, std::size_t argument, std::size_t component) {
  const Unit unit = function.meaning().takes[argument].units[component];
  Span span{facts_of(unit).low, facts_of(unit).high};
  for (const catalog::Range& range : function.contract->domain) {
    if (range.argument != argument || range.component != static_cast<int>(component)) continue;
    span.low = unit == Unit::Count ? range.low : std::max(span.low, range.low);
    span.high = std::min(span.high, range.high);
  }
  return span;
}

std::string Sliders::add(const std::string& label, Span span, double start, double step) {
  if (step == 0) step = span.high - span.low >= 100 ? 1 : 0.01;
  sliders_.push_back({{"label", label},
                      {"low", span.low},
                      {"high", span.high},
                      {"step", step},
                      {"start", std::clamp(start, span.low, span.high)}});
  return fmt::format("hx_sliders[{}]", sliders_.size() - 1);
}

std::string Sliders::add_amounts(const catalog::Entry& function, std::size_t argument) {
  const std::vector<Unit>& units = function.meaning().takes[argument].units;
  if (units[0] == Unit::Pixels) return "gl_FragCoord.xy";
  const catalog::Value start = function.setting(argument, &catalog::UnitFacts::example);
  const std::vector<std::string> labels = argument_labels(function, argument);
  std::vector<std::string> values;
  for (std::size_t i = 0; i < units.size(); ++i) {
    const bool is_whole = units[i] == Unit::Count || units[i] == Unit::Bits;
    values.push_back(add(labels.at(i), span_of(function, argument, i), start[static_cast<int>(i)],
                         is_whole ? 1 : 0));
  }
  return values.size() == 1 ? values[0]
                            : fmt::format("vec{}({})", values.size(), fmt::join(values, ", "));
}

std::string Sliders::add_colour(const catalog::Entry& function, std::size_t argument) {
  static constexpr std::array<catalog::Value, 3> kExamples{
      {{0.1, 0.4, 0.9, 0}, {1, 0.6, 0.1, 0}, {0.7, 0, 0.1, 0}}};
  const auto& usual = function.contract->usual;
  const catalog::Value start =
      usual.contains(argument) ? usual.at(argument) : kExamples.at(colours_++);
  const std::string name = argument_labels(function, argument)[0];
  std::vector<std::string> channels;
  for (const char* channel : {"red", "green", "blue"}) {
    channels.push_back(add(fmt::format("{}, {}", name, channel), {0, 1},
                           start[static_cast<int>(channels.size())]));
  }
  return fmt::format("vec3({})", fmt::join(channels, ", "));
}

}  // namespace hexcone::page
