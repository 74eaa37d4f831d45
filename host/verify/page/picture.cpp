#include "verify/page/picture.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/text.hpp"
#include "library/catalog/spaces.hpp"
#include "verify/page/labels.hpp"
#include "verify/page/sliders.hpp"

namespace hexcone::page {
namespace {

using catalog::Alpha;
using catalog::FunctionKind;
using catalog::Quantity;
using catalog::Space;
using catalog::Unit;

const Space& space_of(const Quantity& quantity) { return catalog::Spaces::built_in().of(quantity); }

Json picture_tile(const std::string& label, const std::string& colour) {
  return {{"label", label}, {"colour", colour}};
}

Json picture_row(const std::string& value, const Json& tiles, const Json& small) {
  return {{"value", value}, {"tiles", tiles}, {"small", small}};
}

std::string grey_of(std::size_t component, Span span) {
  return fmt::format("hx_grey(value[{}], {}, {})", component, float_literal(span.low),
                     float_literal(span.high));
}

// Writes the shader's expressions, and keeps the functions and sliders that they use.
class Painter {
 public:
  explicit Painter(const catalog::Entry& function)
      : function_(function), meaning_(function.meaning()), calls_{&function} {}

  Json picture() {
    std::vector<std::string> arguments;
    for (std::size_t i = 0; i < meaning_.takes.size(); ++i) arguments.push_back(argument(i));
    const Json above = takes_row(arguments);
    const Json below =
        gives_row(fmt::format("{}({})", function_.name(), fmt::join(arguments, ", ")));
    return {{"calls", names_of(calls_)},
            {"note", note_},
            {"takes", above},
            {"gives", below},
            {"sliders", sliders_.data()}};
  }

 private:
  std::string through(const catalog::Entries& calls, const std::string& value) {
    calls_.insert(calls_.end(), calls.begin(), calls.end());
    return nested_calls(calls, value);
  }

  // Two layers or two ends, where an edit's further colours are its settings.
  bool takes_pictures() const {
    return meaning_.takes.size() > 1 && meaning_.takes[1].is_colour() &&
           meaning_.kind != FunctionKind::Edit && meaning_.kind != FunctionKind::ColourMap &&
           meaning_.gives.units != std::vector{Unit::Mask};
  }

  // Of the first argument, which has no negative part worth showing.
  Span swept_span(std::size_t component) const {
    const Span span = span_of(function_, 0, component);
    return {std::max(span.low, 0.0), span.high};
  }

  // What stands in for the card where the first argument is no colour.
  std::string sweep() {
    const Span span = swept_span(0);
    const bool is_single = meaning_.takes[0].units.size() == 1;
    if (is_single) {
      note_ = fmt::format("The first argument runs from {} on the left to {} on the right.",
                          span.low, span.high);
    }
    return fmt::format("({} + {} * {})", float_literal(span.low),
                       float_literal(span.high - span.low),
                       is_single ? "at.x" : "vec3(at.y, at.x, 1.0 - at.x)");
  }

  // One of the cards of web/picture.frag, in this space.
  std::string card(const Space& space, const std::string& place) {
    const auto from = [&](std::string_view own, const std::string& colour) {
      return through(functions_between(catalog::Spaces::built_in().named(own), space), colour);
    };
    if (meaning_.kind == FunctionKind::GamutMap) {
      note_ = "The card is more vivid than the gamut. The top row shows it simply clipped.";
      return from("oklab", fmt::format("hx_vivid_card({}, {})", place,
                                       sliders_.add("chroma of the card", {0, 0.4}, 0.25)));
    }
    if (saturation_.empty()) saturation_ = sliders_.add("saturation of the card", {0, 1}, 1);
    if (meaning_.kind != FunctionKind::ToneMap)
      return from("srgb", fmt::format("hx_card({}, {})", place, saturation_));
    note_ = "The card is brighter than white. The top row shows it simply clipped.";
    return from("linear", fmt::format("hx_bright_card({}, {}, {})", place, saturation_,
                                      sliders_.add("stops above white", {0, 8}, 4)));
  }

  std::string argument(std::size_t index) {
    const Quantity& quantity = meaning_.takes[index];
    if (quantity.is_prepared()) {
      const catalog::Entry& first = catalog::Catalog::built_in().function(meaning_.prepared_by);
      return through({&first}, sliders_.add_amounts(first, 0));
    }
    if (!quantity.is_colour()) return index == 0 ? sweep() : sliders_.add_amounts(function_, index);
    if (index != 0 && !takes_pictures())
      return through(space_of(quantity).there, sliders_.add_colour(function_, index));
    const std::string name = takes_pictures() ? argument_labels(function_, index)[0] : "card";
    const std::string place =
        index == 0 ? "at"
                   : fmt::format("at + vec2({}, 0.0)",
                                 sliders_.add("slide the " + name + " sideways", {-1, 1}, 0.2));
    std::string colour = card(space_of(quantity), place);
    if (!quantity.has_alpha()) return colour;
    const std::string alpha = sliders_.add("alpha of the " + name, {0, 1}, 0.75);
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

  // Three greys as red, green and blue: the numbers themselves, and not what they mean.
  static std::string as_rgb(const Json& tiles, std::size_t first) {
    const auto grey = [&](std::size_t i) {
      return tiles[std::min(first + i, tiles.size() - 1)]["colour"].get<std::string>();
    };
    return fmt::format("vec3({}.r, {}.r, {}.r)", grey(0), grey(1), grey(2));
  }

  // Each component as a grey, but a hue also as its colour.
  Json numbers_row(const Quantity& quantity, const std::string& value,
                   const std::vector<std::string>& labels, const std::vector<Span>& spans) {
    Json tiles = Json::array();
    if (quantity.units == std::vector{Unit::Turns}) {
      const std::string hue =
          through({&catalog::Catalog::built_in().function("hue_to_rgb")}, "value.x");
      tiles = {picture_tile(labels[0], hue), picture_tile("as a number", grey_of(0, spans[0]))};
      return picture_row(value, tiles, hue);
    }
    for (std::size_t i = 0; i < labels.size(); ++i) {
      // The range of what is prepared is not known, so any is squeezed in. Mid-grey is 0.
      tiles.push_back(picture_tile(
          labels[i], quantity.is_prepared() ? fmt::format("hx_grey(tanh(value[{}]), -1.0, 1.0)", i)
                                            : grey_of(i, spans[i])));
    }
    return picture_row(value, tiles, as_rgb(tiles, 0));
  }

  // The value as a colour, and then its channels as greys.
  Json colour_row(const Quantity& quantity, const std::string& value) {
    const bool has_four = catalog::Spaces::built_in().width_of(quantity) == 4;
    const std::string colour = shown(quantity, has_four ? "value" : "value.rgb");
    Json tiles = Json::array({picture_tile(quantity.space, colour)});
    for (const catalog::Channel& it : space_of(quantity).channels)
      tiles.push_back(picture_tile(it.name, grey_of(tiles.size() - 1, {it.low, it.high})));
    if (quantity.has_alpha()) tiles.push_back(picture_tile("alpha", grey_of(3, {0, 1})));
    // A conversion keeps the colour, so only its numbers tell it from any other.
    const bool is_conversion =
        meaning_.kind == FunctionKind::Conversion && meaning_.takes[0].is_colour();
    return picture_row(value, tiles, is_conversion ? as_rgb(tiles, 1) : colour);
  }

  Json takes_row(const std::vector<std::string>& arguments) {
    const Quantity& first = meaning_.takes[0];
    if (!first.is_colour()) {
      std::vector<Span> spans;
      for (std::size_t i = 0; i < first.units.size(); ++i) spans.push_back(swept_span(i));
      return numbers_row(first, arguments[0], argument_labels(function_, 0), spans);
    }
    if (!takes_pictures()) return colour_row(first, arguments[0]);
    Json tiles = Json::array();
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (!meaning_.takes[i].is_colour()) continue;
      tiles.push_back(
          picture_tile(argument_labels(function_, i)[0], shown(meaning_.takes[i], arguments[i])));
    }
    return picture_row("0.0", tiles, tiles[0]["colour"]);
  }

  Json gives_row(const std::string& result) {
    const Quantity& gives = meaning_.gives;
    if (meaning_.kind == FunctionKind::InverseToneMap) {
      note_ = "The result is brighter than white, so the bottom row shows it dimmed.";
      return colour_row(gives, fmt::format("{} * exp2(-{})", result,
                                           sliders_.add("stops of dimming", {0, 10}, 2)));
    }
    if (gives.is_colour()) return colour_row(gives, result);
    std::vector<Span> spans;
    for (const Unit unit : gives.units) {
      const double scale = unit == Unit::Difference ? space_of(meaning_.takes[0]).scale : 1;
      spans.push_back({0, facts_of(unit).high * scale});
    }
    if (meaning_.kind == FunctionKind::Measure)
      note_ = fmt::format("In the result, black is 0 and white is {:g}.", spans[0].high);
    return numbers_row(gives, result, result_labels(function_), spans);
  }

  const catalog::Entry& function_;
  const catalog::Meaning& meaning_;
  catalog::Entries calls_;
  Sliders sliders_;
  std::string saturation_;
  std::string note_;
};

}  // namespace

Json picture_data(const catalog::Entry& function) { return Painter(function).picture(); }

}  // namespace hexcone::page
