#include "pipeline/filter/steps.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "hexcone/cpu/models.hpp"

namespace hexcone::filter {
namespace {

using catalog::Entry;
using catalog::FunctionKind;
using catalog::Quantity;
using catalog::Unit;

bool is_of_kind(const Step& step, FunctionKind kind) {
  return step.function != nullptr && step.function->meaning().kind == kind;
}

// It takes one picture's colour to another of the same space, or to a grey, by amounts that can be
// typed.
bool recolours(const Entry& function) {
  const catalog::Meaning& meaning = function.meaning();
  const Quantity& colour = meaning.takes[0];
  const auto is_typed = [](const Quantity& it) {
    return it.is_colour() || (!it.is_prepared() && it.units[0] != Unit::Pixels);
  };
  return colour.is_colour() && !colour.has_alpha() && meaning.kind != FunctionKind::Anaglyph &&
         (meaning.gives.text == colour.text || meaning.gives.units == std::vector{Unit::Light}) &&
         std::ranges::all_of(meaning.takes, is_typed);
}

Parameter parameter_of(const Entry& function, std::size_t argument) {
  const Quantity& quantity = function.meaning().takes[argument];
  Parameter parameter{.name = function.definition.parameters[argument].name};
  if (quantity.is_colour()) {
    parameter.colour_space = &catalog::Spaces::built_in().of(quantity);
    parameter.width = 3;
    return parameter;
  }
  parameter.unit = quantity.units[0];
  parameter.width = static_cast<int>(quantity.units.size());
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
    step.amounts.emplace_back(facts_of(parameter.unit).if_omitted);
  return step;
}

}  // namespace

std::vector<Parameter> parameters_of(const Step& step) {
  std::vector<Parameter> all;
  if (step.space) {
    for (const catalog::Channel& channel : step.space->channels)
      all.push_back(
          {.name = channel.name, .unit = channel.name == "hue" ? Unit::Turns : Unit::Factor});
  } else {
    for (std::size_t i = 1; i < step.function->meaning().takes.size(); ++i)
      all.push_back(parameter_of(*step.function, i));
  }
  return all;
}

const catalog::Space& space_of(const Step& step) {
  return step.space ? *step.space
                    : catalog::Spaces::built_in().of(step.function->meaning().takes[0]);
}

const catalog::Space& result_space_of(const Step& step) {
  if (step.space || !step.function->meaning().gives.is_colour()) return space_of(step);
  return catalog::Spaces::built_in().of(step.function->meaning().gives);
}

glm::vec2 limits_of(const Step& adjustment, std::size_t channel) {
  // Linear light can be scaled as far as one likes.
  if (!adjustment.clips && adjustment.space->gamut == catalog::Gamut::Own)
    return {-kUnbounded, kUnbounded};
  return {adjustment.space->channels.at(channel).low, adjustment.space->channels.at(channel).high};
}

const catalog::Space& base_rgb_of(const catalog::Space& space) {
  return space.name == "linear" || space.parent == nullptr ? space : base_rgb_of(*space.parent);
}

glm::vec2 domain_of(const Step& step) {
  const catalog::Space& space = space_of(step);
  if (step.space && space.gamut != catalog::Gamut::Own) return {0, 1};
  if (step.function && &space == &base_rgb_of(space)) {
    if (step.function->contract->beyond) return {catalog::kFiniteFrom, catalog::kFiniteTo};
    for (const catalog::Range& range : step.function->contract->domain) {
      // A tone map takes negative light, but only as 0.
      if (range.argument == 0) return {brings_into_srgb(step) ? 0 : range.low, range.high};
    }
  }
  return {-kUnbounded, kUnbounded};
}

glm::vec2 encoded_domain_of(const Step& step) {
  const glm::vec2 domain = domain_of(step);
  if (domain.y == kUnbounded || base_rgb_of(space_of(step)).parent == nullptr) return domain;
  std::array ends{domain.x, domain.y};
  cpu::linear_to_srgb(ends, ends);
  return {ends[0], ends[1]};
}

Chain unclipped(Chain chain) {
  for (Step& step : chain) step.clips = false;
  return chain;
}

bool is_unclipped(const Chain& chain) { return !std::ranges::all_of(chain, &Step::clips); }

std::string name_of(const Step& step) {
  return std::ranges::find_if(known_steps(),
                              [&](const auto& it) {
                                return it.second.function == step.function &&
                                       it.second.space == step.space;
                              })
      ->first;
}

bool is_gamut_map(const Step& step) { return is_of_kind(step, FunctionKind::GamutMap); }

bool brings_into_srgb(const Step& step) {
  return is_gamut_map(step) || is_of_kind(step, FunctionKind::ToneMap);
}

bool has_like_channels(const Step& step) {
  return step.space != nullptr &&
         (step.space->model == catalog::Model::Rgb || step.space->model == catalog::Model::Xyz);
}

bool has_opacity(const Step& step) {
  const std::vector<Parameter> parameters = parameters_of(step);
  return !parameters.empty() && parameters[0].colour_space != nullptr;
}

Step no_adjustment(const catalog::Space& space) { return with_usual_amounts({.space = &space}); }

const std::map<std::string, Step>& known_steps() {
  static const std::map<std::string, Step> steps = [] {
    std::map<std::string, Step> all;
    for (const Entry* function : catalog::Catalog::built_in().functions()) {
      if (!recolours(*function)) continue;
      const std::string& css = function->meaning().css;
      all[css.empty() ? with_dashes(function->short_name()) : css] =
          with_usual_amounts({.function = function});
    }
    all["gamut-map"] = {.function =
                            &catalog::Catalog::built_in().function("oklab_to_linear_in_gamut")};
    // These replace the functions of the same name, so that every space is adjusted alike.
    for (const catalog::Space* space : catalog::Spaces::built_in().adjustable())
      all[with_dashes(space->name) + "-adjust"] = no_adjustment(*space);
    return all;
  }();
  return steps;
}

}  // namespace hexcone::filter
