#include "helpers/library.hpp"
#include "helpers/scratch_folder.hpp"
#include "library/reference/srgb.hpp"
#include "run/spirv/compile.hpp"
#include "verify/conformance/choices.hpp"
#include "verify/conformance/suite.hpp"
#include "verify/report/report.hpp"

namespace hexcone::tests {
namespace {

using namespace conformance;
using namespace kernel;
using languages::Language;

class Function : public FunctionTest {};

TEST_P(Function, KeepsItsContractInEveryDialect) {
  std::vector<Variant> variants;
  for (const Dialect& dialect : kDialects) {
    for (const Variant& variant : choose_variants(dialect.name, "")) variants.push_back(variant);
  }
  Gpu gpu;
  const Report report = verify(gpu, library(), {&function()}, variants);
  EXPECT_EQ(report.failures(), 0) << report::text_report(report, false);
  for (const Row& row : report.rows) EXPECT_GT(row.verdict.measured, 1000) << row.title();
}

INSTANTIATE_TEST_SUITE_P(Each, Function, every_function(), parameter_as_name);

TEST(Library, EveryPairingAndEveryChoiceHasAFunction) {
  EXPECT_EQ(pairings::all_pairings().size(), library().functions().size());
  for (const auto& row : all_choices()) EXPECT_NO_THROW(library().function(row.first));
}

// What three.js and Godot put before a user's code.
constexpr std::string_view kEnginePrelude = R"(
#define PI 3.141592653589793
#define EPSILON 1e-6
#define saturate(a) clamp(a, 0.0, 1.0)
float luminance(float a) { return a; }
)";

std::string pasted_twice(Language language) {
  const std::string whole = write_library(library(), language);
  return fmt::format("{}{}{}{}", kEnginePrelude,
                     write_snippet(library(), library().functions({"rgb_to_hsv"}), language), whole,
                     whole);
}

TEST(Library, CanBePastedTwiceBesideAnEnginesNames) {
  Gpu gpu;
  const Check check = function_check(library().function("hcy_to_rgb"));
  for (const Dialect& dialect : kDialects) {
    const Kernel kernel{pasted_twice(dialect.language), {"hx_hcy_to_rgb"}, check.signature()};
    EXPECT_TRUE(run_check(gpu, check, kernel, {dialect}).verdict.passed()) << dialect.name;
  }
}

TEST(Library, CompilesAsVulkanGlsl) {
  const std::string source = "#version 450\n" + pasted_twice(Language::Glsl) + "void main() {}";
  EXPECT_FALSE(spirv::compile_glsl(source, spirv::Stage::Fragment).empty());
}

TEST(Library, LeavesVersionAndPrecisionToItsHost) {
  EXPECT_THAT(write_library(library(), Language::Glsl),
              Not(ContainsRegex("#version|\n *precision ")));
}

TEST(Library, FastCurvesAreMonotonic) {
  Gpu gpu;
  const Inputs codes = kAll16BitCodes.batch(0);
  catalog::Entries curves = library().functions();
  std::erase_if(curves, [](const catalog::Entry* it) {
    return it->meaning().approximates.empty() ||
           function_check(*it).method.exhaustive.batch != kAll16BitCodes.batch;
  });
  ASSERT_GE(curves.size(), 11);
  for (const catalog::Entry* curve : curves) {
    for (const Variant& variant : choose_variants("", "highp")) {
      const Kernel kernel = library_kernel(library(), {curve}, variant.dialect.language);
      const Column results = Runner(gpu, kernel, variant).run(codes);
      EXPECT_TRUE(std::ranges::is_sorted(results, {}, [](glm::vec4 it) { return it.x; }))
          << curve->name();
    }
  }
}

TEST(Library, DeepCurvesChangeNoCode) {
  EXPECT_LT(
      library().function("srgb_to_linear_fast10").contract->round_trip->bounds.highp.value * 1023,
      0.5);
  Gpu gpu;
  for (const auto& [name, top] : {std::pair{"srgb_to_linear_fast10", 1023},
                                  {"linear_to_srgb_fast10", 1023},
                                  {"srgb_to_linear_fast16", 65535}}) {
    const catalog::Entry& curve = library().function(name);
    EXPECT_LT(curve.contract->bounds.highp.value * top, 0.5) << name;
    const bool decodes = curve.meaning().gives.text == "linear";
    Column inputs;
    for (int code = 0; code <= top; ++code) {
      const double encoded = 1.0 * code / top;
      inputs.emplace_back(decodes ? encoded : reference::decode_srgb(encoded));
    }
    const Column results =
        Runner(gpu, library_kernel(library(), {&curve}, languages::Language::Glsl), {})
            .run({inputs});
    for (std::size_t code = 0; code < results.size(); ++code) {
      const double encoded = decodes ? reference::encode_srgb(results[code].x) : results[code].x;
      ASSERT_EQ(std::lround(encoded * top), code) << name;
    }
  }
}

}  // namespace
}  // namespace hexcone::tests
