#include "catalog/contract.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "support/text.hpp"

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
  const double slots = fields.number(fields.text("slots"));
  if (slots < 0 || slots > 1e6 || slots != std::floor(slots)) fields.fail("needs whole slots");
  contract.slots = static_cast<int>(slots);
  fields.finish();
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

SpaceStep read_space(Fields fields) {
  SpaceStep step{fields.text("space"), fields.text("from"), {}};
  constexpr std::string_view kForm =
      "needs three channels such as 'hue [0, 1]' or 'Cb [0, 0.5, 1]'";
  for (const std::string& channel : split(fields.text("channels"), "]")) {
    const std::vector<std::string> words = split(channel, " ,[");
    if (words.size() != 3 && words.size() != 4) fields.fail(kForm);
    step.channels.push_back({words[0], fields.number(words[1]),
                             words.size() == 4 ? fields.number(words[2]) : 0,
                             fields.number(words.back())});
  }
  if (step.channels.size() != 3) fields.fail(kForm);
  fields.finish();
  return step;
}

}  // namespace

std::string format_error(double error, const Bound& bound) {
  return bound.in_codes ? fmt::format("{:.3g} code", error * kCodes) : short_scientific(error);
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
    } else if (line.starts_with("space:")) {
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
