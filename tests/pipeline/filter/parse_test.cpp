#include "pipeline/filter/parse.hpp"

#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/scratch_folder.hpp"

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
    EXPECT_NEAR(chain[0].amounts[0].x, 0.25, 1e-7) << text;
    EXPECT_EQ(chain[1].amounts[0].x, 1.5F) << text;
  }
  EXPECT_TRUE(parse_filter("filter: NONE;").empty());
  EXPECT_EQ(parse_filter("invert()")[0].amounts[0].x, 1);
  EXPECT_EQ(parse_filter("hue-rotate()")[0].amounts[0].x, 0);
  EXPECT_EQ(parse_filter("hue-rotate(0)")[0].amounts[0].x, 0);
  const auto amounts = parse_filter("hsl-adjust(-90deg 50%)")[0].amounts;
  EXPECT_TRUE(near({amounts[0].x, amounts[1].x, amounts[2].x}, {-0.25, 0.5, 1}, 0));
}

TEST(Filter, TakesColoursTemperaturesAndAmountsForEachChannel) {
  const Chain chain = parse_filter(
      "Blend_Multiply(rgb(255 0 51 / 25%)) mix-oklab(#808080 30%) white-balance(4500K) cdl(1 2 3, "
      "-50%)");
  EXPECT_EQ(chain[0].amounts[0], glm::vec4(1, 0, 0.2F, 0.25F));
  EXPECT_TRUE(near(chain[1].amounts[0], glm::dvec3(0.2158605), 1e-7));
  EXPECT_EQ(chain[1].amounts[1].x, 0.3F);
  EXPECT_EQ(chain[2].amounts[0].x, 4500);
  EXPECT_TRUE(near(chain[3].amounts[0], {1, 2, 3}, 0));
  EXPECT_TRUE(near(chain[3].amounts[1], glm::dvec3(-0.5), 0));
  EXPECT_TRUE(near(chain[3].amounts[2], glm::dvec3(1), 0));
}

TEST(Filter, NamesWhatIsWrong) {
  for (const auto& [text, message] :
       {std::pair{"sepia(1) blur(2px)", "blur() is not supported"},
        {"drop-shadow(0 0 rgb(1,2,3))", "drop-shadow() is not"},
        {"greyscale(1)", "Did you mean grayscale?"},
        {"hvs-adjust(1deg)", "Did you mean hsv-adjust?"},
        {"lab-adjust(1)", "Did you mean lab-d50-adjust or lab-d65-adjust?"},
        {"oklch-adjust(90deg)", "(lightness, chroma, hue), lightness needs"},
        {"lab_d65-adjust(-1)", "from 0 to"},
        {"hue-rotate(60)", "angle with a unit"},
        {"sepia(-1)", "from 0 to"},
        {"contrast(1e9)", "from 0 to 10000"},
        {"sepia(nan)", "a number or a percentage"},
        {"sepia(1.0);discard;//)", "not a filter function"},
        {"sepia(0,5)", "takes one amount"},
        {"sepia(1) /* \xC3\xA9 */ sepia(x)", "at character 24 of"},
        {"tonemap-agx(2)", "takes no amount"},
        {"cdl(1, 0, 1, 1, 1)", "cdl(slope, offset, power, saturation) takes up to 4"},
        {"cdl(1.1, 1, 0.9)",
         "write cdl(1.1 1 0.9, 0) for the slope of red, green and blue, or cdl(1.1, 1, 0.9, 1) "
         "for"},
        {"cdl(1.1 0 1 1)",
         "write cdl(1.1 0 1, 1) for the slope of red, green and blue, or cdl(1.1, 0, 1, 1)"},
        {"cdl(1.1, 1.2, 0.9)", "write cdl(1.1 1.2 0.9, 0)"},
        {"cdl(1.1 0.02 0.9)", "or cdl(1.1, 0.02, 0.9, 1) for the slope, offset and power"},
        {"linear-adjust(2)",
         "write linear-adjust(2, 2, 2) to scale every channel, or linear-adjust(2, 1, 1) for red "
         "alone"},
        {"xyz-adjust(50%)", "xyz-adjust(0.5, 1, 1) for X alone"},
        {"cdl(1 2, 0)", "slope needs one number, or three"},
        {"cdl(1, 0, 9)", "power needs an amount from 0.25 to 4"},
        {"white-balance(500K)", "from 2000 to 15000"},
        {"white-balance(50%)", "such as 4500K"},
        {"blend-screen()", "needs its colour"},
        {"blend-screen(0.5)", "is not a colour"},
        {"blend-screen(color(display-p3 1 0 0))",
         "outside sRGB, which the picture is in. Clipped, it is #ff0000"},
        {"blend-screen(red, 50%)", "Its alpha is the opacity"},
        {"tonemap-agx", "write tonemap-agx()"},
        {"dither(8)", "--dither"},
        {"cmyk-adjust(1)", "cmyk cannot be adjusted"},
        {"mix-hsv(red)", "needs its share"},
        {"anaglyph-red-cyan(red)", "no filter is named"},
        {"sepia(1", "never closed"},
        {"sepia", "not a filter function"},
        {" ", "empty"}}) {
    EXPECT_THAT(refusal([value = text] { parse_filter(value); }), HasSubstr(message));
  }
  std::string many;
  for (std::size_t i = 0; i <= kMostSteps; ++i) many += "invert()";
  EXPECT_THAT(refusal([&] { parse_filter(many); }), HasSubstr("at most 64 steps"));
}

TEST(Filter, TheManualNamesEveryStep) {
  const std::string manual = project_file("docs/pictures.md");
  for (const auto& [name, step] : known_steps()) {
    const bool is_blend =
        step.function != nullptr && step.function->meaning().kind == catalog::FunctionKind::Blend;
    EXPECT_THAT(manual, HasSubstr(step.space ? "`SPACE-adjust`"
                                  : is_blend ? "`blend-MODE`"
                                             : "`" + name + "`"));
  }
}

}  // namespace
}  // namespace hexcone::tests
