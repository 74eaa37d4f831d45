#include "helpers/library.hpp"
#include "helpers/near.hpp"
#include "verify/conformance/suite.hpp"

namespace hexcone::tests {
namespace {

using namespace conformance;
using namespace kernel;
using languages::Floats;
using languages::Language;

void expect_contracts_in_16_bits(const Variant& variant, Floats floats) {
  Gpu gpu;
  for (const catalog::Entry* function : library().functions()) {
    const Check check = function_check(*function);
    if (!check.bound(Precision::Mediump)) continue;
    // So that only the snippet's own qualifiers can ask for 16 bits.
    const std::string opening =
        variant.dialect.language == Language::Glsl ? "precision highp float;\n" : "";
    const Kernel code{
        opening + write_snippet(library(), {function}, variant.dialect.language, floats),
        {function->name()},
        check.signature()};
    const Inputs inputs = admit(check, Precision::Mediump, check.method.inputs());
    Judge judge(check, Precision::Mediump);
    judge.add(inputs, Runner(gpu, code, variant).run(inputs));
    EXPECT_TRUE(judge.verdict().passed())
        << function->name() << ": " << judge.verdict().worst.error;
  }
}

TEST(HalfSnippets, KeepTheirContractsInGlslOnTheDriver) {
  const Variant variant = choose_variants("glsl-es-300", "highp")[0];
  expect_contracts_in_16_bits(variant, Floats::Half);

  Gpu gpu;
  const auto third_in = [&](Floats floats) {
    const Kernel code{
        write_snippet(library(), library().functions({"tonemap_reinhard"}), Language::Glsl, floats),
        {"hx_tonemap_reinhard"},
        {{catalog::Type::Vec3}}};
    return evaluate(gpu, code, variant, {Value(0.5)}).x;
  };
  EXPECT_NEAR(third_in(Floats::Full), 1.0 / 3, 1e-7);
  EXPECT_EQ(third_in(Floats::Half), round_to_half(1.0F / 3));
}

TEST(HalfSnippets, KeepTheirContractsInHlslOnAPhone) {
  const Variant variant =
      modelled_variants(arithmetic::choose_models("phone-nearest", 0), "hlsl")[0];
  expect_contracts_in_16_bits(variant, Floats::Half);
}

TEST(HalfSnippets, KeepWhatNeedsItAt32BitsUnderAMediumpDefault) {
  Gpu gpu;
  const Kernel code{
      write_snippet(library(), library().functions({"linear_to_okhsl", "linear_to_oklab"}),
                    Language::Glsl, Floats::Half),
      {"hx_linear_to_okhsl"},
      {{catalog::Type::Vec3}}};
  Kernel with_default = code;
  with_default.source = "precision mediump float;\n" + code.source + "precision highp float;\n";
  EXPECT_TRUE(near(evaluate(gpu, with_default, choose_variants("glsl-es-300", "highp")[0],
                            {Value(1, 0.2158605, 0, 0)}),
                   {0.14718, 1, 0.68831}, 1e-5));
}

TEST(Prefixes, ThatDifferOnlyInCaseShareAShader) {
  const std::string snippet =
      write_snippet(library(), library().functions({"luminance"}), Language::Glsl);
  std::string source;
  for (const char* prefix : {"my", "My", "MY"}) source += languages::with_prefix(snippet, prefix);
  source += "vec3 f(vec3 c) { return vec3(my_luminance(c), My_luminance(c), MY_luminance(c)); }";
  Gpu gpu;
  EXPECT_TRUE(near(evaluate(gpu, {source, {"f"}, {{catalog::Type::Vec3}}}, {}, {Value(1)}),
                   {1, 1, 1}, 1e-6));
}

}  // namespace
}  // namespace hexcone::tests
