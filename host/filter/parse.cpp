#include "filter/parse.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "css/reader.hpp"
#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::filter {
namespace {

using css::Reader;
using css::Token;

// Beyond this, rounding would colour the greys.
constexpr double kLargestAmount = 10000;

bool takes_angle(const catalog::Entry& filter) {
  return filter.meaning().takes.at(1).units.at(0) == catalog::Unit::Turns;
}

// Every step by its name in a filter, with the amounts that it has if none is given.
const std::map<std::string, Step>& known_steps() {
  static const std::map<std::string, Step> steps = [] {
    std::map<std::string, Step> all;
    for (const catalog::Entry* entry : catalog::Catalog::built_in().functions()) {
      const catalog::Meaning& meaning = entry->meaning();
      if (!meaning.css.empty())
        all[meaning.css] = {entry, nullptr, glm::vec3(takes_angle(*entry) ? 0 : 1)};
    }
    for (const catalog::Space* space : catalog::Spaces::built_in().continuous()) {
      all[with_dashes(space->name) + "-adjust"] = no_adjustment(*space);
    }
    return all;
  }();
  return steps;
}

float read_turns(Reader& reader, const std::string& subject) {
  const Token& token = reader.take();
  if (const std::optional<double> turns = turns_of(token))
    return static_cast<float>(std::fmod(*turns, 1));
  if (token.is_number_in("") && token.number == 0) return 0;
  reader.fail(token, fmt::format("{} needs an angle with a unit, such as 60deg or 0.25turn, not {}",
                                 subject, token.shown()));
}

float read_factor(Reader& reader, const std::string& subject) {
  const Token& token = reader.take();
  const bool is_percentage = token.is_number_in("%");
  if (!is_percentage && !token.is_number_in("")) {
    reader.fail(token, fmt::format("{} needs a number or a percentage, such as 1.5 or 150%, not {}",
                                   subject, token.shown()));
  }
  const double factor = token.number / (is_percentage ? 100 : 1);
  if (factor < 0 || factor > kLargestAmount) {
    reader.fail(token, fmt::format("{} needs an amount from 0 to {}, not {}", subject,
                                   kLargestAmount, token.shown()));
  }
  return static_cast<float>(factor);
}

Step step_named(const Reader& reader, const Token& token) {
  const std::string name = with_dashes(token.text);
  if (known_steps().contains(name)) return known_steps().at(name);
  if (name == "blur" || name == "drop-shadow" || name == "url" || name == "opacity") {
    reader.fail(token, name + "() is not supported: only filters that recolour each pixel are");
  }
  std::vector<std::string> names;
  for (const auto& known : known_steps()) names.push_back(known.first);
  // So that lab-adjust finds lab-d50-adjust.
  const std::string stem = name.substr(0, name.rfind("-adjust"));
  const bool is_start = nearest(stem, names).starts_with(stem);
  reader.fail(token, fmt::format("no filter is named {}. Did you mean {}()?", token.shown(),
                                 nearest(is_start ? stem : name, names)));
}

std::string describe_amount(const catalog::Space& space, const std::string& name, int channel) {
  const std::vector<catalog::Channel>& all = space.channels;
  return fmt::format("in {}({}, {}, {}), {}", name, all[0].name, all[1].name, all[2].name,
                     all.at(static_cast<std::size_t>(channel)).name);
}

Step read_step(Reader& reader) {
  const Token& name = reader.take();
  if (name.kind != Token::Kind::Word || !reader.take_if("("))
    reader.fail(name, name.shown() + " is not a filter function, such as sepia(50%)");
  Step step = step_named(reader, name);
  const int angle = step.space ? step.space->hue_channel() : (takes_angle(*step.function) ? 0 : -1);
  for (int channel = 0; !reader.take_if(")");) {
    if (reader.take_if(",")) continue;
    if (reader.at_end()) reader.fail(name, name.text + "( is never closed");
    if (channel == (step.space ? 3 : 1)) {
      reader.fail(reader.peek(), fmt::format("{}() takes {}", name.text,
                                             step.space ? "up to three amounts" : "one amount"));
    }
    const std::string subject =
        step.space ? describe_amount(*step.space, name.text, channel) : name.text + "()";
    step.amounts[channel] =
        channel == angle ? read_turns(reader, subject) : read_factor(reader, subject);
    ++channel;
  }
  return step;
}

}  // namespace

Step no_adjustment(const catalog::Space& space) {
  Step step{nullptr, &space, glm::vec3(1)};
  if (space.hue_channel() >= 0) step.amounts[space.hue_channel()] = 0;
  return step;
}

Chain parse_filter(std::string_view text) {
  Reader reader(text);
  if (reader.at_end())
    throw InputError("the filter is empty. Write one such as 'sepia(50%)', or 'none'.");
  if (reader.peek(1).kind == Token::Kind::End && reader.take_if("none")) return {};
  Chain chain;
  while (!reader.at_end()) {
    if (chain.size() == kMostSteps) throw InputError("a filter has at most {} steps", kMostSteps);
    chain.push_back(read_step(reader));
  }
  return chain;
}

}  // namespace hexcone::filter
