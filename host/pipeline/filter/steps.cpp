#include "pipeline/filter/steps.hpp"

#include <algorithm>
#include <span>

#include "base/error.hpp"
#include "base/text.hpp"

namespace hexcone::filter {
namespace {

using catalog::Entry;
using catalog::FunctionKind;
using catalog::Quantity;
using catalog::Unit;

bool is_of_kind(const Step& step, FunctionKind kind) {
  return step.function != nullptr && step.function->meaning().kind == kind;
}

// It takes one picture's colour to another, to a grey or to a mask, by amounts that can be typed.
bool recolours(const Entry& function) {
  const catalog::Meaning& meaning = function.meaning();
  const Quantity& colour = meaning.takes[0];
  const auto is_typed = [](const Quantity& it) {
    return it.is_colour() || (!it.is_prepared() && it.units[0] != Unit::Pixels);
  };
  if (meaning.kind == FunctionKind::ColourMap || meaning.kind == FunctionKind::ToneMap) return true;
  return colour.is_colour() && !colour.has_alpha() && meaning.kind != FunctionKind::Anaglyph &&
         (meaning.gives.space == colour.space || meaning.gives.units == std::vector{Unit::Light} ||
          meaning.gives.units == std::vector{Unit::Mask}) &&
         std::ranges::all_of(meaning.takes, is_typed);
}

// Its two ends are typed as two amounts.
bool is_a_range(const Quantity& quantity) { return quantity.units.size() == 2; }

Parameter parameter_of(const Entry& function, std::size_t argument, int component) {
  const Quantity& quantity = function.meaning().takes[argument];
  Parameter parameter{.name = function.definition.parameters[argument].name};
  const glm::vec4 usual = function.setting(argument, &catalog::UnitFacts::if_omitted);
  if (quantity.is_colour()) {
    if (function.contract->usual.contains(argument))
      parameter.if_omitted = glm::vec4(glm::vec3(usual), 1);
    parameter.colour_space = &catalog::Spaces::built_in().of(quantity);
    parameter.width = 3;
    return parameter;
  }
  parameter.unit = quantity.units.at(static_cast<std::size_t>(component));
  if (is_a_range(quantity)) {
    parameter.name += component == 0 ? " start" : " end";
  } else {
    parameter.width = static_cast<int>(quantity.units.size());
  }
  // No share of a colour is an obvious choice.
  if (function.meaning().kind != FunctionKind::Mix)
    parameter.if_omitted = glm::vec4(usual[component]);
  // CSS lets an amount be larger than is of use.
  if (!function.meaning().css.empty()) return parameter;
  for (const catalog::Range& range : function.contract->domain) {
    if (range.argument != argument) continue;
    parameter.low = range.low;
    parameter.high = range.high;
  }
  return parameter;
}

Step with_usual_amounts(Step step) {
  for (const Parameter& parameter : parameters_of(step))
    step.amounts.push_back(parameter.if_omitted.value_or(glm::vec4(1)));
  return step;
}

}  // namespace

std::vector<Parameter> parameters_of(const Step& step) {
  std::vector<Parameter> all;
  if (step.space) {
    for (const catalog::Channel& channel : step.space->channels) {
      const Unit unit = channel.name == "hue" ? Unit::Turns : Unit::Factor;
      all.push_back({.name = channel.name,
                     .unit = unit,
                     .if_omitted = glm::dvec4(facts_of(unit).if_omitted)});
    }
  } else if (step.function) {
    for (std::size_t i = 1; i < step.function->meaning().takes.size(); ++i) {
      all.push_back(parameter_of(*step.function, i, 0));
      if (is_a_range(step.function->meaning().takes[i]))
        all.push_back(parameter_of(*step.function, i, 1));
    }
    if (takes_white(step)) all.pop_back();
  } else if (step.keyword == Keyword::Opacity) {
    all.push_back({.name = "amount", .unit = Unit::Share, .if_omitted = glm::vec4(1)});
  }
  return all;
}

ops::Call call_of(const Step& step, const catalog::Levels& levels) {
  ops::Call call{step.function};
  auto amount = step.amounts.begin();
  for (const Quantity& quantity : std::span(step.function->meaning().takes).subspan(1)) {
    if (amount == step.amounts.end()) break;
    call.amounts.emplace_back(*amount++);
    if (is_a_range(quantity)) call.amounts.back().y = (amount++)->x;
  }
  if (!takes_white(step)) return call;
  call.amounts.emplace_back(levels.white);
  const double least = step.function->contract->domain.back().low;
  if (levels.white < least)
    throw InputError("{}() needs a --white of at least {} cd/m2.", name_of(step), least);
  return call;
}

const catalog::Space& space_of(const Step& step) {
  if (step.space) return *step.space;
  if (step.function == nullptr || is_of_kind(step, FunctionKind::ColourMap)) return catalog::srgb();
  return catalog::Spaces::built_in().of(step.function->meaning().takes[0]);
}

ops::Interval domain_of(const Step& step) {
  if (step.lut || is_inverse_tone_map(step)) return ops::kUnit;
  if (step.keyword != Keyword::None || is_mask(step)) return {};
  if (step.space) return step.space->is_rgb() ? ops::Interval() : ops::kUnit;
  if (!space_of(step).is_rgb() || step.function->contract->beyond) return {};
  // It takes negative light, but only as 0.
  if (is_tone_map(step)) return ops::kNotNegative;
  for (const catalog::Range& range : step.function->contract->domain) {
    if (range.argument == 0)
      return {range.low < 0 ? -ops::kNoEnd : range.low,
              range.high < catalog::kFiniteTo ? range.high : ops::kNoEnd};
  }
  return {};
}

Step unclamped(Step step) {
  for (const Entry* twin : catalog::Catalog::built_in().functions()) {
    if (step.function != nullptr && twin->meaning().unclamps == step.function->name())
      step.function = twin;
  }
  return step;
}

std::vector<std::string> files_of(const Chain& chain) {
  std::vector<std::string> paths;
  for (const Step& step : chain) {
    if (step.lut) paths.push_back(step.lut->path);
  }
  return paths;
}

const catalog::Space& expected_input(const Chain& chain) {
  return chain.empty() || !chain[0].lut ? catalog::srgb() : chain[0].lut->takes();
}

std::string name_of(const Step& step) {
  if (step.lut) return "lut";
  return std::ranges::find_if(known_steps(),
                              [&](const auto& it) {
                                return it.second.function == step.function &&
                                       it.second.space == step.space &&
                                       it.second.keyword == step.keyword;
                              })
      ->first;
}

bool is_tone_map(const Step& step) { return is_of_kind(step, FunctionKind::ToneMap); }

bool is_inverse_tone_map(const Step& step) {
  return is_of_kind(step, FunctionKind::InverseToneMap);
}

bool is_gamut_map(const Step& step) { return is_of_kind(step, FunctionKind::GamutMap); }

bool brings_into_srgb(const Step& step) { return is_gamut_map(step) || is_tone_map(step); }

bool is_mask(const Step& step) {
  return step.function != nullptr &&
         step.function->meaning().gives.units == std::vector{Unit::Mask};
}

bool takes_white(const Step& step) {
  return step.function != nullptr &&
         step.function->meaning().takes.back().units == std::vector{Unit::DisplayWhite};
}

bool has_like_channels(const Step& step) {
  return step.space != nullptr &&
         (step.space->model == catalog::Model::Rgb || step.space->model == catalog::Model::Xyz);
}

bool has_opacity(const Step& step) {
  return is_of_kind(step, FunctionKind::Blend) || is_of_kind(step, FunctionKind::Mix);
}

Step no_adjustment(const catalog::Space& space) { return with_usual_amounts({.space = &space}); }

const std::map<std::string, Step>& known_steps() {
  static const std::map<std::string, Step> steps = [] {
    std::map<std::string, Step> all;
    for (const Entry* function : catalog::Catalog::built_in().functions()) {
      // --bits chooses the cheaper forms.
      if (!recolours(*function) || !function->meaning().approximates.empty()) continue;
      const std::string& css = function->meaning().css;
      all[css.empty() ? with_dashes(function->short_name()) : css] =
          with_usual_amounts({.function = function});
    }
    all["gamut-map"] = {.function =
                            &catalog::Catalog::built_in().function("oklab_to_linear_in_gamut")};
    all["opacity"] = with_usual_amounts({.keyword = Keyword::Opacity});
    all["mask-invert"] = {.keyword = Keyword::MaskInvert};
    all["mask-end"] = {.keyword = Keyword::MaskEnd};
    // These replace the functions of the same name, so that every space is adjusted alike.
    for (const catalog::Space* space : catalog::Spaces::built_in().adjustable())
      all[with_dashes(space->name) + "-adjust"] = no_adjustment(*space);
    return all;
  }();
  return steps;
}

}  // namespace hexcone::filter
