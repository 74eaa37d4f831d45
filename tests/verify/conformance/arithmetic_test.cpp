#include "helpers/library.hpp"
#include "helpers/near.hpp"
#include "verify/conformance/suite.hpp"
#include "verify/report/report.hpp"

namespace hexcone::tests {
namespace {

using namespace conformance;
using namespace kernel;

std::vector<Variant> models(std::string_view choice, std::string_view language = "") {
  return modelled_variants(arithmetic::choose_models(choice), language);
}

Kernel glsl_of(const Check& check) {
  return library_kernel(library(), check.calls, languages::Language::Glsl);
}

void expect_library_to_pass(const std::vector<Variant>& variants) {
  Gpu gpu(
      [](gl::Api) -> std::unique_ptr<gl::Context> { throw DriverError("a model needs no GL"); });
  const Report report = verify(gpu, library(), library().functions(), variants);
  EXPECT_EQ(report.failures(), 0) << report::screen_report(report, false);
  for (const Row& row : report.rows) EXPECT_GT(row.verdict.measured, 1000) << row.title();
}

TEST(EveryFunction, PassesWhenStrict) { expect_library_to_pass(models("strict")); }
TEST(EveryFunction, PassesWhenStrictInHlsl) { expect_library_to_pass(models("strict", "hlsl")); }
TEST(EveryFunction, PassesWhenLoose) { expect_library_to_pass(models("loose")); }
TEST(EveryFunction, PassesOnAPhone) { expect_library_to_pass(models("phone")); }

TEST(SceneLight, BrightLightIsWhiteIn16Bits) {
  Gpu gpu;
  for (const std::string name : {"reinhard", "aces_narkowicz", "aces_hill", "pbr_neutral", "agx"}) {
    const Kernel kernel = glsl_of(function_check(library().function("tonemap_" + name)));
    for (const Variant& model : models("phone")) {
      for (const double light : {5000.0, 65504.0})
        EXPECT_TRUE(near(evaluate(gpu, kernel, model, {Value(light)}), {1, 1, 1}, 0.01)) << name;
    }
  }
}

// Each fault is outside the domain, so no bound on the error sees it.
TEST(SceneLight, ACurveThatTurnsBackIsCaught) {
  Gpu gpu;
  const Check check = function_check(library().function("linear_to_bt709"));
  for (const char* fault :
       {"(rgb.r > 9000.0 ? 1.0 : 1.099) * pow", "(rgb.r > 9000.0 ? sqrt(-rgb.r) : 1.099) * pow"}) {
    Kernel kernel = glsl_of(check);
    kernel.source = replaced(kernel.source, "1.099 * pow", fault);
    for (const Variant& model : {models("strict")[0], models("phone")[0]}) {
      const Verdict verdict = run_check(gpu, check, kernel, model).verdict;
      ASSERT_EQ(verdict.faults.size(), 1) << fault;
      EXPECT_THAT(verdict.faults[0].what, HasSubstr("a brighter grey gives a darker result"));
      EXPECT_FALSE(verdict.passed());
    }
  }
}

// The README's condition: where clamp passes NaN on, only tiny differences give one.
TEST(EveryFunction, LeansOnClampOnlyForDenormals) {
  for (Variant variant : {models("loose-denormals")[0], models("phone-nearest")[0]}) {
    variant.model->saturates_nan = false;
    const double least = variant.precision == Precision::Highp ? 0x1p-126 : 0x1p-14;
    const auto is_tiny = [&](double it) { return it != 0 && std::abs(it) < least; };
    const auto has_denormal = [&](const Value& it) {
      return is_tiny(it.r - it.g) || is_tiny(it.g - it.b) || is_tiny(it.b - it.r) || is_tiny(it.a);
    };
    std::size_t seen = 0;
    for (const catalog::Entry* function : library().functions()) {
      const Check check = function_check(*function);
      if (!check.bound(variant.precision)) continue;
      const Inputs inputs = admit(check, variant.precision, check.method.inputs());
      Gpu gpu;
      const Column results = Runner(gpu, glsl_of(check), variant).run(inputs);
      for (std::size_t row = 0; row < results.size(); ++row) {
        if (is_finite(results[row])) continue;
        ++seen;
        const Arguments input = arguments_at(inputs, row);
        if (std::ranges::any_of(input, has_denormal)) continue;
        ADD_FAILURE() << function->name() << " " << format_arguments(input, check.signature());
        break;
      }
    }
    EXPECT_GT(seen, 0);
  }
}

// These contracts leave room for a GPU's functions, which would hide a slightly wrong constant.
TEST(EveryFunction, IsTighterWhereFunctionsAreExact) {
  for (const auto& [name, bound] : {std::pair("css_hue_rotate", 2e-6),
                                    {"linear_to_oklab", 3e-6},
                                    {"mix_oklab", 4e-6},
                                    {"mix_oklch", 2e-5},
                                    {"xyz_to_lab_d65", 6e-6},
                                    {"xyz_to_lab_d50", 6e-6},
                                    {"srgb_to_xyz", 2e-6}}) {
    Gpu gpu;
    Check check = function_check(library().function(name));
    check.bounds.highp.value = bound;
    const Row row = run_check(gpu, check, glsl_of(check), models("strict")[0]);
    EXPECT_TRUE(row.verdict.passed()) << name << " " << row.verdict.worst.error;
  }
}

// It plants a fault that the driver passes, and gives the models that catch it.
std::vector<std::string> catchers(std::string_view family, const std::string& name,
                                  const std::string& from, const std::string& to) {
  const Check check = function_check(library().function(name));
  Kernel kernel = glsl_of(check);
  kernel.source = replaced(kernel.source, from, to);
  const std::vector<Variant> variants = models(family);
  Gpu gpu;
  const Variant driver = choose_variants("glsl", precision_name(variants[0].precision))[0];
  EXPECT_TRUE(run_check(gpu, check, kernel, driver).verdict.passed()) << to;
  std::vector<std::string> names;
  for (const Variant& variant : variants) {
    if (!run_check(gpu, check, kernel, variant).verdict.passed())
      names.emplace_back(variant.model->name);
  }
  return names;
}

using testing::ElementsAre;
using testing::SizeIs;

TEST(ShaderThatMesaPasses, FailsWhenStrictOnPowOfANegative) {
  EXPECT_THAT(catchers("strict", "oklab_to_oklch", "slope * slope", "pow(slope, 2.0)"), SizeIs(1));
}

TEST(ShaderThatMesaPasses, FailsWhenLooseOnTheGpusOwnSine) {
  EXPECT_THAT(
      catchers("loose", "oklch_to_oklab", "turn * hx_sine_over_turn(u)", "-sin(6.28318531 * turn)"),
      SizeIs(8));
}

TEST(ShaderThatMesaPasses, FailsWhenTruncatingOnASumThatRoundsToOne) {
  EXPECT_THAT(catchers("loose", "srgb_to_linear", "0.052132726", "0.0521327"),
              ElementsAre("loose-truncating"));
}

TEST(ShaderThatMesaPasses, FailsOnAPhoneWhoseReciprocalOverflowsOrIsFlushed) {
  EXPECT_THAT(catchers("phone", "rgb_to_hsv", "chroma / (abs(high) + is_grey)",
                       "chroma * 0.0625 / (0.0625 * (abs(high) + is_grey))"),
              testing::Contains("phone-nearest-flush"));
}

class UnderEveryModel : public testing::Test {
 protected:
  // On the driver too. `calls` run one on the result of another, as one shader.
  Value run(const Variant& variant, const std::vector<std::string>& calls, const Arguments& input) {
    catalog::Entries entries;
    for (const std::string& name : calls) entries.push_back(&library().function(name));
    return evaluate(gpu_, library_kernel(library(), entries, variant.dialect.language), variant,
                    input);
  }

  static std::vector<Variant> all() {
    std::vector<Variant> variants = models("all");
    for (const Variant& variant : choose_variants("", "")) variants.push_back(variant);
    return variants;
  }

  // In 8-bit codes. fp16 is worth three of them.
  static testing::AssertionResult shows(const Variant& variant, const Value& srgb,
                                        glm::dvec3 codes) {
    return near(255.0 * glm::min(srgb, 1.0), codes, variant.precision == Precision::Highp ? 0.6 : 3)
           << " in " << variant.language();
  }

  Value through_xyz(const Variant& variant, double grey) {
    return run(variant, {"xyz_to_linear"},
               {run(variant, {"linear_to_xyz"}, {Value(grey, grey, grey, 0)})});
  }

 private:
  Gpu gpu_;
};

TEST_F(UnderEveryModel, HcyChromaIsOneNextToBlackAndWhite) {
  for (const Variant& variant : all()) {
    for (const Value& colour : {Value(0, 0, 0x1p-14, 0), Value(1, 1, 1 - 0x1p-11, 0)})
      EXPECT_EQ(run(variant, {"rgb_to_hcy"}, {colour}).y, 1) << variant.language();
  }
}

TEST_F(UnderEveryModel, OklabKeepsTheDarkestColours) {
  for (const Variant& variant : all()) {
    const Value dark(0, 0, 3 / 255.0 / 12.92, 0);
    const Value mixed = run(variant, {"mix_oklab", "linear_to_srgb"}, {dark, Value(1), Value(0.5)});
    EXPECT_TRUE(shows(variant, mixed, {101, 106, 115}));
  }
}

TEST_F(UnderEveryModel, AGreyThatWasRoundedHasNoHueInAMix) {
  const Value blue(0, 0, 1, 0);
  for (const Variant& variant : all()) {
    const Value grey = run(variant, {"linear_to_srgb"}, {through_xyz(variant, 0.921582)});
    EXPECT_TRUE(
        shows(variant, run(variant, {"mix_hsv"}, {blue, grey, Value(0.5)}), {125, 125, 250.5}));
    const Value white = through_xyz(variant, 1);
    EXPECT_TRUE(shows(variant,
                      run(variant, {"mix_oklch", "linear_to_srgb"}, {blue, white, Value(0.5)}),
                      {116, 163, 255}));
  }
}

TEST_F(UnderEveryModel, EveryColourOfEightBitsKeepsItsHueInAMix) {
  const Value blue(0, 0, 1, 0);
  for (const Variant& variant : all()) {
    // The palest red there is. Half way from blue, the hue is magenta.
    const Value mixed =
        run(variant, {"mix_hsv"}, {blue, Value(1, 254 / 255.0, 254 / 255.0, 0), Value(0.5)});
    EXPECT_TRUE(shows(variant, mixed, {255, 127, 255}));
  }
}

TEST(Library, HasNoLiteralThatGodot4WritesAsZero) {
  // It prints 14 decimals.
  EXPECT_THAT(write_library(library(), languages::Language::Glsl),
              Not(ContainsRegex("[0-9]e-[0-9][0-9]|0\\.000000000")));
}

}  // namespace
}  // namespace hexcone::tests
