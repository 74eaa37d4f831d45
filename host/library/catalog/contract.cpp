#include "library/catalog/contract.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "base/text.hpp"

namespace hexcone::catalog {
namespace {

constexpr double kCodes = 255;

// One line of "key: value   key: value". Each value is taken once; any left over is a mistake.
class Fields {
 public:
  Fields(std::string_view line, Location where) : where_(std::move(where)) {
    std::string key;
    for (const std::string& word : split(line, " \t")) {
      if (word.ends_with(':')) {
        key = word.substr(0, word.size() - 1);
        if (!values_.emplace(key, "").second) fail(fmt::format("has '{}' twice", word));
      } else {
        values_[key] += word + " ";
      }
    }
  }

  [[noreturn]] void fail(std::string_view fault) const {
    refuse(where_, fmt::format("the contract above this line {}", fault));
  }

  bool has(const std::string& key) const { return values_.contains(key); }

  std::string text(const std::string& key) {
    if (!has(key)) fail(fmt::format("needs a field '{}:'", key));
    return std::string(trim(values_.extract(key).mapped()));
  }

  std::string text_if_any(const std::string& key) { return has(key) ? text(key) : ""; }

  // The value's place among the words, from 1. It is 0 if the field is not there.
  template <typename Choice>
  Choice choice(const std::string& key, std::string_view words) {
    if (!has(key)) return Choice{0};
    const std::vector<std::string> all = split(words, " ");
    const auto found = std::ranges::find(all, text(key));
    if (found == all.end()) fail(fmt::format("needs '{}:' to be one of: {}", key, words));
    return static_cast<Choice>(found - all.begin() + 1);
  }

  double number(std::string_view word) const {
    const std::optional<double> value = parse_number(word);
    if (!value) fail(fmt::format("has '{}' where a number is needed", word));
    return *value;
  }

  Bound bound(const std::string& key) {
    const std::string value = text(key);
    constexpr std::string_view kUnit = " code";
    if (!value.ends_with(kUnit)) return {number(value), false};
    return {number(value.substr(0, value.size() - kUnit.size())) / kCodes, true};
  }

  Bounds bounds() {
    const Bound highp = bound("error");
    if (!has("mediump") || trim(values_.at("mediump")) != "none") return {highp, bound("mediump")};
    values_.erase("mediump");
    return {highp, std::nullopt};
  }

  void finish() const {
    if (!values_.empty()) fail(fmt::format("has an unknown field '{}:'", values_.begin()->first));
  }

 private:
  Location where_;
  std::map<std::string, std::string> values_;
};

// "any", or a list such as "hsv.y in [0, 1], hsv.z in [0, 1024]".
std::vector<Range> read_domain(const std::string& text, const Definition& function,
                               const Fields& fields) {
  if (text == "any") return {};
  const std::vector<std::string> words = split(text, " ,[]");
  constexpr std::string_view kForm = "needs a domain such as 'rgb in [0, 1]', or 'any'";
  if (words.empty() || words.size() % 4 != 0) fields.fail(kForm);
  std::vector<Range> ranges;
  for (std::size_t i = 0; i < words.size(); i += 4) {
    const std::size_t dot = words[i].find('.');
    const auto parameter =
        std::ranges::find(function.parameters, words[i].substr(0, dot), &Variable::name);
    if (parameter == function.parameters.end() || words[i + 1] != "in") fields.fail(kForm);
    std::vector<int> components{0, 1, 2, 3};
    components.resize(static_cast<std::size_t>(width(parameter->type)));
    if (dot != std::string::npos) {
      components = swizzle_components(words[i].substr(dot + 1), parameter->type);
    }
    const double low = fields.number(words[i + 2]);
    const double high = fields.number(words[i + 3]);
    if (components.empty() || low >= high) fields.fail(kForm);
    const auto argument = static_cast<std::size_t>(parameter - function.parameters.begin());
    for (const int component : components) ranges.push_back({argument, component, low, high});
  }
  return ranges;
}

void read_promises(Fields fields, const Definition& function, Contract& contract) {
  contract.domain_text = fields.text("domain");
  contract.domain = read_domain(contract.domain_text, function, fields);
  contract.bounds = fields.bounds();
  if (fields.has("beyond")) contract.beyond = fields.bound("beyond");
  contract.takes_scene_light = fields.choice<bool>("light", "scene");
  const double slots = fields.number(fields.text("slots"));
  if (slots < 0 || slots > 1e6 || slots != std::floor(slots)) fields.fail("needs whole slots");
  contract.slots = static_cast<int>(slots);
  fields.finish();
}

// Such as "key 0 1 0, range 0.35".
std::map<std::size_t, Value> read_usual(Fields fields, const Definition& function) {
  std::map<std::size_t, Value> usual;
  for (const std::string& item : split(fields.text("usual"), ",")) {
    const std::vector<std::string> words = split(item, " ");
    const auto parameter =
        std::ranges::find(function.parameters, words.empty() ? "" : words[0], &Variable::name);
    if (parameter == function.parameters.end() || std::ssize(words) != 1 + width(parameter->type))
      fields.fail("needs 'usual:' to name arguments, each with a number for every component");
    Value& value = usual[static_cast<std::size_t>(parameter - function.parameters.begin())] =
        Value(0);
    for (int i = 0; i < width(parameter->type); ++i)
      value[i] = fields.number(words[static_cast<std::size_t>(i) + 1]);
  }
  fields.finish();
  return usual;
}

RoundTrip read_round_trip(Fields fields, const Definition& function) {
  RoundTrip trip{fields.text("round-trip"), fields.bounds()};
  if (fields.has("domain")) {
    trip.domain_text = fields.text("domain");
    trip.domain = read_domain(trip.domain_text, function, fields);
  }
  fields.finish();
  return trip;
}

// "srgb", "premultiplied linear", one unit for all components, or one for each: "turns factor".
Quantity read_quantity(std::string_view text, Type type, const Fields& fields) {
  Quantity quantity{std::string(trim(text))};
  const std::vector<std::string> words = split(text, " ");
  const auto count = static_cast<std::size_t>(width(type));
  for (const std::string& word : words) {
    const auto found = std::ranges::find(all_units(), word, &UnitFacts::name);
    if (found != all_units().end()) quantity.units.push_back(found->unit);
  }
  if (quantity.units.size() == words.size() && (words.size() == 1 || words.size() == count)) {
    quantity.units.resize(count, quantity.units[0]);
    return quantity;
  }
  if (words.size() == 2 && words[0] == "premultiplied") quantity.alpha = Alpha::Premultiplied;
  if (words.size() == 2 && words[0] == "straight") quantity.alpha = Alpha::Straight;
  const bool is_colour = quantity.has_alpha() ? count == 4 : words.size() == 1 && count >= 3;
  if (!is_colour || !quantity.units.empty()) {
    fields.fail(fmt::format(
        "has '{}' for a {}. Name a space, one unit such as factor, or a unit for each component",
        quantity.text, glsl_name(type)));
  }
  quantity.space = words.back();
  return quantity;
}

Meaning read_meaning(Fields fields, const Definition& function) {
  const std::vector<std::string> takes = split(fields.text("takes"), ",");
  if (takes.size() != function.parameters.size())
    fields.fail("needs a space or a unit for each argument");
  Meaning meaning{
      .takes = {},
      .gives = read_quantity(fields.text("gives"), function.type, fields),
      .kind = fields.choice<FunctionKind>(
          "kind", "gamut-map tone-map inverse-tone-map colour-map edit blend mix anaglyph measure"),
      .is_matrix = fields.choice<bool>("form", "matrix"),
      .approximates = fields.text_if_any("approximates"),
      .mirrors = fields.text_if_any("mirrors"),
      .unclamps = fields.text_if_any("unclamps"),
      .joins = split(fields.text_if_any("joins"), " "),
      .css = fields.text_if_any("css"),
      .prepared_by = fields.text_if_any("prepared-by")};
  for (std::size_t i = 0; i < takes.size(); ++i)
    meaning.takes.push_back(read_quantity(takes[i], function.parameters[i].type, fields));
  for (const std::string& word : split(fields.text_if_any("formula"), " ")) {
    if (word != "everyday" && word != "one-of-many")
      fields.fail("needs 'formula:' to be everyday, one-of-many or both");
    (word == "everyday" ? meaning.is_everyday : meaning.is_one_of_many) = true;
  }
  if (meaning.takes.back().is_prepared() == meaning.prepared_by.empty())
    fields.fail("needs 'prepared-by:' if its last argument is 'prepared', and only then");
  fields.finish();
  return meaning;
}

SpaceStep read_space(Fields fields) {
  const bool is_codes = fields.has("codes");
  SpaceStep step{{.name = fields.text(is_codes ? "codes" : "space"),
                  .model = fields.choice<Model>("model", "rgb xyz xyy cielab ycbcr ycocg ictcp"),
                  .is_codes = is_codes,
                  .gamut = fields.choice<Gamut>("gamut", "own none"),
                  .holds_hdr = fields.choice<bool>("range", "hdr")},
                 fields.text("from")};
  if (fields.has("scale")) step.scale = fields.number(fields.text("scale"));
  if (fields.has("nits")) step.nits = fields.number(fields.text("nits"));
  constexpr std::string_view kForm =
      "needs three or four channels such as 'hue [0, 1]' or 'Cb [0, 0.5, 1]'";
  for (const std::string& channel : split(fields.text("channels"), "]")) {
    const std::vector<std::string> words = split(channel, " ,[");
    if (words.size() != 3 && words.size() != 4) fields.fail(kForm);
    step.channels.push_back({words[0], fields.number(words[1]),
                             words.size() == 4 ? fields.number(words[2]) : 0,
                             fields.number(words.back())});
  }
  if (step.channels.size() != 3 && step.channels.size() != 4) fields.fail(kForm);
  fields.finish();
  return step;
}

}  // namespace

std::string format_error(double error, const Bound& bound) {
  return bound.in_codes ? fmt::format("{:.3g} code", error * kCodes) : short_scientific(error);
}

bool is_within(const std::vector<Range>& domain, const Arguments& arguments) {
  return std::ranges::all_of(domain, [&](const Range& range) {
    const double value = arguments[range.argument][range.component];
    return value >= range.low && value <= range.high;
  });
}

std::optional<Contract> read_contract(const Definition& definition) {
  std::optional<Contract> contract;
  for (const std::string& raw : split(definition.comment, "\n")) {
    if (!trim(raw).starts_with("///")) continue;
    if (!contract) contract.emplace();
    const std::string_view line = trim(trim(raw).substr(3));
    if (line.starts_with("domain:")) {
      read_promises({line, definition.where}, definition, *contract);
    } else if (line.starts_with("round-trip:")) {
      contract->round_trip = read_round_trip({line, definition.where}, definition);
    } else if (line.starts_with("usual:")) {
      contract->usual = read_usual({line, definition.where}, definition);
    } else if (line.starts_with("takes:")) {
      contract->meaning = read_meaning({line, definition.where}, definition);
    } else if (line.starts_with("space:") || line.starts_with("codes:")) {
      contract->space = read_space({line, definition.where});
    } else {
      contract->summary.append(contract->summary.empty() ? "" : " ").append(line);
    }
  }
  if (contract && (definition.is_constant || contract->domain_text.empty())) {
    refuse(definition.where,
           "/// opens a public function's contract, which needs a 'domain:' line; "
           "use // for helpers and constants");
  }
  if (contract && contract->space && !contract->round_trip) {
    refuse(definition.where, "a 'space:' line needs a 'round-trip:' line for the way back");
  }
  return contract;
}

}  // namespace hexcone::catalog
