#include "pipeline/convert/arguments.hpp"

#include "helpers/library.hpp"
#include "helpers/near.hpp"

namespace hexcone::tests {
namespace {

using testing::Contains;

convert::ParsedArguments arguments_of(const char* function, const char* text) {
  return convert::read_arguments(text, library().function(function), function);
}

TEST(Arguments, PlainNumbersPassAsTheyAre) {
  for (const char* text : {"1 .5 100", "(1, 0.5, 1e2)", "vec3(1., 0.5f, +100)", "[1,50%,100]"}) {
    const convert::ParsedArguments typed = arguments_of("linear_to_oklab", text);
    EXPECT_TRUE(near(typed.values[0], {1, 0.5, 100}, 0)) << text;
    EXPECT_TRUE(typed.notes.empty());
  }
}

TEST(Arguments, SemicolonsPartThemAsInAReport) {
  for (const char* text : {"1, 0, 0; 0, 1, 0; 2.5e-1", "red;lime;.25"}) {
    const convert::ParsedArguments typed = arguments_of("mix_hsv", text);
    EXPECT_TRUE(near(typed.values[0], {1, 0, 0}, 0)) << text;
    EXPECT_TRUE(near(typed.values[1], {0, 1, 0}, 0)) << text;
    EXPECT_EQ(typed.values[2].x, 0.25) << text;
  }
}

TEST(Arguments, ColoursGoToTheDeclaredSpace) {
  const auto first = [](const char* function, const char* text) {
    return arguments_of(function, text).values[0];
  };
  EXPECT_TRUE(near(first("linear_to_oklab", "#ff8000"), {1, 0.2158605, 0}, 1e-7));
  EXPECT_TRUE(near(first("rgb_to_hsv", "hsl(30 100% 50%)"), {1, 0.5, 0}, 1e-9));
  EXPECT_TRUE(near(first("hsv_to_rgb", "lime"), {1.0 / 3, 1, 1}, 1e-9));
  EXPECT_TRUE(near(first("srgb8_to_linear", "ff8000"), {255, 128, 0}, 0));
  EXPECT_TRUE(near(first("css_sepia", "336699 1"), {0.2, 0.4, 0.6}, 1e-9));
  for (const char* text : {"rgb(255 0 0 / 50%)", "#f00 0.5"})
    EXPECT_EQ(first("srgb_to_linear_premultiplied", text), catalog::Value(0.5, 0, 0, 0.5));
  EXPECT_TRUE(
      near(arguments_of("mix_oklab", "red #808080 50%").values[1], glm::dvec3(0.2158605), 1e-7));
}

TEST(Arguments, UnitsAreConvertedAndSlipsNoted) {
  EXPECT_TRUE(near(arguments_of("hsv_adjust", "red -90deg 50% 2").values[1], {-0.25, 0.5, 2}, 0));
  EXPECT_TRUE(near(arguments_of("lch_to_lab", "50% 10% 0.5turn").values[0], {50, 15, 0.5}, 0));
  const convert::ParsedArguments degrees = arguments_of("hsv_to_rgb", "210 1 1");
  EXPECT_EQ(degrees.values[0].x, 210);
  EXPECT_THAT(degrees.slips, Contains(AllOf(HasSubstr("turns"), HasSubstr("210deg"))));
  EXPECT_THAT(arguments_of("rgb_to_hsv", "255 128 0").slips, Contains(HasSubstr("rgb(255 128 0)")));
}

TEST(Arguments, AColourBecomesTheSamplesOfItsTexture) {
  // BT.2100 puts 10-bit black at 64, white at 940, and no chroma at 512.
  const glm::dvec3 limited(64 + 876 * 128.0 / 255, 512, 512);
  const glm::dvec3 full(1023 * 128.0 / 255, 512, 512);
  for (const auto& [function, steps] : {std::pair{"yuv420p10_to_ycbcr", limited},
                                        {"p010_to_ycbcr", 64.0 * limited},
                                        {"yuv420p10_full_to_ycbcr", full},
                                        {"p010_full_to_ycbcr", 64.0 * full}})
    EXPECT_TRUE(near(arguments_of(function, "#808080").values[0], steps / 65535.0, 1e-9))
        << function;
}

TEST(Arguments, MistakesAreRefused) {
  EXPECT_THAT(refusal([] { arguments_of("hsv_adjust", "red blue"); }),
              HasSubstr("in this order: rgb, turns factor factor"));
  EXPECT_THAT(refusal([] { arguments_of("rgb_to_hsv", "1 30deg 0"); }),
              HasSubstr("character 3 of '1 30deg 0': '30deg' is an angle"));
  EXPECT_THAT(refusal([] { arguments_of("rgb_to_hsv", "1 2px 0"); }), HasSubstr("not a number"));
  EXPECT_THAT(refusal([] { arguments_of("css_sepia", "1 red"); }),
              HasSubstr("in this order: srgb, share"));
  EXPECT_THAT(refusal([] { arguments_of("css_sepia", "red"); }),
              HasSubstr("srgb, share. Some are missing"));
}

}  // namespace
}  // namespace hexcone::tests
