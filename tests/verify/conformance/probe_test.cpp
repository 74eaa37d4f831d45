#include "helpers/library.hpp"
#include "verify/conformance/blame.hpp"
#include "verify/conformance/suite.hpp"
#include "verify/report/probes.hpp"

namespace hexcone::tests {
namespace {

using namespace conformance;
using namespace kernel;

TEST(DeviceProbe, SeesEachModelForWhatItIs) {
  for (const Variant& variant : modelled_variants(arithmetic::choose_models("all"))) {
    const arithmetic::Model& model = *variant.model;
    SCOPED_TRACE(model.name);
    Gpu gpu;
    const DeviceProbe found = probe(gpu, variant);
    EXPECT_EQ(found.fraction_bits, model.is_half ? 10 : 23);
    EXPECT_EQ(found.keeps_denormals, !model.flushes);
    EXPECT_EQ(found.rounding, model.truncates ? "towards zero" : "nearest");
    EXPECT_EQ(found.clamp_of_nan, 0);
    EXPECT_EQ(report::deviation_lines(found), "");
    if (model.is_half) continue;
    EXPECT_NEAR(found.division, model.is_gpu ? 2.5 : 0.5, 0.05);
    EXPECT_NEAR(found.log2, model.is_gpu ? 8 : 0.5, 0.2);
    EXPECT_NEAR(found.exp2, model.is_gpu ? 19 : 0.5, 0.5);
  }
}

// A device with a fault: each shader gets the macro first.
class FaultyDevice : public testing::Test {
 protected:
  KernelRun runner(const std::string& macro) {
    return [this, macro](Kernel kernel, const Inputs& inputs) {
      kernel.source = "#define " + macro + "\n" + kernel.source;
      return Runner(gpu_, kernel, {}).run(inputs);
    };
  }

  Blame blame_for(const std::string& name, const std::string& macro) {
    const Check check = function_check(library().function(name));
    return blame(check, library_kernel(library(), check.calls, languages::Language::Glsl), {},
                 {Value(0.5, 0.25, 1, 0)}, [&] { return probe(Precision::Highp, runner(macro)); });
  }

  Gpu gpu_;
};

TEST_F(FaultyDevice, IsBlamedWhereTheFunctionUsesWhatItGetsWrong) {
  const std::string coarse = "log2(x) (log2(x) * 1.00001)";
  const Blame curve = blame_for("linear_to_hlg", coarse);
  EXPECT_EQ(curve.party, Blame::Party::Device);
  EXPECT_THAT(curve.why, HasSubstr("outside the specification: log2 is off by"));
  EXPECT_EQ(blame_for("srgb_to_linear", coarse).party, Blame::Party::Device);
  EXPECT_EQ(blame_for("rgb_to_hsv", coarse).party, Blame::Party::Shader);
}

TEST_F(FaultyDevice, IsNotBlamedForWhatTheSpecificationLeavesOpen) {
  const Blame nan = blame_for("rgb_to_hsv", "clamp(x, low, high) (x)");
  EXPECT_EQ(nan.party, Blame::Party::Assumption);
  EXPECT_THAT(nan.why, HasSubstr("clamp passes NaN on"));
  EXPECT_THAT(blame_for("srgb_to_linear", "log2(x) (log2(x) + 1e-7)").why,
              HasSubstr("assumes better: log2(1) is not 0"));
}

TEST_F(FaultyDevice, IsNotBlamedForAWrongShader) {
  const Check check = function_check(library().function("linear_to_srgb"));
  Kernel kernel = library_kernel(library(), check.calls, languages::Language::Glsl);
  kernel.source = replaced(kernel.source, "2.4", "2.2");
  const Blame found = run_check(gpu_, check, kernel, {}).blame.value();
  EXPECT_EQ(found.party, Blame::Party::Shader);
  EXPECT_THAT(found.why, HasSubstr("--arithmetic strict"));
}

}  // namespace
}  // namespace hexcone::tests
