#include "conformance/check.hpp"
#include "helpers/library.hpp"
#include "helpers/near.hpp"

// Each direction against values that others published, on the GPU and by the reference.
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

TEST_F(Published, OttossonsTableOfXyzAndOklab) {
  for (const auto& [xyz, lab] : {std::pair<dvec3, dvec3>{{0.950, 1, 1.089}, {1, 0, 0}},
                                 {{1, 0, 0}, {0.450, 1.236, -0.019}},
                                 {{0, 1, 0}, {0.922, -0.671, 0.263}},
                                 {{0, 0, 1}, {0.153, -1.415, -0.449}}}) {
    expect({"xyz_to_linear", "linear_to_oklab"}, {Value(xyz, 0)}, lab, 6e-4);
    expect({"oklab_to_linear", "linear_to_xyz"}, {Value(lab, 0)}, xyz, 3e-3);
  }
}

TEST_F(Published, CssColor4) {
  // Its first example of one colour in many spaces, #7654cd, and the primaries.
  const dvec3 purple = dvec3(0x76, 0x54, 0xcd) / 255.0;

  expect_both({"srgb_to_xyz", "xyz_d65_to_d50", "xyz_to_lab_d50"}, purple, {44.36, 36.05, -58.99},
              0.01, 2e-4);
  expect_both({"linear_to_xyz", "xyz_d65_to_d50", "xyz_to_lab_d50", "lab_to_lch"}, {0, 0, 1},
              {29.568, 131.201, 301.364 / 360}, 2e-3, 1e-4);
  expect_both({"linear_to_oklab", "oklab_to_oklch"}, {1, 0, 0}, {0.62796, 0.25768, 29.234 / 360},
              1e-5, 1e-4);
  expect_both({"linear_to_oklab", "oklab_to_oklch"}, {0, 0, 1}, {0.45201, 0.31321, 264.052 / 360},
              1e-5, 1e-4);
  expect_both({"rgb_to_hwb"}, {0.2, 0.9, 0.55}, {150.0 / 360, 0.2, 0.1}, 1e-6, 1e-6);
  expect({"hwb_to_rgb"}, {Value(45.0 / 360, 0.4, 0.8, 0)}, dvec3(1.0 / 3), 1e-6);
  expect_both({"xyz_d65_to_d50"}, {1, 0, 0}, {1.0479297925, 0.0296278088, -0.0092430406}, 2e-7,
              2e-7);
}

TEST_F(Published, CieValuesOfSrgb) {
  expect_both({"linear_to_xyz", "xyz_to_lab_d65"}, {1, 0, 0}, {53.24, 80.09, 67.20}, 0.01, 3e-4);
  expect_both({"linear_to_xyz", "xyz_to_lab_d65"}, dvec3(0.005), {0.005 * 24389 / 27, 0, 0}, 1e-4,
              1e-6);
  expect_both({"linear_to_xyz", "xyz_to_xyy"}, {0, 1, 0}, {0.3, 0.6, 0.7152}, 5e-5, 1e-4);
  expect_both({"xyz_to_xyy"}, {0, 0, 0}, {0.3127, 0.3290, 0}, 1e-7, 0);
}

TEST_F(Published, GamutMatrices) {
  // BT.2087, SMPTE's P3-D65, and the ACES reference transforms.
  expect_both({"linear_to_rec2020"}, {1, 0, 0}, {0.6274, 0.0691, 0.0164}, 5e-5, 1e-4);
  expect_both({"linear_to_rec2020"}, {0, 0, 1}, {0.0433, 0.0114, 0.8956}, 5e-5, 1e-4);
  expect_both({"linear_to_p3"}, {1, 0, 0}, {0.822462, 0.033194, 0.017083}, 1e-6, 1e-6);
  expect_both({"linear_to_acescg"}, {1, 0, 0}, {0.613097, 0.070194, 0.020616}, 1e-6, 2e-6);
  expect_both({"linear_to_acescg"}, {0, 0, 1}, {0.047379, 0.013452, 0.869815}, 1e-6, 2e-6);
}

TEST_F(Published, VideoCurves) {
  // 100, 203 and 1000 cd/m2, and HLG's reference white at 75%, as in BT.2408.
  expect_both({"linear_to_pq"}, {0.01, 0.0203, 0.1}, {0.50808, 0.58069, 0.75183}, 2e-5, 1e-5);
  expect_both({"linear_to_hlg"}, {1.0 / 12, 0.26496, 1}, {0.5, 0.75, 1}, 5e-6, 5e-6);
  expect_both({"linear_to_bt709"}, {0.01, 0.18, 1}, {0.045, 0.409, 1}, 1e-5, 1e-5);
}

TEST_F(Published, ColourBarsAsCodes) {
  const auto expect_bar = [&](const std::string& name, dvec3 rgb, dvec3 codes) {
    expect_both({"rgb_to_" + name}, rgb, codes / 255.0, 0.501 / 255, 2.0 / 255);
  };
  expect_bar("ycbcr601_limited", {1, 1, 0}, {210, 16, 146});
  expect_bar("ycbcr601_limited", {1, 0, 0}, {81, 90, 240});
  expect_bar("ycbcr709_limited", {1, 1, 0}, {219, 16, 138});
  expect_bar("ycbcr709_limited", {1, 0, 0}, {63, 102, 240});
  expect_bar("ycbcr2020_limited", {1, 0, 0}, {74, 97, 240});
  expect_bar("ycbcr601", {0, 1, 0}, {150, 44, 21});
  expect_bar("ycbcr709", {0, 1, 0}, {182, 30, 12});
  expect_bar("ycbcr2020", {0, 1, 0}, {173, 36, 11});
  expect_both({"rgb_to_ycocg"}, {1, 0, 0}, {0.25, 0.5, -0.25}, 0, 0);
  expect_both({"rgb_to_hcy709"}, {0, 1, 0}, {1.0 / 3, 1, 0.7152}, 1e-6, 2e-6);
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
