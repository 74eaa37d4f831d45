#include "lint/diagnosis/insight.hpp"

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
void keep_to_what_was_said(Insight& insight, const conformance::HuePlaces& hue,
                           const Conventions& said) {
  const auto keep = [&](Coding& found, const Coding& told, int component) {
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

Insight insight_into(foreign::Shader& shader, const conformance::Check& check,
                     const ReviewOptions& options) {
  const Conventions said =
      foreign::wanted_for(check, foreign::hue_unit_named(options.hue_unit)).conventions;
  Insight insight{said};
  try {
    Subject subject = subject_of(shader, {options.function, foreign::wanted_for(check)});
    const Identity identity = recognise_as(subject, conversion_of(*check.calls[0]), said);
    const Examination examination = examine(shader, identity, true);
    insight = {identity.guess.conventions,
               examination.conventions,
               {},
               examination.codes,
               {!identity.cause.empty() || !identity.approximation.empty(),
                has_tiny_constant(subject.machine)}};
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
    std::vector<Subject> subjects = subjects_of(shader, *overload);
    const std::optional<Identity> identity =
        recognise(subjects, foreign::Name(function), true).identity;
    if (identity && !identity->guess.conversion->is_route())
      return identity->guess.conversion->calls()[0];
  }
  return nullptr;
}

}  // namespace hexcone::diagnosis
