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

std::string ends_text(const Space& space, double catalog::Channel::*end) {
  return fmt::format("vec3({}, {}, {})", space.channels[0].*end, space.channels[1].*end,
                     space.channels[2].*end);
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
    const Json tiles{tiles_of(takes[0], arguments[0]), tiles_of(gives, result)};
    return {{"calls", names_of(calls_)},
            {"saturation", saturation},
            {"takes", tiles[0]},
            {"gives", tiles[1]},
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
    if (!quantity.is_colour()) return index == 0 ? "at.x" : amounts(name, quantity.units);
    const std::string place =
        index == 0 ? "at"
                   : fmt::format("at + vec2({}, 0.0)", slider("shift of " + name, -0.5, 0.5, 0.2));
    std::string colour = through(space_of(quantity).there, fmt::format("hx_card({})", place));
    if (!quantity.is_premultiplied) return colour;
    return fmt::format("vec4({}, 1.0) * {}", colour, slider("alpha", 0, 1, 0.75));
  }

  // The value as a colour on the screen, and its channels as greys.
  Json tiles_of(const Quantity& quantity, const std::string& value) {
    if (!quantity.is_colour()) {
      const std::string grey = fmt::format("vec3({})", value);
      return {
          {"labels", Json::array({quantity.text})}, {"colour", grey}, {"channels", "vec3(0.0)"}};
    }
    const Space& space = space_of(quantity);
    Json labels = Json::array({quantity.text});
    for (const catalog::Channel& channel : space.channels) labels.push_back(channel.name);
    const std::string channels = fmt::format("vec3({})", value);
    return {{"labels", labels},
            {"colour", through(space.back, channels)},
            {"channels",
             fmt::format("hx_share({}, {}, {})", channels, ends_text(space, &catalog::Channel::low),
                         ends_text(space, &catalog::Channel::high))}};
  }

  const catalog::Entry& function_;
  catalog::Entries calls_;
  Json sliders_ = Json::array();
};

}  // namespace

Json picture_data(const catalog::Entry& function) { return Painter(function).picture(); }

}  // namespace hexcone::page
