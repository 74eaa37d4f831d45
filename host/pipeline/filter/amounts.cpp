#include "pipeline/filter/amounts.hpp"

#include <fmt/format.h>

#include <cmath>
#include <glm/common.hpp>

#include "pipeline/convert/css_colours.hpp"

namespace hexcone::filter {
namespace {

using catalog::Unit;
using css::Reader;
using css::Token;

float read_angle(Reader& reader, const Parameter& parameter, const std::string& subject) {
  const Token& token = reader.take();
  if (token.is_number_in("") && token.number == 0) return 0;
  const std::optional<double> turns = turns_of(token);
  if (!turns) {
    reader.fail(token,
                fmt::format("{} needs an angle with a unit, such as 60deg or 0.25turn, not {}",
                            subject, token.shown()));
  }
  if (parameter.unit == Unit::Arc && (*turns < 0 || *turns > 0.5))
    reader.fail(token,
                fmt::format("{} needs an angle from 0 to 180deg, not {}", subject, token.shown()));
  return static_cast<float>(std::fmod(*turns, 1));
}

// The suffix that a number may have, and how to ask for such a number.
std::pair<std::string_view, std::string_view> notation_of(Unit unit) {
  if (unit == Unit::Kelvin) return {"k", "a temperature, such as 4500K"};
  if (unit == Unit::Stops) return {"ev", "a number of stops, such as -1.5"};
  if (unit == Unit::Peak) return {"nits", "a number of cd/m2, such as 1000"};
  if (unit == Unit::Count) return {"", "a whole number, such as 4"};
  return {"%", "a number or a percentage, such as 1.5 or 150%"};
}

float read_component(Reader& reader, const Parameter& parameter, const std::string& subject) {
  if (is_angle(parameter.unit)) return read_angle(reader, parameter, subject);
  const Token& token = reader.take();
  const auto [suffix, wanted] = notation_of(parameter.unit);
  if ((!token.is_number_in("") && !token.is_number_in(suffix)) ||
      (parameter.unit == Unit::Count && token.number != std::floor(token.number)))
    reader.fail(token, fmt::format("{} needs {}, not {}", subject, wanted, token.shown()));
  const double number = token.number / (token.unit == "%" ? 100 : 1);
  if (number < parameter.low || number > parameter.high) {
    const bool may_be_a_code = (parameter.unit == Unit::Black || parameter.name == "white") &&
                               parameter.high == 1 && token.unit.empty() && number > 1 &&
                               number <= 255;
    reader.fail(
        token, fmt::format("{} needs an amount from {} to {}, not {}{}", subject, parameter.low,
                           parameter.high, token.shown(),
                           may_be_a_code
                               ? fmt::format(". For that code of 255, write {:.3g}%", number / 2.55)
                               : ""));
  }
  return static_cast<float>(number);
}

glm::vec4 read_layer(Reader& reader, const catalog::Space& space) {
  const Token& start = reader.peek();
  const css::Colour typed = css::read_colour(reader);
  const convert::Colour colour = convert::from_css(typed);
  const convert::ConvertedColour conversion = convert::convert(colour, space);
  if (!conversion.is_finite()) reader.fail(start, "this colour is too large to work with");
  if (!convert::is_in_gamut(colour, space)) {
    reader.fail(start, "this colour is outside sRGB, which the picture is in. Clipped, it is " +
                           convert::as_hex(colour, typed.alpha));
  }
  return {glm::clamp(glm::vec3(conversion.result.channels), 0.0F, 1.0F), typed.alpha.value_or(1)};
}

}  // namespace

glm::vec4 read_amount(Reader& reader, const Parameter& parameter, const std::string& subject) {
  if (parameter.colour_space) return read_layer(reader, *parameter.colour_space);
  glm::vec4 amount(read_component(reader, parameter, subject));
  const auto has_more = [&] { return reader.peek().kind == Token::Kind::Number; };
  if (!has_more()) return amount;
  for (int i = 1; i < parameter.width; ++i) {
    if (!has_more())
      reader.fail(reader.peek(), subject + " needs one number, or three with only spaces between");
    amount[i] = read_component(reader, parameter, subject);
  }
  return amount;
}

}  // namespace hexcone::filter
