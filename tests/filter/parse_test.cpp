#include "filter/parse.hpp"

#include "helpers/expect.hpp"
#include "helpers/near.hpp"

namespace hexcone::tests {
namespace {

using namespace filter;

TEST(Filter, TakesCssAsPeopleTypeIt) {
  for (const char* text :
       {"hue-rotate(90deg) saturate(1.5)", "HUE-ROTATE( .25Turn )Saturate(150%)",
        "  filter : hue-rotate(100grad)\n\tsaturate(+15e-1) ; ",
        "-webkit-filter: hue-rotate(1.5707963rad) /* more */ saturate(1.5) !important;",
        "hue-rotate(450deg)\xC2\xA0saturate(1.5)"}) {
    const Chain chain = parse_filter(text);
    ASSERT_EQ(chain.size(), 2) << text;
    EXPECT_EQ(chain[0].function->name(), "hx_css_hue_rotate");
    EXPECT_NEAR(chain[0].amounts.x, 0.25, 1e-7) << text;
    EXPECT_EQ(chain[1].amounts.x, 1.5F) << text;
  }
  EXPECT_TRUE(parse_filter("filter: NONE;").empty());
  EXPECT_EQ(parse_filter("invert()")[0].amounts.x, 1);
  EXPECT_EQ(parse_filter("hue-rotate()")[0].amounts.x, 0);
  EXPECT_EQ(parse_filter("hue-rotate(0)")[0].amounts.x, 0);
  EXPECT_TRUE(near(parse_filter("hsl-adjust(-90deg, 50%)")[0].amounts, {-0.25, 0.5, 1}, 0));
}

TEST(Filter, NamesWhatIsWrong) {
  for (const auto& [text, message] :
       {std::pair{"sepia(1) blur(2px)", "blur() is not supported"},
        {"drop-shadow(0 0 rgb(1,2,3))", "drop-shadow() is not"},
        {"greyscale(1)", "Did you mean grayscale()"},
        {"hvs-adjust(1deg)", "Did you mean hsv-adjust()"},
        {"lab-adjust(1)", "Did you mean lab-d50-adjust()"},
        {"oklch-adjust(90deg)", "(lightness, chroma, hue), lightness needs"},
        {"lab_d65-adjust(-1)", "from 0 to"},
        {"hue-rotate(60)", "angle with a unit"},
        {"sepia(-1)", "from 0 to"},
        {"contrast(1e9)", "from 0 to 10000"},
        {"sepia(nan)", "a number or a percentage"},
        {"sepia(1.0);discard;//)", "not a filter function"},
        {"sepia(0,5)", "takes one amount"},
        {"sepia(1) /* \xC3\xA9 */ sepia(x)", "at character 24 of"},
        {"sepia(1", "never closed"},
        {"sepia", "not a filter function"},
        {" ", "empty"}}) {
    EXPECT_THAT(refusal([value = text] { parse_filter(value); }), HasSubstr(message));
  }
  std::string many;
  for (std::size_t i = 0; i <= kMostSteps; ++i) many += "invert()";
  EXPECT_THAT(refusal([&] { parse_filter(many); }), HasSubstr("at most 64 steps"));
}

}  // namespace
}  // namespace hexcone::tests
