#include "lint/diagnosis/diagnosis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/error.hpp"
#include "lint/diagnosis/examination.hpp"

namespace hexcone::diagnosis {
namespace {

bool has_tiny_constant(const arithmetic::Machine& machine) {
  return std::ranges::any_of(machine.graph().nodes(), [](const arithmetic::Node& it) {
    return it.value != 0 && std::abs(it.value) < 2e-3;
  });
}

bool is_asked_for(const Finding& finding, const ReviewOptions& options) {
  if (finding.rule == "fp16") return options.precision != "highp";
  if (foreign::is_one_of(finding.rule, "hdr-input negative-input end-of-hue"))
    return !options.unit_range;
  return finding.rule != "hairline";
}

// The unit of hue and the order of the arguments are for the user to say, and are not assumed.
void keep_to_what_was_said(Diagnosis& insight, const conformance::HuePlaces& hue,
                           const Conventions& said) {
  const auto keep = [&](ChannelEncoding& found, const ChannelEncoding& told, int component) {
    const double turn = found.scale[component];
    if (turn == told.scale[component]) return;
    const char* unit = turn == 360 ? "degrees" : turn == 1 ? "turns" : "radians";
    if (turn == foreign::hue_unit_named(unit)) {
      insight.findings.push_back(fmt::format("hue looks like {0}: pass --hue-unit {0}", unit));
      insight.known.has_cause = true;
      found.scale[component] = told.scale[component];
    }
  };
  Conventions& found = insight.conventions;
  if (hue.argument)
    keep(found.arguments.at(hue.argument->index), said.arguments.at(hue.argument->index),
         hue.argument->component);
  if (hue.result) keep(found.result, said.result, *hue.result);
  if (std::exchange(found.swaps_colours, false)) {
    insight.findings.emplace_back("it takes its two colours the other way round");
    insight.known.has_cause = true;
  }
}

}  // namespace

Diagnosis diagnosis_of(foreign::Shader& shader, const conformance::Check& check,
                       const ReviewOptions& options) {
  const Conventions said =
      foreign::call_shape_for(check, foreign::hue_unit_named(options.hue_unit)).conventions;
  Diagnosis insight{said};
  try {
    CompiledFunction compiled =
        compile_function(shader, {options.function, foreign::call_shape_for(check)});
    const Match match = recognise_as(compiled, conversion_of(*check.calls[0]), said);
    const Examination examination = examine(shader, match, true);
    insight = {match.candidate.conventions,
               examination.conventions,
               {},
               examination.codes,
               {!match.cause.empty() || !match.approximation.empty(),
                has_tiny_constant(compiled.machine)}};
    keep_to_what_was_said(insight, check.method.hue, said);
    for (const Finding& it : examination.findings) {
      if (is_asked_for(it, options))
        insight.findings.push_back(
            fmt::format("it {}: {}. {}", it.what, it.cause, it.example.sentence()));
    }
  } catch (const InputError&) {
    // A driver runs some things that the models do not, and says itself what is wrong with the
    // rest.
  }
  return insight;
}

const catalog::Entry* computed_by(foreign::Shader& shader, const std::string& function) {
  for (const foreign::Prototype* overload : shader.overloads(function)) {
    std::vector<CompiledFunction> compiled_forms = compile_in_each_shape(shader, *overload);
    const std::optional<Match> match =
        recognise(compiled_forms, foreign::Name(function), true).match;
    if (match && !match->candidate.conversion->is_route())
      return match->candidate.conversion->calls()[0];
  }
  return nullptr;
}

}  // namespace hexcone::diagnosis
