#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/pictures.hpp"
#include "pipeline/filter/examples.hpp"
#include "pipeline/filter/parse.hpp"
#include "pipeline/ops/reference.hpp"

namespace hexcone::tests {
namespace {

class MasksAndAlpha : public testing::TestWithParam<bool> {
 protected:
  glm::vec4 filtered(glm::vec4 colour, const std::string& text,
                     image::Layout layout = {.has_alpha = true}) {
    image::Image picture({1, 1}, layout);
    picture.set(0, colour / 255.0F);
    return 255.0F *
           with_filter(GetParam() ? &gpu : nullptr, picture, filter::parse_filter(text), notes)
               .get(0);
  }

  kernel::Gpu gpu;
  image::Notes notes;
};

constexpr glm::vec4 kRedPixel(200, 40, 40, 255);
constexpr glm::vec4 kBluePixel(40, 40, 200, 255);

TEST_P(MasksAndAlpha, AMaskLimitsTheStepsUpToItsEnd) {
  const std::string look =
      "mask-hue(0deg) hsv-shift-hue(120deg) brightness(0.5) mask-end() invert()";
  EXPECT_TRUE(near(filtered(kRedPixel, look), {235, 155, 235}, 1e-3));
  EXPECT_TRUE(near(filtered(kBluePixel, look), {215, 215, 55}, 1e-3));
  // Half way down the soft edge.
  EXPECT_TRUE(
      near(filtered({200, 100, 0, 255}, "mask-hue(0deg) brightness(0)"), {100, 50, 0}, 1e-3));
}

TEST_P(MasksAndAlpha, TheInvertedMaskIsOfTheColoursAsTheyWere) {
  const std::string look = "mask-hue(0deg) hsv-shift-hue(240deg) mask-invert() brightness(0)";
  EXPECT_TRUE(near(filtered(kRedPixel, look), kBluePixel, 1e-3));
  EXPECT_TRUE(near(filtered(kBluePixel, look), {0, 0, 0}, 0));
}

TEST_P(MasksAndAlpha, TheNextMaskSeesWhatTheLastOneLeft) {
  EXPECT_TRUE(near(
      filtered(kRedPixel, "mask-hue(0deg) hsv-shift-hue(240deg) mask-hue(240deg) brightness(0.5)"),
      {20, 20, 100}, 1e-3));
}

TEST_P(MasksAndAlpha, WhatAMaskLeavesOutIsNotClipped) {
  const glm::vec4 bright(-30, 100, 700, 255);
  EXPECT_TRUE(
      near(filtered(bright, "mask-hue(0deg) vibrance(2) blend-multiply(red)", {.is_float = true}),
           bright, 1e-3));
  EXPECT_THAT(notes, testing::IsEmpty());
}

TEST_P(MasksAndAlpha, OpacityAndKeysMultiplyAlpha) {
  EXPECT_NEAR(filtered({1, 2, 3, 200}, "opacity(50%) opacity(2)").a, 100, 1e-3);
  EXPECT_NEAR(filtered({200, 40, 40, 200}, "chroma-key(lime) sepia()").a, 200, 1e-3);
  EXPECT_EQ(filtered({0, 255, 0, 200}, "chroma-key(lime) sepia()").a, 0);
  EXPECT_EQ(filtered(kRedPixel, "mask-distance(#c82828) opacity(0)", {}).a, 0);
  EXPECT_EQ(filtered(kBluePixel, "mask-distance(#c82828) opacity(0)", {}).a, 255);
  // Here the colour is scaled to fit the key.
  EXPECT_EQ(filtered({0, 600, 0, 255}, "chroma-key(lime) tonemap-reinhard()", {.is_float = true}).a,
            0);
}

TEST_P(MasksAndAlpha, ToneAndDataStepsGiveTheirKnownValues) {
  EXPECT_TRUE(
      near(filtered({0, 102, 255, 255}, "levels(20%, 60%, 1, 40%, 80%)"), {102, 153, 204}, 1e-3));
  EXPECT_TRUE(near(filtered({0, 51, 255, 255}, "levels(0, 1, 1, 20%)"), {51, 92, 255}, 1e-3));
  // A light of 0.35355.
  EXPECT_TRUE(near(filtered(glm::vec4(255), "exposure(-1.5)"), glm::dvec3(160), 1e-3));
  EXPECT_TRUE(
      near(filtered(glm::vec4(51), "colormap-gradient(black, #fa0000, white)"), {100, 0, 0}, 1e-3));
  // matplotlib's first colour.
  EXPECT_TRUE(near(filtered({0, 0, 0, 255}, "colormap-viridis()"), {68, 1, 84}, 3));
  // White is 2.5 stops over mid grey, and nothing is clipped before the bands are found.
  EXPECT_TRUE(near(filtered(glm::vec4(255), "exposure(4) false-color()"),
                   filtered(glm::vec4(255), "colormap-turbo()"), 1e-3));
}

TEST_P(MasksAndAlpha, DataBeyondAColourMapIsCounted) {
  filtered(glm::vec4(2550, 2550, 2550, 255), "colormap-viridis()", {.is_float = true});
  EXPECT_THAT(notes, testing::ElementsAre(
                         HasSubstr("100% of the pixels were clipped for colormap-viridis()")));
}

INSTANTIATE_TEST_SUITE_P(On, MasksAndAlpha, testing::Bool(),
                         [](const auto& it) { return it.param ? "gpu" : "cpu"; });

TEST(Bt2390Step, MapsThePeakToTheLooksReferenceWhite) {
  for (const double white : {100, 203}) {
    const filter::Look look{filter::parse_filter("tonemap-bt2390(4000)"),
                            &catalog::linear(),
                            &catalog::linear(),
                            {},
                            {.white = white}};
    const auto links = links_of(lowered(look).ops);
    EXPECT_NEAR(ops::evaluate(links, catalog::Value(4000 / white)).g, 1, 1e-9);
    EXPECT_LT(ops::evaluate(links, catalog::Value(2000 / white)).g, 0.9999);
    EXPECT_NEAR(ops::evaluate(links, catalog::Value(0.05)).g, 0.05, 1e-12);
  }
}

TEST(InverseToneMapStep, IsNotClampedInAnOrdinaryPicture) {
  const filter::Look look{filter::parse_filter("tonemap-reinhard-inverse()"), &catalog::linear(),
                          &catalog::linear()};
  EXPECT_NEAR(ops::evaluate(links_of(lowered(look).ops), catalog::Value(0.8)).g, 4, 1e-9);
}

TEST(MasksAndKeys, AreRefusedWhereTheyWouldMislead) {
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"sepia() mask-hue(0)", "limits the steps after it, and there are none"},
           {"mask-hue(0) mask-distance(red) sepia()", "and there are none"},
           {"mask-hue(0) sepia() mask-invert()", "and there are none"},
           {"sepia() mask-end()", "needs a mask before it"},
           {"mask-invert() sepia()", "needs a mask before it"},
           {"mask-hue(0) sepia() tonemap-agx()", "Put mask-end() before it"},
           {"mask-hue(0, 200deg) sepia()", "from 0 to 180deg"},
           {"mask-hue(0, 20) sepia()", "needs an angle with a unit"},
           {"chroma-key(white)", "mask-distance(COLOUR) opacity(0)"},
           {"chroma-key(#00ff0080)", "alpha would mean nothing"},
           {"replace-hue(300deg)", "needs its colour"},
           {"split-tone(teal)", "needs its highlights"},
           {"replace-hue(0, 255, 0, 0)", "a colour is needed here"},
           {"levels(10, 245)", "write 3.92%"},
           {"blend-linear-dodge(red)", "blend-add"},
           {"posterize(2.5)", "a whole number"},
           {"exposure(150%)", "a number of stops"},
           {"lift-gamma-gain(0.05 1 0.9)",
            "lift-gamma-gain(0.05, 1, 0.9) for the lift, gamma and gain"},
           {"tonemap-bt2390(1000, 100)", "takes one amount"}})
    EXPECT_THAT(refusal([&, &text = text] { filter::parse_filter(text); }), HasSubstr(cause));
  const filter::Look inks{.chain = filter::parse_filter("opacity(0.5)"),
                          .to = &catalog::parse_space("cmyk")};
  EXPECT_THAT(refusal([&] { lowered(inks); }), HasSubstr("a fourth channel"));
  const filter::Look dim{.chain = filter::parse_filter("tonemap-bt2390()"),
                         .levels = {.white = 10}};
  EXPECT_THAT(refusal([&] { lowered(dim); }), HasSubstr("--white of at least 50"));
}

}  // namespace
}  // namespace hexcone::tests
