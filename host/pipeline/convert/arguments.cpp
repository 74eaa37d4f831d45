#include "pipeline/convert/arguments.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <limits>

#include "base/error.hpp"
#include "base/text.hpp"
#include "library/pairings/pairings.hpp"
#include "pipeline/convert/css_colours.hpp"

namespace hexcone::convert {
namespace {

using catalog::Quantity;

// A number, or a colour that starts at this token.
struct Item {
  css::Token token;
  std::optional<css::Colour> colour{};
};

struct Wanted {
  std::vector<Quantity> takes;
  std::string_view subject;
  catalog::Levels levels{};
  const catalog::Entry* function = nullptr;
};

const catalog::Space& space_in(const Quantity& colour) {
  return colour.space == catalog::kAnyRgb ? catalog::srgb() : catalog::parse_space(colour.space);
}

int width_of(const Quantity& quantity) {
  if (!quantity.is_colour()) return static_cast<int>(quantity.units.size());
  return static_cast<int>(space_in(quantity).channels.size()) + (quantity.has_alpha() ? 1 : 0);
}

bool is_angle(const Quantity& quantity, int component) {
  if (quantity.is_colour()) return space_in(quantity).hue_channel() == component;
  return is_angle(quantity.units.at(static_cast<std::size_t>(component)));
}

bool is_signal(const catalog::Space& space) {
  return space.is_rgb() ? !space.rgb.curve.is_linear() : space.model == catalog::Model::YCbCr;
}

// As CSS has it, for a space that CSS has.
double of_percentage(const Quantity& quantity, int component, double percent) {
  const double share = percent / 100;
  if (!quantity.is_colour() || component == 3) return share;
  const catalog::Space& space = space_in(quantity);
  const auto index = static_cast<std::size_t>(component);
  if (space.is_codes)
    return std::lerp(space.channels[index].low, space.channels[index].high, share);
  const auto notation = std::ranges::find(css::notations(), space.name, &css::Notation::space);
  return share * (notation == css::notations().end() ? space.scale
                                                     : notation->components.at(index).percent);
}

// What a vector is wrapped in when it is copied from code, and what parts a report's arguments.
bool is_punctuation(const css::Token& token) {
  return std::ranges::count(split(", ; ( ) [ ] vec3 vec4 vec3f vec4f float3 float4", " "),
                            token.text) != 0;
}

// Those that the function makes this colour of. It only scales and shifts each channel.
catalog::Value samples_for(const catalog::Entry& function, catalog::Value colour) {
  const pairings::Reference& reference = pairings::reference_of(function);
  const glm::dvec3 of_0 = reference.evaluate({catalog::Value(0)});
  const glm::dvec3 of_1 = reference.evaluate({catalog::Value(1)});
  return {(glm::dvec3(colour) - of_0) / (of_1 - of_0), 0};
}

class ArgumentReader {
 public:
  ArgumentReader(std::string_view text, bool digits_are_hex, const Wanted& wanted)
      : reader_(text), wanted_(wanted) {
    while (!reader_.at_end()) {
      const css::Token& token = reader_.peek();
      const bool is_hex = css::is_hex_colour(token) && (digits_are_hex || !token.is_number_in(""));
      if (is_punctuation(token)) {
        reader_.take();
      } else if (token.kind == css::Token::Kind::Number && !is_hex) {
        items_.push_back({reader_.take()});
      } else if (token.text.ends_with("nan") || token.text.ends_with("inf")) {
        refuse_number(token);
      } else {
        items_.push_back({token, css::read_colour(reader_)});
      }
    }
  }

  // None if there are too many or too few.
  std::optional<ParsedArguments> read(const std::vector<Quantity>& takes) {
    for (std::size_t i = 0; i < takes.size(); ++i) {
      const bool is_colour = next_ < items_.size() && items_[next_].colour;
      const std::optional<catalog::Value> value =
          is_colour ? take_colour(takes[i], i + 1) : take_numbers(takes[i]);
      if (!value) return std::nullopt;
      typed_.values.at(i) = *value;
    }
    return next_ == items_.size() ? std::optional(typed_) : std::nullopt;
  }

  std::size_t colour_count() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(items_, [](const Item& it) { return it.colour.has_value(); }));
  }

  // A colour counts as three.
  std::size_t number_count() const { return items_.size() + 2 * colour_count(); }

 private:
  [[noreturn]] void refuse_number(const css::Token& token) const {
    reader_.fail(token, token.shown() + " is not a number that fp32 holds");
  }

  int numbers_ahead() const {
    std::size_t end = next_;
    while (end < items_.size() && !items_[end].colour) ++end;
    return static_cast<int>(end - next_);
  }

  double take_number(const Quantity& quantity, int component) {
    const css::Token& token = items_[next_++].token;
    if (std::abs(token.number) > std::numeric_limits<float>::max()) refuse_number(token);
    const bool wants_angle = is_angle(quantity, component);
    if (token.unit == "%") return of_percentage(quantity, component, token.number);
    if (token.unit.empty() || token.unit == "f" ||
        (token.unit == "k" && quantity.text == "kelvin")) {
      if (wants_angle && std::abs(token.number) >= 2) {
        typed_.slips.push_back(
            fmt::format("hue is in turns, and {0} is many of them. Write {0}deg, or else {0}turn",
                        token.number));
      }
      return token.number;
    }
    const std::optional<double> turns = css::turns_of(token);
    if (!turns) reader_.fail(token, token.shown() + " is not a number, a percentage or an angle");
    if (!wants_angle) reader_.fail(token, token.shown() + " is an angle, but this is no hue");
    return *turns;
  }

  std::optional<catalog::Value> take_numbers(const Quantity& quantity) {
    if (numbers_ahead() < width_of(quantity)) return std::nullopt;
    const bool is_plain = items_[next_].token.unit != "%";
    catalog::Value value(0);
    for (int i = 0; i < width_of(quantity); ++i) value[i] = take_number(quantity, i);
    const double largest = std::max({value.r, value.g, value.b});
    const bool are_bytes = glm::floor(glm::abs(value)) == value && largest > 16 && largest <= 255;
    if (is_plain && are_bytes && quantity.is_colour() && space_in(quantity).name == "srgb") {
      typed_.slips.push_back(fmt::format(
          "white is 1 here. Write 'rgb({} {} {})' if it is 255 to you, or else {:g}% {:g}% {:g}%",
          value.r, value.g, value.b, 100 * value.r, 100 * value.g, 100 * value.b));
    } else if (is_plain && largest > 16 && wanted_.function == nullptr && quantity.is_colour() &&
               is_signal(space_in(quantity)) && space_in(quantity).name != "srgb") {
      typed_.slips.push_back(fmt::format(
          "a signal in {} is from 0 to 1, so divide its codes by the largest, such as 255{}",
          with_dashes(quantity.space),
          space_in(quantity).is_rgb() ? " or 1023"
                                      : ". In limited range, divide 10-bit codes by 1020"));
    }
    return value;
  }

  std::optional<catalog::Value> take_colour(const Quantity& quantity, std::size_t position) {
    const catalog::Entry* function = wanted_.function;
    if (function != nullptr && quantity.text == "samples") {
      const std::optional<catalog::Value> colour = take_colour(function->meaning().gives, position);
      typed_.notes.emplace_back("the input is the samples that a texture of that colour gives");
      return samples_for(*function, colour.value());
    }
    if (!quantity.is_colour()) return std::nullopt;
    const Item& item = items_[next_++];
    Colour colour = from_css(*item.colour);
    colour.levels = wanted_.levels;
    const catalog::Space& space = space_in(quantity);
    const ConvertedColour conversion = convert(colour, space);
    if (!conversion.is_finite()) reader_.fail(item.token, "this colour is too large for fp32");
    std::vector<std::string>& notes = typed_.notes;
    notes.insert(notes.end(), item.colour->notes.begin(), item.colour->notes.end());
    const std::string subject =
        colour_count() > 1 ? fmt::format("argument {}", position) : "the colour";
    if (&space != colour.space) {
      notes.push_back(fmt::format(
          "{} was {} from {} to {}", subject,
          colour.space->name == "srgb" && space.name == "linear" ? "decoded" : "converted",
          with_dashes(colour.space->name), with_dashes(space.name)));
    }
    if (const std::optional<std::string> note = gamut_note(colour, conversion.result))
      notes.push_back(*note);
    std::optional<double> alpha = item.colour->alpha;
    if (!quantity.has_alpha()) {
      if (alpha.value_or(1) != 1) notes.emplace_back("the colour's alpha is not used");
      return conversion.result.channels;
    }
    if (!alpha && numbers_ahead() % 4 == 1) alpha = take_number(quantity, 3);
    const glm::dvec3 channels(conversion.result.channels);
    if (quantity.alpha == catalog::Alpha::Straight)
      return catalog::Value(channels, alpha.value_or(1));
    if (alpha.value_or(1) != 1) notes.emplace_back("the colour was multiplied by its alpha");
    return catalog::Value(channels, 1) * alpha.value_or(1);
  }

  css::Reader reader_;
  const Wanted& wanted_;
  std::vector<Item> items_;
  std::size_t next_ = 0;
  ParsedArguments typed_;
};

ParsedArguments read_typed(std::string_view text, const Wanted& wanted) {
  const std::vector<Quantity>& takes = wanted.takes;
  const std::string_view subject = wanted.subject;
  ArgumentReader as_numbers(text, false, wanted);
  if (const std::optional<ParsedArguments> typed = as_numbers.read(takes)) return *typed;
  // 808080 is a number, unless only a colour would do.
  if (const std::optional<ParsedArguments> typed = ArgumentReader(text, true, wanted).read(takes))
    return *typed;

  std::size_t needed = 0;
  std::vector<std::string> kinds;
  for (const Quantity& quantity : takes) {
    needed += static_cast<std::size_t>(width_of(quantity));
    kinds.push_back(quantity.text);
  }
  const std::size_t given = as_numbers.number_count();
  if (as_numbers.colour_count() != 0) {
    throw InputError("{} takes these, in this order: {}. {}", subject, fmt::join(kinds, ", "),
                     given < needed ? "Some are missing." : "A colour stands for three numbers.");
  }
  throw InputError(
      "{} takes {} number{}, but got {}.{}", subject, needed, needed == 1 ? "" : "s", given,
      given + 3 <= needed ? " Quote a colour, '#ff8000': a shell drops what follows a #." : "");
}

}  // namespace

ParsedArguments read_arguments(std::string_view text, const std::vector<Quantity>& takes,
                               std::string_view subject) {
  return read_typed(text, {takes, subject});
}

ParsedArguments read_arguments(std::string_view text, const catalog::Entry& function,
                               std::string_view subject, const catalog::Levels& levels) {
  return read_typed(text, {function.meaning().takes, subject, levels, &function});
}

InputColour read_input_colour(const std::string& text, const std::string& from,
                              const catalog::Levels& levels) {
  const css::Reader reader(text);
  if (!from.empty()) {
    const catalog::Space& space = catalog::parse_space(from);
    const ParsedArguments typed =
        read_typed(text, {{{space.name, space.name}}, "--from " + with_dashes(space.name), levels});
    if (!typed.slips.empty()) throw InputError("{}.", typed.slips[0]);
    return {.colour = {&space, typed.values[0], levels}, .notes = typed.notes};
  }
  if (reader.peek().is_number_in("") && reader.peek(2).kind != css::Token::Kind::End) {
    throw InputError(
        "plain numbers need their space: add --from srgb for 0 to 1, --from srgb8 for 0 to 255, or "
        "any other.");
  }
  const css::Colour colour = css::parse_colour(text);
  InputColour given{from_css(colour), colour.alpha, colour.notes};
  given.colour.levels = levels;
  return given;
}

ConvertedColour converted(const InputColour& given, const catalog::Space& space) {
  ConvertedColour conversion = convert(given.colour, space);
  if (conversion.seems_in_another_unit)
    throw InputError(
        "these numbers are far beyond {}, and may be percentages or bytes. Write a half as 0.5 or "
        "50%.",
        with_dashes(given.colour.space->name));
  if (!conversion.is_finite())
    throw InputError("as {}, this colour is too large for fp32", with_dashes(space.name));
  return conversion;
}

}  // namespace hexcone::convert
