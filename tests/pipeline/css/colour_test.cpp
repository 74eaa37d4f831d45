#include "pipeline/css/colour.hpp"

#include "helpers/expect.hpp"
#include "helpers/near.hpp"

// tests/engines/colours.test.mjs holds every name and notation to Chromium's reading.
namespace hexcone::tests {
namespace {

using namespace css;

void expect_reads(const char* text, std::string_view space, glm::dvec3 channels, double alpha = 1) {
  const css::Colour colour = parse_colour(text);
  EXPECT_EQ(colour.notation->space, space) << text;
  EXPECT_TRUE(near(colour.channels, channels, 1e-9)) << text;
  EXPECT_NEAR(colour.alpha.value_or(1), alpha, 1e-9) << text;
}

TEST(Colour, IsReadAsPeopleTypeIt) {
  for (const char* text :
       {"#FF3300", "f30", "#f30f", "ff3300ff", "rgb(255 51 0)", "RGB( 255,51 , 0 )",
        "rgba(100%20%0%/1)", "rgb(255, 20% none)", "color: rgb(2.55e2 +51 0) !important;",
        "/* c */ rgb(255\u00A051\t0)\r\n", "color(sRGB 1 .2 0)"}) {
    expect_reads(text, "srgb", {1, 0.2, 0});
  }
  expect_reads("003366", "srgb", {0, 0.2, 0.4});
  expect_reads("3e9", "srgb", {0.2, 14.0 / 15, 0.6});
  expect_reads("3e9999", "srgb", {62.0 / 255, 0.6, 0.6});
  expect_reads("RebeccaPurple", "srgb", {0.4, 0.2, 0.6});
  expect_reads("transparent", "srgb", {0, 0, 0}, 0);
  expect_reads("#f003", "srgb", {1, 0, 0}, 0.2);
  expect_reads("rgba(255, 0, 0, 20%)", "srgb", {1, 0, 0}, 0.2);
  for (const char* text : {"hsl(270 50% 25%)", "hsla(-90deg, 50, 25)", "hsl(300grad 50% 25%)",
                           "hsl(1.75turn 50% 25%)", "hsl(270\xC2\xB0 50% 25%)"}) {
    expect_reads(text, "hsl", {0.75, 0.5, 0.25});
  }
  expect_reads("lab(50% 100%-20%)", "lab_d50", {50, 125, -25});
  expect_reads("lch(50 100% none / none)", "lch", {50, 150, 0}, 0);
  expect_reads("oklab(50% 100% -.1)", "oklab", {0.5, 0.4, -0.1});
  expect_reads("oklch(0.5 50% 3.14159265359rad)", "oklch", {0.5, 0.2, 0.5});
}

TEST(Colour, SaysWhatCssClamps) {
  expect_reads("rgb(300 -1 0)", "srgb", {1, 0, 0});
  EXPECT_THAT(parse_colour("oklch(70 0.1 30)").notes,
              testing::ElementsAre("lightness 70 counts as 1, as in a browser"));
  expect_reads("color(srgb 2 -1 0)", "srgb", {2, -1, 0});
}

TEST(Colour, MistakesHaveTheirPlaceAndCause) {
  for (const auto& [text, message] :
       {std::pair{"rgb(255 foo 0)", "at character 9 of 'rgb(255 foo 0)': green needs a number"},
        {"rgb(255 0)", "character 10 of 'rgb(255 0)': blue needs"},
        {"rgb(1 2 3", "needs a ')', but found the end"},
        {"rgb(1 2 3 4 5)", "but found '5'"},
        {"rgb(1e999 0 0)", "red needs a number"},
        {"hsl(10% 0 0)", "hue needs a number or an angle"},
        {"rgb(1deg 0 0)", "a percentage, but found '1deg'"},
        {"#ff80g0", "character 6 of '#ff80g0': '#ff80g0' is not a colour"},
        {"#12345", "it has 5 hex digits"},
        {"rgb(from red r g b)", "relative colours"},
        {"color(p3 1 0 0)", "Did you mean display-p3 or"},
        {"ff800", "6 or 8 hex digits"},
        {"ornage", "Did you mean orange?"},
        {"oklhc(1 0 0)", "Did you mean oklch?"},
        {"colour(srgb 1 0 0)", "Did you mean color?"},
        {"color(displayp3 1 0 0)", "Did you mean display-p3?"},
        {"rgb(calc(1 + 1) 0 0)", "'calc' is not supported"},
        {"currentColor", "depends on a page"},
        {"red blue", "character 5"},
        {"", "Quote a colour"}}) {
    EXPECT_THAT(refusal([value = text] { parse_colour(value); }), HasSubstr(message));
  }
}

TEST(Colour, IsWrittenBackUnlessCssWouldClampIt) {
  for (const char* text : {"rgb(255 127.5 0 / 0.5)", "hsl(30 100% 50%)", "oklch(0.7 0.15 200)",
                           "color(xyz-d50 0.2 -0.1 3)"}) {
    EXPECT_EQ(write_colour(parse_colour(text)), text);
  }
  EXPECT_EQ(write_colour({notations().data(), {1.1, 0, 0}}), std::nullopt);
}

}  // namespace
}  // namespace hexcone::tests
