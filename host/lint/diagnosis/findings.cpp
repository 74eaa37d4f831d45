#include "lint/diagnosis/findings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "lint/foreign/shader.hpp"
#include "verify/conformance/judge.hpp"

namespace hexcone::diagnosis {
namespace {

using namespace conformance;
using namespace foreign;
using namespace kernel;

using Filter = std::function<bool(const Sample&)>;

double largest(const Value& colour) { return std::max({colour.x, colour.y, colour.z}); }
double smallest(const Value& colour) { return std::min({colour.x, colour.y, colour.z}); }
double chroma(const Sample& sample) { return largest(sample.input[0]) - smallest(sample.input[0]); }

bool is_8_bit(const Sample& sample) {
  const Value codes = glm::clamp(glm::round(255.0 * sample.input[0]), 0.0, 255.0);
  return glm::vec4(codes / 255.0) == glm::vec4(sample.input[0]);
}

struct NonNumbers {
  std::size_t count;
  std::string kind;
};

NonNumbers take_non_numbers(std::vector<Sample>& samples, const Filter& is_wanted) {
  const auto nans = static_cast<std::size_t>(std::ranges::count_if(
      samples, [&](const Sample& it) { return is_wanted(it) && glm::any(glm::isnan(it.actual)); }));
  const std::size_t count = std::erase_if(samples, is_wanted);
  if (nans == count) return {count, "NaN"};
  return {count, nans == 0 ? "infinity" : "NaN or infinity"};
}

class ContractMisses {
 public:
  ContractMisses(const Check& check, Precision precision, const Inputs& inputs,
                 const Column& results, const KnownCauses& known)
      : check_(check),
        precision_(precision),
        bound_(check.bound(precision).value().value),
        has_epsilon_(known.has_epsilon) {
    std::vector<Sample> not_finite;
    for (std::size_t row = 0; row < results.size(); ++row) {
      Sample sample{arguments_at(inputs, row), Value(0), results[row]};
      if (!is_finite(sample.actual)) {
        not_finite.push_back(sample);
      } else if (check.in_domain(sample.input) && is_resolved(check, precision, sample.input)) {
        sample.expected = check.reference.evaluate(sample.input);
        sample.error = check.method.measure(sample.actual, sample.expected);
        samples_.push_back(sample);
      }
    }
    describe_not_finite(std::move(not_finite));
    // Any mistake of the formula shows at highp, and need not be said twice.
    if (precision == Precision::Mediump || !known.has_cause) describe_errors();
  }

  std::vector<std::string> findings;

 private:
  void say(const std::string& finding, std::string_view aside = "") {
    findings.push_back(fmt::format("{}{}{}", finding,
                                   precision_ == Precision::Mediump ? " at mediump" : "", aside));
  }

  bool is_usual(const Arguments& input) const { return in_usual_box(check_, input); }
  bool takes_colour() const {
    const auto& hue = check_.method.hue.argument;
    return !hue || hue->index != 0;
  }

  void describe_not_finite(std::vector<Sample> left) {
    const auto take = [&](const Filter& is_of_place) {
      return take_non_numbers(left, is_of_place);
    };
    const auto report = [&](const NonNumbers& it, std::string_view one, std::string_view many) {
      if (it.count != 0)
        say(fmt::format("{} on {} {}", it.kind, it.count, it.count == 1 ? one : many));
    };
    const NonNumbers beyond = take([&](const Sample& it) { return !is_usual(it.input); });
    if (takes_colour()) {
      const NonNumbers black = take([](const Sample& it) { return it.input[0] == Value(0); });
      const NonNumbers white =
          take([](const Sample& it) { return it.input[0] == Value(1, 1, 1, 0); });
      const NonNumbers greys = take([](const Sample& it) { return chroma(it) == 0; });
      if (black.count != 0) say(black.kind + " at black");
      const bool is_lost = greys.count == 0 && has_epsilon_ && check_.method.divides_by_differences;
      if (white.count != 0)
        say(white.kind + " at white",
            is_lost ? ": an epsilon is lost beside 1, where a compiler may move it" : "");
      report(greys, "grey", "greys");
    }
    report(take([](const Sample&) { return true; }), "colour in the usual range",
           "colours in the usual range");
    report(beyond, "input beyond the usual range", "inputs beyond the usual range");
  }

  std::size_t count(const Filter& filter) const {
    return static_cast<std::size_t>(std::ranges::count_if(samples_, filter));
  }

  double worst(const Filter& filter) const {
    double error = 0;
    for (const Sample& it : samples_) error = filter(it) ? std::max(error, it.error) : error;
    return error;
  }

  void describe_hue(int component) {
    const auto hue = [&](const Sample& it) { return chroma(it) == 0 ? 0 : it.actual[component]; };
    const std::size_t negative = count([&](const Sample& it) { return hue(it) < -kHueSlack; });
    const std::size_t past_blue = count(
        [&](const Sample& it) { return hue(it) < -kHueSlack && it.expected[component] > 0.66; });
    if (negative != 0)
      say(negative == past_blue ? "hue negative between blue and red" : "hue negative");
    if (count([&](const Sample& it) { return hue(it) > 1 + kHueSlack; }) != 0)
      say("hue above one turn");
  }

  void describe_ends() {
    for (const double end : {0.0, 1.0}) {
      const Value grey(end, end, end, 0);
      const auto sample =
          std::ranges::find(samples_, grey, [](const Sample& it) { return it.input[0]; });
      if (sample == samples_.end() || glm::distance(sample->expected, grey) > 1e-9) continue;
      if (sample->actual.x != end && (end == 0 || precision_ == Precision::Highp)) {
        say(fmt::format("{} is not {}, but {}", end == 0 ? "black" : "white", end,
                        static_cast<float>(sample->actual.x)));
      }
    }
  }

  std::string likely_cause(double error) const {
    const auto miss = [](const Sample& it) { return it.actual - it.expected; };
    const Sample& first =
        *std::ranges::find_if(samples_, [&](const Sample& it) { return is_usual(it.input); });
    const auto differs = [&](const Sample& it) {
      return is_usual(it.input) &&
             glm::distance(miss(it), miss(first)) > 0.1 * glm::length(miss(first));
    };
    if (count(differs) == 0) {
      return fmt::format(": every result is offset by about {:.2g} {:.2g} {:.2g}", miss(first).x,
                         miss(first).y, miss(first).z);
    }
    const catalog::Meaning& meaning = check_.calls[0]->meaning();
    const auto is_xyz = [](const catalog::Quantity& it) {
      return it.is_colour() && catalog::Spaces::built_in().of(it).model == catalog::Model::Xyz;
    };
    const bool depends_on_white = is_xyz(meaning.takes[0]) || is_xyz(meaning.gives);
    return depends_on_white && error > 2e-5 && error < 1e-3
               ? ", as with other digits for white: our D65 is (0.3127, 0.3290)"
               : "";
  }

  void describe_errors() {
    if (check_.method.hue.result && precision_ == Precision::Highp)
      describe_hue(*check_.method.hue.result);
    if (call_shape_for(check_).is_per_channel) describe_ends();
    const auto size = [&](double error) { return format_error(error, *check_.bound(precision_)); };
    const double usual = worst([&](const Sample& it) { return is_usual(it.input); });
    const double beyond = worst([&](const Sample& it) { return !is_usual(it.input); });
    const double dark =
        worst([&](const Sample& it) { return is_usual(it.input) && largest(it.input[0]) < 1e-3; });
    const double vivid =
        worst([&](const Sample& it) { return is_usual(it.input) && chroma(it) > 0.25; });
    if (has_epsilon_ && check_.method.divides_by_differences && dark > bound_ &&
        dark > 100 * vivid) {
      say("dark colours biased: looks like an epsilon",
          fmt::format(" (the error is {} on 8-bit colours, and reaches {} below them)",
                      size(worst(is_8_bit)), size(dark)));
    } else if (usual > bound_) {
      say(fmt::format("the error reaches {} in the usual range", size(usual)), likely_cause(usual));
    }
    if (beyond <= (usual > bound_ ? 10 * usual : bound_)) return;
    const auto& hue = check_.method.hue.argument;
    const auto in_one_turn = [&](const Sample& it) {
      return std::abs(it.input[hue->index][hue->component] - 0.5) <= 0.5;
    };
    if (hue && worst(in_one_turn) < beyond / 10) {
      say("hue does not wrap", ": it goes wrong outside one turn, which --unit-range leaves out");
    } else {
      say(fmt::format("the error reaches {} beyond the usual range", size(beyond)),
          ", which --unit-range leaves out");
    }
  }

  const Check& check_;
  Precision precision_;
  double bound_;
  bool has_epsilon_;
  std::vector<Sample> samples_;
};

}  // namespace

std::vector<std::string> diagnose(const Check& check, Precision precision, const Inputs& inputs,
                                  const Column& results, const KnownCauses& known) {
  return ContractMisses(check, precision, inputs, results, known).findings;
}

}  // namespace hexcone::diagnosis
