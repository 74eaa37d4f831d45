#include "lint/review.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <climits>

#include "base/error.hpp"
#include "base/text.hpp"
#include "lint/diagnosis/contract.hpp"
#include "lint/diagnosis/survey.hpp"
#include "lint/judge.hpp"
#include "verify/conformance/suite.hpp"

namespace hexcone::lint {
namespace {

using diagnosis::Conversion;
using foreign::Prototype;
using kernel::Precision;
using kernel::Variant;

bool has_epsilon(const Judgement& judgement) {
  return judgement.match &&
         std::ranges::any_of(
             judgement.match->candidate.compiled->machine.graph().nodes(),
             [](const arithmetic::Node& it) { return it.value != 0 && std::abs(it.value) < 2e-3; });
}

class Reviewer {
 public:
  Reviewer(kernel::Gpu& gpu, foreign::Shader& shader, const ReviewOptions& options)
      : gpu_(gpu),
        shader_(shader),
        options_(options),
        entry_(foreign::suggested_conversion(options.function)) {
    if (!(options.tolerance.value_or(0) >= 0))
      throw InputError("--tolerance cannot be {}", options.tolerance.value_or(0));
    if (!options.hue_unit.empty()) claim_.hue_turn = foreign::hue_unit_named(options.hue_unit);
    if (options.conversion.empty()) return;
    claim_.conversion = &diagnosis::conversion_named(options.conversion);
    const bool is_a_function = !claim_.conversion->is_route() && !claim_.conversion->is_luma;
    entry_ = is_a_function ? &catalog::Catalog::built_in().function(options.conversion) : nullptr;
  }

  Review run() {
    const std::vector<Prototype> forms = forms_to_check();
    std::vector<Judgement> judgements;
    judgements.reserve(forms.size());
    for (const Prototype& form : forms) judgements.push_back(judged(form, claim_));
    const bool knows_any =
        std::ranges::any_of(judgements, [](const Judgement& it) { return it.match.has_value(); });
    for (std::size_t i = 0; i < forms.size(); ++i) {
      // With another value of a flag it may do nothing.
      if (judgements[i].match || !knows_any) review_form(forms[i], std::move(judgements[i]));
    }
    review_.results.is_strict = true;
    review_.notes = shader_.source().notes;
    review_.results.files_read = review_.results.functions_run = 1;
    return std::move(review_);
  }

 private:
  std::vector<Prototype> forms_of(const Prototype& overload, bool has_spare) const {
    std::vector<Prototype> forms = with_each_flag(overload, shader_.declarations());
    for (Prototype& form : forms) form = has_spare ? with_spare_fixed(form).value_or(form) : form;
    return forms;
  }

  // From the shape that is wanted. INT_MAX if it cannot be called so.
  int distance_of(const Prototype& form, bool has_spare) const {
    const auto shape = claim_.conversion ? claim_.conversion->shape() : own_shape(form);
    if (!shape) return INT_MAX;
    const auto adapter = adapt(form, *shape, shader_.source().language, "f");
    if (!adapter) return INT_MAX;
    return adapter->distance + (has_spare ? 100 : 0) +
           (shape->signature.arguments[0] == catalog::Type::Vec3 ? 0 : 10);
  }

  // The overload that is nearest to what is claimed, or else the one for three channels.
  std::vector<Prototype> forms_to_check() const {
    std::vector<Prototype> best;
    int least = INT_MAX;
    for (const Prototype* overload : shader_.overloads(options_.function)) {
      for (const bool has_spare : {false, true}) {
        const std::vector<Prototype> forms = forms_of(*overload, has_spare);
        const int distance = distance_of(forms[0], has_spare);
        if (distance < least) std::tie(least, best) = std::tie(distance, forms);
      }
    }
    // This says why none fits.
    if (best.empty())
      shader_.adapter(
          {options_.function,
           claim_.conversion ? std::optional(claim_.conversion->shape()) : std::nullopt},
          "f");
    return best;
  }

  Judgement judged(const Prototype& form, const Claim& claim) try {
    return judge(shader_, form, Dependencies(shader_, form), claim);
  } catch (const InputError&) {
    // A driver runs some things that the models do not, and says itself what is wrong with the
    // rest.
    return {};
  }

  void review_form(const Prototype& form, Judgement judgement) {
    Claim claim = claim_;
    if (!judgement.match && claim.conversion == nullptr && entry_ != nullptr &&
        !entry_->meaning().is_one_of_many &&
        adapt(form, diagnosis::conversion_of(*entry_).shape(), shader_.source().language, "f")) {
      claim.conversion = &diagnosis::conversion_of(*entry_);
      judgement = judged(form, claim);
    }
    Function function = judgement.function.value_or(Function());
    place(function, shader_, form, Dependencies(shader_, form), options_.usage);
    std::erase_if(function.findings, [&](const Finding& it) { return !is_asked_for(it); });
    const std::size_t first_row = review_.report.rows.size();
    if (judgement.match) {
      const diagnosis::Candidate& it = judgement.match->candidate;
      foreign::Shader::Call call = it.compiled->call;
      call.wanted.value().conventions = it.conventions;
      hold_to_contract(function, call, *it.conversion, has_epsilon(judgement));
    } else if (claim.conversion) {
      hold_to_contract(function,
                       {form.name, claim.conversion->shape(claim.hue_turn.value_or(1)), form},
                       *claim.conversion, false);
    } else {
      survey(function, form);
    }
    const std::span rows = std::span(review_.report.rows).subspan(first_row);
    for (conformance::Row& row : rows) {
      row.function = options_.function;
      if (const auto settings = form.settings(); !settings.empty())
        row.function += fmt::format(" with {}", fmt::join(settings, ", "));
      row.variant.dialect.name = language_name(shader_.source().language);
    }
    // No contract has these, and they are faults all the same.
    for (const Finding& it : function.findings) {
      if (!foreign::is_one_of(it.rule, "alpha misnamed") ||
          (it.rule == "alpha" && it.severity == Severity::Note) || !rows[0].verdict.passed())
        continue;
      rows[0].verdict.failed = 1;
      rows[0].verdict.faults.push_back({"it " + it.what, 1, rows[0].verdict.worst});
    }
    weigh(function, {});
    review_.results.functions.push_back(std::move(function));
  }

  bool is_asked_for(const Finding& finding) const {
    if (finding.rule == "fp16") return options_.precision != "highp";
    if (foreign::is_one_of(finding.rule, "hdr-input negative-input end-of-hue"))
      return !options_.unit_range;
    // The contract and the cost are told in full.
    return !foreign::is_one_of(finding.rule, "hairline cheaper-form");
  }

  std::vector<Variant> under(const std::vector<arithmetic::Model>& models) const {
    return kernel::modelled_variants(models, language_name(shader_.source().language),
                                     options_.precision);
  }

  std::vector<Variant> variants() const {
    if (!options_.models.empty()) return under(options_.models);
    std::vector<Variant> all =
        kernel::choose_variants(kernel::glsl_of(gl::Api::Es).name, options_.precision);
    // Desktop GLSL has more of what engines use, and a GPU without ES has it too.
    if (all[0].precision == Precision::Highp) all[0] = gpu_.usual();
    return all;
  }

  void hold_to_contract(Function& function, const foreign::Shader::Call& call,
                        const Conversion& conversion, bool has_epsilon) {
    // First, so that a file's faults are found on a machine with no GL too.
    shader_.kernel({call});
    const bool is_entry =
        entry_ != nullptr && diagnosis::conversion_of(*entry_).name == conversion.name;
    const conformance::Check check = contract_for(conversion, is_entry ? entry_ : nullptr,
                                                  options_.tolerance, options_.unit_range);
    function.conversion = is_entry ? entry_->short_name() : conversion.name;
    function.replacement = fmt::format("hexcone snippet {} --lang {}",
                                       is_entry ? function.conversion : conversion.snippet,
                                       language_name(shader_.source().written_in));

    conformance::Report& report = review_.report;
    const kernel::Runnable can = runnable(gpu_, variants());
    report.not_run = can.left_out;
    report.probes.clear();
    const std::size_t rows_before = report.rows.size();
    std::set<Precision> failed;
    for (const Variant& variant : can.variants) {
      if (!check.bound(variant.precision)) {
        report.unpromised.insert(check.name());
        continue;
      }
      std::pair<kernel::Inputs, kernel::Column> seen;
      const auto observe = [&](const auto& inputs, const auto& results) {
        seen = {inputs, results};
      };
      const conformance::Row& row = report.rows.emplace_back(run_check(
          gpu_, check, shader_.kernel({call}, variant), variant,
          {.with_plots = options_.with_plots, .observe = observe, .seed = options_.seed}));
      report.device = gpu_.device(variant);
      if (!variant.model) report.probes.push_back(conformance::probe(gpu_, variant));
      // Each further model would say the same.
      if (row.verdict.passed() || !failed.insert(variant.precision).second) continue;
      for (Finding& it : diagnosis::misses_of(check, row, seen.first, seen.second,
                                              function.findings, has_epsilon))
        function.findings.push_back(std::move(it));
    }
    if (report.rows.size() == rows_before)
      throw InputError("{} promises nothing at mediump", check.name());
    const foreign::CallShape plain = conversion.shape();
    if (!review_.cost)
      review_.cost = diagnosis::slots_of(shader_, {call.function, plain, call.overload},
                                         is_entry ? catalog::Entries{entry_} : conversion.like());
  }

  void survey(Function& function, const Prototype& form) {
    const std::vector<Variant> all =
        under(options_.models.empty() ? arithmetic::choose_models("all", options_.seed)
                                      : options_.models);
    diagnosis::Survey found =
        diagnosis::survey(shader_, form, all, options_.unit_range, options_.tolerance);
    function.replacement.clear();
    function.conventions = form.settings();
    function.findings = std::move(found.findings);
    review_.report.device = gpu_.device(all[0]);
    review_.report.rows.insert(review_.report.rows.end(), found.rows.begin(), found.rows.end());
    review_.fp16_codes = std::max(review_.fp16_codes, found.fp16_codes);
    review_.usual_fp16_codes = std::max(review_.usual_fp16_codes, found.usual_fp16_codes);
    if (!review_.cost)
      review_.cost = diagnosis::slots_of(shader_, {form.name, std::nullopt, form}, {});
  }

  kernel::Gpu& gpu_;
  foreign::Shader& shader_;
  const ReviewOptions& options_;
  const catalog::Entry* entry_;  // that --as or the name points to
  Claim claim_;
  Review review_;
};

}  // namespace

Review review(kernel::Gpu& gpu, foreign::Shader& shader, const ReviewOptions& options) {
  return Reviewer(gpu, shader, options).run();
}

}  // namespace hexcone::lint
