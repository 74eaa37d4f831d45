#include "lint/diagnosis/recognition.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lint/diagnosis/causes.hpp"
#include "lint/diagnosis/likeness.hpp"

namespace hexcone::diagnosis {
namespace {

using foreign::Hint;
using foreign::kOurOrder;
using Guesses = std::vector<Guess>;

bool is_right(const Guess& guess) { return plain_agreement(guess).right >= 0.9; }

bool shares_constants(const Guess& guess) {
  return guess.constants.shared >= 2 && guess.constants.share() >= 0.2 &&
         !guess.conversion->approximate;
}

// Curves are few, and one wrong constant can take them far off.
bool may_be_a_curve(const Guess& guess) {
  return guess.subject->is_per_channel && guess.conversion->takes.size() == 1 &&
         !guess.conversion->is_route() && !guess.conversion->approximate &&
         guess.constants.shared != 0;
}

void add_each_scale(Guesses& all, Guess guess) {
  const Conversion& conversion = *guess.conversion;
  guess.conventions = {};
  for (const Side* side : {conversion.takes.data(), &conversion.gives}) {
    for (const Coding& coding : codings_of(conversion, *side, true)) {
      if (coding.is_ours() || coding.order != kOurOrder) continue;
      Conventions& conventions = all.emplace_back(guess).conventions;
      (side == &conversion.gives ? conventions.result : conventions.arguments[0]) = coding;
    }
  }
}

// Where several fit alike, the name decides, and then the simplest. Gamut mapping is never
// exact, and inside the gamut it is a plain conversion.
double cost_of(const Guess& guess) {
  const Conversion& conversion = *guess.conversion;
  return guess.distance - 0.012 * static_cast<int>(guess.hint) +
         0.002 * static_cast<double>(conversion.steps.size()) +
         (guess.subject->is_in_its_own_shape ? 0 : 0.005) + (conversion.approximate ? 0.001 : 0) -
         (conversion.is_gamut_map() ? 0.2 : 0);
}

class Recogniser {
 public:
  Recogniser(const foreign::Name& name, std::function<Hint(const Conversion&)> hint_at)
      : name_(name), hint_at_(std::move(hint_at)) {}

  // The nearest few, those whose constants it has, and those that the name points to.
  Guesses shortlist(std::span<Subject> subjects) const {
    Guesses all;
    for (Subject& subject : subjects) {
      for (Guess& guess : guesses_for(subject)) {
        guess.hint = hint_at_(*guess.conversion);
        guess.constants = overlap_of(subject.numbers, *guess.conversion);
        all.push_back(std::move(guess));
      }
    }
    std::ranges::stable_sort(all, {}, cost_of);
    double most_shared = 0;
    for (const Guess& guess : all) most_shared = std::max(most_shared, guess.constants.share());
    Guesses some;
    std::array left{8, 3, 8, 8};
    for (const Guess& guess : all) {
      const std::array qualifies{
          guess.distance < 0.85,
          shares_constants(guess) && guess.constants.share() > 0.7 * most_shared,
          guess.hint >= Hint::Names, may_be_a_curve(guess)};
      for (std::size_t i = 0; i < left.size(); ++i) {
        if (!qualifies.at(i) || left.at(i)-- <= 0) continue;
        some.push_back(guess);
        break;
      }
    }
    return some;
  }

  std::optional<Identity> right_one(const Guesses& guesses) const {
    const bool is_named =
        std::ranges::any_of(guesses, [](const Guess& it) { return it.hint >= Hint::Names; });
    for (const Guess& guess : guesses) {
      // Overlay is hard light with its colours the other way round.
      if (is_named && guess.hint == Hint::None && guess.conventions.swaps_colours) continue;
      if (may_be_claimed(guess) && is_right(guess)) return identity_of(guess);
    }
    for (const Guess& guess : guesses) {
      if (guess.conversion->is_commonplace && guess.hint == Hint::None) continue;
      if (const std::optional<Guess> scaled = with_fitted_scale(guess)) return identity_of(*scaled);
    }
    return std::nullopt;
  }

  std::optional<Identity> broken_one(Guesses guesses) const {
    std::erase_if(guesses, [](const Guess& it) {
      return it.subject->call.wanted->has_spare ||
             ((it.conversion->is_commonplace || it.conversion->approximate) &&
              it.hint < Hint::Names);
    });
    for (const Guess& guess : with_other_conventions_too(guesses)) {
      if (const std::optional<Guess> scaled = with_fitted_scale(guess)) return identity_of(*scaled);
      if (std::optional<Identity> found = with_wrong_constant(guess)) return found;
      const auto wrong = guess.conversion->approximate
                             ? std::nullopt
                             : wrong_channel(guess, cases_of(*guess.conversion, CaseSet::Plain));
      if (wrong) return Identity{identity_of(guess).guess, "", describe(*wrong)};
    }
    for (const Guess& guess : guesses) {
      if (resembles(guess, name_)) return Identity{identity_of(guess).guess};
    }
    for (Guess& guess : guesses) {
      if (!is_beyond_doubt(guess, name_)) continue;
      // Nothing fits, so the conventions that came nearest mean little, unless it spells their
      // scale out.
      const double scale =
          guess.conventions.arguments[0].scale.x * guess.conventions.result.scale.x;
      if (guess.distance > 0.5 && std::ranges::count(guess.subject->numbers, scale) == 0)
        guess.conventions = {};
      return Identity{identity_of(guess).guess};
    }
    return std::nullopt;
  }

  std::optional<Identity> transposed_one(std::span<Subject> subjects) const {
    for (Subject& subject : subjects) {
      for (Subject& mended : transpositions_of(subject)) {
        const Guesses guesses = shortlist({&mended, 1});
        std::optional<Identity> found = right_one(guesses);
        // It may have a smaller fault too.
        if (!found && !guesses.empty() && guesses[0].hint >= Hint::Names &&
            plain_agreement(guesses[0]).near == 1)
          found = identity_of(guesses[0]);
        if (!found || !found->is_certain || subject.call.wanted->has_spare) continue;
        found->guess.subject = &subject;
        found->cause = "a matrix looks transposed, or is multiplied from the wrong side";
        return found;
      }
    }
    return std::nullopt;
  }

 private:
  // A helper such as min() is not listed as a blend mode.
  static bool may_be_claimed(const Guess& guess) {
    const Conversion& conversion = *guess.conversion;
    if (guess.subject->call.wanted->has_spare) return guess.hint != Hint::None;
    if (!conversion.is_commonplace || guess.hint != Hint::None) return true;
    return guess.subject->is_in_its_own_shape && count_of(guess.conventions) == 0 &&
           !conversion.approximate;
  }

  // Where the order cannot be meant, it is a fault and no convention.
  Identity identity_of(const Guess& guess) const {
    const Conversion& conversion = *guess.conversion;
    Identity identity{guess, conversion.approximation_name()};
    identity.is_certain = !conversion.is_commonplace || guess.hint != Hint::None;
    const auto judge = [&](const Side& side, Coding& coding, std::string_view whose) {
      // A curve has no use for an order, unless it is told to change it.
      if (coding.order == kOurOrder || (may_be_meant(side, coding.order, name_) &&
                                        (!conversion.is_per_channel || name_.has("bgr"))))
        return;
      identity.cause = fmt::format("the {}'s channels look swapped: they are {}", whose,
                                   order_in_words(side, coding.order));
      coding.order = kOurOrder;
    };
    judge(conversion.takes[0], identity.guess.conventions.arguments[0], "input");
    judge(conversion.gives, identity.guess.conventions.result, "result");
    return identity;
  }

  // A gross fault can make the wrong conventions seem the nearest.
  static Guesses with_other_conventions_too(const Guesses& guesses) {
    Guesses all;
    for (const Guess& guess : guesses) {
      const bool is_near = all.size() < 4 && guess.distance < 0.8;
      if (guess.hint < Hint::Names && !is_near && !shares_constants(guess) &&
          !may_be_a_curve(guess))
        continue;
      all.push_back(guess);
      if (count_of(guess.conventions) != 0) all.emplace_back(guess).conventions = {};
      if (guess.hint >= Hint::Names && guess.distance > 0.2) add_each_scale(all, guess);
    }
    return all;
  }

  std::optional<Identity> with_wrong_constant(const Guess& guess) const {
    const bool is_gamma =
        guess.conversion->approximate && guess.conversion->approximation->is_plain_gamma;
    if (guess.conversion->approximate && !is_gamma) return std::nullopt;
    const std::optional<WrongConstant> wrong =
        wrong_constant(guess, cases_of(*guess.conversion, CaseSet::Plain));
    if (!wrong) return std::nullopt;
    const bool is_named = guess.hint >= Hint::Names;
    if (wrong->is_extra && !(is_named && guess.conversion->leads_between_spaces()))
      return std::nullopt;
    Identity identity = identity_of(guess);
    if (is_gamma) {
      const double ratio = wrong->found / wrong->right;
      if (!is_named || ratio < 0.75 || ratio > 1.33) return std::nullopt;
      identity.approximation =
          fmt::format("a plain gamma of {:.3g}", std::max(wrong->found, 1 / wrong->found));
    } else {
      identity.cause = describe(*wrong);
    }
    return identity;
  }

  const foreign::Name& name_;
  std::function<Hint(const Conversion&)> hint_at_;
};

const Guess* best_named(const Guesses& guesses) {
  const auto best = std::ranges::max_element(guesses, {}, &Guess::hint);
  const bool is_named =
      best != guesses.end() && best->hint >= Hint::Names && !best->subject->call.wanted->has_spare;
  return is_named ? &*best : nullptr;
}

bool is_misnamed(const Conversion& named, const std::optional<Identity>& identity,
                 const foreign::Name& name) {
  if (!identity)
    return !named.is_one_of_many && (name.names_two_spaces() || !named.leads_between_spaces());
  return identity->guess.hint < Hint::Names &&
         (name.names_two_spaces() || named.undoes(*identity->guess.conversion));
}

}  // namespace

Recognition recognise(std::vector<Subject>& subjects, const foreign::Name& name,
                      bool may_be_broken) {
  const Recogniser recogniser(name, [&](const Conversion& it) { return name.hint_at(it.name); });
  const Guesses guesses = recogniser.shortlist(subjects);
  const Guess* named = best_named(guesses);
  Recognition found{recogniser.right_one(guesses)};
  if (!may_be_broken)
    return found.identity && found.identity->cause.empty() ? found : Recognition();
  // A broken special form, such as one for premultiplied colour, may still be the plain one.
  if (found.identity && named != nullptr && named->hint == Hint::NamesAsWeDo &&
      found.identity->guess.hint < named->hint &&
      named->conversion->name.starts_with(found.identity->guess.conversion->name + "_"))
    found.identity = recognise_as(*named->subject, *named->conversion, {});
  if (!found.identity) found.identity = recogniser.transposed_one(subjects);
  if (!found.identity) found.identity = recogniser.broken_one(guesses);
  if (named && is_misnamed(*named->conversion, found.identity, name))
    found.named = named->conversion;
  return found;
}

Identity recognise_as(Subject& subject, const Conversion& conversion,
                      const Conventions& by_default) {
  // A name that spells out our order of channels, so that no other is taken for a convention.
  const foreign::Name name(
      conversion.name + (conversion.gives.is_rgb() || conversion.takes[0].is_rgb() ? "_rgb" : ""));
  const auto is_it = [&](const Conversion& it) { return it.name == conversion.name; };
  const Recogniser recogniser(
      name, [&](const Conversion& it) { return is_it(it) ? Hint::NamesAsWeDo : Hint::None; });
  Guesses guesses = recogniser.shortlist({&subject, 1});
  const std::optional<Identity> other = recogniser.right_one(guesses);
  std::erase_if(guesses, [&](const Guess& it) { return !is_it(*it.conversion); });
  if (std::optional<Identity> right = recogniser.right_one(guesses)) return *right;
  Identity plain{{&subject, &conversion, by_default, 1, Hint::NamesAsWeDo}};
  if (other && other->is_certain && other->cause.empty()) {
    const Conversion& it = *other->guess.conversion;
    plain.cause = it.is_route() ? "it looks like " + it.name
                                : fmt::format("it looks like {0}: try --as {0}", it.name);
    return plain;
  }
  const std::optional<Identity> transposed = recogniser.transposed_one({&subject, 1});
  if (transposed && is_it(*transposed->guess.conversion)) return *transposed;
  return recogniser.broken_one(guesses).value_or(plain);
}

}  // namespace hexcone::diagnosis
