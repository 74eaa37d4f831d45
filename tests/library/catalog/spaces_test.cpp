#include "library/catalog/spaces.hpp"

#include <map>

#include "helpers/expect.hpp"

namespace hexcone::tests {
namespace {

using namespace catalog;

const std::string kPair = R"(
/// takes: rgb   gives: cmy
/// domain: any   error: 1   mediump: 1   slots: 1
/// round-trip: hx_back   error: 1   mediump: 1
/// space: cmy   from: srgb   channels: C [0, 1], M [0, 1], Y [0, 1]
vec3 hx_there(vec3 c) { return c; }
/// takes: cmy   gives: rgb
/// domain: any   error: 1   mediump: 1   slots: 1
vec3 hx_back(vec3 c) { return c; })";

std::string refusal_with(const std::string& from, const std::string& to) {
  return refusal([&] { Spaces(Catalog({TextFile{"a.glsl", replaced(kPair, from, to)}})); });
}

TEST(Meaning, IsReadAsData) {
  const Meaning& adjust = Catalog::built_in().function("hsv_adjust").meaning();
  EXPECT_EQ(adjust.takes.at(0).space, "rgb");
  EXPECT_EQ(adjust.takes.at(1).units, (std::vector{Unit::Turns, Unit::Factor, Unit::Factor}));
  const Quantity& result =
      Catalog::built_in().function("srgb_to_linear_premultiplied").meaning().gives;
  EXPECT_EQ(result.alpha, Alpha::Premultiplied);
  EXPECT_EQ(result.space, "linear");
}

TEST(Meaning, MistakesAreRefusedWithTheirLine) {
  EXPECT_EQ(refusal_with("", ""), "(nothing was thrown)");
  EXPECT_THAT(refusal_with("/// takes: cmy   gives: rgb\n", ""),
              HasSubstr("a.glsl:8: the contract"));
  EXPECT_THAT(refusal_with("takes: rgb", "takes: rgb, turns"), HasSubstr("for each argument"));
  EXPECT_THAT(refusal_with("takes: rgb", "takes: turns share"),
              HasSubstr("'turns share' for a vec3"));
  EXPECT_THAT(refusal_with("channels:", "channels: black [0, 1],"), HasSubstr("'cmy' is no vec3"));
  EXPECT_THAT(refusal_with("takes: rgb", "takes: premultiplied rgb"), HasSubstr("for a vec3"));
  EXPECT_THAT(refusal_with("takes: rgb", "takes: prepared"), HasSubstr("needs 'prepared-by:'"));
  EXPECT_THAT(refusal_with("gives: rgb", "gives: cmy"), HasSubstr("must take cmy and give srgb"));
  EXPECT_THAT(refusal_with("gives: rgb", "gives: rgb mirrors: hx_bak"), HasSubstr("mean back?"));
  EXPECT_THAT(refusal_with("from: srgb", "from: srgb gamut: wide"),
              HasSubstr("'gamut:' to be one of: own none"));
  EXPECT_THAT(refusal_with("from: srgb", "from: srgb model: hsb"),
              HasSubstr("'model:' to be one of: rgb"));
}

TEST(Family, IsNamedByItsFilesHeadingOrElseItsName) {
  const auto first = [](const std::string& heading) {
    return Catalog({TextFile{"inks.glsl", heading + std::string(kPair)}}).entries().front();
  };
  EXPECT_EQ(first("").family, "inks");
  EXPECT_EQ(first("// Inks.\n// family: In print\n\n").family, "In print");
  EXPECT_EQ(first("// Inks.\n// family: In print\n\n").heading, "// Inks.");
  EXPECT_THAT(refusal([&] { first("// family: Print\n// Inks.\n\n"); }), HasSubstr("must end"));
}

TEST(Route, GoesOnlyAsFarBackAsItMust) {
  const auto between = [](const char* from, const char* to) {
    return nested_calls(
        functions_between(Spaces::built_in().named(from), Spaces::built_in().named(to)), "c");
  };
  EXPECT_EQ(between("oklch", "p3"), "hx_linear_to_p3(hx_oklab_to_linear(hx_oklch_to_oklab(c)))");
  EXPECT_EQ(between("SRGB8-limited", "srgb10"),
            "hx_linear_to_srgb10(hx_srgb8_limited_to_linear(c))");
  EXPECT_EQ(between("hsv", "hsv"), "c");
  EXPECT_THAT(refusal([&] { between("oklhc", "p3"); }), HasSubstr("Did you mean okl"));
}

TEST(CustomSpaces, AreACurveOnAGamutAndReadBackByTheirNames) {
  EXPECT_EQ(&parse_space("PQ:rec2020"), &parse_space("pq"));
  EXPECT_EQ(&parse_space("srgb:0.68,0.32,0.265,0.69,0.15,0.06"), &parse_space("display-p3"));
  EXPECT_EQ(&parse_space("gamma1"), &linear());
  EXPECT_EQ(&parse_space("hsv:srgb"), &parse_space("hsv"));
  for (const char* text :
       {"pq:p3", "gamma2.6:p3", "logc3:srgb", "ycbcr2020_limited:pq", "hsv:gamma2.2:p3",
        "slog3:0.73,0.28,0.14,0.855,0.1,-0.05,0.3127,0.329"}) {
    EXPECT_EQ(parse_space(text).name, text);
    EXPECT_EQ(&parse_space(parse_space(text).name), &parse_space(text));
  }
  for (const auto& [text, cause] : {std::pair{"pq:hsv", "hsv is no RGB space"},
                                    {"oklab:p3", "defined on one RGB"},
                                    {"srgb:0.6,0.3", "6 or 8 numbers, not 2"},
                                    {"srgb:0.6,x", "'x' is not a number"},
                                    {"srgb:0.1,0.1,0.2,0.2,0.3,0.3", "not inside the triangle"},
                                    {"srgb:64,33,30,60,15,6", "not inside the triangle"},
                                    {"gamma22", "from 1 to 4"},
                                    {"a:b:c:d", "more parts"},
                                    {"pq:", "no space is named"}})
    EXPECT_THAT(refusal([value = text] { parse_space(value); }), HasSubstr(cause));
}

TEST(Topics, EachNamesTheSourceOfItsFormulas) {
  std::map<std::string, std::string> headings;
  for (const catalog::Entry& entry : catalog::Catalog::built_in().entries())
    headings.emplace(entry.topic(), entry.heading);
  for (const auto& [topic, heading] : headings)
    EXPECT_THAT(heading, HasSubstr("\n// Source: ")) << topic;
}

TEST(Families, TheMostUsedComeFirst) {
  const std::vector<catalog::Family> all = catalog::Catalog::built_in().families();
  EXPECT_EQ(all.at(0).functions.at(0)->name(), "hx_rgb_to_hsv");
  EXPECT_EQ(all.at(1).functions.at(0)->name(), "hx_srgb_to_linear");
  EXPECT_EQ(all.at(2).functions.at(0)->name(), "hx_linear_to_oklab");
  EXPECT_EQ(all.back().name, "Anaglyphs");
}

}  // namespace
}  // namespace hexcone::tests
