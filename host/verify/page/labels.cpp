#include "verify/page/labels.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/text.hpp"

namespace hexcone::page {
namespace {

using catalog::FunctionKind;

constexpr std::string_view kResult = "return";

struct Labels {
  std::string_view function;  // or empty, for any
  std::string_view parameter;
  std::string_view labels;
};

// The first that fits is taken. What is not here goes by the name of its parameter.
constexpr auto kLabels = std::to_array<Labels>({
    {"css_hue_rotate", "amount", "hue shift in turns"},
    {"display_to_hlg", "nits", "red;green;blue"},
    {"hlg_to_display", kResult, "red;green;blue"},
    {"hlg_to_display_fast10", kResult, "red;green;blue"},
    {"hsl_adjust", "change", "hue shift in turns;saturation factor;lightness factor"},
    {"hsv_adjust", "change", "hue shift in turns;saturation factor;value factor"},
    {"hsv_scale_saturation", "k", "saturation factor"},
    {"levels", "span", "output black;output white"},
    {"lut_strip_uv", kResult, "first u;v;second u;share"},
    {"lut_tetrahedral_weights", kResult, "weight 0;weight 1;weight 2;weight 3"},
    {"lut_uvw", kResult, "u;v;w"},
    {"tonemap_bt2390", "peak", "master's peak in nits"},
    {"tonemap_bt2390", "white", "display's white in nits"},
    {"", "a", "first"},
    {"", "b", "second"},
    {"", "peak_nits", "display's peak in nits"},
    {"", "samples", "Y;Cb;Cr"},
    {"", "turns", "hue shift in turns"},
});

std::vector<std::string> listed(const catalog::Entry& function, std::string_view parameter) {
  for (const Labels& it : kLabels) {
    if (it.parameter == parameter && (it.function.empty() || it.function == function.short_name()))
      return split(it.labels, ";");
  }
  return {};
}

}  // namespace

std::vector<std::string> argument_labels(const catalog::Entry& function, std::size_t argument) {
  const catalog::Meaning& meaning = function.meaning();
  const std::vector<catalog::Unit>& units = meaning.takes[argument].units;
  std::string name = function.definition.parameters[argument].name;
  std::vector<std::string> labels = listed(function, name);
  if (meaning.kind == FunctionKind::Mix && !units.empty()) {
    return {units[0] == catalog::Unit::Share ? "share of the second" : labels.at(0) + " hue"};
  }
  if (!labels.empty()) return labels;
  if (meaning.kind == FunctionKind::ColourMap && argument == 0 && units.size() == 1)
    return {"position"};
  std::ranges::replace(name, '_', ' ');
  if (units.size() <= 1) return {name};
  for (const char* channel : {"red", "green", "blue", "alpha"})
    labels.push_back(fmt::format("{}, {}", name, channel));
  labels.resize(units.size());
  return labels;
}

std::vector<std::string> result_labels(const catalog::Entry& function) {
  const catalog::Quantity& gives = function.meaning().gives;
  if (gives.units.size() == 1) return {gives.text};
  std::vector<std::string> labels = listed(function, kResult);
  if (labels.empty()) labels = split("x y z w", " ");
  labels.resize(gives.units.size());
  return labels;
}

}  // namespace hexcone::page
