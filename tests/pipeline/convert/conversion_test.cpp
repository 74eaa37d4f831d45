#include "helpers/library.hpp"
#include "helpers/near.hpp"
#include "pipeline/convert/css_colours.hpp"
#include "run/kernel/runner.hpp"

namespace hexcone::tests {
namespace {

using catalog::Spaces;
using namespace convert;

Colour typed(const std::string& text) { return from_css(css::parse_colour(text)); }

ConvertedColour converted(const std::string& text, const char* space) {
  return convert::convert(typed(text), Spaces::built_in().named(space));
}

TEST(ConvertedColour, GoesBetweenAnyTwoSpaces) {
  const Colour start = typed("#c86432");
  for (const catalog::Space* from : Spaces::built_in().continuous()) {
    const Colour there = convert::convert(start, *from).result;
    for (const catalog::Space& to : Spaces::built_in().all()) {
      EXPECT_TRUE(near(convert::convert(there, to).result.channels,
                       convert::convert(start, to).result.channels, 1e-9))
          << from->name << " to " << to.name;
    }
  }
}

glm::dvec3 between(const char* from, glm::dvec3 channels, const char* to,
                   catalog::Levels levels = {}) {
  return convert::convert({&catalog::parse_space(from), {channels, 0}, levels},
                          catalog::parse_space(to))
      .result.channels;
}

// By BT.2408's Table 1, and BT.2100's formulas.
TEST(ConvertedColour, WhiteIsReferenceWhiteInHdr) {
  EXPECT_TRUE(near(between("srgb", {1, 1, 1}, "pq"), glm::dvec3(0.58069), 5e-6));
  EXPECT_TRUE(near(between("srgb", {1, 1, 1}, "hlg"), glm::dvec3(0.7499), 5e-5));
  EXPECT_TRUE(near(between("srgb", {1, 1, 1}, "ictcp"), {0.58069, 0, 0}, 5e-6));
  EXPECT_TRUE(near(between("srgb", {1, 1, 1}, "scrgb"), glm::dvec3(203.0 / 80), 1e-12));
  EXPECT_TRUE(near(between("hlg", glm::dvec3(0.75), "pq"), glm::dvec3(0.58077), 5e-6));
  EXPECT_TRUE(near(between("srgb", {1, 1, 1}, "pq", {.white = 10000}), {1, 1, 1}, 1e-12));
  EXPECT_TRUE(near(between("hlg", {1, 1, 1}, "scrgb", {.peak = 400}), glm::dvec3(5), 1e-6));
}

// The right values are those of OpenColorIO 2.5.2's studio config.
TEST(ConvertedColour, ACamerasSpaceHasItsGamut) {
  for (const auto& [space, light] : std::initializer_list<std::pair<const char*, glm::dvec3>>{
           {"logc3", {0.41220, 0.18966, 0.07456}},
           {"logc4", {1.87054, 0.57653, 0.27084}},
           {"slog3", {0.33792, 0.14355, 0.06077}},
           {"vlog", {0.32685, 0.11874, 0.05538}},
           {"clog3", {0.55695, 0.26104, 0.11188}},
           {"log3g10", {0.94125, 0.33380, 0.03997}},
           {"apple-log", {0.16719, 0.06946, 0.03805}},
           {"acescc", {0.38811, 0.11703, 0.05105}},
           {"aces2065", {0.56455, 0.37919, 0.31898}},
           {"a98-rgb", {0.19130, 0.12608, 0.08565}}})
    EXPECT_TRUE(near(between(space, {0.45, 0.39, 0.33}, "linear"), light, 1e-5)) << space;
}

TEST(ConvertedColour, ItsExpressionGivesItsNumbersOnTheGpu) {
  kernel::Gpu gpu;
  for (const char* text : {"hsl(20 60% 49%)", "color(display-p3 1 0.1 0)"}) {
    for (const catalog::Space& space : Spaces::built_in().all()) {
      const ConvertedColour conversion = convert::convert(typed(text), space);
      const kernel::Kernel kernel{
          fmt::format("{}vec3 f(vec3 c) {{ return vec3({}); }}",
                      write_snippet(library(), conversion.calls, languages::Language::Glsl),
                      conversion.expression),
          {"f"},
          {{catalog::Type::Vec3}}};
      EXPECT_TRUE(
          near(evaluate(gpu, kernel, {}, {}), conversion.result.channels, 5e-5 * space.scale))
          << conversion.expression;
    }
  }
}

TEST(ConvertedColour, GreysAndRedHaveHueZeroByAnyRoute) {
  for (const char* space : {"hsv", "hsl", "hcy"}) {
    EXPECT_EQ(write_channels(converted("oklch(1 0 0)", space).result), "0 0 1");
    EXPECT_EQ(write_channels(converted("lab(0 0 0)", space).result), "0 0 0");
    EXPECT_EQ(converted("color(xyz 0.950456 1 1.08906)", space).result.channels.y, 0);
  }
  const Colour red = converted("red", "lch").result;
  EXPECT_EQ(write_channels(convert::convert(red, Spaces::built_in().named("hsv")).result), "0 1 1");
  EXPECT_EQ(write_channels(converted("white", "lab-d50").result), "100 0 0");
}

TEST(ConvertedColour, KnowsEachSpacesGamut) {
  const auto holds = [](const char* space, const char* text) {
    return is_in_gamut(typed(text), Spaces::built_in().named(space));
  };
  for (const char* space : {"srgb", "hsl", "linear", "srgb8", "ycbcr709"}) {
    EXPECT_FALSE(holds(space, "color(display-p3 0.9 0.1 0.1)")) << space;
    EXPECT_TRUE(holds(space, "oklch(0.628 0.2577 29.23)")) << space;
  }
  for (const char* space : {"p3", "pq", "oklch", "xyy"})
    EXPECT_TRUE(holds(space, "color(display-p3 0.9 0.1 0.1)")) << space;
  EXPECT_FALSE(holds("p3", "color(rec2020 0 1 0)"));
  for (const char* space : {"pq", "hlg", "slog3", "scrgb", "ictcp"})
    EXPECT_TRUE(holds(space, "color(srgb-linear 4 4 4)")) << space;
  for (const char* space : {"display-p3", "hlg", "rec2020"})
    EXPECT_FALSE(holds(space, "color(srgb-linear 5 5 5)")) << space;
}

// The right values are colorjs.io's matrices.
TEST(CssColours, HaveThePublishedPrimaries) {
  EXPECT_TRUE(near(converted("color(a98-rgb 0 1 0)", "xyz").result.channels,
                   {0.1855582379065463, 0.6273635662554661, 0.07068885253582723}, 1e-12));
  EXPECT_TRUE(near(converted("color(prophoto-rgb 0 1 0)", "xyz-d50").result.channels,
                   {0.13518129740053308, 0.711835234241873, 0}, 1e-12));
  EXPECT_TRUE(near(converted("color(prophoto-rgb 0 0 1)", "xyz-d50").result.channels,
                   {0.0313477341283922, 0.00008993693872564, 0.8251046025104602}, 1e-12));
}

TEST(CssColours, Rec2020IsAPlainPower) {
  EXPECT_TRUE(near(converted("color(rec2020 0.5 -0.5 1)", "rec2020").result.channels,
                   {0.189465, -0.189465, 1}, 5e-7));
}

TEST(CssColours, AreWrittenInTheNearestNotationThatHoldsThem) {
  EXPECT_EQ(as_css(converted("#ff8000", "hsv").result, 0.5), "rgb(255 128 0 / 0.5)");
  EXPECT_EQ(as_css(converted("color(display-p3 1 0.5 0)", "p3").result, {}),
            "color(display-p3 1 0.5 0)");
  EXPECT_EQ(as_css(converted("color(srgb 1.5 -0.5 0)", "hwb").result, {}),
            "color(srgb 1.5 -0.5 0)");
}

}  // namespace
}  // namespace hexcone::tests
