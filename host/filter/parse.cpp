#include "filter/parse.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>

#include "support/error.hpp"
#include "support/text.hpp"

namespace hexcone::filter {
namespace {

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

float parse_turns(std::string_view word, const std::string& subject) {
  // grad comes before rad, which it ends with.
  for (const auto& [unit, per_turn] : {std::pair<std::string_view, double>{"deg", 360},
                                       {"grad", 400},
                                       {"rad", 2 * std::numbers::pi},
                                       {"turn", 1}}) {
    if (!word.ends_with(unit)) continue;
    if (const std::optional<double> angle =
            parse_number(word.substr(0, word.size() - unit.size()))) {
      return static_cast<float>(std::fmod(*angle, per_turn) / per_turn);
    }
  }
  if (parse_number(word) == 0.0) return 0;
  throw InputError("{} needs an angle with a unit, such as 60deg or 0.25turn, not '{}'", subject,
                   printable(word));
}

float parse_factor(std::string_view word, const std::string& subject) {
  const bool is_percentage = word.ends_with('%');
  const std::optional<double> number =
      parse_number(word.substr(0, word.size() - (is_percentage ? 1 : 0)));
  if (!number) {
    throw InputError("{} needs a number or a percentage, such as 1.5 or 150%, not '{}'", subject,
                     printable(word));
  }
  const double factor = *number / (is_percentage ? 100 : 1);
  if (factor < 0 || factor > kLargestAmount) {
    throw InputError("{} needs an amount from 0 to {}, not {}", subject, kLargestAmount,
                     printable(word));
  }
  return static_cast<float>(factor);
}

Step step_named(const std::string& name) {
  if (known_steps().contains(with_dashes(name))) return known_steps().at(with_dashes(name));
  if (name == "blur" || name == "drop-shadow" || name == "url" || name == "opacity") {
    throw InputError("{}() is not supported: only filters that recolour each pixel are", name);
  }
  std::vector<std::string> names;
  for (const auto& known : known_steps()) names.push_back(known.first);
  throw InputError(
      "no filter is named '{}'. Did you mean {}()?", printable(name),
      nearest(name.ends_with("-adjust") ? name.substr(0, name.size() - 7) : name, names));
}

std::string describe_amount(const catalog::Space& space, const std::string& name, int channel) {
  const std::vector<catalog::Channel>& all = space.channels;
  return fmt::format("in {}({}, {}, {}), {}", name, all[0].name, all[1].name, all[2].name,
                     all.at(static_cast<std::size_t>(channel)).name);
}

void set_amounts(Step& step, const std::string& name, std::string_view arguments) {
  const std::vector<std::string> words = split(arguments, " \t\n\r,");
  if (words.size() > (step.space ? 3 : 1)) {
    throw InputError("{}() takes {}, not '{}'", name,
                     step.space ? "up to three amounts" : "one amount", printable(arguments));
  }
  const int angle = step.space ? step.space->hue_channel() : (takes_angle(*step.function) ? 0 : -1);
  int channel = 0;
  for (const std::string& word : words) {
    const std::string subject =
        step.space ? describe_amount(*step.space, name, channel) : name + "()";
    step.amounts[channel] =
        channel == angle ? parse_turns(word, subject) : parse_factor(word, subject);
    ++channel;
  }
}

// Lower case, without comments, and without what surrounds the value in a style sheet.
std::string bare_value(std::string_view declaration) {
  std::string text;
  while (!declaration.empty()) {
    const bool is_comment = declaration.starts_with("/*");
    const bool is_hard_space = declaration.starts_with("\xC2\xA0");  // as web pages have
    text += is_comment || is_hard_space ? ' ' : declaration[0];
    const std::size_t length = is_comment
                                   ? std::min(declaration.find("*/", 2), declaration.size()) + 2
                                   : (is_hard_space ? 2 : 1);
    declaration.remove_prefix(std::min(length, declaration.size()));
  }
  text = lower_case(text);
  std::string_view value = trim(text);
  const std::string_view property = trim(value.substr(0, value.find(':')));
  if (value.find(':') != std::string_view::npos &&
      (property == "filter" || property == "-webkit-filter")) {
    value = trim(value.substr(value.find(':') + 1));
  }
  for (const std::string_view ending : {";", "!important"}) {
    if (value.ends_with(ending)) value = trim(value.substr(0, value.size() - ending.size()));
  }
  return std::string(value);
}

}  // namespace

Step no_adjustment(const catalog::Space& space) {
  Step step{nullptr, &space, glm::vec3(1)};
  if (space.hue_channel() >= 0) step.amounts[space.hue_channel()] = 0;
  return step;
}

Chain parse_filter(std::string_view text) {
  const std::string value = bare_value(text);
  if (value == "none") return {};
  if (value.empty())
    throw InputError("the filter is empty. Write one such as 'sepia(50%)', or 'none'.");
  Chain chain;
  for (std::string_view rest = value; !rest.empty();) {
    const std::size_t open = rest.find('(');
    const std::string name(trim(rest.substr(0, std::min<std::size_t>(open, 60))));
    if (open == std::string_view::npos) {
      throw InputError("'{}' is not a filter function, such as sepia(50%)", printable(name));
    }
    Step step = step_named(name);
    const std::size_t close = rest.find(')', open);
    if (close == std::string_view::npos) throw InputError("{}( is never closed", name);
    set_amounts(step, name, rest.substr(open + 1, close - open - 1));
    if (chain.size() == kMostSteps) throw InputError("a filter has at most {} steps", kMostSteps);
    chain.push_back(step);
    rest = trim(rest.substr(close + 1));
  }
  return chain;
}

}  // namespace hexcone::filter
