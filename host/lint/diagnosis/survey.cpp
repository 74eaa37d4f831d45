#include "lint/diagnosis/survey.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <limits>

#include "base/random.hpp"
#include "lint/diagnosis/causes.hpp"
#include "lint/diagnosis/trial.hpp"

namespace hexcone::diagnosis {
namespace {

using arithmetic::Machine;
using conformance::Sample;

constexpr double kInfinity = std::numeric_limits<double>::infinity();

// The inputs of one kind, and the rule that a NaN among them comes under.
struct Region {
  const char* rule;
  const char* when;
  double low;
  double high;
  double least_setting = 0.25;  // of a float after the first argument, which may be a divisor
};

constexpr std::array<Region, 4> kRegions{
    {{"not-finite", "", 0, 1},
     {"hdr-input", " on HDR input", 0, 16},
     {"negative-input", " on negative input", -2, 1},
     {"not-finite", " when a later argument is near 0", 0, 1, 0}}};

double size_of(const Value& it) {
  return kernel::is_finite(it)
             ? std::max({std::abs(it.x), std::abs(it.y), std::abs(it.z), std::abs(it.w)})
             : kInfinity;
}

class Surveyor {
 public:
  Surveyor(foreign::Shader& shader, const foreign::Prototype& function)
      : shader_(shader),
        call_{function.name, std::nullopt, function},
        signature_(shader.adapter(call_, "f").signature),
        as_written_(machine_for(shader, {call_}, "strict")) {
    // A pole or a threshold mostly lies at one of its own constants.
    for (const arithmetic::Node& it : as_written_.graph().nodes()) {
      if (it.operation.op == arithmetic::Op::Constant && it.value != 0 && std::isfinite(it.value))
        landmarks_.insert(landmarks_.end(), {it.value, -it.value, 1 / it.value, 1 - it.value});
    }
  }

  void run(const kernel::Variant& variant, std::span<const Region> regions, double tolerance) {
    Machine machine = machine_for(shader_, {call_}, variant.model.value().name);
    const bool is_half = variant.precision == kernel::Precision::Mediump;
    conformance::Row& row = found.rows.emplace_back(conformance::Row{
        call_.function, "", signature_, variant, {is_half ? tolerance : kInfinity}, {}});
    for (const Region& region : regions) {
      Cases cases = cases_in(region);
      climb(machine, region, cases);
      const std::vector<Value> results = results_of(machine, {}, cases);
      const std::vector<Value> written = results_of(as_written_, {}, cases);
      const bool is_usual = &region == regions.data();
      std::vector<Sample> bad;
      std::vector<Sample> measured;
      for (std::size_t i = 0; i < cases.size(); ++i) {
        const double error = size_of(results[i] - written[i]) / std::max(size_of(written[i]), 1.0);
        if (!kernel::is_finite(results[i])) {
          bad.push_back({cases[i].input, written[i], results[i], kInfinity});
        } else if (is_usual && i < kDrawn && std::isfinite(error)) {
          measured.push_back({cases[i].input, written[i], results[i], error});
        }
      }
      row.verdict.tried += cases.size();
      if (is_usual) add_errors(row, measured);
      if (!bad.empty()) add_non_numbers(row, machine, region, bad);
      // The other regions hold this one.
      if (!bad.empty() && is_usual) break;
    }
  }

  Survey found;

 private:
  static constexpr std::size_t kDrawn = 8192;

  double within(const Region& region, std::size_t argument, double value) const {
    const bool is_setting = argument != 0 && signature_.arguments[argument] == catalog::Type::Float;
    return static_cast<float>(is_setting ? std::clamp(value, region.least_setting, 1.0)
                                         : std::clamp(value, region.low, region.high));
  }

  // The plainest come first, to be shown: greys, then corners and landmarks, then 8-bit colours.
  Cases cases_in(const Region& region) const {
    const std::array ends{1.0, 0.0, 0.5, region.low, region.high, 2.0, -1.0, 1.0 / 255};
    Random random(5);
    Cases cases(kDrawn);
    for (std::size_t row = 0; row < kDrawn; ++row) {
      const auto draw = [&] {
        if (row < ends.size()) return ends.at(row);
        if (row < kDrawn / 4 || (row < kDrawn / 2 && random.below(2) == 0))
          return row < kDrawn / 4 ? ends.at(random.below(ends.size()))
                                  : landmarks_[random.below(landmarks_.size())];
        return std::lerp(region.low, region.high, static_cast<double>(random.below(256)) / 255);
      };
      for (std::size_t i = 0; i < signature_.arguments.size(); ++i) {
        Value& value = cases[row].input.at(i);
        for (int j = 0; j < width(signature_.arguments[i]); ++j)
          value[j] = j % 3 != 0 && row % 8 == 7 ? value.x : within(region, i, draw());
      }
    }
    return cases;
  }

  // Adds the input that the largest result leads to, by ever smaller steps. That finds a pole.
  void climb(Machine& machine, const Region& region, Cases& cases) const {
    Cases near = cases;
    Case best;
    for (int round = 0; round < 100 && !near.empty(); ++round) {
      const std::vector<Value> results = results_of(machine, {}, near);
      const auto largest = std::ranges::max_element(results, {}, size_of);
      best = near[static_cast<std::size_t>(largest - results.begin())];
      near = {best};
      if (!kernel::is_finite(*largest)) break;
      const double step = (region.high - region.low) / 64 * std::pow(0.8, round);
      for (std::size_t i = 0; i < signature_.arguments.size(); ++i) {
        for (int j = 0; j < 2 * width(signature_.arguments[i]); ++j) {
          double& value = near.emplace_back(best).input.at(i)[j / 2];
          value = within(region, i, value + (j % 2 == 0 ? step : -step));
        }
      }
    }
    cases.push_back(best);
  }

  Example example_of(const Sample& it, bool has_expected) const {
    std::vector<std::string> arguments;
    for (std::size_t i = 0; i < signature_.arguments.size(); ++i)
      arguments.push_back(numbers_in(it.input.at(i), width(signature_.arguments[i])));
    return {"", fmt::to_string(fmt::join(arguments, ", ")),
            numbers_in(it.actual, width(signature_.result)),
            has_expected ? numbers_in(it.expected, width(signature_.result)) : "a number"};
  }

  // Each further model would say the same.
  void add(const std::string& kind, Finding finding) {
    if (said_.insert(kind).second) found.findings.push_back(std::move(finding));
  }

  void add_errors(conformance::Row& row, std::vector<Sample> samples) {
    if (samples.empty()) return;
    std::ranges::stable_sort(samples, std::greater(), &Sample::error);
    conformance::Verdict& verdict = row.verdict;
    verdict.measured = samples.size();
    verdict.worst = samples[0];
    verdict.worst_finite_error = samples[0].error;
    verdict.failed = static_cast<std::size_t>(std::ranges::count_if(
        samples, [&](const Sample& it) { return it.error > row.bound.value; }));
    if (verdict.failed != 0)
      verdict.faults.push_back({"the error is over the bound", verdict.failed, samples[0]});
    if (row.variant.precision != kernel::Precision::Mediump) return;
    const double usual = 255 * samples[samples.size() / 100].error;
    found.fp16_codes = std::max(found.fp16_codes.value_or(0), 255 * samples[0].error);
    found.usual_fp16_codes = std::max(found.usual_fp16_codes, usual);
    if (usual > 8 || verdict.failed != 0) {
      add("fp16 error", {Severity::Warning, "fp16",
                         fmt::format("is up to {} off in fp16", in_codes(255 * samples[0].error)),
                         example_of(samples[0], true), 255 * samples[0].error, kLimitsOfFp16});
    }
  }

  void add_non_numbers(conformance::Row& row, Machine& machine, const Region& region,
                       const std::vector<Sample>& bad) {
    row.verdict.failed += bad.size();
    row.verdict.not_finite += bad.size();
    row.verdict.worst = row.verdict.faults
                            .emplace_back(conformance::Fault{
                                std::string("NaN or infinity") + region.when, bad.size(), bad[0]})
                            .example;

    const auto own = std::ranges::find_if_not(
        bad, [](const Sample& it) { return kernel::is_finite(it.expected); });
    const bool is_as_written = own != bad.end();
    const Sample& shown = is_as_written ? *own : bad[0];
    const NanOrigin origin =
        nan_origin_of(is_as_written ? as_written_ : machine, {}, {shown.input});
    Finding finding{&region == kRegions.data() ? Severity::Error : Severity::Warning,
                    region.rule,
                    "gives " + kind_of_non_number(shown.actual) + region.when,
                    example_of(shown, false),
                    255,
                    origin.cause};
    if (!is_as_written || origin.is_defined_by_ieee) {
      const bool is_half = !is_as_written && row.variant.precision == kernel::Precision::Mediump;
      finding.severity = Severity::Warning;
      finding.rule = is_half ? "fp16" : "loose-arithmetic";
      finding.what += is_half ? ", in fp16" : ", on some GPUs";
    }
    // The other models would only say it again.
    if (said_.contains("not-finite")) return;
    const std::string kind = finding.rule + (finding.rule == region.rule ? region.when : "");
    add(kind, std::move(finding));
  }

  foreign::Shader& shader_;
  foreign::Shader::Call call_;
  kernel::Signature signature_;
  Machine as_written_;
  std::vector<double> landmarks_{1e-6, 1e-20};
  std::set<std::string> said_;
};

}  // namespace

Survey survey(foreign::Shader& shader, const foreign::Prototype& function,
              const std::vector<kernel::Variant>& variants, bool only_unit_range,
              std::optional<double> tolerance) {
  Surveyor surveyor(shader, function);
  for (const kernel::Variant& variant : variants)
    surveyor.run(variant, std::span(kRegions).first(only_unit_range ? 1 : kRegions.size()),
                 tolerance.value_or(kInfinity));
  return std::move(surveyor.found);
}

}  // namespace hexcone::diagnosis
