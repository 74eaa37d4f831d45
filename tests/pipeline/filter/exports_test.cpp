#include "pipeline/filter/exports.hpp"

#include "base/text.hpp"
#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/pictures.hpp"
#include "pipeline/filter/examples.hpp"
#include "pipeline/filter/parse.hpp"
#include "pipeline/filter/text.hpp"
#include "pipeline/ops/builder.hpp"

namespace hexcone::tests {
namespace {

using filter::parse_filter;
using languages::Language;

filter::Look look_of(const char* from, const char* text, const char* to) {
  const catalog::Space& source = catalog::parse_space(from);
  return {parse_filter(text), &source, &catalog::parse_space(to), ops::usual_signal(source)};
}

TEST(FilterText, IsAsPeopleWriteIt) {
  for (const char* text :
       {"none", "sepia(60%) hue-rotate(-30deg)", "hcy-adjust(120deg)", "oklch-adjust(100%, 120%)",
        "white-balance(4500K) tonemap-agx() gamut-map()", "cdl(1.1 1 0.9, -0.02)",
        "mix-oklab(#008080, 100%) blend-screen(#ff800080)", "blend-hue(rgb(255 127.5 0 / 0.3))",
        "contrast(1e-05%)", "linear-adjust(200%, 100%, 100%)", "cdl(1.1, 1, 0.9, 100%)",
        "cdl(1.1 0.1 0.9, 0)"})
    EXPECT_EQ(filter_text(parse_filter(text)), text);
}

TEST(FilterText, OfEveryStepIsReadBack) {
  for (const auto& [name, usual] : filter::known_steps()) {
    const filter::Chain chain = example_chain(usual);
    const filter::Chain again = parse_filter(filter::filter_text(chain));
    ASSERT_EQ(filter::filter_text(again), filter::filter_text(chain));
    for (std::size_t i = 0; i < chain[0].amounts.size(); ++i)
      EXPECT_TRUE(near(again[0].amounts[i], chain[0].amounts[i], 1e-5)) << name;
  }
}

class FilterSnippet : public testing::Test {
 protected:
  kernel::Column run(const std::string& snippet, const char* language,
                     const kernel::Column& colours) {
    const bool has_alpha = snippet.find("vec4 hx_filter") != std::string::npos;
    const catalog::Type type = has_alpha ? catalog::Type::Vec4 : catalog::Type::Vec3;
    const kernel::Kernel kernel{snippet, {"hx_filter"}, {{type}, type}};
    return kernel::Runner(gpu, kernel, kernel::choose_variants(language, "highp")[0])
        .run({colours});
  }

  // The CPU library shares no code with the writer of the shader.
  void expect_as_applied(const filter::Chain& chain, const char* language, bool is_hdr) {
    image::Image picture({256, 1}, {.is_16_bit = true, .is_float = is_hdr});
    kernel::Column colours;
    Random random(1);
    for (std::size_t i = 0; i < picture.pixel_count(); ++i) {
      const glm::vec4 colour =
          glm::vec4(random.below(256), random.below(256), random.below(256), 255) / 255.0F;
      picture.set(i, is_hdr ? 2.5F * colour - 0.2F : colour);
      colours.push_back(picture.get(i));
    }
    image::Notes notes;
    const image::Image right = with_filter(nullptr, picture, chain, notes);
    const kernel::Column results = run(
        filter::filter_snippet({.chain = chain, .signal = is_hdr ? ops::Interval() : ops::kUnit},
                               languages::language_named(language))
            .source,
        language, colours);
    for (std::size_t i = 0; i < colours.size(); ++i) {
      ASSERT_TRUE(near(results[i], right.get(i), 1.0 / 255)) << filter::filter_text(chain);
      ASSERT_NEAR(right.layout().has_alpha ? results[i].a : 1, right.get(i).a, 1e-4);
    }
  }

  kernel::Gpu gpu;
};

TEST_F(FilterSnippet, IsWhatApplyDoesOnEveryStep) {
  bool is_hdr = false;
  for (const auto& [name, step] : filter::known_steps())
    expect_as_applied(example_chain(step), "glsl", is_hdr = !is_hdr);
}

TEST_F(FilterSnippet, IsWhatApplyDoesInAChain) {
  const filter::Chain chain = parse_filter(
      "linear-adjust(2, 2, 2) white-balance(5000K) tonemap-agx() mix-oklab(#00808080, 30%) "
      "oklch-adjust(1, 0.8, -20deg) blend-soft-light(orange) ycbcr709-adjust(1, 1.2) luminance() "
      "sepia(1)");
  for (const char* language : {"glsl", "hlsl"}) {
    for (const bool is_hdr : {false, true}) expect_as_applied(chain, language, is_hdr);
  }
}

TEST_F(FilterSnippet, TakesLinearLightWithNoNeedlessCurve) {
  const std::string snippet =
      filter_snippet(look_of("linear", "linear-adjust(2, 2, 2) tonemap-reinhard()", "linear"),
                     Language::Glsl)
          .source;
  EXPECT_THAT(snippet, Not(HasSubstr("hx_linear_to_srgb")));
  EXPECT_TRUE(near(run(snippet, "glsl", {{2, 0.5, -1, 0}})[0], {0.8, 0.5, 0}, 1e-6));
}

TEST_F(FilterSnippet, MayBePastedTwiceButCannotHideAnother) {
  const auto of = [](const char* text) {
    return filter_snippet(look_of("srgb", text, "srgb"), Language::Glsl).source;
  };
  EXPECT_TRUE(near(run(of("invert()") + of("invert()"), "glsl", {{1, 0, 0, 0}})[0], {0, 1, 1}, 0));
  EXPECT_THAT(refusal([&] { run(of("invert()") + of("sepia()"), "glsl", {{}}); }),
              HasSubstr("hx_filter"));
}

// The right codes are of OpenColorIO's studio config, with a reference white of 203 cd/m2.
TEST_F(FilterSnippet, KeepsHighlightsForItsToneMap) {
  const auto of = [&](const filter::Look& look, float grey) {
    return 255.0 * glm::dvec3(run(filter_snippet(look, Language::Glsl).source, "glsl",
                                  {glm::vec4(grey)})[0]);
  };
  const filter::Look exposed = look_of("linear", "linear-adjust(4, 4, 4) tonemap-agx()", "srgb");
  EXPECT_TRUE(near(of(exposed, 0.25), glm::dvec3(202), 0.5));
  EXPECT_TRUE(near(of(exposed, 1), glm::dvec3(239), 0.5));
  EXPECT_TRUE(near(of(exposed, 8), glm::dvec3(255), 0.5));
  EXPECT_TRUE(near(of(look_of("pq", "tonemap-pbr-neutral()", "srgb"), 0.58069F),
                   of(look_of("srgb", "tonemap-pbr-neutral()", "srgb"), 1), 0.01));
}

TEST(RouteSnippet, LeadsFromOneSpaceToAnother) {
  kernel::Gpu gpu;
  const auto convert = [&](const std::string& from, const std::string& to, kernel::Value colour) {
    const kernel::Kernel code =
        route_snippet(look_of(from.c_str(), "none", to.c_str()), Language::Glsl);
    EXPECT_EQ(code.calls[0], fmt::format("hx_convert_{}_to_{}", from, to));
    return evaluate(gpu, code, {}, {colour});
  };
  EXPECT_TRUE(near(convert("hsv", "oklch", {128.0 / 255 / 6, 1, 1, 0}),
                   {0.731895, 0.185803, 0.14718}, 2e-6));
  for (const catalog::Space& space : catalog::Spaces::built_in().all()) {
    if (space.name == "cmyk") continue;
    const kernel::Value purple(0.25, 0.5, 0, 0.25);
    const kernel::Value back = convert(space.name, "cmyk", convert("cmyk", space.name, purple));
    EXPECT_TRUE(near(back, purple, space.is_codes ? 0.03 : 1e-3)) << space.name;
  }
}

TEST(RouteSnippet, HasOneMatrixAndNoNeedlessMirror) {
  const auto body = [](const char* from, const char* to) {
    const std::string text = route_snippet(look_of(from, "none", to), Language::Glsl).source;
    return text.substr(text.rfind('{'));
  };
  EXPECT_THAT(body("srgb", "p3"),
              ContainsRegex("hx_srgb_to_linear\\(colour\\).*return hx_linear_to_p3\\(colour1"));
  EXPECT_THAT(body("p3", "rec2020"), ContainsRegex("return hx_from_green\\(colour,[^h]*$"));
  EXPECT_THAT(body("p3", "oklab"), HasSubstr("return hx_linear_to_oklab(colour"));
  // The caller's hue may be beyond a turn.
  EXPECT_THAT(body("hsv", "srgb"), HasSubstr("return hx_hsv_to_rgb(colour);"));
  EXPECT_THAT(body("linear", "scrgb"), HasSubstr("return colour * 2.5375;"));
  EXPECT_THAT(body("pq", "srgb"), HasSubstr("hx_linear_to_srgb_signed"));
}

}  // namespace
}  // namespace hexcone::tests
