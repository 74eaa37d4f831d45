#include "conformance/method.hpp"

#include <algorithm>

#include "conformance/hard_cases.hpp"
#include "support/text.hpp"

namespace hexcone::conformance {
namespace {

using catalog::Quantity;
using catalog::Space;
using catalog::Spaces;

glm::dvec3 ends_of(const Space& space, double catalog::Channel::*end) {
  return {space.channels[0].*end, space.channels[1].*end, space.channels[2].*end};
}

std::optional<int> hue_of(const Quantity& quantity, const Spaces& spaces) {
  if (quantity.is_colour()) {
    const int channel = spaces.of(quantity).hue_channel();
    return channel < 0 ? std::nullopt : std::optional(channel);
  }
  const auto turns = std::ranges::find(quantity.units, catalog::Unit::Turns);
  if (turns == quantity.units.end()) return std::nullopt;
  return static_cast<int>(turns - quantity.units.begin());
}

std::vector<std::string> names_of(const Quantity& quantity, const Spaces& spaces) {
  if (!quantity.is_colour()) {
    const std::vector<std::string> units = split(quantity.text, " ");
    if (units.size() == quantity.units.size()) return units;
    return split(std::string_view("x y z w", 2 * quantity.units.size() - 1), " ");
  }
  std::vector<std::string> names;
  for (const catalog::Channel& channel : spaces.of(quantity).channels)
    names.push_back(channel.name);
  return names;
}

std::function<Inputs()> inputs_in(const Space& space) {
  const auto white = static_cast<float>(space.scale);
  if (space.is_codes)
    return [high = ends_of(space, &catalog::Channel::high)] { return whole_codes(high); };
  if (space.hue_channel() == 0) return hue_coordinates;
  if (space.hue_channel() == 2) return [=] { return lch_values(white); };
  if (space.channels[0].name == "lightness") return [=] { return lab_values(white); };
  return colours;
}

std::function<Inputs()> default_inputs(const catalog::Entry& function, const Spaces& spaces) {
  const std::vector<Quantity>& takes = function.meaning().takes;
  // 'c' for a colour, 'p' for one with alpha, and else the count of numbers.
  std::string shape;
  for (const Quantity& it : takes) {
    shape +=
        it.is_colour() ? std::string(it.has_alpha() ? "p" : "c") : std::to_string(it.units.size());
  }
  if (shape == "c") return inputs_in(spaces.of(takes[0]));
  if (shape == "p") return premultiplied_colours;
  if (shape == "1" && hue_of(takes[0], spaces)) return hues;
  if (shape == "cc") return colour_pairs;
  if (shape == "c1") return colours_and_amounts;
  if (shape == "c3") return colours_and_changes;
  if (shape == "cc1") return colour_pairs_and_shares;
  refuse(function.definition.where,
         "no usual inputs suit these arguments. Give its pairing `.inputs`.");
}

Measure default_measure(const Quantity& result, const Spaces& spaces) {
  if (!result.is_colour() || result.has_alpha()) return channel_error;
  const Space& space = spaces.of(result);
  if (space.is_codes)
    return code_error(ends_of(space, &catalog::Channel::high) -
                      ends_of(space, &catalog::Channel::low));
  if (space.hue_channel() == 0) return hue_model_error;
  if (space.hue_channel() == 2) return in_units(space.scale, polar_error, true);
  return in_units(space.scale, colour_error);
}

Box usual_box(const Quantity& quantity, const Spaces& spaces) {
  Box box;
  if (quantity.is_colour()) {
    int i = 0;
    for (const catalog::Channel& channel : spaces.of(quantity).channels) {
      box.low[i] = channel.low;
      box.high[i++] = channel.high;
    }
  }
  for (int i = 0; i < std::ssize(quantity.units); ++i) {
    const catalog::UnitFacts& unit = facts_of(quantity.units[static_cast<std::size_t>(i)]);
    // It is from 0 to 1 wherever that means something.
    if (unit.low <= 0) continue;
    box.low[i] = unit.low;
    box.high[i] = unit.high;
  }
  return box;
}

void keep_to_domain(Method& method, const std::vector<catalog::Range>& domain) {
  for (const catalog::Range& range : domain) {
    Box& box = method.usual.at(range.argument);
    box.low[range.component] = std::max(box.low[range.component], range.low);
    box.high[range.component] = std::min(box.high[range.component], range.high);
  }
}

}  // namespace

Method method_for(const catalog::Entry& function, const Spaces& spaces, const Choices& choices) {
  const catalog::Meaning& meaning = function.meaning();
  const Quantity& first = meaning.takes[0];
  Method method{choices};
  if (!method.inputs) method.inputs = default_inputs(function, spaces);
  method.inputs = [usual = method.inputs, name = function.short_name()] {
    return with_hard_cases(name, usual());
  };
  if (!method.measure) method.measure = default_measure(meaning.gives, spaces);
  const bool takes_rgb =
      first.text == catalog::kAnyRgb || first.text == "srgb" || first.text == "linear";
  if (method.exhaustive.batches == 0 && meaning.takes.size() == 1 && takes_rgb)
    method.exhaustive = kAll8BitColours;

  for (std::size_t i = 0; i < meaning.takes.size(); ++i) {
    if (const std::optional<int> hue = hue_of(meaning.takes[i], spaces))
      method.hue.argument = {i, *hue};
    if (meaning.takes[i].is_colour()) method.colour_arguments.push_back(i);
    method.usual.at(i) = usual_box(meaning.takes[i], spaces);
  }
  method.hue.result = hue_of(meaning.gives, spaces);
  method.input_names = names_of(first, spaces);
  method.result_names = names_of(meaning.gives, spaces);
  method.takes_codes = first.is_colour() && spaces.of(first).is_codes;
  method.rounds = meaning.gives.is_colour() && spaces.of(meaning.gives).is_codes;
  if (first.is_colour()) method.unit = spaces.of(first).scale;
  keep_to_domain(method, function.contract->domain);
  return method;
}

}  // namespace hexcone::conformance
