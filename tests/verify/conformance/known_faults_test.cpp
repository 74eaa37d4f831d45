#include "helpers/library.hpp"
#include "helpers/near.hpp"
#include "verify/conformance/check.hpp"

// Faults that people met in other libraries. The right values are written out, not computed.
namespace hexcone::tests {
namespace {

using namespace conformance;
using namespace kernel;

class KnownFault : public testing::Test {
 protected:
  Value result_of(const std::vector<std::string>& calls, const Arguments& input,
                  const Variant& variant) {
    const Kernel kernel =
        library_kernel(library(), library().functions(calls), variant.dialect.language);
    return evaluate(gpu_, kernel, variant, input);
  }

  // In every default dialect.
  void expect(const std::vector<std::string>& calls, const Arguments& input, glm::dvec3 right,
              double tolerance, std::string_view precision = "highp") {
    for (const Variant& variant : choose_variants("", precision)) {
      EXPECT_TRUE(near(result_of(calls, input, variant), right, tolerance))
          << calls[0] << " in " << variant.dialect.name;
    }
  }

  static Arguments of(double x, double y, double z) { return {Value(x, y, z, 0)}; }

 private:
  Gpu gpu_;
};

TEST_F(KnownFault, EpsilonVanishesInFp16OrBesideOne) {
  for (const char* name : {"rgb_to_hcv", "rgb_to_hsv", "rgb_to_hsl", "rgb_to_hcy"}) {
    for (const double grey : {0.0, 0.5, 1.0})
      expect({name}, of(grey, grey, grey), {0, 0, grey}, 0, "");
  }
}

TEST_F(KnownFault, EpsilonBiasesDarkColours) {
  expect({"rgb_to_hsv"}, of(1 / 255.0, 0, 0), {0, 1, 1 / 255.0}, 1e-7);
  expect({"rgb_to_hsv"}, of(1e-20, 0, 0), {0, 1, 0}, 1e-7);
}

TEST_F(KnownFault, MixPassesOnNanFromPow) {
  expect({"linear_to_srgb"}, of(-0.001, 0, 0), {-0.01292, 0, 0}, 1e-8);
}

TEST_F(KnownFault, NegativeHue) { expect({"rgb_to_hsv"}, of(1, 0, 1), {5 / 6.0, 1, 1}, 1e-6); }

TEST_F(KnownFault, HueOfOneOrMore) { expect({"hsv_to_rgb"}, of(1.25, 1, 1), {0.5, 1, 0}, 1e-6); }

TEST_F(KnownFault, HslBeyondWhite) {
  expect({"rgb_to_hsl"}, of(1.5, 1, 0.5), {1 / 12.0, 1, 1}, 1e-6);
}

TEST_F(KnownFault, WhiteDrifts) {
  expect({"srgb_to_linear"}, of(1, 1, 1), {1, 1, 1}, 0);
  expect({"linear_to_srgb"}, of(1, 1, 1), {1, 1, 1}, 0);
}

TEST_F(KnownFault, BrightHcyBlowsOut) {
  expect({"rgb_to_hcy"}, of(1, 1, 0.5), {1 / 6.0, 1, 0.943}, 2e-6);
  expect({"rgb_to_hcy", "hcy_to_rgb"}, of(1, 1, 0.5), {1, 1, 0.5}, 4e-6);
}

TEST_F(KnownFault, MatrixTransposed) {
  expect({"linear_to_xyz"}, of(1, 1, 1), {0.95046, 1, 1.08906}, 5e-6);
  expect({"xyz_to_srgb"}, of(0.950456, 1, 1.089058), {1, 1, 1}, 5e-6);
}

TEST_F(KnownFault, CurveAppliedToPremultipliedColour) {
  for (const char* name : {"srgb_to_linear_premultiplied", "linear_to_srgb_premultiplied"}) {
    expect({name}, {Value(0.047)}, glm::dvec3(0.047), 1e-7);
    expect({name}, {Value(0.5, 0, 1, 0)}, {0, 0, 0}, 0, "");
  }
}

TEST_F(KnownFault, FullScaleIsOneLessThanAPowerOfTwo) {
  expect({"linear_to_srgb10"}, of(1, 0.5, 7), {1023, 752, 1023}, 0);
  expect({"linear_to_srgb565"}, of(1, 1, -1), {31, 63, 0}, 0);
  expect({"linear_to_srgb8_limited"}, of(0, 1, 2), {16, 235, 235}, 0);
  expect({"srgb8_to_linear"}, of(0, 255, 255), {0, 1, 1}, 0);
  expect({"srgb16_to_linear"}, of(0, 65535, 65535), {0, 1, 1}, 0);
  expect({"srgb10_limited_to_linear"}, of(64, 940, 1023), {0, 1, 1}, 0);
}

TEST_F(KnownFault, AnaglyphMixedInEncodedValuesOrTintingGreys) {
  const Value red(1, 0, 0, 0);
  expect({"anaglyph_red_cyan", "linear_to_srgb8"}, {red, red}, {177, 165, 0}, 0);
  expect({"anaglyph_red_cyan_neutral", "linear_to_srgb8"}, {red, red}, {175, 152, 0}, 0);
  const Value code_128(0.2158605);
  expect({"anaglyph_red_cyan", "linear_to_srgb8"}, {code_128, code_128}, {131, 136, 135}, 0);
  expect({"anaglyph_red_cyan_neutral", "linear_to_srgb8"}, {code_128, code_128}, {128, 128, 128},
         0);
}

// Each step of recolouring a red glyph, as Chromium draws it.
TEST_F(KnownFault, CssFiltersOnRed) {
  const auto step = [&](const char* name, glm::dvec3 codes, double amount, glm::dvec3 right) {
    expect({name}, {Value(codes / 255.0, 0), Value(amount)}, right / 255.0, 1 / 255.0);
  };
  step("css_brightness", {255, 0, 0}, 0, {0, 0, 0});
  step("css_invert", {0, 0, 0}, 1, {255, 255, 255});
  step("css_brightness", {255, 255, 255}, 0.7, {178, 178, 178});
  step("css_brightness", {255, 0, 0}, 0.5, {128, 0, 0});
  step("css_hue_rotate", {255, 0, 0}, 1 / 6.0, {108, 59, 0});
  step("css_brightness", {108, 59, 0}, 5, {255, 255, 0});
}

TEST_F(KnownFault, ClippingUndoesATurnInOklch) {
  const Arguments cyan{Value(0, 1, 0.7454042, 0), Value(45.0 / 360)};
  const auto oklch = [&](std::vector<std::string> calls) {
    calls.insert(calls.end(), {"linear_to_oklab", "oklab_to_oklch"});
    return result_of(calls, cyan, {});
  };
  const Value change = oklch({"oklch_shift_hue"}) - oklch({});
  EXPECT_NEAR(change.x, 0, 1e-3);
  EXPECT_NEAR(change.z * 360, 45, 1);
}

TEST_F(KnownFault, SaturationBlendOfAColourOverItself) {
  const Value pink(1, 128.0 / 255, 128.0 / 255, 0);
  expect({"blend_saturation"}, {pink, pink}, pink, 4e-6);
}

TEST_F(KnownFault, PremultipliedColourInverted) {
  const Value straight = result_of({"unpremultiply"}, {Value(0.5)}, {});
  const Value inverted(glm::dvec3(result_of({"css_invert"}, {straight, Value(1)}, {})), straight.a);
  EXPECT_EQ(result_of({"premultiply"}, {inverted}, {}), Value(0, 0, 0, 0.5));
  expect({"unpremultiply"}, {Value(0.5, 0, 1, 0)}, {0, 0, 0}, 0, "");
}

TEST_F(KnownFault, OkhslOfWhiteBlackAndOrange) {
  expect({"linear_to_okhsl"}, of(1, 1, 1), {0, 0, 1}, 1e-6);
  expect({"linear_to_okhsl"}, of(0, 0, 0), {0, 0, 0}, 0);
  expect({"srgb_to_linear", "linear_to_okhsl"}, of(1, 128.0 / 255, 0), {0.14718, 1, 0.68831}, 1e-5);
}

TEST_F(KnownFault, WhiteBalanceTintsAt6500K) {
  for (const Value& colour : {Value(1, 1, 1, 0), Value(0.8, 0.3, 0.1, 0)})
    expect({"white_balance"}, {colour, Value(6500)}, colour, 3e-6);
}

TEST_F(KnownFault, CameraCurveTakenForTheDisplays) {
  expect({"bt1886_to_linear"}, of(0.5, 0.5, 0.5), glm::dvec3(0.189465), 1e-6);
  expect({"hlg_to_display"}, {Value(0.75), Value(1000)}, glm::dvec3(203.15), 0.005);
}

TEST_F(KnownFault, PbrNeutralOfABrightColour) {
  expect({"tonemap_pbr_neutral"}, of(4, 2, 0.5), {0.98326, 0.63995, 0.38247}, 6e-6);
}

TEST_F(KnownFault, NegativeLightTurnsBright) {
  for (const std::string name : {"reinhard", "aces_narkowicz", "aces_hill", "pbr_neutral", "agx"}) {
    for (const double light : {-0.5, -1.0, -65504.0})
      expect({"tonemap_" + name}, of(light, light, light), {0, 0, 0}, 1e-6);
  }
  // The least channel is 0, so nothing is taken off the others.
  expect({"tonemap_pbr_neutral"}, of(0.5, -3, 0.25), {0.5, 0, 0.25}, 1e-6);
}

TEST_F(KnownFault, TenBitSamplesTakenForCodesOver1023) {
  const auto expect_grey = [&](const std::string& range, double luma, double right) {
    const Value codes = Value(luma, 512, 512, 0) / 65535.0;
    const std::string full = range.empty() ? "_full" : "";
    const std::string to_rgb = "ycbcr2020" + range + "_to_rgb";
    expect({"p010" + full + "_to_ycbcr", to_rgb}, {64.0 * codes}, glm::dvec3(right), 1e-6);
    expect({"yuv420p10" + full + "_to_ycbcr", to_rgb}, {codes}, glm::dvec3(right), 1e-6);
  };
  expect_grey("_limited", 940, 1);
  expect_grey("_limited", 64, 0);
  expect_grey("", 1023, 1);
  expect_grey("", 0, 0);
}

}  // namespace
}  // namespace hexcone::tests
