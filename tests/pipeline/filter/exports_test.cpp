#include "pipeline/filter/exports.hpp"

#include "base/text.hpp"
#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/pictures.hpp"
#include "pipeline/filter/examples.hpp"
#include "pipeline/filter/parse.hpp"
#include "pipeline/filter/pictures.hpp"
#include "pipeline/filter/text.hpp"

namespace hexcone::tests {
namespace {

using filter::parse_filter;
using languages::Language;

const catalog::Space& space(const char* name) { return catalog::Spaces::built_in().named(name); }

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
    const filter::Step step = with_examples(usual);
    const filter::Step again = parse_filter(filter::filter_text({step})).at(0);
    ASSERT_EQ(name_of(again), name);
    for (std::size_t i = 0; i < step.amounts.size(); ++i)
      EXPECT_TRUE(near(again.amounts[i], step.amounts[i], 1e-5)) << name;
  }
}

class FilterSnippet : public testing::Test {
 protected:
  kernel::Column run(const std::string& snippet, const char* language,
                     const kernel::Column& colours) {
    const kernel::Kernel kernel{snippet, {"hx_filter"}, {{catalog::Type::Vec3}}};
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
    const image::Image right = whole(apply_filter(nullptr, strips_of(picture), chain, notes));
    const kernel::Column results =
        run(filter_snippet(is_hdr ? unclipped(chain) : chain, space("srgb"), space("srgb"),
                           languages::language_named(language)),
            language, colours);
    for (std::size_t i = 0; i < colours.size(); ++i)
      ASSERT_TRUE(near(results[i], right.get(i), 1.0 / 255)) << filter::filter_text(chain);
  }

  kernel::Gpu gpu;
};

TEST_F(FilterSnippet, IsWhatApplyDoesOnEveryStep) {
  bool is_hdr = false;
  for (const auto& [name, step] : filter::known_steps())
    expect_as_applied({with_examples(step)}, "glsl", is_hdr = !is_hdr);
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
      filter_snippet(unclipped(parse_filter("linear-adjust(2, 2, 2) tonemap-reinhard()")),
                     space("linear"), space("linear"), Language::Glsl);
  EXPECT_THAT(snippet, Not(HasSubstr("hx_linear_to_srgb")));
  EXPECT_TRUE(near(run(snippet, "glsl", {{2, 0.5, -1, 0}})[0], {0.8, 0.5, 0}, 1e-6));
}

TEST_F(FilterSnippet, MayBePastedTwiceButCannotHideAnother) {
  const auto of = [](const char* text) {
    return filter_snippet(parse_filter(text), space("srgb"), space("srgb"), Language::Glsl);
  };
  EXPECT_TRUE(near(run(of("invert()") + of("invert()"), "glsl", {{1, 0, 0, 0}})[0], {0, 1, 1}, 0));
  EXPECT_THAT(refusal([&] { run(of("invert()") + of("sepia()"), "glsl", {{}}); }),
              HasSubstr("hx_filter"));
}

TEST(Lut, RedChangesFastestAndItsErrorIsStated) {
  const filter::Lut lut = cube_lut(parse_filter("invert()"), 2);
  EXPECT_THAT(lut.text, HasSubstr("# invert(100%)\nLUT_3D_SIZE 2\n1.000000 1.000000 1.000000\n"
                                  "0.000000 1.000000 1.000000\n1.000000 0.000000 1.000000\n"));
  EXPECT_EQ(split(lut.text, "\n").size(), 3 + 8);
  EXPECT_THAT(lut.note, HasSubstr("0.0 at most"));
  // Mid-grey becomes white, where two points can only give mid-grey.
  EXPECT_THAT(cube_lut(parse_filter("brightness(2)"), 2).note, HasSubstr("127.5 at most"));
  EXPECT_THAT(refusal([] { filter::cube_lut({}, 130); }), HasSubstr("from 2 to 129"));
}

}  // namespace
}  // namespace hexcone::tests
