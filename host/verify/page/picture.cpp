#include "verify/page/picture.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "library/catalog/spaces.hpp"

namespace hexcone::page {
namespace {

using catalog::Alpha;
using catalog::Quantity;
using catalog::Space;
using catalog::Unit;

const Space& space_of(const Quantity& quantity) { return catalog::Spaces::built_in().of(quantity); }

Json picture_tile(const std::string& label, const std::string& colour) {
  return {{"label", label}, {"colour", colour}};
}

Json picture_row(const std::string& value, const Json& tiles) {
  return {{"value", value}, {"tiles", tiles}};
}

// Writes the shader's expressions, and keeps the functions and sliders that they use.
class Painter {
 public:
  explicit Painter(const catalog::Entry& function) : function_(function), calls_{&function} {}

  Json picture() {
    const std::vector<Quantity>& takes = function_.meaning().takes;
    const Quantity& gives = function_.meaning().gives;
    const std::string saturation = slider("saturation of the picture", 0, 1, 1);
    std::vector<std::string> arguments;
    for (std::size_t i = 0; i < takes.size(); ++i) arguments.push_back(argument(i));
    const std::string result = fmt::format("{}({})", function_.name(), fmt::join(arguments, ", "));
    const Json above = takes_pictures() ? colours_of(arguments) : tiles_of(takes[0], arguments[0]);
    const Json below = tiles_of(gives, result);
    return {{"calls", names_of(calls_)},
            {"saturation", saturation},
            {"takes", above},
            {"gives", below},
            {"sliders", sliders_}};
  }

 private:
  std::string slider(const std::string& label, double low, double high, double start) {
    sliders_.push_back({{"label", label}, {"low", low}, {"high", high}, {"start", start}});
    return fmt::format("hx_sliders[{}]", sliders_.size() - 1);
  }

  std::string through(const catalog::Entries& calls, const std::string& value) {
    calls_.insert(calls_.end(), calls.begin(), calls.end());
    return nested_calls(calls, value);
  }

  // Two layers or two ends, where an edit's further colours are its settings.
  bool takes_pictures() const {
    const catalog::Meaning& meaning = function_.meaning();
    return meaning.takes.size() > 1 && meaning.takes[1].is_colour() &&
           meaning.kind != catalog::FunctionKind::Edit &&
           meaning.kind != catalog::FunctionKind::ColourMap &&
           meaning.gives.units != std::vector{Unit::Mask};
  }

  std::string colour_setting(std::size_t index) {
    const std::string& name = function_.definition.parameters[index].name;
    static constexpr std::array<catalog::Value, 3> kExamples{
        {{0.1, 0.4, 0.9, 0}, {1, 0.6, 0.1, 0}, {0.7, 0, 0.1, 0}}};
    const auto& usual = function_.contract->usual;
    const catalog::Value start = usual.contains(index) ? usual.at(index) : kExamples.at(colours_++);
    std::vector<std::string> channels;
    for (const char* channel : {"red", "green", "blue"})
      channels.push_back(slider(fmt::format("{}, {}", name, channel), 0, 1,
                                start[static_cast<int>(channels.size())]));
    return fmt::format("vec3({})", fmt::join(channels, ", "));
  }

  // A slider for each component.
  std::string amounts(const catalog::Entry& function, std::size_t index) {
    const Quantity& quantity = function.meaning().takes[index];
    const std::string& name = function.definition.parameters[index].name;
    const catalog::Value start = function.setting(index, &catalog::UnitFacts::example);
    if (quantity.units[0] == Unit::Pixels) return "gl_FragCoord.xy";
    std::vector<std::string> values;
    for (int i = 0; i < std::ssize(quantity.units); ++i) {
      const Unit unit = quantity.units[values.size()];
      const std::string label =
          quantity.units.size() == 1 ? name : fmt::format("{}.{}", name, "xyzw"[i]);
      auto [low, high] = std::pair(facts_of(unit).low, facts_of(unit).high);
      for (const catalog::Range& range : function.contract->domain) {
        if (range.argument != index || range.component != i) continue;
        low = unit == Unit::Count ? range.low : std::max(low, range.low);
        high = std::min(high, range.high);
      }
      const std::string value = slider(label, low, high, start[i]);
      values.push_back(unit == Unit::Count ? fmt::format("floor({} + 0.5)", value) : value);
    }
    return values.size() == 1 ? values[0]
                              : fmt::format("vec{}({})", values.size(), fmt::join(values, ", "));
  }

  // What stands in for the card where the first argument is no colour.
  static std::string sweep(const Quantity& quantity) {
    const catalog::UnitFacts& facts = facts_of(quantity.units[0]);
    return fmt::format("({} + {} * {})", float_literal(std::max(facts.low, 0.0)),
                       float_literal(facts.high - std::max(facts.low, 0.0)),
                       quantity.units.size() == 1 ? "at.x" : "vec3(at.y, at.x, 1.0 - at.x)");
  }

  std::string argument(std::size_t index) {
    const Quantity& quantity = function_.meaning().takes[index];
    const std::string& name = function_.definition.parameters[index].name;
    if (quantity.is_prepared()) {
      const catalog::Entry& first =
          catalog::Catalog::built_in().function(function_.meaning().prepared_by);
      return through({&first}, amounts(first, 0));
    }
    if (!quantity.is_colour()) return index == 0 ? sweep(quantity) : amounts(function_, index);
    if (index != 0 && !takes_pictures())
      return through(space_of(quantity).there, colour_setting(index));
    const std::string shift =
        index == 0 ? "0.0" : slider("slide " + name + " sideways", -1, 1, 0.2);
    const std::string place = fmt::format("at + vec2({}, 0.0)", shift);
    std::string colour = through(space_of(quantity).there, fmt::format("hx_card({})", place));
    if (!quantity.has_alpha()) return colour;
    const std::string alpha = slider("alpha of " + name, 0, 1, 0.75);
    if (quantity.alpha == Alpha::Straight) return fmt::format("vec4({}, {})", colour, alpha);
    return fmt::format("(vec4({}, 1.0) * {})", colour, alpha);
  }

  // As it looks on the screen; with alpha, over black.
  std::string shown(const Quantity& quantity, const std::string& value) {
    const catalog::Entries& back = space_of(quantity).back;
    if (!quantity.has_alpha()) return through(back, value);
    if (quantity.alpha == Alpha::Straight)
      return fmt::format("{} * {}.a", through(back, value + ".rgb"), value);
    return fmt::format("{} * {}.a", through(back, fmt::format("{0}.rgb / max({0}.a, 1e-6)", value)),
                       value);
  }

  Json numbers_as_greys(const Quantity& quantity) const {
    Json tiles = Json::array();
    for (const Unit unit : quantity.units) {
      const std::size_t i = tiles.size();
      const double scale =
          unit == Unit::Difference ? space_of(function_.meaning().takes[0]).scale : 1;
      // The range of what is prepared is not known, so any is squeezed in. Mid-grey is 0.
      const std::string grey =
          unit == Unit::Prepared
              ? fmt::format("hx_grey(tanh(value[{}]), -1.0, 1.0)", i)
              : fmt::format("vec3(value[{}] / {})", i, float_literal(facts_of(unit).high * scale));
      tiles.push_back(
          picture_tile(quantity.units.size() == 1 ? quantity.text : std::string{"xyzw"[i]}, grey));
    }
    return tiles;
  }

  // The value as a colour, and then its channels as greys.
  Json tiles_of(const Quantity& quantity, const std::string& value) {
    if (!quantity.is_colour()) return picture_row(value, numbers_as_greys(quantity));
    const Space& space = space_of(quantity);
    const bool has_four = catalog::Spaces::built_in().width_of(quantity) == 4;
    Json tiles = Json::array(
        {picture_tile(quantity.space, shown(quantity, has_four ? "value" : "value.rgb"))});
    // A row has room for the colour and three channels.
    for (std::size_t i = 0; i < 3; ++i) {
      const catalog::Channel& channel = space.channels[i];
      tiles.push_back(picture_tile(
          channel.name, fmt::format("hx_grey(value[{}], {}, {})", i, float_literal(channel.low),
                                    float_literal(channel.high))));
    }
    return picture_row(value, tiles);
  }

  // Each argument that is a colour, side by side.
  Json colours_of(const std::vector<std::string>& arguments) {
    Json tiles = Json::array();
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      const Quantity& quantity = function_.meaning().takes[i];
      if (quantity.is_colour()) {
        tiles.push_back(
            picture_tile(function_.definition.parameters[i].name, shown(quantity, arguments[i])));
      }
    }
    return picture_row("0.0", tiles);
  }

  const catalog::Entry& function_;
  catalog::Entries calls_;
  Json sliders_ = Json::array();
  std::size_t colours_ = 0;
};

}  // namespace

Json picture_data(const catalog::Entry& function) { return Painter(function).picture(); }

}  // namespace hexcone::page
