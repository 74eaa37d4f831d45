#include "lint/judge.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/error.hpp"
#include "lint/diagnosis/alpha.hpp"
#include "lint/diagnosis/examination.hpp"
#include "lint/diagnosis/slots.hpp"

namespace hexcone::lint {
namespace {

using diagnosis::Conversion;
using diagnosis::Match;

Finding misnomer(const Conversion& named, const Conversion* computed) {
  if (!computed) {
    return {Severity::Note,
            "misnamed",
            "is named like " + named.name + ", and computes something else",
            {},
            0,
            "it may follow another definition. `hexcone check` with --as " + named.name +
                " shows how far it is from ours"};
  }
  const bool is_backwards = named.undoes(*computed);
  return {is_backwards ? Severity::Warning : Severity::Note,
          "misnamed",
          fmt::format("is named like {}, and computes {}", named.name, computed->name),
          {},
          0,
          is_backwards ? "it converts the other way"
                       : "its name or its formula may be from another function"};
}

void add_cheaper_form(Function& found, foreign::Shader& shader, const Match& match) {
  const diagnosis::CompiledFunction& compiled = *match.candidate.compiled;
  if (compiled.is_scalar || !compiled.function().settings().empty() || !match.approximation.empty())
    return;
  const auto slots =
      diagnosis::slots_of(shader, compiled.call, match.candidate.conversion->calls());
  if (!slots) return;
  const int ours = slots->our_slots.value();
  if (slots->slots < ours + 8 || 2 * slots->slots < 3 * ours) return;
  found.findings.push_back(
      {Severity::Note, "cheaper-form",
       fmt::format("takes {} RDNA2 slots, where ours takes {}", slots->slots, ours)});
}

// Then it uses the conversion for something of its own, and is not a broken form of it.
bool calls_a_right_one(foreign::Shader& shader, const foreign::Prototype& function,
                       const Conversion& conversion) {
  const foreign::Declarations& all = shader.declarations();
  return std::ranges::any_of(all.needed_by({function.declaration}), [&](std::size_t index) {
    if (index == function.declaration ||
        all.all()[index].kind != foreign::Declaration::Kind::Function)
      return false;
    const foreign::Prototype callee = prototype_of(all, index, shader.source());
    std::vector<diagnosis::CompiledFunction> compiled_forms =
        diagnosis::compile_in_each_shape(shader, callee);
    const std::optional<Match> match =
        recognise(compiled_forms, foreign::Name(callee.name), false).match;
    return match && match->candidate.conversion->name == conversion.name &&
           examine(shader, *match).codes <= 1;
  });
}

// An overlay that tests its second colour is a hard light, unless its colours come the other way
// round.
void hold_to_order_of_parameters(Match& match, const foreign::Prototype& function) {
  const foreign::Name first(function.parameters[0].name);
  if (!match.candidate.conventions.swaps_colours || match.candidate.hint < foreign::Hint::Names ||
      !(first.has("base") || first.has("back") || first.has("bottom")))
    return;
  match.candidate.conventions.swaps_colours = false;
  match.cause = "it takes its two colours the other way round than their names say";
}

// People pack light with a bias or a range of their own. That is right if their file unpacks it
// too.
void excuse_own_format(Function& found, foreign::Shader& shader, const Match& match) {
  const Conversion& conversion = *match.candidate.conversion;
  const bool packs = conversion.gives.width == 4 && conversion.takes[0].is_light();
  const bool unpacks = conversion.takes[0].width == 4 && conversion.gives.is_light();
  const auto wrong = std::ranges::find(found.findings, "wrong-result", &Finding::rule);
  if (packs == unpacks || conversion.takes[0].width == conversion.gives.width ||
      wrong == found.findings.end())
    return;
  const foreign::Shader::Call& own = match.candidate.compiled->call;
  const kernel::Signature& signature = conversion.reference.signature;
  const foreign::CallShape back{{{signature.result}, signature.arguments[0]}};
  const kernel::Inputs light{{{0.8, 0.5, 0.3, 0}, {0.03, 0.02, 0.04, 0}, {2, 3, 2.5, 0}}};
  const auto is_same = [](const glm::vec4& a, const glm::vec4& b) {
    return glm::distance(a, b) < 0.03F * glm::length(a);
  };
  for (const foreign::Prototype& other : shader.functions()) {
    const std::optional<foreign::CallShape> shape = own_shape(other);
    if (!shape || shape->signature != back.signature) continue;
    std::vector<foreign::Shader::Call> calls{own, {other.name, back, other}};
    if (unpacks) std::swap(calls[0], calls[1]);
    try {
      if (!std::ranges::equal(light[0], diagnosis::machine_for(shader, calls, "strict").run(light),
                              is_same))
        continue;
    } catch (const InputError&) {
      continue;  // It is some other function, which cannot be run.
    }
    *wrong = {
        Severity::Note, "approximation",
        wrong->what,    wrong->example,
        wrong->codes,   fmt::format("it is a format of its own, which {} shares", other.name)};
    return;
  }
}

// "sRGB" may name only the primaries beside another RGB or XYZ, but not beside Oklab.
std::optional<Finding> missing_curve(const Match& match, const foreign::Prototype& function) {
  const Conversion& conversion = *match.candidate.conversion;
  const bool takes_light = conversion.takes[0].space == &catalog::linear();
  const diagnosis::Operand& other = takes_light ? conversion.gives : conversion.takes[0];
  const foreign::Name name(function.name);
  const auto says_linear = [](const std::string& it) { return foreign::Name(it).has("lin"); };
  if (conversion.kind != catalog::FunctionKind::Conversion ||
      !(takes_light || conversion.gives.space == &catalog::linear()) ||
      !(other.is(catalog::Model::Other) || other.is(catalog::Model::CieLab)) || other.width != 3 ||
      match.candidate.hint < foreign::Hint::Names || !name.has("srgb") ||
      says_linear(function.scope + function.name) || says_linear(function.parameters[0].name))
    return std::nullopt;
  return Finding{
      Severity::Warning,
      "misnamed",
      fmt::format("is named for sRGB, and {} linear light", takes_light ? "takes" : "gives"),
      {},
      0,
      fmt::format("it lacks {}, unless its callers do that",
                  takes_light ? "srgb_to_linear first" : "linear_to_srgb last")};
}

// The unit of hue and the order of the colours are then the user's to say, and are not assumed.
void hold_to_claim(Match& match, const Claim& claim) {
  const Conversion& conversion = *match.candidate.conversion;
  diagnosis::Conventions& found = match.candidate.conventions;
  const double claimed = claim.hue_turn.value_or(1);
  const auto hold = [&](const diagnosis::Operand& operand, diagnosis::ChannelEncoding& encoding) {
    if (operand.hue_channel() < 0) return;
    double& turn = encoding.scale[operand.hue_channel()];
    const char* unit = turn == 360 ? "degrees" : turn == 1 ? "turns" : "radians";
    if (turn == claimed || turn != foreign::hue_unit_named(unit)) return;
    match.cause = fmt::format("hue looks like {0}: pass --hue-unit {0}", unit);
    turn = claimed;
    encoding.name.clear();
  };
  for (std::size_t i = 0; i < conversion.takes.size(); ++i)
    hold(conversion.takes[i], found.arguments.at(i));
  hold(conversion.gives, found.result);
  if (claim.conversion != nullptr && std::exchange(found.swaps_colours, false))
    match.cause = "it takes its two colours the other way round";
}

diagnosis::Recognition recognised(Judgement& judgement, foreign::Shader& shader,
                                  const foreign::Prototype& function,
                                  const Dependencies& dependencies, const Claim& claim) {
  std::vector<diagnosis::CompiledFunction>& forms = judgement.compiled_forms;
  if (claim.conversion) {
    const foreign::CallShape shape = claim.conversion->shape(claim.hue_turn.value_or(1));
    forms.push_back(diagnosis::compile_function(
        shader,
        {function.name, foreign::CallShape{shape.signature, shape.is_per_channel}, function}));
    return {recognise_as(forms[0], *claim.conversion, shape.conventions)};
  }
  forms = diagnosis::compile_in_each_shape(shader, function);
  if (forms.empty())
    throw InputError("it is too long, with over 4,000 operations or 64 turns of its loops");
  diagnosis::Recognition found =
      recognise(forms, foreign::Name(dependencies.telling_name), !dependencies.reads_settings);
  if (dependencies.is_named_by_file) found.named = nullptr;
  if (found.match) hold_to_order_of_parameters(*found.match, function);
  return found;
}

// For the three channels together, with their clamp.
constexpr std::size_t kMostPlainSteps = 9;

// One pow() of one float is as likely a falloff as a gamma, so it gets only notes.
bool may_be_a_falloff(const diagnosis::Candidate& it) {
  return it.compiled->is_scalar && it.conversion->approximate && it.hint == foreign::Hint::None &&
         it.compiled->machine.steps().size() <= kMostPlainSteps &&
         !is_named_for_colour(it.compiled->function().name);
}

// Whether what looked like the conversion is more likely something else.
bool is_chance(foreign::Shader& shader, const Match& match,
               const diagnosis::Examination& examination) {
  const diagnosis::Candidate& it = match.candidate;
  if (!match.is_certain) {
    return (it.compiled->machine.steps().size() <= kMostPlainSteps &&
            !is_named_for_colour(it.compiled->function().name)) ||
           std::ranges::count(examination.findings, Severity::Error, &Finding::severity) != 0;
  }
  // A packing such as RGBD scales the colour, and keeps the scale in a fourth channel.
  const foreign::Prototype& function = it.compiled->function();
  if (it.hint == foreign::Hint::None && function.result.width == 4 &&
      function.parameters[0].width == 3 && it.conversion->gives.width == 3 &&
      std::ranges::count(examination.findings, "hdr-input", &Finding::rule) != 0)
    return true;
  return examination.codes > 8 && it.hint < foreign::Hint::Names &&
         calls_a_right_one(shader, function, *it.conversion);
}

Function as_examined(diagnosis::Examination examination, foreign::Shader& shader,
                     const Match& match, const Dependencies& dependencies, const Claim& claim) {
  Function found;
  found.conventions = std::move(examination.conventions);
  found.tried = std::move(examination.tried);
  found.codes = examination.codes;
  if (match.is_certain) found.findings = std::move(examination.findings);
  if (may_be_a_falloff(match.candidate))
    std::erase_if(found.findings, [](const Finding& it) { return it.severity != Severity::Note; });
  if (!claim.conversion) excuse_own_format(found, shader, match);
  if (const auto alpha = alpha_use_of(shader, match.candidate);
      alpha && match.is_certain && !dependencies.is_for_any_vector) {
    found.tried.emplace_back("alpha");
    if (alpha->fault) found.findings.push_back(*alpha->fault);
  }
  return found;
}

// With other values of its uniforms, a function that seems wrong may be right.
void require_right_defaults(Function& found, bool is_recognised) {
  const auto is_wrong = [](const Finding& it) {
    return it.severity == Severity::Error || foreign::is_one_of(it.rule, "wrong-result not-finite");
  };
  if (!is_recognised || std::ranges::any_of(found.findings, is_wrong))
    throw InputError("its result depends on a uniform or a global that is set elsewhere");
  found.conventions.emplace_back("its uniforms at their defaults");
}

}  // namespace

Judgement judge(foreign::Shader& shader, const foreign::Prototype& function,
                const Dependencies& dependencies, const Claim& claim) {
  Judgement judgement;
  auto [match, named] = recognised(judgement, shader, function, dependencies, claim);
  Function found;
  if (match) {
    if (claim.conversion != nullptr || claim.hue_turn) hold_to_claim(*match, claim);
    diagnosis::Examination examination = examine(shader, *match);
    if (is_chance(shader, *match, examination)) return judgement;
    found = as_examined(std::move(examination), shader, *match, dependencies, claim);
  }
  if (dependencies.reads_settings && !claim.conversion)
    require_right_defaults(found, match.has_value());
  const Conversion* conversion = match ? match->candidate.conversion : nullptr;
  const Conversion* ours = conversion ? conversion : named;
  if (!ours) return judgement;
  if (match && match->is_certain && !found.has_fault()) add_cheaper_form(found, shader, *match);
  if (named) found.findings.insert(found.findings.begin(), misnomer(*named, conversion));
  if (const auto missing =
          match && !claim.conversion ? missing_curve(*match, function) : std::nullopt)
    found.findings.push_back(*missing);
  found.conversion = conversion ? conversion->name : "";
  found.replacement = fmt::format("hexcone snippet {} --lang {}", ours->snippet,
                                  language_name(shader.source().written_in));
  found.is_in_other_units = match && match->candidate.compiled->function().settings().empty() &&
                            diagnosis::count_of(match->candidate.conventions) != 0;
  found.use.decodes =
      ours->takes[0].is_rgb() && !ours->takes[0].is_light() && ours->gives.is_light();
  judgement.function = std::move(found);
  judgement.match = std::move(match);
  return judgement;
}

void place(Function& found, const foreign::Shader& shader, const foreign::Prototype& function,
           const Dependencies& dependencies, const foreign::Usage& usage) {
  const foreign::Declaration& declaration = shader.declarations().all()[function.declaration];
  const foreign::Token& name = declaration.tokens[declaration.parameters - 1];
  found.file = shader.source().files.at(name.file);
  found.line = name.line;
  found.name = function.name;
  found.calls = dependencies.calls;

  // Other languages say which floats have 16 bits. In GLSL one line elsewhere makes them all so.
  const bool is_glsl = shader.source().written_in == languages::Language::Glsl;
  Use& use = found.use;
  use.precision = is_glsl ? usage.precision : foreign::DefaultPrecision::High;
  if (dependencies.has_short_floats && !usage.is_for_desktop)
    use.precision = foreign::DefaultPrecision::Medium;
  use.is_private = usage.has_main;
  if (const auto calls = usage.calls.find(function.name); calls != usage.calls.end()) {
    use.is_called = true;
    use.exposure = calls->second;
  }
}

void weigh(Function& function, const foreign::Calls& elsewhere) {
  Use use = function.use;
  if (const auto calls = elsewhere.find(function.name);
      !use.is_private && calls != elsewhere.end()) {
    use.is_called = true;
    use.exposure |= calls->second;
  }
  // A library's function has callers that we do not see. An encoded colour is stored from 0 to 1.
  const bool is_open = (!use.is_called && !use.is_private) || (use.exposure.stored && !use.decodes);
  const bool is_in_fp16 = use.precision == foreign::DefaultPrecision::NotStated
                              ? use.exposure.mediump
                              : use.precision == foreign::DefaultPrecision::Medium;
  for (Finding& it : function.findings) {
    const bool cannot_come = !is_open && ((it.rule == "negative-input" && !use.exposure.negative) ||
                                          (it.rule == "hdr-input" && !use.exposure.above_one));
    if (!cannot_come && (it.rule != "fp16" || is_in_fp16)) continue;
    it.severity = Severity::Note;
    it.what += cannot_come ? ", which no call here can give it" : ", which nothing here asks for";
  }
}

}  // namespace hexcone::lint
