#include "helpers/library.hpp"
#include "helpers/near.hpp"
#include "verify/conformance/check.hpp"

// Each direction against values that others published, on the GPU and by the reference.
// "Colour" is the Python package colour-science: its docstrings, and its unit tests.
namespace hexcone::tests {
namespace {

using namespace conformance;
using namespace kernel;
using glm::dvec3;
using Names = std::vector<std::string>;

class Published : public testing::Test {
 protected:
  void expect(const Names& calls, Arguments input, dvec3 right, double tolerance) {
    const catalog::Entries entries = library().functions(calls);
    const Kernel kernel = library_kernel(library(), entries, languages::Language::Glsl);
    EXPECT_TRUE(near(evaluate(gpu_, kernel, {}, input), right, tolerance)) << calls.back();
    for (const catalog::Entry* entry : entries)
      input[0] = function_check(*entry).reference.evaluate(input);
    EXPECT_TRUE(near(input[0], right, tolerance)) << "the reference of " << calls.back();
  }

  // The tolerances are what the published digits allow, there and back.
  void expect_both(const Names& calls, dvec3 from, dvec3 to, double there, double back) {
    expect(calls, {Value(from, 0)}, to, there);
    Names inverses;
    for (const catalog::Entry* entry : library().functions(calls)) {
      inverses.insert(inverses.begin(), entry->contract->round_trip->inverse);
    }
    expect(inverses, {Value(to, 0)}, from, back);
  }

 private:
  Gpu gpu_;
};

// From his post "A perceptual color space for image processing".
TEST_F(Published, OttossonsTableOfXyzAndOklab) {
  for (const auto& [xyz, lab] : {std::pair<dvec3, dvec3>{{0.950, 1, 1.089}, {1, 0, 0}},
                                 {{1, 0, 0}, {0.450, 1.236, -0.019}},
                                 {{0, 1, 0}, {0.922, -0.671, 0.263}},
                                 {{0, 0, 1}, {0.153, -1.415, -0.449}}}) {
    expect({"xyz_to_linear", "linear_to_oklab"}, {Value(xyz, 0)}, lab, 6e-4);
    expect({"oklab_to_linear", "linear_to_xyz"}, {Value(lab, 0)}, xyz, 3e-3);
  }
}

TEST_F(Published, ExamplesOfCssColor4) {
  const dvec3 leaf(51.2345, -13.6271, 16.2401);
  expect_both({"srgb_to_xyz", "xyz_d65_to_d50", "xyz_to_lab_d50"}, dvec3(0x76, 0x54, 0xcd) / 255.0,
              {44.36, 36.05, -58.99}, 0.01, 2e-4);
  expect_both({"lab_to_lch"}, leaf, {51.2345, 21.2, 130.0 / 360}, 1e-4, 2e-4);
  expect({"lab_d50_to_xyz", "xyz_d50_to_d65", "xyz_to_srgb"}, {Value(leaf, 0)},
         {0.41587, 0.503670, 0.36664}, 1e-4);
  expect({"srgb_to_linear", "linear_to_p3", "linear_to_srgb"},
         {Value(0.41587, 0.503670, 0.36664, 0)}, {0.43313, 0.50108, 0.37950}, 1e-4);
  expect_both({"rgb_to_hwb"}, {0.2, 0.9, 0.55}, {150.0 / 360, 0.2, 0.1}, 1e-6, 1e-6);
  expect({"hwb_to_rgb"}, {Value(45.0 / 360, 0.4, 0.8, 0)}, dvec3(1.0 / 3), 1e-6);
}

TEST_F(Published, MatricesOfColorjsAndThreejs) {
  // The first column in colorjs.io's adapt.js, and two in three.js's tone-mapping chunk.
  expect_both({"xyz_d65_to_d50"}, {1, 0, 0}, {1.0479297925, 0.0296278088, -0.0092430406}, 2e-7,
              2e-7);
  expect_both({"linear_to_rec2020"}, {1, 0, 0}, {0.6274, 0.0691, 0.0164}, 5e-5, 1e-4);
  expect_both({"linear_to_rec2020"}, {0, 1, 0}, {0.3293, 0.9195, 0.0880}, 5e-5, 1e-4);
}

TEST_F(Published, ColoursExamplesOfSpaces) {
  const dvec3 xyz(0.20654008, 0.12197225, 0.05136952);
  expect_both({"xyz_to_lab_d65"}, xyz, {41.52787529, 52.63858304, 26.92317922}, 2e-4, 1e-6);
  expect_both({"xyz_to_xyy"}, xyz, {0.54369557, 0.32107944, 0.12197225}, 2e-7, 2e-7);
  const dvec3 rgb(0.45620519, 0.03081071, 0.04091952);
  expect_both({"rgb_to_hsv"}, rgb, {0.9960394, 0.9324630, 0.4562051}, 3e-7, 5e-7);
  expect_both({"rgb_to_hsl"}, rgb, {0.9960394, 0.8734714, 0.2435079}, 3e-7, 5e-7);
  expect_both({"rec2020_to_ictcp"}, rgb / 10000.0, {0.07351364, 0.00475253, 0.09351596}, 2e-5,
              1e-7);
  expect({"rgb_to_cmyk"}, {Value(rgb, 0)}, {0, 0.9324630, 0.9103045}, 3e-7);
  expect({"cmyk_to_rgb"}, {Value(0, 0.9324630, 0.9103045, 0.5437948)}, rgb, 3e-7);
  expect_both({"rgb_to_ycocg"}, {0.75, 0.75, 0}, {0.5625, 0.375, 0.1875}, 0, 0);
}

TEST_F(Published, ColoursExamplesOfCurves) {
  expect_both({"linear_to_pq"}, {0, 0.01, 0.07799883608}, {0, 0.5080784, 0.7247698}, 2e-5, 1e-5);
  expect_both({"linear_to_hlg"}, {0.18 / 12, 1.0 / 12, 1}, {0.2121320, 0.5, 1}, 5e-6, 5e-6);
  expect_both({"linear_to_bt709"}, dvec3(0.18), dvec3(0.4090077), 1e-6, 1e-6);
  expect_both({"linear_to_bt1886"}, dvec3(0.1169918), dvec3(0.4090077), 1e-6, 1e-6);
  expect_both({"linear_to_acescct"}, dvec3(0.18), dvec3(0.4135884), 1e-6, 1e-6);
  expect_both({"linear_to_logc3"}, dvec3(0.18), dvec3(0.3910068), 1e-6, 1e-6);
  // BT.2408's reference white.
  expect({"display_to_hlg"}, {Value(dvec3(203), 0), Value(1000)}, dvec3(0.7499), 5e-5);
  expect({"hlg_to_display"}, {Value(dvec3(0.212132034), 0), Value(1000)}, dvec3(6.4760398), 1e-4);
}

TEST_F(Published, ColoursExamplesOfYCbCr) {
  expect_both({"rgb_to_ycbcr709_limited"}, {0.75, 0.75, 0}, {0.66035745, 0.17254902, 0.53216593},
              1e-6, 1e-6);
  // Its full-range chroma is neutral at 0.
  expect_both({"rgb_to_ycbcr2020"}, {0, 0.75, 0.75},
              dvec3(0.552975, 0.10472255, -0.375) + dvec3(0, 128, 128) / 255.0, 1e-6, 1e-6);
  expect_both({"rgb_to_ycbcr601"}, dvec3(102, 0, 51) / 255.0, dvec3(36, 136, 175) / 255.0,
              0.501 / 255, 2.0 / 255);
  const Value codes(461, 662, 382, 0);
  expect({"yuv420p10_to_ycbcr", "ycbcr601_limited_to_rgb"}, {codes / 65535.0}, {0.25, 0.5, 0.75},
         2.0 / 1023);
  expect({"p010_to_ycbcr", "ycbcr601_limited_to_rgb"}, {64.0 * codes / 65535.0}, {0.25, 0.5, 0.75},
         2.0 / 1023);
}

TEST_F(Published, MachadosMatricesAsColourHasThem) {
  const Value green(0, 0.5, 0, 0);
  expect({"simulate_protanopia"}, {green}, dvec3(1.052583, 0.786281, 0) / 2.0, 1e-6);
  expect({"simulate_deuteranopia"}, {green}, dvec3(0.860646, 0.672501, 0.042940) / 2.0, 1e-6);
  expect({"simulate_tritanopia"}, {green}, dvec3(0, 0.930809, 0.691367) / 2.0, 1e-6);
}

TEST_F(Published, KrysteksLocusAsColourHasIt) {
  const double u = 0.2004720;
  const double v = 0.3102929;
  const glm::dvec2 xy = glm::dvec2(3 * u, 2 * v) / (2 * u - 8 * v + 4);
  const Value rgb = function_check(library().function("kelvin_to_linear"))
                        .reference.evaluate({Value(6504.38938305)});
  expect({"kelvin_to_linear"}, {Value(6504.38938305)}, rgb, 1e-6);
  expect({"linear_to_xyz", "xyz_to_xyy"}, {rgb},
         {xy, 0.2126390 * rgb.r + 0.7151687 * rgb.g + 0.0721923 * rgb.b}, 1e-6);
}

// Sharma, Wu and Dalal (2005), as Colour's tests have the table. They chose the pairs to catch
// faults.
TEST_F(Published, SharmasTable) {
  struct Pair {
    dvec3 first, second;
    double difference;
  };
  const std::vector<Pair> table{
      {{50, 2.6772, -79.7751}, {50, 0, -82.7485}, 2.0425},
      {{50, 3.1571, -77.2803}, {50, 0, -82.7485}, 2.8615},
      {{50, 2.8361, -74.02}, {50, 0, -82.7485}, 3.4412},
      {{50, -1.3802, -84.2814}, {50, 0, -82.7485}, 1},
      {{50, -1.1848, -84.8006}, {50, 0, -82.7485}, 1},
      {{50, -0.9009, -85.5211}, {50, 0, -82.7485}, 1},
      {{50, 0, 0}, {50, -1, 2}, 2.3669},
      {{50, -1, 2}, {50, 0, 0}, 2.3669},
      {{50, 2.49, -0.001}, {50, -2.49, 0.0009}, 7.1792},
      {{50, 2.49, -0.001}, {50, -2.49, 0.001}, 7.1792},
      {{50, 2.49, -0.001}, {50, -2.49, 0.0011}, 7.2195},
      {{50, 2.49, -0.001}, {50, -2.49, 0.0012}, 7.2195},
      {{50, -0.001, 2.49}, {50, 0.0009, -2.49}, 4.8045},
      {{50, -0.001, 2.49}, {50, 0.001, -2.49}, 4.8045},
      {{50, -0.001, 2.49}, {50, 0.0011, -2.49}, 4.7461},
      {{50, 2.5, 0}, {50, 0, -2.5}, 4.3065},
      {{50, 2.5, 0}, {73, 25, -18}, 27.1492},
      {{50, 2.5, 0}, {61, -5, 29}, 22.8977},
      {{50, 2.5, 0}, {56, -27, -3}, 31.903},
      {{50, 2.5, 0}, {58, 24, 15}, 19.4535},
      {{50, 2.5, 0}, {50, 3.1736, 0.5854}, 1},
      {{50, 2.5, 0}, {50, 3.2972, 0}, 1},
      {{50, 2.5, 0}, {50, 1.8634, 0.5757}, 1},
      {{50, 2.5, 0}, {50, 3.2592, 0.335}, 1},
      {{60.2574, -34.0099, 36.2677}, {60.4626, -34.1751, 39.4387}, 1.2644},
      {{63.0109, -31.0961, -5.8663}, {62.8187, -29.7946, -4.0864}, 1.263},
      {{61.2901, 3.7196, -5.3901}, {61.4292, 2.248, -4.962}, 1.8731},
      {{35.0831, -44.1164, 3.7933}, {35.0232, -40.0716, 1.5901}, 1.8645},
      {{22.7233, 20.0904, -46.694}, {23.0331, 14.973, -42.5619}, 2.0373},
      {{36.4612, 47.858, 18.3852}, {36.2715, 50.5065, 21.2231}, 1.4146},
      {{90.8027, -2.0831, 1.441}, {91.1528, -1.6435, 0.0447}, 1.4441},
      {{90.9257, -0.5406, -0.9208}, {88.6381, -0.8985, -0.7239}, 1.5381},
      {{6.7747, -0.2908, -2.4247}, {5.8714, -0.0985, -2.2286}, 0.6377},
      {{2.0776, 0.0795, -1.135}, {0.9033, -0.0636, -0.5514}, 0.9082}};
  for (const Pair& it : table) {
    expect({"delta_e_2000"}, {Value(it.first, 0), Value(it.second, 0)}, {it.difference, 0, 0},
           1e-4);
    expect({"delta_e_2000"}, {Value(it.second, 0), Value(it.first, 0)}, {it.difference, 0, 0},
           1e-4);
  }
}

// The rest are worked out from the definitions.
TEST_F(Published, Definitions) {
  expect_both({"linear_to_xyz", "xyz_to_lab_d65"}, dvec3(0.005), {0.005 * 24389 / 27, 0, 0}, 1e-4,
              1e-6);
  expect_both({"linear_to_xyz", "xyz_to_xyy"}, {0, 1, 0}, {0.3, 0.6, 0.7152}, 5e-5, 1e-4);
  expect_both({"xyz_to_xyy"}, {0, 0, 0}, {0.3127, 0.3290, 0}, 1e-7, 0);
  expect_both({"rgb_to_hcy709"}, {0, 1, 0}, {1.0 / 3, 1, 0.7152}, 1e-6, 2e-6);
  expect_both({"rgb_to_ycbcr709"}, {0, 0, 1}, {0.0722, 255.5 / 255, 128.0 / 255 - 0.0722 / 1.5748},
              1e-6, 1e-6);
  expect_both({"rgb_to_ycbcr2020_limited"}, {1, 1, 1}, dvec3(235, 128, 128) / 255.0, 1e-6, 1e-6);
  expect_both({"rgb_to_yiq"}, {0, 1, 0}, {0.587, -0.27455667, -0.52273617}, 1e-6, 1e-6);
  expect({"tonemap_aces_narkowicz"}, {Value(0, 1, 8, 0)}, {0, 2.54 / 3.16, 1}, 1e-6);
  expect({"tonemap_reinhard_extended"}, {Value(1, 4, 9, 0), Value(4)}, {17.0 / 32, 1, 1}, 1e-6);
  expect({"linear_to_rgbm"}, {Value(1.2, 0.6, 0, 0) * 0.999}, dvec3(1, 0.5, 0) * 0.999, 1e-6);
  expect({"rgbe_to_linear"}, {Value(128, 64, 0, 130) / 255.0}, {2, 1, 0}, 1e-4);
  expect({"mix_hue"}, {Value(0.9), Value(0.2), Value(0.5)}, {0.05, 0, 0}, 1e-6);
  expect({"mix_hue_longer"}, {Value(0.9), Value(0.2), Value(0.5)}, {0.55, 0, 0}, 1e-6);
}

TEST_F(Published, GreysHaveNoChromaAndAStableHue) {
  for (const double grey : {0.0, 0.003, 0.18, 0.7, 1.0}) {
    expect({"linear_to_oklab", "oklab_to_oklch"}, {Value(dvec3(grey), 0)}, {std::cbrt(grey), 0, 0},
           1e-6);
  }
  expect({"oklab_to_oklch"}, {Value(0.5, -3e-6, -4e-6, 0)}, {0.5, 5e-6, 0}, 1e-9);
  expect({"linear_to_xyz", "xyz_to_lab_d65", "lab_to_lch"}, {Value(1, 1, 1, 0)}, {100, 0, 0}, 2e-4);
}

TEST_F(Published, MixesFollowCss) {
  const Value black(0);
  const Value red(1, 0, 0, 0);
  const Value yellow(1, 1, 0, 0);
  const Value half(0.5, 0, 0, 0);
  // Black has no hue, so the mix has yellow's throughout.
  expect({"mix_hsv"}, {black, yellow, half}, {0.5, 0.5, 0.25}, 1e-6);
  expect({"mix_hsv"}, {yellow, black, half}, {0.5, 0.5, 0.25}, 1e-6);
  expect({"mix_oklch"}, {black, yellow, half}, {0.125, 0.125, 0}, 1e-6);
  expect({"mix_oklab"}, {black, Value(1, 1, 1, 0), half}, dvec3(0.125), 1e-6);
  // The shorter way, across red.
  expect({"mix_hsv"}, {Value(1, 0, 1, 0), yellow, half}, {1, 0, 0}, 1e-6);
  // Opposite hues do not pass 0, whichever comes first.
  expect({"mix_hsv"}, {red, Value(0, 1, 1, 0), half}, {0.5, 1, 0}, 1e-6);
  expect({"mix_hsv"}, {Value(0, 0, 1, 0), yellow, half}, {0, 1, 0.5}, 1e-6);
  expect({"mix_hsv"}, {yellow, Value(0, 0, 1, 0), half}, {0, 1, 0.5}, 1e-6);
}

}  // namespace
}  // namespace hexcone::tests
