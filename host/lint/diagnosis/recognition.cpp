#include "lint/diagnosis/recognition.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lint/diagnosis/causes.hpp"
#include "lint/diagnosis/similarity.hpp"

namespace hexcone::diagnosis {
namespace {

using foreign::Hint;
using foreign::kOurOrder;
using Candidates = std::vector<Candidate>;

bool is_right(const Candidate& candidate) { return plain_agreement(candidate).right >= 0.9; }

bool shares_constants(const Candidate& candidate) {
  return candidate.constants.shared >= 2 && candidate.constants.share() >= 0.2 &&
         !candidate.conversion->approximate;
}

// Curves are few, and one wrong constant can take them far off.
bool may_be_a_curve(const Candidate& candidate) {
  return candidate.compiled->is_per_channel && candidate.conversion->takes.size() == 1 &&
         !candidate.conversion->is_route() && !candidate.conversion->approximate &&
         candidate.constants.shared != 0;
}

void add_each_scale(Candidates& all, Candidate candidate) {
  const Conversion& conversion = *candidate.conversion;
  candidate.conventions = {};
  for (const Operand* operand : {conversion.takes.data(), &conversion.gives}) {
    for (const ChannelEncoding& encoding : encodings_of(conversion, *operand, true)) {
      if (encoding.is_ours() || encoding.order != kOurOrder) continue;
      Conventions& conventions = all.emplace_back(candidate).conventions;
      (operand == &conversion.gives ? conventions.result : conventions.arguments[0]) = encoding;
    }
  }
}

// Where several fit alike, the name decides, then the simplest, and then the constants. Gamut
// mapping is never exact, and inside the gamut it is a plain conversion.
double cost_of(const Candidate& candidate) {
  const Conversion& conversion = *candidate.conversion;
  return candidate.distance - 0.012 * static_cast<int>(candidate.hint) +
         0.002 * static_cast<double>(conversion.steps.size()) +
         (candidate.compiled->is_in_its_own_shape ? 0 : 0.005) +
         (conversion.approximate ? 0.001 : 0) - 0.0005 * candidate.constants.share() -
         (conversion.is_gamut_map() ? 0.2 : 0);
}

class Recogniser {
 public:
  Recogniser(const foreign::Name& name, std::function<Hint(const Conversion&)> hint_at)
      : name_(name), hint_at_(std::move(hint_at)) {}

  // The nearest few, those whose constants it has, and those that the name points to.
  Candidates shortlist(std::span<CompiledFunction> compiled_forms) const {
    Candidates all;
    for (CompiledFunction& compiled : compiled_forms) {
      for (Candidate& candidate : candidates_for(compiled)) {
        candidate.hint = hint_at_(*candidate.conversion);
        // Only a gross fault keeps the channels of such a conversion apart.
        if (compiled.is_per_channel && !candidate.conversion->is_per_channel &&
            candidate.hint != Hint::NamesAsWeDo)
          continue;
        candidate.constants = overlap_of(compiled.numbers, *candidate.conversion);
        all.push_back(std::move(candidate));
      }
    }
    std::ranges::stable_sort(all, {}, cost_of);
    double most_shared = 0;
    for (const Candidate& candidate : all)
      most_shared = std::max(most_shared, candidate.constants.share());
    Candidates some;
    std::array left{8, 3, 8, 8};
    for (const Candidate& candidate : all) {
      const std::array qualifies{
          candidate.distance < 0.85,
          shares_constants(candidate) && candidate.constants.share() > 0.7 * most_shared,
          candidate.hint >= Hint::Names, may_be_a_curve(candidate)};
      for (std::size_t i = 0; i < left.size(); ++i) {
        if (!qualifies.at(i) || left.at(i)-- <= 0) continue;
        some.push_back(candidate);
        break;
      }
    }
    return some;
  }

  std::optional<Match> right_one(const Candidates& candidates) const {
    const bool is_named =
        std::ranges::any_of(candidates, [](const Candidate& it) { return it.hint >= Hint::Names; });
    for (const Candidate& candidate : candidates) {
      // Overlay is hard light with its colours the other way round.
      if (is_named && candidate.hint == Hint::None && candidate.conventions.swaps_colours) continue;
      if (may_be_claimed(candidate) && is_right(candidate)) return match_of(candidate);
    }
    for (const Candidate& candidate : candidates) {
      if (candidate.conversion->is_commonplace && candidate.hint == Hint::None) continue;
      if (const std::optional<Candidate> scaled = with_fitted_scale(candidate))
        return match_of(*scaled);
    }
    return std::nullopt;
  }

  std::optional<Match> broken_one(Candidates candidates) const {
    std::erase_if(candidates, [](const Candidate& it) {
      const bool is_named = it.hint >= Hint::Names;
      return (it.compiled->function().has_spare && !is_named) ||
             (it.hint != Hint::NamesAsWeDo && are_of_another_standard(it.compiled->numbers)) ||
             ((it.conversion->is_commonplace || it.conversion->approximate) && !is_named);
    });
    for (const Candidate& candidate : with_other_conventions_too(candidates)) {
      if (const std::optional<Candidate> scaled = with_fitted_scale(candidate))
        return match_of(*scaled);
      if (std::optional<Match> found = with_wrong_constant(candidate)) return found;
      const auto wrong =
          candidate.conversion->approximate
              ? std::nullopt
              : wrong_channel(candidate, cases_of(*candidate.conversion, CaseSet::Plain));
      if (wrong) return Match{match_of(candidate).candidate, "", describe(*wrong)};
    }
    // What else it takes may not be meant to leave the conversion as it is.
    std::erase_if(candidates, [](const Candidate& it) {
      return it.compiled->function().has_spare &&
             it.conversion->kind != catalog::FunctionKind::Blend;
    });
    for (const Candidate& candidate : candidates) {
      if (resembles(candidate, name_)) return Match{match_of(candidate).candidate};
    }
    for (Candidate& candidate : candidates) {
      // With a flag, its name and its constants may be those of another setting.
      if (!candidate.compiled->function().settings().empty() || !is_beyond_doubt(candidate, name_))
        continue;
      // Nothing fits, so the conventions that came nearest mean little, unless it spells their
      // scale out.
      const double scale =
          candidate.conventions.arguments[0].scale.x * candidate.conventions.result.scale.x;
      if (candidate.distance > 0.5 && std::ranges::count(candidate.compiled->numbers, scale) == 0)
        candidate.conventions = {};
      return Match{match_of(candidate).candidate};
    }
    return std::nullopt;
  }

  std::optional<Match> transposed_one(std::span<CompiledFunction> compiled_forms) const {
    for (CompiledFunction& compiled : compiled_forms) {
      for (CompiledFunction& mended : transpositions_of(compiled)) {
        const Candidates candidates = shortlist({&mended, 1});
        std::optional<Match> found = right_one(candidates);
        // It may have a smaller fault too.
        if (!found && !candidates.empty() && candidates[0].hint >= Hint::Names &&
            plain_agreement(candidates[0]).near == 1)
          found = match_of(candidates[0]);
        if (!found || !found->is_certain || compiled.function().has_spare) continue;
        found->candidate.compiled = &compiled;
        found->cause = "a matrix looks transposed, or is multiplied from the wrong side";
        return found;
      }
    }
    return std::nullopt;
  }

 private:
  // A helper such as min() is not listed as a blend mode.
  static bool may_be_claimed(const Candidate& candidate) {
    const Conversion& conversion = *candidate.conversion;
    if (!conversion.is_commonplace || candidate.hint != Hint::None) return true;
    return candidate.compiled->is_in_its_own_shape && count_of(candidate.conventions) == 0 &&
           !conversion.approximate;
  }

  // Where the order cannot be meant, it is a fault and no convention.
  Match match_of(const Candidate& candidate) const {
    const Conversion& conversion = *candidate.conversion;
    Match match{candidate, conversion.approximation_name()};
    // Many a helper is named for a division or a sum.
    const bool is_blend = conversion.kind == catalog::FunctionKind::Blend;
    match.is_certain =
        !conversion.is_commonplace ||
        candidate.hint >= (is_blend && !name_.has("blend") ? Hint::Names : Hint::Mentions);
    const auto judge = [&](const Operand& operand, ChannelEncoding& encoding,
                           std::string_view whose) {
      // A curve has no use for an order, unless it is told to change it.
      if (encoding.order == kOurOrder || (may_be_meant(operand, encoding.order, name_) &&
                                          (!conversion.is_per_channel || name_.has("bgr"))))
        return;
      match.cause = fmt::format("the {}'s channels look swapped: they are {}", whose,
                                order_in_words(operand, encoding.order));
      encoding.order = kOurOrder;
    };
    judge(conversion.takes[0], match.candidate.conventions.arguments[0], "input");
    judge(conversion.gives, match.candidate.conventions.result, "result");
    return match;
  }

  // A gross fault can make the wrong conventions seem the nearest.
  static Candidates with_other_conventions_too(const Candidates& candidates) {
    Candidates all;
    for (const Candidate& candidate : candidates) {
      const bool is_near = all.size() < 4 && candidate.distance < 0.8;
      if (candidate.hint < Hint::Names && !is_near && !shares_constants(candidate) &&
          !may_be_a_curve(candidate))
        continue;
      all.push_back(candidate);
      if (count_of(candidate.conventions) != 0) all.emplace_back(candidate).conventions = {};
      if (candidate.hint >= Hint::Names && candidate.distance > 0.2) add_each_scale(all, candidate);
    }
    return all;
  }

  std::optional<Match> with_wrong_constant(const Candidate& candidate) const {
    const bool is_gamma =
        candidate.conversion->approximate && candidate.conversion->approximation->gamma != 0;
    if (candidate.conversion->approximate && !is_gamma) return std::nullopt;
    const std::optional<WrongConstant> wrong =
        wrong_constant(candidate, cases_of(*candidate.conversion, CaseSet::Plain));
    if (!wrong || (candidate.compiled->function().has_spare && std::abs(wrong->found) == 1))
      return std::nullopt;
    const bool is_named = candidate.hint >= Hint::Names;
    if (wrong->is_extra && !(is_named && candidate.conversion->leads_between_spaces()))
      return std::nullopt;
    Match match = match_of(candidate);
    if (is_gamma) {
      const double ratio = wrong->found / wrong->right;
      if (!is_named || ratio < 0.75 || ratio > 1.33) return std::nullopt;
      match.approximation =
          fmt::format("a plain gamma of {:.3g}", std::max(wrong->found, 1 / wrong->found));
    } else {
      match.cause = describe(*wrong);
    }
    return match;
  }

  const foreign::Name& name_;
  std::function<Hint(const Conversion&)> hint_at_;
};

const Candidate* best_named(const Candidates& candidates) {
  const auto best = std::ranges::max_element(candidates, {}, &Candidate::hint);
  const bool is_named = best != candidates.end() && best->hint >= Hint::Names &&
                        best->compiled->function().settings().empty();
  return is_named ? &*best : nullptr;
}

bool is_misnamed(const Conversion& named, const std::optional<Match>& match,
                 const foreign::Name& name) {
  if (!match)
    return !named.is_one_of_many && (name.names_two_spaces() || !named.leads_between_spaces());
  return match->candidate.hint < Hint::Names &&
         (name.names_two_spaces() || named.undoes(*match->candidate.conversion));
}

}  // namespace

Recognition recognise(std::vector<CompiledFunction>& compiled_forms, const foreign::Name& name,
                      bool may_be_broken) {
  const Recogniser recogniser(name, [&](const Conversion& it) { return name.hint_at(it.name); });
  const Candidates candidates = recogniser.shortlist(compiled_forms);
  const Candidate* named = best_named(candidates);
  Recognition found{recogniser.right_one(candidates)};
  if (!may_be_broken) return found.match && found.match->cause.empty() ? found : Recognition();
  // A broken special form, such as one for premultiplied colour, may still be the plain one. A
  // broken blend may be another.
  if (found.match && named != nullptr && named->hint == Hint::NamesAsWeDo &&
      found.match->candidate.hint < named->hint &&
      (named->conversion->name.starts_with(found.match->candidate.conversion->name + "_") ||
       named->conversion->kind == catalog::FunctionKind::Blend)) {
    const Match other = *found.match;
    found.match = recognise_as(*named->compiled, *named->conversion, {});
    if (found.match->cause.empty() && other.cause.empty()) {
      found.match->cause = "it looks like " + other.candidate.conversion->name;
      found.match->is_another = true;
    }
  }
  if (!found.match) found.match = recogniser.transposed_one(compiled_forms);
  if (!found.match) found.match = recogniser.broken_one(candidates);
  if (named && is_misnamed(*named->conversion, found.match, name)) found.named = named->conversion;
  return found;
}

Match recognise_as(CompiledFunction& compiled, const Conversion& conversion,
                   const Conventions& by_default) {
  // A name that spells out our order of channels, so that no other is taken for a convention.
  const foreign::Name name(
      conversion.name + (conversion.gives.is_rgb() || conversion.takes[0].is_rgb() ? "_rgb" : ""));
  const auto is_it = [&](const Conversion& it) { return it.name == conversion.name; };
  const Recogniser recogniser(
      name, [&](const Conversion& it) { return is_it(it) ? Hint::NamesAsWeDo : Hint::None; });
  Candidates candidates = recogniser.shortlist({&compiled, 1});
  const std::optional<Match> other = recogniser.right_one(candidates);
  std::erase_if(candidates, [&](const Candidate& it) { return !is_it(*it.conversion); });
  if (std::optional<Match> right = recogniser.right_one(candidates)) return *right;
  Match plain{{&compiled, &conversion, by_default, 1, Hint::NamesAsWeDo}};
  if (other && other->is_certain && other->cause.empty()) {
    const Conversion& it = *other->candidate.conversion;
    plain.cause = "it looks like " + it.name;
    plain.is_another = it.kind == catalog::FunctionKind::Blend;
    return plain;
  }
  const std::optional<Match> transposed = recogniser.transposed_one({&compiled, 1});
  if (transposed && is_it(*transposed->candidate.conversion)) return *transposed;
  return recogniser.broken_one(candidates).value_or(plain);
}

}  // namespace hexcone::diagnosis
