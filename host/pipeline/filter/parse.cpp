#include "pipeline/filter/parse.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "library/catalog/search.hpp"
#include "pipeline/filter/amounts.hpp"
#include "pipeline/filter/text.hpp"

namespace hexcone::filter {
namespace {

using css::Reader;
using css::Token;

Step step_named(const Reader& reader, const Token& token) {
  const std::string name = with_dashes(token.text);
  if (known_steps().contains(name)) return known_steps().at(name);
  if (name == "blur" || name == "drop-shadow" || name == "url") {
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
  // Another program's name for a step may be in its description.
  for (const auto& [known, step] : known_steps()) {
    if (meant.empty() && step.function != nullptr && name.size() > 3 &&
        matches(*step.function, split(name, "-")))
      meant = known;
  }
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
  if (parameters.size() < 3 || parameters[0].width != 3 || parameters[0].colour_space) return;
  // A grade's slopes are near 1, and its offset is near 0.
  const bool has_small_second = it.size() > 1 && it[1] < 0.25;
  if (parameters[0].unit == catalog::Unit::Offset) {
    // Here the first are near 0, and the next is near 1.
    if (typed.commas != 0 || it.size() != 3 || has_small_second) return;
    reader.fail(name, fmt::format("write {0}({1:g} {2:g} {3:g}, 1) for the {4} of red, green and "
                                  "blue, or {0}({1:g}, {2:g}, {3:g}) for the {4}, {5} and {6}",
                                  name.text, it[0], it[1], it[2], parameters[0].name,
                                  parameters[1].name, parameters[2].name));
  }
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

// Of a colour that is a setting, and no layer.
void check_colour(const Reader& reader, const Token& start, glm::vec4 colour,
                  const Parameter& parameter) {
  if (start.is_number_in(""))
    reader.fail(
        start,
        fmt::format("a colour is needed here, not {}. Write one as #ff8000 or rgb(255 128 0)",
                    start.shown()));
  if (colour.a != 1)
    reader.fail(start, "this colour's alpha would mean nothing here. Leave it out");
  const auto [low, high] = std::minmax({colour.r, colour.g, colour.b});
  if (parameter.name == "key" && high - low < 0.05F) {
    reader.fail(start,
                "a key must have a hue. To make a grey, black or white clear, write "
                "'mask-distance(COLOUR) opacity(0)'");
  }
}

// From after its opening bracket.
Step read_named_step(Reader& reader, const Token& name) {
  Step step = step_named(reader, name);
  refuse_if_ambiguous(reader, name, step);
  const std::vector<Parameter> parameters = parameters_of(step);
  std::vector<std::string> names(parameters.size());
  std::ranges::transform(parameters, names.begin(), [&](const Parameter& it) {
    return it.colour_space && has_opacity(step) ? "colour" : it.name;
  });
  const std::string form = fmt::format("{}({})", name.text, fmt::join(names, ", "));

  std::size_t count = 0;
  while (!reader.take_if(")")) {
    if (reader.take_if(",")) continue;
    if (reader.at_end()) reader.fail(name, name.text + "( is never closed");
    if (count == parameters.size()) reader.fail(reader.peek(), what_it_takes(form, parameters));
    const std::string subject =
        names.size() > 1 ? fmt::format("in {}, {}", form, names[count]) : name.text + "()";
    const Token& start = reader.peek();
    step.amounts[count] = read_amount(reader, parameters[count], subject);
    if (parameters[count].colour_space && !has_opacity(step))
      check_colour(reader, start, step.amounts[count], parameters[count]);
    ++count;
  }
  for (; count < parameters.size(); ++count) {
    if (parameters[count].if_omitted) continue;
    reader.fail(name,
                fmt::format("{} needs its {}", form,
                            parameters[count].colour_space ? names[count] + ", such as #ff8000"
                                                           : "share, such as 25%"));
  }
  return step;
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
  return read_named_step(reader, name);
}

// Each of these would otherwise do nothing, or not what it seems to.
void check_masks(const Chain& chain) {
  const Step* mask = nullptr;
  bool has_steps = false;
  const auto close = [&] {
    if (mask != nullptr && !has_steps)
      throw InputError(
          "{0} limits the steps after it, and there are none before the next mask or the end. "
          "Write one, as in '{0} exposure(-1)'.",
          filter_text({*mask}));
    mask = nullptr;
    has_steps = false;
  };
  for (const Step& step : chain) {
    const bool is_about_a_mask =
        step.keyword == Keyword::MaskInvert || step.keyword == Keyword::MaskEnd;
    if (is_about_a_mask && mask == nullptr)
      throw InputError("{}() needs a mask before it, such as mask-hue(120deg).", name_of(step));
    if (brings_into_srgb(step) && mask != nullptr)
      throw InputError(
          "{}() is for the whole picture, so {}() cannot limit it. Put mask-end() before it.",
          name_of(step), name_of(*mask));
    if (is_mask(step) || step.keyword == Keyword::MaskEnd) {
      close();
      if (is_mask(step)) mask = &step;
    } else {
      has_steps = step.keyword != Keyword::MaskInvert;
    }
  }
  close();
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
  check_masks(chain);
  return chain;
}

}  // namespace hexcone::filter
