#include "lint/fix/drop_in.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "base/encoding.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "library/languages/writer.hpp"
#include "lint/diagnosis/alpha.hpp"
#include "lint/diagnosis/encodings.hpp"
#include "lint/diagnosis/examination.hpp"
#include "lint/diagnosis/trial.hpp"
#include "lint/fix/body_text.hpp"
#include "lint/fix/named_values.hpp"
#include "lint/fix/recipe.hpp"
#include "lint/judge.hpp"
#include "lint/project.hpp"

namespace hexcone::lint {
namespace {

using diagnosis::CaseSet;
using diagnosis::Trial;

class Mender {
 public:
  explicit Mender(const FaultyFunction& faulty)
      : faulty_(faulty),
        dependencies_(faulty.shader, faulty.function),
        judgement_(judge(faulty.shader, faulty.function, dependencies_)),
        found_(judgement_.function.value()),
        candidate_(judgement_.match.value().candidate),
        conversion_(*candidate_.conversion) {}

  DropIn run() {
    const bool has_only_its_name = std::ranges::all_of(found_.findings, [](const Finding& it) {
      return it.rule == "misnamed" || it.severity == Severity::Note;
    });
    if (has_only_its_name || judgement_.match.value().is_another)
      throw InputError("its callers may rely on its name, or on what it computes");
    const auto [recipe, differs_beyond] = nearest_recipe(plain_recipe());
    const std::string bytes = read_file(faulty_.file.path, foreign::kMostBytes);
    const foreign::ShaderText text =
        shader_texts_in_file(faulty_.file, decode_text(bytes)).at(faulty_.text_index);
    DropIn drop_in = with_body(bytes, faulty_.shader, faulty_.function, source_of(recipe),
                               comment_on(recipe), !text.code.lines.empty());
    const std::set<std::string> values =
        named_values_in(std::string_view(bytes).substr(drop_in.offset, drop_in.length), bytes,
                        faulty_.shader, faulty_.function);
    if (!values.empty() && has_own_numbers(recipe))
      throw InputError("ours would have a fixed number in place of {}", fmt::join(values, ", "));
    prove(recipe, std::string(bytes).replace(drop_in.offset, drop_in.length, drop_in.text),
          text.outline.functions.size());
    drop_in.path = faulty_.file.path.string();
    std::vector<std::string> remarks;
    if (differs_beyond)
      remarks.emplace_back("below 0 or above 1 it gives other numbers than before");
    if (!values.empty())
      remarks.push_back(fmt::format("it no longer reads {}", fmt::join(values, ", ")));
    drop_in.remark = fmt::to_string(fmt::join(remarks, "; "));
    return drop_in;
  }

 private:
  bool has(std::string_view rule) const {
    return std::ranges::count(found_.findings, rule, &Finding::rule) != 0;
  }

  // A gamma or an exposure is there to be tuned, as a unit of hue is not.
  bool has_own_numbers(const Recipe& recipe) const {
    const diagnosis::Conventions& it = candidate_.conventions;
    return recipe.gamma != 0 ||
           (conversion_.takes[0].is_rgb() && it.arguments[0].scale != kernel::Value(1)) ||
           (conversion_.gives.is_rgb() && it.result.scale != kernel::Value(1));
  }

  // Where its results are wrong anyway they may fit a limit by chance, so it must spell one.
  bool may_have(Recipe::Limit limit) const {
    using Limit = Recipe::Limit;
    const char* words = limit == Limit::Mirrored ? "abs sign"
                        : limit == Limit::AtZero ? "clamp saturate max"
                                                 : "clamp saturate min";
    return limit == Limit::None || !has("wrong-result") ||
           std::ranges::any_of(dependencies_.words, [&](const std::string& it) {
             return foreign::is_one_of(it, words);
           });
  }

  Trial own_trial(CaseSet set) const {
    return trial_of(candidate_, candidate_.compiled->machine, set);
  }

  Recipe plain_recipe() const {
    Recipe recipe{&candidate_};
    if (has("approximation")) {
      if (conversion_.approximate &&
          judgement_.match.value().approximation == conversion_.approximation_name())
        recipe.gamma = conversion_.approximation->gamma;
      if (recipe.gamma == 0)
        throw InputError("it is an approximation, and ours would change the look");
    }
    const auto alpha = alpha_use_of(faulty_.shader, candidate_);
    if (alpha &&
        (alpha->changes_colour || !(alpha->is_one || alpha->is_passed_on || alpha->is_converted)))
      throw InputError("it has a use of its own for alpha");
    recipe.is_opaque = alpha ? alpha->is_one : faulty_.function.parameters[0].width != 4;
    if (faulty_.shader.source().written_in == languages::Language::Wgsl &&
        faulty_.function.result.width == 0)
      throw InputError("it writes through a pointer");

    const int hue = conversion_.gives.hue_channel();
    if (hue < 0) return recipe;
    const Trial usual = own_trial(CaseSet::Usual);
    if (usual.results[0][hue] < -0.6 || usual.results[0][hue] > 1.1)
      throw InputError("it marks a grey by a hue of its own, which its callers may test for");
    for (const kernel::Value& it : own_trial(CaseSet::Plain).results)
      recipe.least_hue = std::min(recipe.least_hue, it[hue]);
    // As atan() has it, or as the sixth before red does.
    recipe.least_hue = recipe.least_hue < -0.25 ? -0.5 : recipe.least_hue < -0.01 ? -1.0 / 6 : 0;
    return recipe;
  }

  arithmetic::Machine machine_of(const Recipe& recipe) const {
    foreign::Shader ours(foreign::read_source(
        {"drop-in.glsl"},
        write_snippet(catalog::Catalog::built_in(), calls_of(recipe), languages::Language::Glsl) +
            source_of(recipe)));
    return diagnosis::machine_for(
        ours,
        {{"hx_drop_in", candidate_.compiled->call.wanted,
          with_unused_fixed(ours.functions().back()).value_or(ours.functions().back())}},
        "strict");
  }

  // Beyond 0 and 1 people clamp, mirror or go on. Gives the recipe that does most as the function
  // does, and whether it still differs.
  std::pair<Recipe, bool> nearest_recipe(const Recipe& plain) const {
    using Limit = Recipe::Limit;
    std::pair best(plain, false);
    double least = std::numeric_limits<double>::infinity();
    for (const auto& [input, result] : {std::pair(Limit::None, Limit::None),
                                        {Limit::AtZero, Limit::None},
                                        {Limit::Mirrored, Limit::None},
                                        {Limit::None, Limit::AtZero},
                                        {Limit::None, Limit::AtZeroAndOne},
                                        {Limit::AtZeroAndOne, Limit::None}}) {
      Recipe recipe = plain;
      std::tie(recipe.input, recipe.result) = std::tie(input, result);
      if ((input != Limit::None && !conversion_.takes[0].is_rgb()) ||
          (result != Limit::None && !conversion_.gives.is_rgb()) || !may_have(input) ||
          !may_have(result))
        continue;
      arithmetic::Machine machine = machine_of(recipe);
      double sum = 0;
      double worst = 0;
      for (const auto& [set, rule] :
           {std::pair(CaseSet::Bright, "hdr-input"), {CaseSet::Negative, "negative-input"}}) {
        if (has(rule)) continue;
        const Trial own = own_trial(set);
        const std::vector<kernel::Value> results =
            results_of(machine, candidate_.conventions, own.cases);
        for (std::size_t row = 0; row < results.size(); ++row) {
          if (!kernel::is_finite(own.results[row])) continue;
          const double share =
              std::min(share_off(conversion_.gives, results[row], own.results[row]), 1.0);
          sum += share;
          worst = std::max(worst, share);
        }
      }
      // A limit has to earn its place.
      if (sum < least - 0.05)
        std::tie(least, best) =
            std::tuple(sum, std::pair(recipe, worst > 0.03 && !has("wrong-result")));
    }
    return best;
  }

  std::string comment_on(const Recipe& recipe) const {
    std::vector<std::string> names;
    for (const catalog::Entry* it : calls_of(recipe))
      names.push_back(conversion_.is_luma ? conversion_.name : it->short_name());
    std::vector<std::string> conventions = names_of(conversion_, candidate_.conventions);
    return fmt::format("{} from hexcone (MIT licence){}{}.", fmt::join(names, ", "),
                       conventions.empty() ? "" : ", with ", fmt::join(conventions, "; "));
  }

  void prove(const Recipe& recipe, const std::string& patched,
             std::size_t count_of_functions) const {
    const std::vector<foreign::ShaderText> texts =
        shader_texts_in_file(faulty_.file, decode_text(patched));
    if (faulty_.text_index >= texts.size()) throw InputError("the patched file would not be read");
    foreign::Shader shader = faulty_.reading.of(texts[faulty_.text_index]).read();
    const auto mended = std::ranges::find_if(shader.functions(), [&](const foreign::Prototype& it) {
      return it.place == faulty_.function.place && it.text == faulty_.function.text;
    });
    if (mended == shader.functions().end() ||
        texts[faulty_.text_index].outline.functions.size() != count_of_functions)
      throw InputError("the patched file would not be read");

    diagnosis::CompiledFunction compiled = diagnosis::compile_function(
        shader, {mended->name, candidate_.compiled->call.wanted, *mended});
    diagnosis::Match match{candidate_, recipe.gamma == 0 ? "" : conversion_.approximation_name()};
    match.candidate.compiled = &compiled;
    for (const Finding& it : examine(shader, match).findings) {
      if (it.severity != Severity::Note) throw InputError("with ours it {}", it.what);
    }

    const Trial before = own_trial(CaseSet::Usual);
    const Trial after = trial_of(match.candidate, compiled.machine, CaseSet::Usual);
    const int hue = conversion_.gives.hue_channel();
    std::size_t other_turns = 0;
    for (std::size_t row = 0; row < before.cases.size(); ++row) {
      const diagnosis::Case as_it_was{before.cases[row].input, "", before.results[row],
                                      before.cases[row].is_judged};
      if (!kernel::is_finite(as_it_was.expected) ||
          (has("wrong-result") &&
           (before.codes[row] > 1 ||
            share_off(conversion_.gives, before.results[row], before.cases[row].expected) > 4e-3)))
        continue;
      const double allowed = 1.5 + (recipe.gamma == 0 ? before.codes[row] : 0);
      if (codes_off(conversion_, as_it_was, after.results[row]) > allowed)
        throw InputError("ours differs from it for {}", example_of(candidate_, before, row).input);
      if (hue >= 0 && row > before.cases.size() / 2 &&
          std::abs(after.results[row][hue] - before.results[row][hue]) > 0.5)
        ++other_turns;
    }
    // A few lie where the turn ends.
    if (other_turns > before.cases.size() / 100) throw InputError("its hue has a range of its own");
  }

  const FaultyFunction& faulty_;
  Dependencies dependencies_;
  Judgement judgement_;
  const Function& found_;
  const diagnosis::Candidate& candidate_;
  const diagnosis::Conversion& conversion_;
};

}  // namespace

DropIn drop_in_for(const FaultyFunction& faulty) try {
  return Mender(faulty).run();
} catch (const InputError& error) {
  const std::string_view why = error.what();
  return {.remark = why.starts_with("the shader does not")
                        ? "ours does not compile among its macros"
                        : printable(why)};
}

}  // namespace hexcone::lint
