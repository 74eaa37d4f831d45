#include "pipeline/css/colour.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/text.hpp"
#include "pipeline/css/names.hpp"

namespace hexcone::css {
namespace {

constexpr std::string_view kHexDigits = "0123456789abcdef";
constexpr Component kAlpha{.name = "alpha", .low = 0, .high = 1};

std::string_view hex_digits(const Token& token) {
  return std::string_view(token.text).substr(token.text.starts_with('#') ? 1 : 0);
}

Colour from_bytes(std::uint32_t rgb) {
  return {.notation = notations().data(),
          .channels = glm::dvec3(rgb >> 16, (rgb >> 8) & 255, rgb & 255) / 255.0};
}

Colour from_hex(std::string_view digits) {
  std::string pairs;
  for (const char digit : digits) pairs.append(digits.size() <= 4 ? 2 : 1, digit);
  Colour colour =
      from_bytes(static_cast<std::uint32_t>(std::stoul(pairs.substr(0, 6), nullptr, 16)));
  if (pairs.size() == 8) colour.alpha = std::stoi(pairs.substr(6), nullptr, 16) / 255.0;
  return colour;
}

Colour from_name(const Reader& reader, const Token& name) {
  if (name.text == "transparent") return from_hex("0000");
  if (name.text == "currentcolor")
    reader.fail(name, "currentcolor depends on a page. Give the colour itself");
  std::vector<std::string> names;
  names.reserve(kNamedColours.size());
  for (const NamedColour& colour : kNamedColours) names.emplace_back(colour.name);
  return from_bytes(kNamedColours.at(reader.choose(name, "colour", names)).rgb);
}

void refuse_if_computed(const Reader& reader, const Token& token) {
  if (token.text == "from")
    reader.fail(token, "relative colours are not supported. Give the colour that it works out to");
  for (const std::string_view word : {"calc", "var", "color-mix", "light-dark"}) {
    if (token.text == word)
      reader.fail(token, token.shown() + " is not supported. Give the colour that it works out to");
  }
}

double read_component(Reader& reader, const Component& component, Colour& colour) {
  const Token& token = reader.take();
  if (token.text == "none") return 0;
  refuse_if_computed(reader, token);
  std::optional<double> value;
  if (token.is_number_in("")) {
    value = token.number / component.number;
  } else if (component.is_hue()) {
    value = turns_of(token);
  } else if (token.is_number_in("%")) {
    value = token.number / 100 * component.percent;
  }
  if (!value) {
    reader.fail(token,
                fmt::format("{} needs a number or {}, but found {}", component.name,
                            component.is_hue() ? "an angle" : "a percentage", token.shown()));
  }
  if (component.is_hue()) return *value - std::floor(*value);
  const double clamped = std::clamp(*value, component.low, component.high);
  if (clamped != *value) {
    colour.notes.push_back(fmt::format(
        "{} {} counts as {:g}{}, as in a browser", component.name, excerpt(token.text),
        token.unit == "%" ? 100 * clamped / component.percent : clamped * component.number,
        token.unit));
  }
  return clamped;
}

const Notation& notation_named(const Reader& reader, const Token& name, bool is_in_color) {
  std::vector<const Notation*> choices;
  std::vector<std::string> names;
  for (const Notation& notation : notations()) {
    if (notation.is_in_color != is_in_color) continue;
    choices.push_back(&notation);
    names.emplace_back(notation.name);
  }
  // Only to be suggested, since color() never gets here.
  if (!is_in_color) names.emplace_back("color");
  return *choices.at(
      reader.choose(name, is_in_color ? "space of color()" : "colour function of CSS", names));
}

Colour read_function(Reader& reader, const Token& name) {
  refuse_if_computed(reader, name);
  const bool is_in_color = name.text == "color";
  refuse_if_computed(reader, reader.peek());
  Colour colour{&notation_named(reader, is_in_color ? reader.take() : name, is_in_color)};
  int channel = 0;
  for (const Component& component : colour.notation->components) {
    if (channel != 0 || is_in_color) reader.take_if(",");
    colour.channels[channel++] = read_component(reader, component, colour);
  }
  if (reader.take_if("/") || reader.take_if(",") || reader.peek().kind == Token::Kind::Number)
    colour.alpha = read_component(reader, kAlpha, colour);
  if (!reader.take_if(")"))
    reader.fail(reader.peek(),
                fmt::format("{}( needs a ')', but found {}", name.text, reader.peek().shown()));
  return colour;
}

}  // namespace

bool is_hex_colour(const Token& token) {
  const std::string_view digits = hex_digits(token);
  const std::size_t size = digits.size();
  return (size == 3 || size == 4 || size == 6 || size == 8) &&
         digits.find_first_not_of(kHexDigits) == std::string_view::npos;
}

Colour read_colour(Reader& reader) {
  const Token& first = reader.take();
  if (is_hex_colour(first)) {
    Colour colour = from_hex(hex_digits(first));
    if (first.is_number_in(""))
      colour.notes.push_back(fmt::format("{0} was read as #{0}", first.text));
    return colour;
  }
  if (first.text.starts_with('#')) {
    const std::string_view digits = hex_digits(first);
    const std::size_t wrong = digits.find_first_not_of(kHexDigits);
    if (wrong != std::string_view::npos)
      reader.fail({.offset = first.offset + 1 + wrong},
                  first.shown() + " is not a colour, since this is no hex digit");
    reader.fail(first,
                fmt::format("{} is not a colour: it has {} hex digits, and needs 3, 4, 6 or 8",
                            first.shown(), digits.size()));
  }
  const bool is_word =
      first.kind == Token::Kind::Word && first.text[0] >= 'a' && first.text[0] <= 'z';
  const bool is_meant_as_hex =
      std::ranges::any_of(first.text, is_digit) && reader.peek().text != "(";
  if (!is_word || is_meant_as_hex) {
    reader.fail(first, first.shown() +
                           " is not a colour. Write a name, 3, 4, 6 or 8 hex digits, or a function "
                           "such as rgb(255 128 0)");
  }
  return reader.take_if("(") ? read_function(reader, first) : from_name(reader, first);
}

Colour parse_colour(std::string_view text) {
  Reader reader(text);
  if (reader.at_end())
    throw InputError(
        "there is no colour. Quote a colour, '#ff8000': a shell drops what follows a #.");
  Colour colour = read_colour(reader);
  if (!reader.at_end())
    reader.fail(reader.peek(), "the colour has ended before " + reader.peek().shown());
  return colour;
}

std::optional<std::string> write_colour(const Colour& colour) {
  const Notation& notation = *colour.notation;
  std::string text =
      fmt::format(fmt::runtime(notation.is_in_color ? "color({} " : "{}("), notation.name);
  int channel = 0;
  for (const Component& component : notation.components) {
    const double value = colour.channels[channel];
    const double clamped = std::clamp(value, component.low, component.high);
    // Less than shows in six digits.
    if (std::abs(value - clamped) > 5e-7 * component.percent) return std::nullopt;
    text += fmt::format("{}{:.6g}{}", channel++ == 0 ? "" : " ", clamped * component.number,
                        component.number == 100 ? "%" : "");
  }
  return text + (colour.alpha.value_or(1) == 1 ? ")" : fmt::format(" / {:.6g})", *colour.alpha));
}

}  // namespace hexcone::css
