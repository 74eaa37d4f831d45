#include "lint/diagnosis/review.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "base/text.hpp"
#include "lint/diagnosis/conversions.hpp"
#include "lint/diagnosis/diagnosis.hpp"
#include "lint/diagnosis/slots.hpp"
#include "lint/foreign/names.hpp"
#include "verify/conformance/suite.hpp"

namespace hexcone::diagnosis {
namespace {

using namespace conformance;
using namespace foreign;
using namespace kernel;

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

void limit_hue(Check& check, double low, double high) {
  if (const auto& hue = check.method.hue.argument) {
    check.domain.push_back({hue->index, hue->component, low, high});
  }
}

Check lenient_check(const catalog::Entry& conversion, const ReviewOptions& options) {
  Check check = function_check(conversion);
  if (options.tolerance) {
    if (!(*options.tolerance >= 0))
      throw InputError("--tolerance cannot be {}", *options.tolerance);
    check.method.rules.clear();
    check.bounds.highp = {*options.tolerance};
    for (std::optional<catalog::Bound>* bound : {&check.bounds.mediump, &check.beyond}) {
      if (*bound) *bound = {std::max((*bound)->value, *options.tolerance)};
    }
  }
  allow_any_convention(check.method);
  // A colour can be packed with one multiplier or exponent as well as with the next.
  if (const Operand& result = conversion_of(conversion).gives;
      result.space && result.width == 4 && result.space->parent &&
      result.space->parent->gamut == catalog::Gamut::Own) {
    check.method.measure = [&result](const Value& actual, const Value& expected) {
      return colour_error(result.to_srgb(actual), result.to_srgb(expected));
    };
  }
  // `hue + 2/3` and the like are right, but lose digits many turns from 0.
  limit_hue(check, -1, 1.25);
  check.only_usual = options.unit_range;
  if (options.unit_range || options.tolerance) check.is_monotonic = false;
  return check;
}

void add_broken_rules(const Check& check, const Verdict& verdict,
                      std::vector<std::string>& findings) {
  for (const Fault& fault : verdict.faults) {
    const bool is_exact_rule =
        fault.what != kHueIsAboutInOneTurn.breach &&
        std::ranges::count(check.method.rules, fault.what, &Rule::breach) != 0;
    const std::string finding =
        is_exact_rule ? fault.what + ", which is an exact rule that --tolerance drops" : fault.what;
    std::ranges::replace(findings, fault.what, finding);
    if ((is_exact_rule || findings.empty()) && std::ranges::count(findings, finding) == 0)
      findings.push_back(finding);
  }
}

bool has_failed_at(Precision precision, const Report& report) {
  return std::ranges::any_of(report.rows, [&](const Row& row) {
    return row.variant.precision == precision && !row.verdict.passed();
  });
}

std::vector<Variant> variants_for(Gpu& gpu, languages::Language language,
                                  const ReviewOptions& options) {
  if (!options.models.empty())
    return modelled_variants(options.models, language_name(language), options.precision);
  std::vector<Variant> variants = choose_variants(glsl_of(gl::Api::Es).name, options.precision);
  // Desktop GLSL has more of what engines use, and a GPU without ES has it too.
  if (variants[0].precision == Precision::Highp) variants[0] = gpu.usual();
  return variants;
}

const catalog::Entry& conversion_for(Shader& shader, const ReviewOptions& options) {
  if (!options.conversion.empty()) return catalog::Catalog::built_in().function(options.conversion);
  const catalog::Entry* found = suggested_conversion(options.function);
  if (!found) found = computed_by(shader, options.function);
  if (found) return *found;
  throw InputError(
      "neither the name of '{}' nor what it computes tells which of our functions it is meant to "
      "be. Say "
      "that with --as; `hexcone list` shows the choices.",
      printable(options.function));
}

}  // namespace

Report review(Gpu& gpu, Shader& shader, const ReviewOptions& options) {
  const catalog::Entry& conversion = conversion_for(shader, options);
  const Check check = lenient_check(conversion, options);
  const Shader::Call plain{options.function, call_shape_for(check)};
  const languages::Language language = shader.source().language;
  // First, so that a file's faults are found on a machine with no GL too.
  shader.kernel({plain});
  const Diagnosis insight = diagnosis_of(shader, check, options);
  Shader::Call call = plain;
  call.wanted->conventions = insight.conventions;

  Report report;
  CheckResult check_result{shader.source().files[0], options.function, conversion.short_name(),
                           shader.source().notes, insight.findings};
  check_result.conventions = insight.convention_names;
  check_result.codes = insight.codes;
  const Runnable can = runnable(gpu, variants_for(gpu, language, options));
  report.not_run = can.left_out;
  for (const Variant& variant : can.variants) {
    if (!check.bound(variant.precision)) {
      report.unpromised.insert(conversion.name());
      continue;
    }
    const Kernel kernel = shader.kernel({call}, variant);
    const Observer observe = [&](const Inputs& inputs, const Column& results) {
      // Each further model would say the same, with other counts.
      if (has_failed_at(variant.precision, report)) return;
      for (const std::string& finding :
           diagnose(check, variant.precision, inputs, results, insight.known)) {
        // An error that is there at highp is no news at mediump.
        const bool is_news =
            report.failures() == 0 || finding.starts_with("NaN") || finding.starts_with("infinity");
        if (is_news && std::ranges::count(check_result.findings, finding) == 0)
          check_result.findings.push_back(finding);
      }
    };
    Row row =
        run_check(gpu, check, kernel, variant,
                  {.with_plots = options.with_plots, .observe = observe, .seed = options.seed});
    report.device = gpu.device(variant);
    if (!variant.model) report.probes.push_back(probe(gpu, variant));
    add_broken_rules(check, row.verdict, check_result.findings);
    row.function = options.function;
    row.variant.dialect.name = language_name(language);
    report.rows.push_back(row);
  }
  if (report.rows.empty()) throw InputError("{} promises nothing at mediump", conversion.name());
  check_result.cost = slots_of(shader, plain, {&conversion});
  check_result.replacement = fmt::format("hexcone snippet {} --lang {}", conversion.short_name(),
                                         language_name(shader.source().written_in));
  report.check_result = check_result;
  return report;
}

}  // namespace hexcone::diagnosis
