#include "helpers/near.hpp"
#include "library/reference/hue_models.hpp"
#include "library/reference/srgb.hpp"

// The right values here are worked by hand from the definitions.
namespace hexcone::tests {
namespace {

using namespace reference;

TEST(HueModels, OneColourInEachSector) {
  const std::vector<glm::dvec3> colours{{0.8, 0.35, 0.2}, {0.65, 0.8, 0.2}, {0.2, 0.8, 0.35},
                                        {0.2, 0.65, 0.8}, {0.35, 0.2, 0.8}, {0.8, 0.2, 0.65}};
  double hue = 0.25 / 6;
  for (const glm::dvec3& rgb : colours) {
    EXPECT_TRUE(near(rgb_to_hcv(rgb), {hue, 0.6, 0.8}, 1e-15));
    EXPECT_TRUE(near(rgb_to_hsv(rgb), {hue, 0.75, 0.8}, 1e-15));
    EXPECT_TRUE(near(rgb_to_hsl(rgb), {hue, 0.6, 0.5}, 1e-15));
    EXPECT_TRUE(near(hcv_to_rgb({hue - 1, 0.6, 0.8}), rgb, 1e-14));
    EXPECT_TRUE(near(hsv_to_rgb({hue + 2, 0.75, 0.8}), rgb, 1e-14));
    EXPECT_TRUE(near(hsl_to_rgb({hue, 0.6, 0.5}), rgb, 1e-14));
    hue += 1.0 / 6;
  }
}

TEST(HueModels, DarkAndBrightHalves) {
  EXPECT_TRUE(near(rgb_to_hsl({0.3, 0.1, 0.1}), {0, 0.5, 0.2}, 1e-15));
  EXPECT_TRUE(near(rgb_to_hsl({0.9, 0.7, 0.7}), {0, 0.5, 0.8}, 1e-15));
  EXPECT_TRUE(near(rgb_to_hcy({0.3, 0.1, 0.1}), {0, 0.0598 / 0.1598, 0.1598}, 1e-15));
  EXPECT_TRUE(near(rgb_to_hcy({0.9, 0.7, 0.7}), {0, 0.1402 / 0.2402, 0.7598}, 1e-15));
  EXPECT_TRUE(near(hcy_to_rgb({0, 0.0598 / 0.1598, 0.1598}), {0.3, 0.1, 0.1}, 1e-15));
  EXPECT_TRUE(near(hcy_to_rgb({0, 0.1402 / 0.2402, 0.7598}), {0.9, 0.7, 0.7}, 1e-15));
}

TEST(HueModels, AHairUnderWhiteIsFullySaturated) {
  EXPECT_TRUE(near(rgb_to_hsl({1, 1 - 0x1p-53, 1 - 0x1p-53}), {0, 1, 1}, 1e-15));
  EXPECT_TRUE(near(rgb_to_hcy({1, 1 - 0x1p-53, 1 - 0x1p-53}), {0, 1, 1}, 1e-15));
}

TEST(Srgb, KnownValues) {
  EXPECT_TRUE(near(srgb_to_linear({0.5, 0.02, -1}), {0.21404114, 0.00154799, -0.07739938}, 1e-8));
  EXPECT_TRUE(near(linear_to_srgb({0.5, 0.18, -0.001}), {0.73535698, 0.46135613, -0.01292}, 1e-8));
  EXPECT_TRUE(near(srgb_to_linear_signed({-0.5, 0, 1}), {-0.21404114, 0, 1}, 1e-8));
  EXPECT_TRUE(near(linear_to_srgb_signed({-0.5, 0, 1}), {-0.73535698, 0, 1}, 1e-8));
}

}  // namespace
}  // namespace hexcone::tests
