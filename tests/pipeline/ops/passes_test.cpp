#include "pipeline/ops/passes.hpp"

#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "library/pairings/distance.hpp"
#include "pipeline/filter/exports.hpp"
#include "pipeline/filter/parse.hpp"
#include "pipeline/ops/any_pipeline.hpp"
#include "pipeline/ops/matrices.hpp"
#include "pipeline/ops/shader.hpp"
#include "verify/conformance/suite.hpp"

namespace hexcone::tests {
namespace {

class Optimiser : public AnyPipeline {
 protected:
  // Runs of matrices and hue models are rare among any_look()'s, so these have more of them.
  filter::Look look_with_work_for_passes() {
    static const std::vector<std::string> kSteps{"sepia(0.6)",
                                                 "saturate(1.7)",
                                                 "contrast(1.3)",
                                                 "brightness(0.7)",
                                                 "brightness(3)",
                                                 "invert(0.9)",
                                                 "hue-rotate(100deg)",
                                                 "white-balance(4000K)",
                                                 "linear-adjust(2, 1, 0.5)",
                                                 "ycbcr709-adjust(1, 1.3, 0.8)",
                                                 "hsl-adjust(20deg)",
                                                 "linear-adjust(1, 1, 1)",
                                                 "hsv-adjust()",
                                                 "oklab-adjust(1, 1.2, 1.2)"};
    static const std::vector<std::string> kSpaces{"srgb",       "hsv",      "hsl",   "p3",
                                                  "xyz-d50",    "ycbcr601", "oklab", "linear",
                                                  "display-p3", "pq",       "hlg"};
    std::string steps = "none";
    for (std::size_t count = random.below(4); count > 0; --count)
      steps = (steps == "none" ? "" : steps) + kSteps[random.below(kSteps.size())];
    const auto any = [&] { return &catalog::parse_space(kSpaces[random.below(kSpaces.size())]); };
    filter::Look look{filter::parse_filter(steps), any(), any()};
    look.signal = ops::usual_signal(*look.from);
    return look;
  }

  static std::string shader_of(const ops::Ops& list) { return statements_of(list).body; }

  std::string failure_under_models(const filter::Look& look, const kernel::Kernel& kernel,
                                   const char* models) {
    const auto same = [&](const conformance::Check& /*check*/, const kernel::Variant& /*variant*/) {
      return kernel;
    };
    const conformance::Report report = conformance::run_checks(
        gpu, {check_of(look)}, same,
        kernel::modelled_variants(arithmetic::choose_models(models, 1)), {.search_rounds = 1});
    return report.passed()
               ? ""
               : text_of(look) + "\n" + kernel.source.substr(kernel.source.rfind("#define"));
  }
};

// The passes run in their usual order, and the list is proven just after the one under test changed
// it.
TEST_F(Optimiser, EachPassKeepsTheReferenceUnderEveryModel) {
  for (const ops::Pass& tested : ops::all_passes()) {
    SCOPED_TRACE(tested.name);
    int compared = 0;
    for (int trial = 0; trial < 3000 && compared < 20; ++trial) {
      const filter::Look look = look_with_work_for_passes();
      const ops::Pipeline lowered_one = lowered(look);
      ops::Pipeline pipeline = lowered_one;
      bool has_changed = false;
      // Twice round, since one pass makes work for another.
      for (std::size_t i = 0; i < 2 * ops::all_passes().size() && !has_changed; ++i) {
        const ops::Pass& pass = ops::all_passes()[i % ops::all_passes().size()];
        const std::string before = shader_of(pipeline.ops);
        pipeline.ops = pass.run(pipeline.ops, ops::Aim::Halves);
        if (&pass != &tested) continue;
        // Ranges show only in what the next pass drops.
        if (tested.name == "narrow ranges")
          pipeline.ops = (&tested + 1)->run(pipeline.ops, ops::Aim::Halves);
        has_changed = shader_of(pipeline.ops) != before;
      }
      if (!has_changed) continue;
      ++compared;
      const conformance::Check check = check_of(look);
      const kernel::Inputs inputs = admit(check, kernel::Precision::Highp, check.method.inputs());
      const std::vector<pairings::Link> links = links_of(pipeline.ops);
      for (std::size_t row = 0; row < inputs[0].size(); row += 37) {
        const catalog::Value input = inputs[0][row];
        const double error = pairings::distance_in(*look.to)(ops::evaluate(links, input),
                                                             check.reference.evaluate({input}));
        // A curve that is endlessly steep at 0 magnifies even a double's rounding.
        ASSERT_LT(error, 1e-5) << text_of(look) << " on " << testing::PrintToString(inputs[0][row]);
      }
      if (compared > 3) continue;
      EXPECT_EQ(failure_under_models(look, snippet_of(pipeline, {"hx_filter"}), "all"), "");
    }
    EXPECT_GE(compared, 3);
  }
}

TEST_F(Optimiser, NoNanComesBack) {
  const kernel::Column hard{{0, 0, 0, 0}, {1, 1, 1, 0}, {0.5, 0.5, 0.5, 0}, {1, 0, 0, 0},
                            {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 1, 1, 0},       {1e-7, 0, 0, 0}};
  std::vector<filter::Look> looks{
      {filter::parse_filter("brightness(10000) brightness(10000) contrast(900) contrast(900)")}};
  while (looks.size() < 40)
    looks.push_back(looks.size() % 2 == 0 ? any_look() : look_with_work_for_passes());
  for (const filter::Look& look : looks) {
    const ops::Pipeline before = lowered(look);
    ops::Pipeline after = before;
    after.ops = optimised(before.ops, ops::Aim::Halves);
    for (const kernel::Variant& variant :
         kernel::modelled_variants(arithmetic::choose_models("all", 1))) {
      const kernel::Column was =
          kernel::Runner(gpu, ops::snippet_of(before, {"hx_filter"}), variant).run({hard});
      const kernel::Column is =
          kernel::Runner(gpu, ops::snippet_of(after, {"hx_filter"}), variant).run({hard});
      for (std::size_t i = 0; i < hard.size(); ++i)
        ASSERT_TRUE(catalog::is_finite(is[i]) || !catalog::is_finite(was[i]))
            << text_of(look) << " " << variant.language();
    }
  }
}

TEST_F(Optimiser, WithBitsItStaysWithinHalfACodeUnderEveryModel) {
  int cheaper = 0;
  for (int trial = 0; trial < 200 && cheaper < 12; ++trial) {
    filter::Look look = trial % 3 == 0 ? any_look() : look_with_work_for_passes();
    look.bits = trial % 2 == 0 ? 8 : 10;
    const ops::Pipeline pipeline = lowered(look);
    if (compile(pipeline).error > pairings::half_a_code(*look.bits)) continue;
    const ops::Compiled compiled = compile(pipeline, look.bits);
    if (slots_of(compiled.pipeline.ops) == slots_of(optimised(pipeline.ops))) continue;
    ++cheaper;
    EXPECT_LT(compiled.error, pairings::half_a_code(*look.bits));
    EXPECT_EQ(failure_under_models(look, snippet_of(compiled.pipeline, {"hx_filter"}), "all"), "");
  }
  EXPECT_EQ(cheaper, 12);
}

TEST_F(Optimiser, AFormForEightBitsFailsAtTen) {
  filter::Look look{.chain = filter::parse_filter("tonemap-agx()"), .bits = 8};
  const kernel::Kernel for_eight = look_snippet(look);
  EXPECT_EQ(failure_under_models(look, for_eight, "strict"), "");
  look.bits = 10;
  EXPECT_NE(failure_under_models(look, for_eight, "strict"), "");
  EXPECT_EQ(failure_under_models(look, look_snippet(look), "strict"), "");
}

TEST_F(Optimiser, BitsAreProvenEvenWhereTheContractsAddUpToMore) {
  const filter::Look look{.to = &catalog::parse_space("ictcp"), .bits = 10};
  EXPECT_EQ(failure_under_models(look, look_snippet(look), "all"), "");
}

TEST_F(Optimiser, AnAccuracyThatNoFormHasIsRefused) {
  const filter::Look look{.chain = filter::parse_filter("oklch-shift-hue(40deg)"), .bits = 12};
  EXPECT_THAT(refusal([&] { look_snippet(look); }), HasSubstr("codes off, at the input 0"));
}

TEST_F(Optimiser, TheMeterFindsBlackInsideYcbcr) {
  const filter::Look look{.chain = filter::parse_filter("tonemap-pbr-neutral() sepia(0.4)"),
                          .from = &catalog::parse_space("ycbcr709"),
                          .to = &catalog::parse_space("a98-rgb"),
                          .bits = 8};
  EXPECT_EQ(failure_under_models(look, look_snippet(look), "strict"), "");
}

TEST_F(Optimiser, AColourWithinSrgbNeedsNoGamutMap) {
  filter::Look look{filter::parse_filter("brightness(0.5) gamut-map()")};
  EXPECT_THAT(look_snippet(look).source, testing::Not(HasSubstr("in_gamut")));
  look.from = &catalog::parse_space("display-p3");
  EXPECT_THAT(look_snippet(look).source, HasSubstr("in_gamut"));
}

TEST_F(Optimiser, WhatIsCalledAMatrixIsOne) {
  int found = 0;
  for (const catalog::Entry* function : catalog::Catalog::built_in().functions()) {
    if (!function->meaning().is_matrix) continue;
    ++found;
    const ops::Op op{
        ops::Call{function, {function->definition.parameters.size() - 1, {4000, 0, 0, 0}}}};
    const catalog::Value colour(random.between(-9, 9), random.between(-9, 9), random.between(-9, 9),
                                0);
    EXPECT_TRUE(near(ops::link_of({matrix_of(op).value()}).evaluate(colour),
                     link_of(op).evaluate(colour), 1e-9))
        << function->name();
  }
  EXPECT_GT(found, 15);
}

TEST(CompiledSnippet, NamesEachStageAndStatesItsDomainAndError) {
  const filter::Look look{
      .chain = filter::parse_filter("white-balance(4500K) linear-adjust(2, 2, 2) tonemap-agx()"),
      .bits = 8};
  EXPECT_THAT(look_snippet(look).source,
              testing::AllOf(
                  HasSubstr("// Domain: each channel in [0, 1].\n// Measured error: 0.4"),
                  HasSubstr("of a code at 8 bits"), HasSubstr("  // Undo the srgb curve.\n"),
                  HasSubstr("  // white-balance(4500K), then linear-adjust(200%, 200%, 200%).\n")));
}

TEST(CompiledSnippet, SaysWhenItClampsAndWhenItGainsNothing) {
  filter::Look look{.from = &catalog::parse_space("display-p3"), .bits = 8};
  EXPECT_THAT(look_snippet(look).source, testing::AllOf(HasSubstr("is clamped to [0, 1]"),
                                                        testing::Not(HasSubstr("No cheaper"))));
  look = {.from = &catalog::parse_space("p3"), .to = &catalog::linear(), .bits = 8};
  EXPECT_THAT(look_snippet(look).source, testing::AllOf(testing::Not(HasSubstr("is clamped")),
                                                        HasSubstr("No cheaper form fits")));
}

}  // namespace
}  // namespace hexcone::tests
