#include "verify/conformance/method.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "verify/conformance/hard_cases.hpp"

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

std::vector<std::string> names_in(const Space& space) {
  std::vector<std::string> names(space.channels.size());
  std::ranges::transform(space.channels, names.begin(), &catalog::Channel::name);
  return names;
}

std::vector<std::string> names_of(const Quantity& quantity, const Spaces& spaces) {
  if (!quantity.is_colour()) {
    std::vector<std::string> units = split(quantity.text, " ");
    if (units.size() == quantity.units.size()) return units;
    return split(std::string_view("x y z w", 2 * quantity.units.size() - 1), " ");
  }
  return names_in(spaces.of(quantity));
}

std::function<Inputs()> inputs_in(const Space& space) {
  const auto white = static_cast<float>(space.scale);
  if (space.is_codes)
    return [high = ends_of(space, &catalog::Channel::high)] { return whole_codes(high); };
  if (space.channels.size() == 4) return four_channels;
  if (space.hue_channel() == 0) return hue_coordinates;
  if (space.hue_channel() == 2) return [=] { return lch_values(white); };
  if (space.channels[0].name == "lightness") return [=] { return lab_values(white); };
  return colours;
}

std::vector<Setting> settings_of(const catalog::Entry& function, std::size_t argument) {
  std::vector<Setting> settings;
  const Quantity& quantity = function.meaning().takes[argument];
  const Value usual = function.setting(argument, &catalog::UnitFacts::if_omitted);
  if (quantity.is_colour()) settings = {{0, 1, usual.r}, {0, 1, usual.g}, {0, 1, usual.b}};
  for (const catalog::Unit unit : quantity.units) {
    settings.push_back({facts_of(unit).low, facts_of(unit).high,
                        usual[static_cast<int>(settings.size())], unit == catalog::Unit::Count});
  }
  for (const catalog::Range& range : function.contract->domain) {
    if (range.argument != argument) continue;
    Setting& setting = settings.at(static_cast<std::size_t>(range.component));
    // A share that may be any number is still of most interest from 0 to 1.
    if (range.low == catalog::kFiniteFrom && range.high == catalog::kFiniteTo) continue;
    setting = {range.low, range.high, std::clamp(setting.usual, range.low, range.high),
               setting.is_whole};
  }
  return settings;
}

// A letter for each argument: a colour, a premultiplied or a straight one, an amount such as a
// filter takes, a change of hue and two factors, or some other numbers.
char shape_of(const Quantity& quantity) {
  if (quantity.has_alpha()) return quantity.alpha == catalog::Alpha::Premultiplied ? 'p' : 's';
  if (quantity.is_colour()) return 'c';
  if (quantity.text == "turns factor factor") return 'h';
  const bool is_amount =
      quantity.text == "turns" || quantity.text == "factor" || quantity.text == "share";
  return is_amount && quantity.units.size() == 1 ? 'a' : 'n';
}

std::function<Inputs()> default_inputs(const catalog::Entry& function, const Spaces& spaces) {
  const std::vector<Quantity>& takes = function.meaning().takes;
  std::string shape;
  for (const Quantity& it : takes) shape += shape_of(it);
  if (shape == "p") return premultiplied_colours;
  if (shape == "s") return four_channels;
  if (shape == "pp") return premultiplied_pairs;
  if (shape == "a" && hue_of(takes[0], spaces)) return hues;
  if (shape == "cc") return colour_pairs;
  if (shape == "ca") return colours_and_amounts;
  if (shape == "ch") return colours_and_changes;
  if (shape == "cca") return colour_pairs_and_shares;
  if (shape == "ssa") return straight_pairs_and_shares;
  if (shape.find_first_of("ps") != std::string::npos) {
    refuse(function.definition.where,
           "no usual inputs suit these arguments. Give it `.inputs` in choices.cpp.");
  }
  const std::function<Inputs()> first = function.contract->takes_scene_light ? scene_light
                                        : shape[0] == 'c' ? inputs_in(spaces.of(takes[0]))
                                                          : [] { return Inputs(); };
  return [first, &function] {
    Inputs inputs = first();
    while (inputs.size() < function.meaning().takes.size())
      inputs = with_argument(inputs, settings_of(function, inputs.size()));
    return inputs;
  };
}

Measure measure_in(const Space& space) {
  if (space.is_codes)
    return code_error(ends_of(space, &catalog::Channel::high) -
                      ends_of(space, &catalog::Channel::low));
  if (space.hue_channel() == 0) return hue_model_error;
  if (space.hue_channel() == 2) return in_units(space.scale, polar_error, true);
  return in_units(space.scale, colour_error);
}

Measure default_measure(const Quantity& result, const Spaces& spaces) {
  if (result.text == "turns") return hue_model_error;
  if (!result.is_colour() || result.has_alpha()) return channel_error;
  return measure_in(spaces.of(result));
}

Box box_in(const Space& space) {
  Box box;
  int i = 0;
  for (const catalog::Channel& channel : space.channels) {
    box.low[i] = channel.low;
    box.high[i++] = channel.high;
  }
  return box;
}

Box usual_box(const Quantity& quantity, const Spaces& spaces) {
  Box box = quantity.is_colour() ? box_in(spaces.of(quantity)) : Box();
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
  for (std::size_t i = 0; i < meaning.takes.size(); ++i) {
    if (meaning.takes[i].units != std::vector{catalog::Unit::Count}) continue;
    method.is_well_posed = [i, rest = method.is_well_posed](const Arguments& it,
                                                            Precision precision) {
      return it.at(i).x == std::floor(it.at(i).x) && (!rest || rest(it, precision));
    };
  }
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

Method method_between(const Space& from, const Space& to) {
  Method method{{.inputs = inputs_in(from),
                 .exhaustive = from.is_rgb() ? kAll8BitColours : ExhaustiveSet(),
                 .measure = measure_in(to)}};
  if (to.hue_channel() >= 0) method.hue.result = to.hue_channel();
  method.takes_codes = from.is_codes;
  method.rounds = to.is_codes;
  method.usual[0] = box_in(from);
  method.input_names = names_in(from);
  method.result_names = names_in(to);
  return method;
}

}  // namespace hexcone::conformance
