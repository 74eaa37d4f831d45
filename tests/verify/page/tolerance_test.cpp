#include "verify/page/tolerance.hpp"

#include <gtest/gtest.h>

#include "base/random.hpp"
#include "verify/conformance/judge.hpp"
#include "verify/page/packer.hpp"

namespace hexcone::page {
namespace {

using namespace conformance;

TEST(Tolerance, IsAbsoluteUpToOneAndRelativeAboveIt) {
  EXPECT_NEAR(tolerance(channel_error, {0.5, 8, 0, 0}, {0}, true, 1e-3), 1e-3, 3e-7);
  EXPECT_NEAR(tolerance(channel_error, {0.5, 8, 0, 0}, {1}, false, 1e-3), 8e-3, 2e-6);
  EXPECT_NEAR(tolerance(colour_error, {0.5, 8, 0, 0}, {0}, true, 1e-3), 8e-3, 2e-6);
}

TEST(Tolerance, KnowsAHueAndACode) {
  EXPECT_EQ(component_of(hue_model_error, 0).period, 1);
  EXPECT_EQ(component_of(hue_model_error, 2).period, 0);
  EXPECT_EQ(component_of(in_units(100, polar_error, true), 2).period, 1);
  EXPECT_EQ(component_of(in_units(6, hue_model_error), 0).period, 6);
  EXPECT_EQ(component_of(hue_model_error, 0).slack, 0);
  const Measure codes = code_error({31, 63, 31});
  EXPECT_EQ(component_of(codes, 1).slack, 0.5);
  EXPECT_NEAR(tolerance(codes, {0, 7.25, 0, 0}, component_of(codes, 1), true, 1e-6), 63e-6, 2e-8);
}

// The page compares one component at a time. A measure that mixed them would make it lenient.
// Only a distance in Oklab does, which the manual says.
TEST(Tolerance, AgreesWithTheMeasureOfEveryCheck) {
  const catalog::Catalog& library = catalog::Catalog::built_in();
  Random random(1);
  for (const Check& check : make_checks(library, library.functions())) {
    const Inputs inputs = admit(check, Precision::Highp, check.method.inputs());
    const Measure& measure = check.method.measure;
    const double bound = check.bounds.highp.value;
    const bool is_in_oklab = check.calls[0]->topic() == "in_gamut";
    for (int tried = 0; tried < 20;) {
      const Arguments input = arguments_at(inputs, random.below(inputs[0].size()));
      if (!check.in_domain(input)) continue;
      ++tried;
      const Value expected = check.reference.evaluate(input);
      Value all_at_the_edge = expected;
      for (int i = 0; i < width(check.signature().result); ++i) {
        const bool is_up = random.below(2) == 0;
        const double sign = is_up ? 1 : -1;
        const Component component = component_of(measure, i);
        const double reach = tolerance(measure, expected, component, is_up, bound);
        all_at_the_edge[i] += sign * (component.slack + reach);
        Value past = expected;
        past[i] += sign * (component.slack + 1.001 * reach + 1e-11);
        // PQ's measure stops at white, where a rule takes over. Next to grey, a picker may have any
        // hue.
        const double most = component.period != 0 ? component.period / 2.0 : 1e38;
        EXPECT_TRUE(measure(past, expected) > bound || reach >= most) << check.calls[0]->name();
      }
      EXPECT_TRUE(measure(all_at_the_edge, expected) <= bound || is_in_oklab)
          << check.calls[0]->name();
    }
  }
}

TEST(Packer, ShortensToTheNearest) {
  EXPECT_EQ(shortened(1.2, 2), 1.25);
  EXPECT_EQ(shortened(-1.9, 2), -2);
  EXPECT_EQ(shortened(0.1F, 28), 0.1F);
}

TEST(Packer, KeepsEqualColumnsOnce) {
  Packer packer;
  EXPECT_EQ(packer.add({1, 2}), 0);
  EXPECT_EQ(packer.add({2, 1}), 1);
  EXPECT_EQ(packer.add({1, 2}), 0);
}

}  // namespace
}  // namespace hexcone::page
