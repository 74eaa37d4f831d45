#include "page/picture.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "catalog/spaces.hpp"

namespace hexcone::page {
namespace {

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
    const bool takes_two = takes.size() > 1 && takes[1].is_colour();
    const Json above = takes_two ? colours_of(arguments) : tiles_of(takes[0], arguments[0]);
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

  std::string amounts(const std::string& name, const std::vector<Unit>& units) {
    std::vector<std::string> values;
    for (const Unit unit : units) {
      const std::string label =
          units.size() == 1 ? name : fmt::format("{}.{}", name, "xyzw"[values.size()]);
      if (unit == Unit::Turns) values.push_back(slider(label, -1, 1, 0.25));
      if (unit == Unit::Factor) values.push_back(slider(label, 0, 2, 0.6));
      if (unit == Unit::Share) values.push_back(slider(label, 0, 1, 0.5));
    }
    return values.size() == 1 ? values[0]
                              : fmt::format("vec{}({})", values.size(), fmt::join(values, ", "));
  }

  std::string argument(std::size_t index) {
    const Quantity& quantity = function_.meaning().takes[index];
    const std::string& name = function_.definition.parameters[index].name;
    if (quantity.is_prepared()) {
      const catalog::Entry& first =
          catalog::Catalog::built_in().function(function_.meaning().prepared_by);
      return through({&first},
                     amounts(first.definition.parameters[0].name, first.meaning().takes[0].units));
    }
    if (!quantity.is_colour()) return index == 0 ? "at.x" : amounts(name, quantity.units);
    const std::string shift =
        index == 0 ? "0.0" : slider("slide " + name + " sideways", -1, 1, 0.2);
    const std::string place = fmt::format("at + vec2({}, 0.0)", shift);
    std::string colour = through(space_of(quantity).there, fmt::format("hx_card({})", place));
    if (!quantity.is_premultiplied) return colour;
    return fmt::format("(vec4({}, 1.0) * {})", colour, slider("alpha", 0, 1, 0.75));
  }

  // As it looks on the screen; with alpha, over black.
  std::string shown(const Quantity& quantity, const std::string& value) {
    const catalog::Entries& back = space_of(quantity).back;
    if (!quantity.is_premultiplied) return through(back, value);
    return fmt::format("{} * {}.a", through(back, fmt::format("{0}.rgb / max({0}.a, 1e-6)", value)),
                       value);
  }

  // The value as a colour, and then its channels as greys.
  Json tiles_of(const Quantity& quantity, const std::string& value) {
    if (quantity.is_prepared()) {
      Json tiles = Json::array();
      // Its range is not known, so any is squeezed in. Mid-grey is 0.
      for (std::size_t i = 0; i < quantity.units.size(); ++i)
        tiles.push_back(
            picture_tile({"xyzw"[i]}, fmt::format("hx_grey(tanh(value[{}]), -1.0, 1.0)", i)));
      return picture_row(value, tiles);
    }
    if (!quantity.is_colour())
      return picture_row(value, Json::array({picture_tile(quantity.text, "vec3(value.x)")}));
    const Space& space = space_of(quantity);
    Json tiles = Json::array({picture_tile(
        quantity.space, shown(quantity, quantity.is_premultiplied ? "value" : "value.rgb"))});
    for (std::size_t i = 0; i < space.channels.size(); ++i) {
      const catalog::Channel& channel = space.channels[i];
      tiles.push_back(picture_tile(channel.name, fmt::format("hx_grey(value[{}], {:#}, {:#})", i,
                                                             channel.low, channel.high)));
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
};

}  // namespace

Json picture_data(const catalog::Entry& function) { return Painter(function).picture(); }

}  // namespace hexcone::page
