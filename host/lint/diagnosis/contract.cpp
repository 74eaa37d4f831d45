#include "lint/diagnosis/contract.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lint/diagnosis/trial.hpp"
#include "lint/foreign/tokens.hpp"
#include "verify/conformance/chain.hpp"

namespace hexcone::diagnosis {
namespace {

using namespace conformance;

Check strict_check(const Conversion& conversion, const catalog::Entry* entry) {
  if (!conversion.is_route()) {
    Check check = function_check(entry ? *entry : *conversion.like()[0]);
    if (conversion.is_luma) check.reference = conversion.reference;
    return check;
  }
  ChainUnderTest chain{conversion.name, {}, conversion.takes[0].space, conversion.gives.space};
  for (const Check* step : conversion.steps) {
    chain.links.push_back(
        {[step](const Value& it) { return step->reference.evaluate({it}); }, step->calls[0]});
  }
  return chain_check(chain);
}

// A grey has no hue, so any will do; and a hue that rounding takes just past a turn is no fault.
void allow_any_convention(Method& method) {
  if (!method.hue.result) return;
  method.measure = [strict = method.measure, is_grey = method.is_grey, hue = *method.hue.result](
                       Value actual, const Value& expected) {
    if (is_grey(expected)) actual[hue] = expected[hue];
    return strict(actual, expected);
  };
  const bool is_first = method.hue.result == 0;
  method.rules.clear();
  if (is_first) method.rules.push_back(kHueIsAboutInOneTurn);
}

double largest_channel(const Value& it) { return std::max({it.x, it.y, it.z}); }

// Of an error that is too small to see. The samples are all in the usual range.
std::string cause_of_small_errors(const Check& check, const std::vector<Sample>& samples,
                                  const Sample& worst, bool has_epsilon) {
  const auto miss = [](const Sample& it) { return it.actual - it.expected; };
  if (std::ranges::all_of(samples, [&](const Sample& it) {
        return glm::distance(miss(it), miss(worst)) <= 0.1 * glm::length(miss(worst));
      }))
    return fmt::format("every result is offset by about {:.2g} {:.2g} {:.2g}", miss(worst).x,
                       miss(worst).y, miss(worst).z);
  const bool is_only_dark = std::ranges::all_of(samples, [&](const Sample& it) {
    return largest_channel(it.input[0]) + largest_channel(-it.input[0]) <= 0.25 ||
           100 * it.error < worst.error;
  });
  if (has_epsilon && check.method.divides_by_differences && is_only_dark)
    return "an epsilon biases dark colours";
  const auto is_xyz = [](const std::vector<std::string>& names) { return names.at(0) == "X"; };
  if ((is_xyz(check.method.input_names) || is_xyz(check.method.result_names)) &&
      worst.error > 2e-5 && worst.error < 1e-3)
    return "it may have other digits for white. Our D65 is (0.3127, 0.3290)";
  return "";
}

std::vector<Sample> usual_samples(const Check& check, kernel::Precision precision,
                                  const kernel::Inputs& inputs, const kernel::Column& results) {
  std::vector<Sample> usual;
  for (std::size_t i = 0; i < results.size(); ++i) {
    Sample it{kernel::arguments_at(inputs, i), Value(0), results[i]};
    if (!kernel::is_finite(it.actual) || !in_usual_box(check, it.input) ||
        !check.in_domain(it.input) || !is_resolved(check, precision, it.input))
      continue;
    it.expected = check.reference.evaluate(it.input);
    it.error = check.method.measure(it.actual, it.expected);
    usual.push_back(it);
  }
  return usual;
}

Finding miss(const Row& row, std::string what, const Sample& it, const std::string& cause) {
  const bool is_mediump = row.variant.precision == kernel::Precision::Mediump;
  return {Severity::Warning,
          "contract",
          what.append(is_mediump ? ", at mediump" : ""),
          {"", kernel::format_arguments(it.input, row.signature),
           kernel::format_value(it.actual, row.signature.result),
           kernel::is_finite(it.actual) ? kernel::format_value(it.expected, row.signature.result)
                                        : "a number"},
          0,
          cause};
}

constexpr const char* kOnlyFromZeroToOne =
    "it only holds from 0 to 1, and --unit-range tries no more";

std::string cause_of_non_number(const Check& check, const Sample& it, bool has_epsilon) {
  if (has_epsilon && it.input[0] == Value(1, 1, 1, 0))
    return "an epsilon is lost beside 1, where a compiler may move it";
  return in_usual_box(check, it.input) ? "" : kOnlyFromZeroToOne;
}

std::string cause_of_error(const Check& check, const std::vector<Sample>& usual, const Sample& it,
                           bool has_epsilon) {
  const auto& hue = check.method.hue.argument;
  if (hue && std::abs(it.input.at(hue->index)[hue->component] - 0.5) > 0.5)
    return "hue does not wrap, and --unit-range tries only one turn";
  return in_usual_box(check, it.input) ? cause_of_small_errors(check, usual, it, has_epsilon)
                                       : kOnlyFromZeroToOne;
}

std::string cause_of_breach(const Fault& fault) {
  if (fault.what == kHueIsAboutInOneTurn.breach) return "a negative hue is not wrapped";
  const Sample& it = fault.example;
  const bool is_unclamped = glm::clamp(it.expected, 0.0, 1.0) == it.expected &&
                            glm::clamp(it.actual, -0.01, 1.01) != it.actual;
  return is_unclamped ? "ours clamps its result, and this does not"
                      : "rounding. It is an exact rule, which --tolerance drops";
}

}  // namespace

Check contract_for(const Conversion& conversion, const catalog::Entry* entry,
                   std::optional<double> tolerance, bool only_unit_range) {
  Check check = strict_check(conversion, entry);
  if (tolerance) {
    check.method.rules.clear();
    check.allowance = {};
    check.bounds.highp = {*tolerance};
    for (std::optional<catalog::Bound>* bound : {&check.bounds.mediump, &check.beyond}) {
      if (*bound) *bound = {std::max((*bound)->value, *tolerance)};
    }
  }
  allow_any_convention(check.method);
  // A colour can be packed with one multiplier or exponent as well as with the next.
  if (const Operand& result = conversion.gives;
      result.space && result.width == 4 && result.space->parent &&
      result.space->parent->gamut == catalog::Gamut::Own) {
    check.method.measure = [&result](const Value& actual, const Value& expected) {
      return colour_error(result.to_srgb(actual), result.to_srgb(expected));
    };
  }
  // `hue + 2/3` and the like are right, but lose digits many turns from 0.
  if (const auto& hue = check.method.hue.argument)
    check.domain.push_back({hue->index, hue->component, -1, 1.25});
  check.only_usual = check.only_usual || only_unit_range;
  if (only_unit_range || tolerance) check.is_monotonic = false;
  return check;
}

std::vector<Finding> misses_of(const Check& check, const Row& row, const kernel::Inputs& inputs,
                               const kernel::Column& results, const std::vector<Finding>& known,
                               bool has_epsilon) {
  const kernel::Precision precision = row.variant.precision;
  const bool is_mediump = precision == kernel::Precision::Mediump;
  const auto is_known = [&](std::string_view rules, bool is_of_non_numbers) {
    return std::ranges::any_of(known, [&](const Finding& it) {
      return foreign::is_one_of(it.rule, rules) &&
             it.what.starts_with("gives") == is_of_non_numbers;
    });
  };
  std::vector<Finding> found;
  const std::vector<Sample> usual = usual_samples(check, precision, inputs, results);
  const Sample worst = usual.empty() ? Sample() : std::ranges::max(usual, {}, &Sample::error);

  const bool is_wrong = is_known("wrong-result approximation", false) ||
                        (is_mediump && is_known("fp16 contract", false));
  const bool reports_rules = !is_wrong && !(is_mediump && is_known("contract", false));
  bool has_said_error = is_wrong;
  bool has_said_non_number =
      is_known(is_mediump ? "not-finite fp16 hdr-input negative-input contract"
                          : "not-finite loose-arithmetic hdr-input negative-input",
               true);
  for (const Fault& fault : row.verdict.faults) {
    const bool is_error = fault.what.starts_with("the error");
    const Sample& it = is_error && worst.error > row.bound.value ? worst : fault.example;
    const std::string where =
        in_usual_box(check, it.input) ? " in the usual range" : " beyond the usual range";
    if (!kernel::is_finite(it.actual)) {
      if (!std::exchange(has_said_non_number, true))
        found.push_back(miss(row, "gives " + kind_of_non_number(it.actual) + where, it,
                             cause_of_non_number(check, it, has_epsilon)));
    } else if (is_error) {
      if (!std::exchange(has_said_error, true))
        found.push_back(miss(
            row,
            fmt::format("has an error that reaches {}{}", format_error(it.error, row.bound), where),
            it, cause_of_error(check, usual, it, has_epsilon)));
    } else if (reports_rules) {
      found.push_back(miss(row, "breaks a rule: " + fault.what, it, cause_of_breach(fault)));
    }
  }
  return found;
}

}  // namespace hexcone::diagnosis
