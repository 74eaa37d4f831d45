#include "image/makers.hpp"
#include "image/opening.hpp"

namespace hexcone::tests {
namespace {

std::string radiance_of(const std::string& lines, const std::string& size, const Bytes& data) {
  return fmt::format("#?RADIANCE\n{}\n{}\n{}", lines, size, std::string(data.begin(), data.end()));
}

// 128 with an exponent of 131 is a light of 4, which is 1.8248 encoded.
const Bytes kBrightRed{128, 0, 0, 131};

using Radiance = Opening;

TEST_F(Radiance, IsLinearLightWithOrWithoutRuns) {
  EXPECT_TRUE(near(colour_of(radiance_of("", "-Y 1 +X 1", kBrightRed)), {1.8248, 0, 0}, 1e-4));
  const std::string runs =
      radiance_of("FORMAT=32-bit_rle_rgbe\nPRIMARIES=0 0 0 0 0 0 0 0\n", "-Y 1 +X 8",
                  {2, 2, 0, 8, 136, 128, 136, 32, 136, 0, 136, 131});
  EXPECT_TRUE(near(pixels_of(runs).get(7), {1.8248, 1, 0}, 1e-4));
  EXPECT_THAT(notes, testing::IsEmpty());
  EXPECT_TRUE(written(runs, "a.hdr").ends_with(runs.substr(runs.size() - 23)));
}

TEST_F(Radiance, ObeysItsPrimariesAndSaysWhatItCannotHold) {
  const std::string p3 = radiance_of("PRIMARIES= .68 .32 .265 .69 .15 .06 .3127 .329\n",
                                     "-Y 1 +X 1", {128, 0, 0, 129});
  EXPECT_TRUE(near(colour_of(p3), {1.0931, -0.2267, -0.1501}, 1e-3));
  written(p3, "a.hdr");
  EXPECT_THAT(notes,
              testing::Contains(HasSubstr("100% of the pixels were clipped to sRGB's gamut")));
  EXPECT_THAT(refusal_of(radiance_of("FORMAT=32-bit_rle_xyze\n", "-Y 1 +X 1", kBrightRed)),
              HasSubstr("xyze"));
}

TEST_F(Radiance, ImageMagicksGammaMeansThatItIsEncoded) {
  EXPECT_TRUE(near(colour_of(radiance_of("GAMMA=0.454545\n", "-Y 1 +X 1", {128, 0, 0, 128})),
                   {0.5, 0, 0}, 1e-5));
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("GAMMA")));
}

TEST_F(Radiance, XRunsRightAndYUpInEveryOrder) {
  Bytes first_lit = kBrightRed;
  first_lit.resize(24);
  const std::map<std::string, glm::ivec2> corners{
      {"-Y 2 +X 3", {0, 0}}, {"-Y 2 -X 3", {2, 0}}, {"+Y 2 -X 3", {2, 1}}, {"+Y 2 +X 3", {0, 1}},
      {"+X 3 -Y 2", {0, 0}}, {"-X 3 -Y 2", {2, 0}}, {"-X 3 +Y 2", {2, 1}}, {"+X 3 +Y 2", {0, 1}}};
  for (const auto& [order, corner] : corners) {
    const image::Image picture = pixels_of(radiance_of("", order, first_lit));
    ASSERT_TRUE(picture.size() == glm::ivec2(3, 2)) << order;
    EXPECT_GT(picture.get(picture.index(corner)).r, 1) << order;
  }
}

TEST_F(Radiance, AHeaderCannotClaimMemory) {
  EXPECT_THAT(refusal_of(radiance_of("", "-Y 16385 +X 16385", kBrightRed)),
              HasSubstr("268 megapixels"));
  EXPECT_THAT(refusal([&] { open(radiance_of("", "-Y 16384 +X 16384", kBrightRed)); }),
              HasSubstr("truncated"));
}

}  // namespace
}  // namespace hexcone::tests
