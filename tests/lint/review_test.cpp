#include "lint/review.hpp"
#include "helpers/environment.hpp"
#include "helpers/library.hpp"
#include "helpers/scratch_folder.hpp"
#include "lint/foreign/names.hpp"
#include "verify/bench/cost.hpp"
#include "verify/report/report.hpp"

namespace hexcone::tests {
namespace {

using namespace lint;
using namespace foreign;
using testing::Contains;
using testing::IsEmpty;

// Right, if plain. Each test plants one fault in it.
const std::string kHsv = R"(
vec3 f(vec3 c) {
  float top = max(c.r, max(c.g, c.b));
  float spread = top - min(c.r, min(c.g, c.b));
  if (spread == 0.0) return vec3(0.0, 0.0, top);
  float sixths = top == c.r ? (c.g - c.b) / spread
               : top == c.g ? (c.b - c.r) / spread + 2.0 : (c.r - c.g) / spread + 4.0;
  if (sixths < 0.0) sixths += 6.0;
  return vec3(sixths / 6.0, spread / max(top, spread), top);
})";

const report::Provenance kRun("", {}, {});

std::vector<std::string> findings_in(const Review& review) {
  return documents_of(review, kRun, false).json["check"]["findings"];
}

class Strict : public testing::Test {
 protected:
  Review review_of(const std::string& text, ReviewOptions options) {
    options.function = "f";
    Shader shader(read_source({"a.glsl"}, text));
    return review(gpu_, shader, options);
  }

  void expect_pass(const std::string& text, const ReviewOptions& options) {
    const Review report = review_of(text, options);
    EXPECT_TRUE(report.report.passed()) << documents_of(report, kRun, false).text;
  }

  void expect_finding(const std::string& text, const ReviewOptions& options,
                      const std::string& finding) {
    const Review report = review_of(text, options);
    EXPECT_FALSE(report.report.passed()) << finding;
    EXPECT_THAT(findings_in(report), Contains(ContainsRegex(finding)));
  }

  static ReviewOptions as(const std::string& conversion, const std::string& hue_unit = "") {
    return {"", conversion, hue_unit};
  }

  // The library's function, called f.
  static std::string ours(const std::string& name) {
    return replaced(
        write_snippet(library(), {&library().function(name)}, languages::Language::Glsl),
        "hx_" + name + "(", "f(");
  }

 private:
  // The findings at mediump need a driver that has fp16.
  ScopedVariable software_{"LIBGL_ALWAYS_SOFTWARE", "1"};
  kernel::Gpu gpu_;
};

TEST_F(Strict, NoneForARightFunction) {
  const Review report = review_of(kHsv, as("rgb_to_hsv"));
  EXPECT_TRUE(report.report.passed()) << documents_of(report, kRun, false).text;
  EXPECT_THAT(findings_in(report), IsEmpty());
  const kernel::Kernel ours = kernel::library_kernel(library(), {&library().function("rgb_to_hsv")},
                                                     languages::Language::Glsl);
  EXPECT_EQ(report.cost->our_slots, bench::CostMeter().measure(ours).slots);
  EXPECT_GT(report.cost->slots, report.cost->our_slots);
}

TEST_F(Strict, OtherConventionsPass) {
  expect_pass(replaced(kHsv, "vec3(0.0, 0.0, top)", "vec3(-1.0, 0.0, top)"), as("rgb_to_hsv"));
  expect_pass(replaced(kHsv, "sixths / 6.0", "sixths * 60.0"), as("rgb_to_hsv", "degrees"));
  expect_pass(replaced(kHsv, "sixths / 6.0", "radians(sixths * 60.0)"),
              as("rgb_to_hsv", "radians"));
}

TEST_F(Strict, Epsilons) {
  const std::string unguarded =
      replaced(kHsv, "if (spread == 0.0) return vec3(0.0, 0.0, top);", "");
  const std::string epsilon =
      replaced(unguarded, "(c.g - c.b) / spread", "(c.g - c.b) / (spread + 1e-10)");
  expect_finding(epsilon, as("rgb_to_hsv"), "an epsilon biases dark colours");
  expect_finding(epsilon, as("rgb_to_hsv"), "NaN on black");
  EXPECT_THAT(findings_in(review_of(unguarded, as("rgb_to_hsv"))),
              testing::ElementsAre(HasSubstr("it gives NaN on white")));
}

TEST_F(Strict, HighpInTheSourceStaysHighp) {
  const auto error_with = [&](const std::string& precision) {
    const std::string text = "vec3 f(vec3 c, float k) {" + precision + R"( vec3 big = c;
      big *= 300.0;
      big *= 300.0 + c;
      return clamp(big / (300.0 + c) / 300.0 * k, 0.0, 1.0);
    })";
    return review_of(text, {"", "css_brightness", "turns", "mediump"})
        .report.rows[0]
        .verdict.worst.error;
  };
  EXPECT_LT(error_with("highp"), 1e-3);
  EXPECT_GT(error_with(""), 0.1);
}

TEST_F(Strict, Hue) {
  expect_finding(replaced(kHsv, "sixths += 6.0;", ";"), as("rgb_to_hsv"),
                 "a negative hue is not wrapped");
  expect_finding(replaced(kHsv, "sixths / 6.0", "sixths * 60.0"), as("rgb_to_hsv"),
                 "hue looks like degrees");
  const std::string back = ours("hsv_to_rgb");
  expect_finding(replaced(back, "(hsv.x)", "(hsv.x / 360.0)"), as("hsv_to_rgb"),
                 "hue looks like degrees");
  expect_pass(replaced(back, "(hsv.x)", "(hsv.x / 360.0)"), as("hsv_to_rgb", "degrees"));
  const std::string unwrapped = replaced(back, "fract(hsv.x)", "hsv.x");
  expect_finding(unwrapped, as("hsv_to_rgb"), "hue does not wrap");
  ReviewOptions narrow = as("hsv_to_rgb");
  narrow.unit_range = true;
  expect_pass(unwrapped, narrow);
}

TEST_F(Strict, Curves) {
  const std::string low_white = replaced(ours("linear_to_srgb"), "0.054999948", "0.0550003");
  expect_finding(low_white, as("linear_to_srgb"), "white is not 1");
  expect_finding(low_white, as("linear_to_srgb"), "rule, which --tolerance drops");
  ReviewOptions tolerant = as("linear_to_srgb");
  tolerant.tolerance = 1e-5;
  expect_pass(low_white, tolerant);
  tolerant.tolerance = 1e-8;
  expect_finding(low_white, tolerant, "an error that reaches");
  expect_finding("float f(float x) { return pow(abs(x), 2.2); }", as("srgb_to_linear"),
                 "plain gamma of 2.2");
}

TEST_F(Strict, MatricesAndMixUps) {
  expect_finding(
      "vec3 f(vec3 c) { return mat3(0.4124, 0.3576, 0.1805, 0.2126, 0.7152, 0.0722, 0.0193, "
      "0.1192, 0.9505) * c; }",
      as("linear_to_xyz"), "matrix looks transposed");
  expect_finding(replaced(ours("rgb_to_ycbcr601"), "+ 128.0 / 255.0", "+ 0.5"),
                 as("rgb_to_ycbcr601"), "offset by about .* -0.002 -0.002");
  expect_finding(replaced(ours("xyz_to_lab_d65"), "1.089057751", "1.08883"), as("xyz_to_lab_d65"),
                 "other digits for white");
  expect_finding(kHsv, as("rgb_to_hsl"), "looks like rgb_to_hsv");
  expect_finding(replaced(ours("hsv_to_rgb"), "(hsv.x))", "(hsv.x)).bgr"), as("hsv_to_rgb"),
                 "channels look swapped");
}

TEST_F(Strict, OtherUnitsAreFoundAndNamed) {
  const std::string in_nits =
      replaced(ours("linear_to_pq"), " f(", " g(") + "vec3 f(vec3 c) { return g(c / 1e4); }";
  const Review report = review_of(in_nits, {"", "linear_to_pq", "turns", "highp"});
  EXPECT_TRUE(report.report.passed()) << documents_of(report, kRun, false).text;
  EXPECT_THAT(report.results.functions[0].conventions, testing::ElementsAre("light in nits"));
}

TEST_F(Strict, TheErrorIsInCodesToo) {
  ReviewOptions tolerant{"", "srgb_to_linear", "turns", "highp", 0.002, true};
  const Review report = review_of(
      "float f(float e) { return max(e > 0.04045 ? pow((e + 0.055) / 1.055, 2.4) : e / 12.92, "
      "0.001); }",
      tolerant);
  EXPECT_TRUE(report.report.passed());
  EXPECT_NEAR(report.results.functions[0].codes, 0.001 * 12.92 * 255, 1e-3);
  EXPECT_THAT(findings_in(report), Contains(HasSubstr("up to 3.3 codes off")));
}

TEST_F(Strict, SayOnlyWhatIsSo) {
  const std::string infinite = replaced(kHsv, "max(top, spread)", "top");
  expect_finding(infinite, as("rgb_to_hsv"), "^it gives infinity beyond the usual range");
  const Review plain = review_of(
      "vec4 f(vec3 c) { float k = 1.0 - max(c.r, max(c.g, c.b)); return vec4(k == 1.0 ? vec3(0) : "
      "(1.0 - c - k) / (1.0 - k), k); }",
      as("rgb_to_cmyk"));
  EXPECT_THAT(findings_in(plain), Not(Contains(HasSubstr("epsilon"))));
}

TEST_F(Strict, WhatItComputesTellsWhatItIs) {
  EXPECT_EQ(review_of(kHsv, as("")).results.functions[0].conversion, "rgb_to_hsv");
  const std::string overlay =
      "float f(float b, float s) { return b < 0.5 ? 2.0 * b * s : 1.0 - 2.0 * (1.0 - b) * (1.0 - "
      "s); }";
  EXPECT_EQ(review_of(overlay, as("")).results.functions[0].conversion, "blend_overlay");
  expect_finding(overlay, as("blend_hard_light"), "the other way round");
}

TEST(Names, SuggestAConversion) {
  for (const char* name : {"RgbToHsv", "rgb2hsv", "myrgb2hsv", "Unity_RGB_to_HSV"}) {
    EXPECT_EQ(suggested_conversion(name), &library().function("rgb_to_hsv")) << name;
  }
  EXPECT_EQ(suggested_conversion("GammaToLinearSpace"), &library().function("srgb_to_linear"));
  EXPECT_EQ(suggested_conversion("oklab_to_linear_srgb"), &library().function("oklab_to_linear"));
  EXPECT_EQ(library().nearest_name("rgb2oklab"), "linear_to_oklab");
  EXPECT_EQ(suggested_conversion("tonemap"), nullptr);
}

TEST_F(Strict, KnowsWhatLintKnows) {
  const std::string route = replaced(ours("srgb_to_linear"), " f(", " g(") +
                            replaced(ours("linear_to_oklab"), " f(", " h(") +
                            "vec3 f(vec3 c) { return h(g(c)); }";
  for (const char* conversion : {"", "srgb-to-oklab"}) {
    EXPECT_EQ(review_of(route, as(conversion)).results.functions[0].conversion, "srgb_to_oklab");
    expect_pass(route, as(conversion));
  }
  expect_finding(replaced(route, "h(g(c))", "h(g(c)) * 1.002"), as(""), "an error that reaches");
  expect_pass("float f(vec3 c) { return dot(c, vec3(0.299, 0.587, 0.114)); }", as(""));
  expect_pass(replaced(kHsv, "sixths / 6.0", "sixths * 60.0"), as(""));
  expect_finding(replaced(kHsv, "sixths / 6.0", "sixths * 60.0"), as("", "turns"),
                 "hue looks like degrees");
  expect_finding(replaced(ours("linear_to_srgb"), " f(", " g(") +
                     "vec4 f(vec4 c) { return vec4(g(c.rgb), g(c.aaa)); }",
                 as(""), "changes alpha");
}

TEST_F(Strict, HasRowsForEachValueOfAFlag) {
  const std::string text =
      replaced(ours("rgb_to_ycbcr601"), " f(", " g(") +
      replaced(ours("rgb_to_ycbcr709"), " f(", " h(") +
      "vec3 f(vec3 c, int k) { return k == 1 ? g(c) : k == 2 ? h(c) + 1e-3 : c; }";
  std::map<std::string, bool> passed;
  for (const conformance::Row& row : review_of(text, {.precision = "highp"}).report.rows)
    passed[row.function] = row.verdict.passed();
  EXPECT_THAT(passed, testing::ElementsAre(testing::Pair("f with k = 1", true),
                                           testing::Pair("f with k = 2", false)));
}

TEST_F(Strict, SurveysAFunctionThatIsNoneOfOurs) {
  const Review smooth =
      review_of("vec3 f(vec3 c) { c = clamp(c, 0.0, 1.0); return c * c * (3.0 - 2.0 * c); }", {});
  EXPECT_TRUE(smooth.report.passed());
  EXPECT_EQ(smooth.report.rows.size(), arithmetic::choose_models("all").size());
  // A few roundings, each of at most 255 / 2048 codes.
  EXPECT_THAT(smooth.fp16_codes.value(), AllOf(testing::Gt(0.05), testing::Lt(1)));
  EXPECT_GT(smooth.cost->slots, 3);

  expect_finding("vec3 f(vec3 c) { return c / dot(c, vec3(0.3, 0.5, 0.2)); }", {},
                 R"(gives NaN: it divides by 0. For \(0, 0, 0\))");
  // The pole is at no 8-bit colour, and at none of its constants.
  expect_finding("vec3 f(vec3 c) { return c.yzx / (c * c * 3.0 + c - 1.3); }", {.unit_range = true},
                 "gives infinity");
  expect_finding("vec3 f(vec3 c) { return c / (length(c) + 1e-9); }", {}, "gives NaN, in fp16");
  expect_pass("vec3 f(vec3 c) { return c / (length(c) + 1e-9); }", {.precision = "highp"});
  const std::string root = "vec3 f(vec3 c) { return sqrt(c.yzx) * c; }";
  expect_finding(root, {}, "gives NaN on negative input");
  expect_pass(root, {.unit_range = true});
  expect_finding(root, {.tolerance = 1e-5, .unit_range = true}, "codes off in fp16");
}

}  // namespace
}  // namespace hexcone::tests
