#include "pipeline/filter/parse.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

#include "base/error.hpp"
#include "base/text.hpp"
#include "pipeline/convert/css_colours.hpp"
#include "pipeline/css/reader.hpp"

namespace hexcone::filter {
namespace {

using css::Reader;
using css::Token;

float read_turns(Reader& reader, const std::string& subject) {
  const Token& token = reader.take();
  if (const std::optional<double> turns = turns_of(token))
    return static_cast<float>(std::fmod(*turns, 1));
  if (token.is_number_in("") && token.number == 0) return 0;
  reader.fail(token, fmt::format("{} needs an angle with a unit, such as 60deg or 0.25turn, not {}",
                                 subject, token.shown()));
}

float read_number(Reader& reader, const Parameter& parameter, const std::string& subject) {
  if (parameter.unit == catalog::Unit::Turns) return read_turns(reader, subject);
  const Token& token = reader.take();
  const bool is_kelvin = parameter.unit == catalog::Unit::Kelvin;
  if (!token.is_number_in("") && !token.is_number_in(is_kelvin ? "k" : "%")) {
    reader.fail(token, fmt::format("{} needs {}, not {}", subject,
                                   is_kelvin ? "a temperature, such as 4500K"
                                             : "a number or a percentage, such as 1.5 or 150%",
                                   token.shown()));
  }
  const double number = token.number / (token.unit == "%" ? 100 : 1);
  if (number < parameter.low || number > parameter.high) {
    reader.fail(token, fmt::format("{} needs an amount from {} to {}, not {}", subject,
                                   parameter.low, parameter.high, token.shown()));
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

glm::vec4 read_amount(Reader& reader, const Parameter& parameter, const std::string& subject) {
  if (parameter.colour_space) return read_layer(reader, *parameter.colour_space);
  glm::vec4 amount(read_number(reader, parameter, subject));
  const auto has_more = [&] { return reader.peek().kind == Token::Kind::Number; };
  if (!has_more()) return amount;
  for (int i = 1; i < parameter.width; ++i) {
    if (!has_more())
      reader.fail(reader.peek(), subject + " needs one number, or three with only spaces between");
    amount[i] = read_number(reader, parameter, subject);
  }
  return amount;
}

Step step_named(const Reader& reader, const Token& token) {
  const std::string name = with_dashes(token.text);
  if (known_steps().contains(name)) return known_steps().at(name);
  if (name == "blur" || name == "drop-shadow" || name == "url" || name == "opacity") {
    reader.fail(token, name + "() is not supported: only filters that recolour each pixel are");
  }
  if (name == "dither")
    reader.fail(token, "dither is not a step, since it must come last. Pass --dither to `apply`");
  for (const catalog::Space& space : catalog::Spaces::built_in().all()) {
    if (name == with_dashes(space.name) + "-adjust")
      reader.fail(token, with_dashes(space.name) +
                             " cannot be adjusted. Try oklch-adjust() or hsl-adjust()");
  }
  std::vector<std::string> names{"lut"};
  for (const auto& known : known_steps()) names.push_back(known.first);
  // So that lab-adjust finds lab-d50-adjust.
  const std::string stem = name.substr(0, name.rfind("-adjust"));
  std::string meant = nearest(stem, names);
  if (!meant.starts_with(stem)) meant = nearest(name, names);
  reader.fail(token, fmt::format("no filter is named {}{}", token.shown(),
                                 meant.empty() ? "" : "." + did_you_mean(meant)));
}

std::string what_it_takes(const std::string& form, const std::vector<Parameter>& parameters) {
  if (parameters.size() > 1)
    return fmt::format("{} takes up to {} amounts", form, parameters.size());
  if (parameters.empty()) return form + " takes no amount";
  if (parameters[0].colour_space)
    return form + " takes only a colour. Its alpha is the opacity, as in rgb(255 0 0 / 50%)";
  return form + " takes one amount";
}

// The numbers between a step's brackets, if there is nothing else.
struct TypedNumbers {
  explicit TypedNumbers(const Reader& reader) {
    for (std::size_t i = 0; reader.peek(i).text != ")"; ++i) {
      const Token& token = reader.peek(i);
      commas += token.text == "," ? 1 : 0;
      if (token.text == ",") continue;
      if (!token.is_number_in("") && !token.is_number_in("%")) {
        values.clear();
        return;
      }
      values.push_back(token.number / (token.unit == "%" ? 100 : 1));
    }
  }

  std::vector<double> values;
  int commas = 0;
};

// Amounts that are as likely to mean one thing as another. Each refusal shows how to write both.
void refuse_if_ambiguous(const Reader& reader, const Token& name, const Step& step) {
  const TypedNumbers typed(reader);
  const std::vector<double>& it = typed.values;
  if (has_like_channels(step) && it.size() == 1 && it[0] != 1) {
    reader.fail(name, fmt::format("write {0}({1:g}, {1:g}, {1:g}) to scale every channel, or "
                                  "{0}({1:g}, 1, 1) for {2} alone",
                                  name.text, it[0], step.space->channels[0].name));
  }
  const std::vector<Parameter> parameters = parameters_of(step);
  if (parameters.size() < 4 || parameters[0].width != 3) return;
  // A grade's slopes are near 1, and its offset is near 0.
  const bool has_small_second = it.size() > 1 && it[1] < 0.25;
  const bool is_ambiguous = typed.commas == 0
                                ? it.size() == 4 || (it.size() == 3 && has_small_second)
                                : it.size() == 3 && typed.commas == 2 && !has_small_second;
  if (!is_ambiguous) return;
  reader.fail(name, fmt::format("write {0}({1:g} {2:g} {3:g}, {4:g}) for the {6} of red, green and "
                                "blue, or {0}({1:g}, {2:g}, {3:g}, {5:g}) for the {6}, {7} and {8}",
                                name.text, it[0], it[1], it[2], it.size() == 4 ? it[3] : 0,
                                it.size() == 4 ? it[3] : 1, parameters[0].name, parameters[1].name,
                                parameters[2].name));
}

const catalog::Space& read_lut_space(const Reader& reader, const Token& token) try {
  const catalog::Space& space =
      catalog::parse_space(token.kind == Token::Kind::Text ? token.verbatim : token.text);
  catalog::require_continuous(space, "a LUT");
  return space;
} catch (const InputError& error) {
  reader.fail(token, error.what());
}

// lut(FILE), then perhaps the spaces that it takes and gives, and which way a strip's green runs.
Step read_lut_step(Reader& reader, const Token& name) {
  const Token& file = reader.take();
  if (file.kind != Token::Kind::Text || file.verbatim.empty())
    reader.fail(file, "lut() needs a file, as in lut(look.cube)");
  LutStep step{file.verbatim};
  while (!reader.take_if(")")) {
    if (reader.take_if(",")) continue;
    if (reader.at_end()) reader.fail(name, "lut( is never closed");
    const Token& word = reader.take();
    if (word.text == "green-up" || word.text == "green-down") {
      step.green = word.text == "green-up" ? lut::Layout::GreenUp : lut::Layout::GreenDown;
    } else if (step.to != nullptr || word.kind == Token::Kind::Symbol) {
      reader.fail(
          word,
          "lut() takes a file and two spaces. Quote a name that has a comma or a colon in it");
    } else {
      (step.from ? step.to : step.from) = &read_lut_space(reader, word);
    }
  }
  if (step.from != nullptr && step.to == nullptr) {
    reader.fail(
        name,
        fmt::format("write lut(FILE, {0}, srgb) if it gives sRGB, or lut(FILE, {0}, {0}) if it "
                    "gives what it takes",
                    with_dashes(step.from->name)));
  }
  step.lut = lut::read_lut(step.path, step.green);
  return {.lut = step};
}

Step read_step(Reader& reader) {
  const Token& name = reader.take();
  if (name.text == "lut" && reader.take_if("(")) return read_lut_step(reader, name);
  if (known_steps().contains(with_dashes(name.text)) && reader.peek().text != "(")
    reader.fail(name, fmt::format("{} is not a filter function without its brackets: write {}()",
                                  name.shown(), name.text));
  if (name.kind != Token::Kind::Word || !reader.take_if("("))
    reader.fail(name,
                name.shown() + " is not a filter function, such as sepia(50%) or lut(look.cube)");
  Step step = step_named(reader, name);
  refuse_if_ambiguous(reader, name, step);
  const std::vector<Parameter> parameters = parameters_of(step);
  std::vector<std::string> names(parameters.size());
  std::ranges::transform(parameters, names.begin(),
                         [](const Parameter& it) { return it.colour_space ? "colour" : it.name; });
  const std::string form = fmt::format("{}({})", name.text, fmt::join(names, ", "));

  std::size_t count = 0;
  while (!reader.take_if(")")) {
    if (reader.take_if(",")) continue;
    if (reader.at_end()) reader.fail(name, name.text + "( is never closed");
    if (count == parameters.size()) reader.fail(reader.peek(), what_it_takes(form, parameters));
    const std::string subject =
        names.size() > 1 ? fmt::format("in {}, {}", form, names[count]) : name.text + "()";
    step.amounts[count] = read_amount(reader, parameters[count], subject);
    ++count;
  }
  // No colour, and no share of one, is an obvious choice.
  if (count < parameters.size() && parameters[0].colour_space)
    reader.fail(name, fmt::format("{} needs its {}", form,
                                  count == 0 ? "colour, such as #ff8000" : "share, such as 25%"));
  return step;
}

}  // namespace

Chain parse_filter(std::string_view text) {
  Reader reader(text);
  if (reader.at_end())
    throw InputError("the filter is empty. Write one such as 'sepia(50%)', or 'none'.");
  if (reader.peek(1).kind == Token::Kind::End && reader.take_if("none")) return {};
  Chain chain;
  while (!reader.at_end()) {
    if (chain.size() == kMostSteps) throw InputError("a filter has at most {} steps", kMostSteps);
    chain.push_back(read_step(reader));
    if (files_of(chain).size() > kMostLuts)
      throw InputError("a filter has at most {} LUTs", kMostLuts);
  }
  return chain;
}

}  // namespace hexcone::filter
