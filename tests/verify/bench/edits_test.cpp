#include "helpers/library.hpp"
#include "helpers/scratch_folder.hpp"
#include "run/kernel/runner.hpp"
#include "verify/bench/contenders.hpp"
#include "verify/bench/cost.hpp"
#include "verify/conformance/check.hpp"
#include "verify/conformance/judge.hpp"

namespace hexcone::tests {
namespace {

using namespace conformance;
using namespace kernel;

Inputs select_rows(const Inputs& inputs, const std::function<bool(const Arguments&)>& is_wanted) {
  Inputs selected(inputs.size());
  for (std::size_t row = 0; row < inputs[0].size(); ++row) {
    if (!is_wanted(arguments_at(inputs, row))) continue;
    for (std::size_t i = 0; i < inputs.size(); ++i) selected[i].push_back(inputs[i][row]);
  }
  return selected;
}

TEST(FusedEdits, EqualTheirRoundTripsAndCostLess) {
  Gpu gpu;
  const bench::CostMeter meter;
  const std::vector<bench::Race> races = bench::edit_races();
  ASSERT_EQ(races.size(), 6);
  for (const bench::Race& race : races) {
    const Check check = function_check(library().function(race.job));
    const Inputs inputs = select_rows(check.method.inputs(), [&](const Arguments& it) {
      return check.in_domain(it) && in_usual_box(check, {it[0]}) &&
             is_resolved(check, Precision::Highp, it);
    });
    ASSERT_GT(inputs[0].size(), 10000);
    const Column fused = Runner(gpu, race.contenders[0].kernel, {}).run(inputs);
    const Column round_trip = Runner(gpu, race.contenders[1].kernel, {}).run(inputs);
    double worst = 0;
    for (std::size_t i = 0; i < fused.size(); ++i)
      worst = std::max(worst, colour_error(fused[i], round_trip[i]));
    // HCY magnifies a hue's rounding 30 times near blue: its round trip is 4.2e-6 off on #0004f5.
    EXPECT_LE(worst, race.job == "hcy_shift_hue" ? check.bounds.highp.value : 2e-6) << race.job;
    EXPECT_LT(meter.measure(race.contenders[0].kernel).slots,
              meter.measure(race.contenders[1].kernel).slots)
        << race.job;
  }
}

TEST(Edits, AreAllInTheManualsTable) {
  const std::string page = project_file("docs/cost.md");
  for (const std::vector<bench::Race>& races : {bench::edit_races(), bench::prepared_races()}) {
    for (const bench::Race& race : races) {
      EXPECT_NE(page.find("\n| `" + race.job + "` |"), std::string::npos)
          << race.job << ": run `./run peers --publish`";
    }
  }
}

TEST(PreparedTurns, KeepTheBoundOfTheEditThatTheyReplaceAndCostLess) {
  const bench::CostMeter meter;
  const std::vector<bench::Race> races = bench::prepared_races();
  ASSERT_EQ(races.size(), 2);
  Gpu gpu;
  for (const bench::Race& race : races) {
    const catalog::Entry& second = library().function(race.job);
    const catalog::Entry& first = library().function(second.meaning().prepared_by);
    const Check check = function_check(library().function(race.contenders[1].name));
    const Kernel both{write_snippet(library(), {&first, &second}, languages::Language::Glsl) +
                          fmt::format("vec3 both(vec3 c, float t) {{ return {}(c, {}(t)); }}",
                                      second.name(), first.name()),
                      {"both"},
                      check.signature()};
    std::vector<Variant> variants = modelled_variants(arithmetic::choose_models("all", 0));
    variants.emplace_back();
    for (const Variant& variant : variants) {
      const Inputs inputs = admit(check, variant.precision, check.method.inputs());
      Judge judge(check, variant.precision);
      judge.add(inputs, Runner(gpu, both, variant).run(inputs));
      EXPECT_TRUE(judge.verdict().passed())
          << race.job << ", " << variant.language() << ": " << judge.verdict().worst.error;
    }
    EXPECT_LT(meter.measure(race.contenders[0].kernel).slots,
              meter.measure(race.contenders[1].kernel).slots);
  }
}

}  // namespace
}  // namespace hexcone::tests
