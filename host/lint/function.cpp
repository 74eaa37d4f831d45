#include "lint/function.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/error.hpp"
#include "lint/diagnosis/examination.hpp"
#include "lint/diagnosis/slots.hpp"
#include "lint/foreign/excerpt.hpp"
#include "lint/foreign/types.hpp"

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
            "it may follow another definition" +
                (named.is_route() ? ""
                                  : ". `hexcone check` with --as " + named.name +
                                        " shows how far it is from ours")};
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
  if (compiled.is_scalar || compiled.call.wanted->has_spare || !match.approximation.empty()) return;
  const auto slots =
      diagnosis::slots_of(shader, compiled.call, match.candidate.conversion->calls());
  if (!slots || slots->slots < slots->our_slots + 8 || 2 * slots->slots < 3 * slots->our_slots)
    return;
  found.findings.push_back(
      {Severity::Note, "cheaper-form",
       fmt::format("takes {} RDNA2 slots, where ours takes {}", slots->slots, slots->our_slots)});
}

// Then it uses the conversion for something of its own, and is not a broken form of it.
bool calls_a_right_one(foreign::Shader& shader, const foreign::Prototype& function,
                       const Conversion& conversion) {
  const std::vector<std::size_t> needed = shader.declarations().needed_by({function.declaration});
  return std::ranges::any_of(shader.functions(), [&](const foreign::Prototype& callee) {
    if (&callee == &function || std::ranges::count(needed, callee.declaration) == 0) return false;
    std::vector<diagnosis::CompiledFunction> compiled_forms =
        diagnosis::compile_in_each_shape(shader, callee);
    const std::optional<Match> match =
        recognise(compiled_forms, foreign::Name(callee.name), false).match;
    return match && match->candidate.conversion->name == conversion.name &&
           examine(shader, *match, false).codes <= 1;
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

// A variable such as textureColor is none of these.
bool is_of_a_pipeline(std::string_view word, std::string_view next) {
  if (word.starts_with("gl_") || word == "discard") return true;
  if (next != "(" && next != "<" && !foreign::is_name(next)) return false;
  const auto starts = [&](std::string_view it) { return word.starts_with(it); };
  return std::ranges::any_of(std::array{"texture", "texelFetch", "tex2D", "tex3D", "sampler",
                                        "Texture", "SAMPLE_", "dFd"},
                             starts) ||
         word.ends_with("_tex") || word.ends_with("_texOff") ||
         foreign::is_one_of(word, "Sample SampleLevel Load imageLoad ddx ddy dpdx dpdy fwidth");
}

bool has_fault(const std::vector<Finding>& findings) {
  return std::ranges::any_of(findings,
                             [](const Finding& it) { return it.severity != Severity::Note; });
}

}  // namespace

Dependencies::Dependencies(const foreign::Shader& shader, const foreign::Prototype& function)
    : text(language_name(shader.source().written_in)) {
  for (const std::size_t index : shader.declarations().needed_by({function.declaration})) {
    const foreign::Declaration& it = shader.declarations().all()[index];
    for (std::size_t at = 0; at < it.tokens.size(); ++at) {
      const std::string& word = it.tokens[at].text;
      text.append(" ").append(word);
      if (!foreign::is_name(word)) continue;
      words.insert(word);
      needs_a_pipeline =
          needs_a_pipeline || is_of_a_pipeline(word, foreign::text_at(it.tokens, at + 1));
    }
    files.insert(shader.source().files[it.tokens[0].file]);
    reads_settings = reads_settings || is_setting(it, shader.source().language);
    if (it.kind == foreign::Declaration::Kind::Function && index != function.declaration)
      calls.push_back(shader.source().place(it.tokens[it.parameters - 1]));
  }
  has_short_floats = std::ranges::any_of(words, [](const std::string& it) {
    return foreign::built_in_type(it).value_or(foreign::BuiltInType()).is_short;
  });
}

bool is_named_like_a_conversion(const std::string& name) {
  const foreign::Name theirs(name);
  return std::ranges::any_of(diagnosis::conversions(), [&](const Conversion& it) {
    return theirs.hint_at(it.name) >= foreign::Hint::Names;
  });
}

std::optional<Function> judge_function(foreign::Shader& shader, const foreign::Prototype& function,
                                       const Dependencies& dependencies) {
  std::vector<diagnosis::CompiledFunction> compiled_forms =
      diagnosis::compile_in_each_shape(shader, function);
  if (compiled_forms.empty())
    throw InputError("it is too long, with over 4,000 operations or 64 turns of its loops");
  auto [match, named] =
      recognise(compiled_forms, foreign::Name(function.name), !dependencies.reads_settings);
  Function found;
  const Conversion* conversion = match ? match->candidate.conversion : nullptr;
  if (match) {
    hold_to_order_of_parameters(*match, function);
    // Other languages say which floats have 16 bits. In GLSL one line elsewhere makes them all so.
    const bool may_run_in_fp16 =
        dependencies.has_short_floats || shader.source().language == languages::Language::Glsl;
    diagnosis::Examination examination = examine(shader, *match, may_run_in_fp16);
    if (!match->is_certain &&
        std::ranges::count(examination.findings, Severity::Error, &Finding::severity) != 0)
      return std::nullopt;
    if (examination.codes > 8 && match->candidate.hint < foreign::Hint::Names &&
        calls_a_right_one(shader, function, *conversion))
      return std::nullopt;
    found.conventions = std::move(examination.conventions);
    if (match->is_certain) found.findings = std::move(examination.findings);
  }
  if (dependencies.reads_settings) {
    if (!match || has_fault(found.findings))
      throw InputError("its result depends on a uniform or a global that is set elsewhere");
    found.conventions.emplace_back("its uniforms at their defaults");
  }
  const Conversion* ours = conversion ? conversion : named;
  if (!ours) return std::nullopt;
  if (match && match->is_certain && !has_fault(found.findings))
    add_cheaper_form(found, shader, *match);
  if (named) found.findings.insert(found.findings.begin(), misnomer(*named, conversion));
  found.conversion = conversion ? conversion->name : "";
  found.replacement = fmt::format("hexcone snippet {} --lang {}", ours->snippet,
                                  language_name(shader.source().written_in));
  return found;
}

}  // namespace hexcone::lint
