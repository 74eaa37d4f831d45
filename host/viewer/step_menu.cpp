#include "viewer/step_menu.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

#include "base/text.hpp"
#include "library/catalog/search.hpp"
#include "pipeline/convert/conversion.hpp"
#include "pipeline/filter/parse.hpp"
#include "viewer/lists.hpp"
#include "viewer/widgets.hpp"

namespace hexcone::viewer {
namespace {

using filter::Step;

constexpr const char* kAdjust = "adjust";

struct ReadyLook {
  const char* name;
  const char* filter;
};

constexpr std::array<ReadyLook, 8> kLooks{{
    {"Teal and orange", "lift-gamma-gain(-0.03 0.01 0.04, 1, 1.08 1 0.88) vibrance(120%)"},
    {"Faded film", "tone-curve(-0.03, 0, 0.03) saturate(80%) levels(0%, 100%, 1, 8%, 95%)"},
    {"Day for night", "white-balance(3600K) saturate(45%) exposure(-2) contrast(105%)"},
    {"Black and white", "luminance() log-contrast(125%)"},
    {"Reds alone", "mask-hue(0deg, 20deg, 15deg) mask-invert() grayscale(100%)"},
    {"Duotone", "colormap-gradient(#1b1464, #e0457b, #ffe9a8)"},
    {"Heat map", "colormap-inferno()"},
    {"Red-green colour blindness", "simulate-deuteranopia()"},
}};

// The adjustments of all spaces are one item, the first.
std::vector<Item> step_items() {
  std::vector<Item> items{{kAdjust, "The channels of any space"}};
  for (const auto& [name, step] : filter::known_steps()) {
    if (step.space) {
      items[0].words += " " + name;
    } else {
      items.push_back(step.function
                          ? Item{name, step.function->family, text_to_search(*step.function)}
                          : Item{name, "Masks and keys"});
    }
  }
  const auto is_a_grade = [](const Item& it) { return it.group == "Grading"; };
  std::stable_partition(items.begin() + 1, items.end(), is_a_grade);
  return items;
}

// An amount that must be given starts as one that shows what it does.
Step new_step(std::size_t index) {
  if (index == 0) return filter::no_adjustment(space_named("hcy"));
  Step step = filter::known_steps().at(step_items()[index].name);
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

std::optional<Step> add_step_button() {
  const auto choice = list_button("Add step", step_items, 'a');
  return choice ? std::optional(new_step(*choice)) : std::nullopt;
}

std::optional<Step> step_box(const Step& step) {
  const std::string shown = step.lut     ? std::filesystem::path(step.lut->path).filename().string()
                            : step.space ? kAdjust
                                         : name_of(step);
  const auto choice = list_box("##step", shown, step_items);
  if (!choice || (step.space != nullptr && *choice == 0)) return {};
  return in_place_of(step, new_step(*choice));
}

std::optional<Step> space_box(const Step& step) {
  static const std::vector<const catalog::Space*> spaces = catalog::Spaces::built_in().adjustable();
  const auto choice = list_box("##space", step.space->name, [] { return space_items(spaces); });
  if (!choice) return {};
  return in_place_of(step, filter::no_adjustment(*spaces[*choice]));
}

std::optional<filter::Chain> looks_button() {
  const auto items = [] {
    std::vector<Item> all(kLooks.size());
    std::ranges::transform(kLooks, all.begin(), [](const ReadyLook& it) { return Item{it.name}; });
    return all;
  };
  const auto choice = list_button("Looks", items, 'e');
  return choice ? std::optional(filter::parse_filter(kLooks.at(*choice).filter)) : std::nullopt;
}

}  // namespace hexcone::viewer
