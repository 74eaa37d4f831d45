#include "verify/conformance/search.hpp"

#include <algorithm>
#include <glm/common.hpp>
#include <set>

#include "base/text.hpp"

namespace hexcone::conformance {
namespace {

constexpr std::size_t kRowsInStep = 512;
constexpr std::size_t kKept = 24;

std::vector<double> seams_of(const Check& check, std::string_view source) {
  std::set<double> seams;
  for (int twelfths = -12; twelfths <= 12; ++twelfths) seams.insert(twelfths / 12.0);
  for (const catalog::Range& range : check.domain) seams.insert({range.low, range.high});
  for (const std::string& word : split(source, " \t\r\n()[],;*/+?:<>=")) {
    if (const std::optional<double> number = parse_number(word)) seams.insert(*number);
  }
  return {seams.begin(), seams.end()};
}

}  // namespace

Search::Search(const Check& check, Precision precision, Inputs usual, std::string_view source,
               std::uint32_t seed)
    : check_(check),
      precision_(precision),
      usual_(std::move(usual)),
      seams_(seams_of(check, source)),
      random_(seed) {}

void Search::learn(const Inputs& inputs, const std::vector<double>& badness) {
  for (std::size_t row = 0; row < badness.size(); ++row) {
    if (worst_.size() == kKept && !(badness[row] > worst_.back().badness)) continue;
    const Arguments arguments = arguments_at(inputs, row);
    if (stays_in_domain() && !check_.in_domain(arguments)) continue;
    // Equal errors mostly come from one cause, and would crowd the others out.
    const auto place =
        std::ranges::lower_bound(worst_, badness[row], std::greater(), &Candidate::badness);
    if (place != worst_.end() && place->badness == badness[row]) continue;
    worst_.insert(place, {badness[row], arguments});
    if (worst_.size() > kKept) worst_.pop_back();
  }
}

// Of either sign, and of any size from 1 down to the precision's last digit.
double Search::hair() {
  const double size = scale(precision_ == Precision::Highp ? 7.5 : 3.5);
  return random_.below(2) == 0 ? size : -size;
}

Arguments Search::usual_input() { return arguments_at(usual_, random_.below(usual_[0].size())); }

void Search::move_component(Value& value, int count) {
  const auto any = [&] { return static_cast<int>(random_.below(static_cast<std::size_t>(count))); };
  double& it = value[any()];
  switch (random_.below(8)) {
    case 0:  // a hue sector's edge
      it = value[any()];
      break;
    case 1:
      it = seams_[random_.below(seams_.size())];
      break;
    case 2:  // black, white or a whole turn
      it = std::rint(it);
      break;
    case 3:
      it += hair();
      return;
    default:
      it *= 1 + hair();
      return;
  }
  if (random_.below(3) != 0) it += hair() * (it == 0 ? 1 : it);
}

void Search::move_whole(Value& value, int count) {
  const bool is_highp = precision_ == Precision::Highp;
  Value whole = value;
  switch (random_.below(7)) {
    case 0:  // towards grey
      whole = value.x + (value - value.x) * std::abs(hair());
      break;
    case 1:
      whole = 1.0 - (1.0 - value) * std::abs(hair());
      break;
    case 2:
      whole *= scale(is_highp ? 8 : 5);
      break;
    case 3:  // about the least normal number
      whole *= (is_highp ? 1e-35 : 1e-3) * scale(is_highp ? 5 : 3);
      break;
    case 4:
      whole /= scale(3);
      break;
    case 5:
      whole = glm::round(value * 255.0) / 255.0;
      break;
    default:
      whole *= 1 + hair();
  }
  for (int i = 0; i < count; ++i) value[i] = whole[i];
}

Arguments Search::moved(Arguments arguments) {
  const std::vector<catalog::Type>& types = check_.signature().arguments;
  for (std::size_t moves = 1 + random_.below(3); moves != 0; --moves) {
    const std::size_t i = random_.below(types.size());
    const std::size_t way = random_.below(12);
    if (way == 0) {
      arguments[i] = usual_input()[i];
    } else if (way < 4) {
      move_whole(arguments[i], width(types[i]));
    } else {
      move_component(arguments[i], width(types[i]));
    }
  }
  if (check_.method.takes_codes) arguments[0] = glm::round(arguments[0]);
  if (!stays_in_domain()) return arguments;
  for (const catalog::Range& range : check_.domain) {
    double& it = arguments[range.argument][range.component];
    it = std::clamp(it, range.low, range.high);
  }
  return arguments;
}

Inputs Search::next() {
  const bool starts_round = steps_ % kStepsInRound == 0;
  if (starts_round && steps_ != 0) worst_.clear();
  Inputs inputs(usual_.size());
  for (std::size_t row = 0; row < kRowsInStep && !usual_[0].empty(); ++row) {
    // The very worst get the most tries.
    const Arguments arguments = moved(
        starts_round || worst_.empty() ? usual_input()
                                       : worst_[random_.below(1 + row % worst_.size())].arguments);
    if (!std::ranges::all_of(arguments, [](const Value& it) { return is_finite(glm::vec4(it)); }))
      continue;
    for (std::size_t i = 0; i < inputs.size(); ++i) inputs[i].emplace_back(arguments[i]);
  }
  ++steps_;
  return admit(check_, precision_, inputs);
}

}  // namespace hexcone::conformance
