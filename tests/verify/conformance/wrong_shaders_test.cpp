#include <bit>
#include <set>

#include "helpers/library.hpp"
#include "verify/conformance/suite.hpp"
#include "verify/report/report.hpp"

// The suite is only worth its passes if it can fail.
namespace hexcone::tests {
namespace {

using namespace conformance;
using namespace kernel;

class WrongShader : public testing::Test {
 protected:
  Row row_with(const std::string& name, const std::string& from, const std::string& to,
               const Variant& variant, bool full = false) {
    const Check check = function_check(library().function(name));
    Kernel kernel = library_kernel(library(), check.calls, variant.dialect.language);
    kernel.source = replaced(kernel.source, from, to);
    return run_check(gpu_, check, kernel, variant, {.full = full, .search_rounds = 0});
  }

  void expect_caught(const std::string& name, const std::string& from, const std::string& to,
                     const std::string& fault, std::string_view precision = "") {
    for (const Variant& variant : choose_variants("", precision)) {
      const Report report{{}, false, {row_with(name, from, to, variant)}};
      EXPECT_THAT(report::text_report(report, false),
                  AllOf(HasSubstr("1 failed"), HasSubstr(fault)));
    }
  }

 private:
  Gpu gpu_;
};

TEST_F(WrongShader, ConstantOffInTheFourthDigit) {
  expect_caught("rgb_to_hcy", "0.299", "0.2991", "over the bound", "highp");
  expect_caught("linear_to_srgb", "12.92 * rgb", "12.93 * rgb", "over the bound", "highp");
}

TEST_F(WrongShader, SwappedChannels) {
  expect_caught("hsv_to_rgb", "(hsv.x))", "(hsv.x)).bgr", "over the bound");
}

TEST_F(WrongShader, SwappedChannelsInTheVertexStage) {
  for (const Variant& variant : choose_variants("", "", "vertex")) {
    EXPECT_FALSE(row_with("hsv_to_rgb", "(hsv.x))", "(hsv.x)).bgr", variant).verdict.passed());
  }
}

TEST_F(WrongShader, NanAtWhiteOnly) {
  const std::string from = "), high);";
  const std::string to = "), low == 1.0 && high == 1.0 ? chroma / (1.0 - low) : high);";
  expect_caught("rgb_to_hsv", from, to, "input     1 1 1\n");
  expect_caught("rgb_to_hsv", from, to, "NaN or infinity");
}

TEST_F(WrongShader, WritesNothing) {
  expect_caught("rgb_to_hsv", "float high", "if (rgb.r > -99.0) discard; float high",
                "NaN or infinity");
}

TEST_F(WrongShader, WhiteOffByLessThanTheBound) {
  expect_caught("linear_to_srgb", "0.054999948", "0.0550003", "white is not 1", "highp");
}

TEST_F(WrongShader, HueATurnOut) {
  expect_caught("rgb_to_hcv", ", chroma, high);", " - step(0.5, rgb.b - rgb.r), chroma, high);",
                "hue is outside [0, 1]");
}

TEST_F(WrongShader, EpsilonThatVanishesOnlyAtMediump) {
  const std::string guard = "(chroma == 0.0 ? 1.0 : 0.0));\n  return vec3(clamp(hue, 0.0, 1.0)";
  const std::string epsilon = "1e-37);\n  return vec3(hue";
  const Variant mediump = choose_variants("glsl", "mediump")[0];
  const Row row = row_with("rgb_to_hcv", guard, epsilon, mediump);
  // Which of the two is right depends on the driver, and the row must tell which.
  EXPECT_EQ(row.verdict.passed(), row.ran_in_fp32);
}

TEST_F(WrongShader, OneBad8BitColourNeedsFull) {
  const std::string from = "), high);";
  const std::string to = "), distance(255.0 * rgb, vec3(201.0, 77.0, 133.0)) < 0.01 ? 0.0 : high);";
  EXPECT_TRUE(row_with("rgb_to_hsv", from, to, {}).verdict.passed());
  const Verdict full = row_with("rgb_to_hsv", from, to, {}, true).verdict;
  EXPECT_EQ(full.failed, 1);
  EXPECT_GT(full.tried, 1U << 24);
  EXPECT_NEAR(255 * full.worst.input[0].g, 77, 1e-4);
}

TEST(Judge, NothingMeasuredIsNoPass) {
  const Check check = function_check(library().function("rgb_to_hsv"));
  EXPECT_FALSE(Judge(check, Precision::Highp).verdict().passed());
}

TEST(Judge, HueIsComparedRoundTheCircle) {
  EXPECT_NEAR(hue_model_error({0.999, 1, 1, 0}, {0.001, 1, 1, 0}), 0.002, 1e-12);
  EXPECT_EQ(hue_model_error({0, 0.5, 1000, 0}, {0, 1, 1000, 0}), 0.5);
}

TEST(Inputs, MediumpGetsEveryFp16Grey) {
  const Check check = function_check(library().function("rgb_to_hsl"));
  const Inputs inputs = admit(check, Precision::Mediump, colours());
  std::set<float> greys;
  for (const glm::vec4& colour : inputs[0]) {
    ASSERT_EQ(std::bit_cast<std::uint32_t>(colour.g) & 0x1FFF, 0);
    if (colour.r == colour.g && colour.g == colour.b && colour.r >= 0x1p-14F)
      greys.insert(colour.r);
  }
  EXPECT_EQ(greys.size(), 14 * 1024 + 1);
}

}  // namespace
}  // namespace hexcone::tests
