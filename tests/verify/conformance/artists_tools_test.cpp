#include <glm/geometric.hpp>

#include "base/random.hpp"
#include "helpers/library.hpp"
#include "helpers/near.hpp"
#include "library/reference/hue_models.hpp"
#include "library/reference/perceptual.hpp"
#include "run/kernel/runner.hpp"

// What keys, grades and tone maps are for, which a reference with the same mistake would not show.
namespace hexcone::tests {
namespace {

using glm::dvec3;
using kernel::Column;

class ArtistsTools : public testing::Test {
 protected:
  // A GLSL expression of `vec4 c`, for each of the colours.
  Column run(const std::string& expression, const Column& colours = {glm::vec4(0)}) {
    const kernel::Kernel kernel{
        fmt::format("{}vec4 wide(float x) {{ return vec4(x); }} vec4 wide(vec3 x) {{ return "
                    "vec4(x, 1); }}\n"
                    "vec4 wide(vec4 x) {{ return x; }} vec4 f(vec4 c) {{ return wide({}); }}",
                    write_library(library(), languages::Language::Glsl), expression),
        {"f"},
        {{catalog::Type::Vec4}, catalog::Type::Vec4}};
    return kernel::Runner(gpu_, kernel, {}).run({colours});
  }

  void expect_unchanged(const std::string& expression, const Column& colours, double tolerance) {
    const Column results = run(expression, colours);
    for (std::size_t i = 0; i < colours.size(); ++i)
      ASSERT_TRUE(near(results[i], colours[i], tolerance)) << expression;
  }

  // Black, white, and then seeded 8-bit colours.
  static Column some_colours(float scale = 1) {
    Column colours{glm::vec4(0), glm::vec4(scale)};
    Random random(31);
    while (colours.size() < 4096)
      colours.push_back(glm::vec4{random.below(256), random.below(256), random.below(256), 255} *
                        (scale / 255));
    return colours;
  }

 private:
  kernel::Gpu gpu_;
};

TEST_F(ArtistsTools, EachGradeHasSettingsThatChangeNothing) {
  for (const char* call :
       {"hx_exposure(c.rgb, 0.0)", "hx_levels(c.rgb, 0.0, 1.0, 1.0, vec2(0, 1))",
        "hx_lift_gamma_gain(c.rgb, vec3(0), vec3(1), vec3(1))", "hx_log_contrast(c.rgb, 1.0, 0.18)",
        "hx_tone_curve(c.rgb, 0.0, 0.0, 0.0)", "hx_split_tone(c.rgb, vec3(0.5), vec3(1), 0.3)",
        "hx_tint(c.rgb, 0.0)", "hx_posterize(c.rgb, 256.0)",
        "hx_despill(c.rgb, vec3(0, 1, 0), 0.0)"})
    expect_unchanged(call, some_colours(), 1e-6);
}

TEST_F(ArtistsTools, GradesMoveWhatTheyName) {
  EXPECT_TRUE(near(run("hx_tone_curve(vec3(0.25, 0.5, 0.75), -0.1, 0.02, 0.05)")[0],
                   {0.15, 0.52, 0.8}, 1e-6));
  EXPECT_TRUE(near(run("hx_levels(vec3(0.1, 0.3, 0.9), 0.2, 0.6, 2.0, vec2(0.1, 0.9))")[0],
                   {0.1, 0.5, 0.9}, 1e-6));
  EXPECT_TRUE(near(run("hx_log_contrast(vec3(0.09, 0.18, 0.36), 2.0, 0.18)")[0],
                   {0.045, 0.18, 0.72}, 1e-6));
  EXPECT_TRUE(near(run("hx_posterize(vec3(0.32, 0.34, 0.67), 3.0)")[0], {0, 0.5, 1}, 1e-6));
  EXPECT_NEAR(run("hx_luminance(hx_tint(vec3(0.5), 0.7))")[0].x, 0.5, 1e-6);
  const Column toned = run("hx_split_tone(c.rgb, vec3(0, 0, 1), vec3(1, 0, 0), 0.0)",
                           {glm::vec4(0.2F), glm::vec4(0.8F)});
  EXPECT_GT(toned[0].b, toned[0].r + 0.05);
  EXPECT_GT(toned[1].r, toned[1].b + 0.05);
}

TEST_F(ArtistsTools, AMaskIsOneInsideAndZeroOutside) {
  // Hues about red, where the circle is cut, and then a grey and a colour that is nearly one.
  Column colours;
  for (const double degrees : {0, 19, -19, 30, -30, 41, -41, 180})
    colours.emplace_back(reference::hsv_to_rgb({degrees / 360, 0.7, 0.6}), 1);
  colours.insert(colours.end(), {glm::vec4(0.5), {0.51, 0.5, 0.5, 1}});
  const Column masks = run("hx_mask_hue(c.rgb, 0.0, 20.0 / 360.0, 20.0 / 360.0, 0.1)", colours);
  const std::vector<double> right{1, 1, 1, 0.5, 0.5, 0, 0, 0, 0, 0.1};
  for (std::size_t i = 0; i < right.size(); ++i) EXPECT_NEAR(masks[i].x, right[i], 1e-5) << i;

  const Column by_distance =
      run("hx_mask_distance(c.rgb, vec3(0.5), 0.1, 0.2)",
          {glm::vec4(0.5), {0.59, 0.5, 0.5, 1}, {0.5, 0.3, 0.5, 1}, glm::vec4(0)});
  EXPECT_TRUE(near({by_distance[0].x, by_distance[1].x, by_distance[3].x}, {1, 1, 0}, 0));
  EXPECT_NEAR(by_distance[2].x, 0.5, 1e-5);
}

TEST_F(ArtistsTools, ATeamColourKeepsTheShading) {
  const Column painted = run("hx_replace_hue(c.rgb, 5.0 / 6.0, vec3(0.2, 0.4, 1), 0.05, 0.05)",
                             {{1, 0, 1, 1}, {0.5, 0, 0.5, 1}, {1, 0.5, 1, 1}, {0.9, 0.7, 0.5, 1}});
  EXPECT_TRUE(near(painted[0], {0.2, 0.4, 1}, 1e-6));
  EXPECT_TRUE(near(painted[1], {0.1, 0.2, 0.5}, 1e-6));
  EXPECT_TRUE(near(painted[2], {0.6, 0.7, 1}, 1e-6));
  EXPECT_TRUE(near(painted[3], glm::vec3(0.9, 0.7, 0.5), 0));
}

TEST_F(ArtistsTools, AKeyClearsItsScreenAndKeepsTheSubject) {
  for (const glm::vec3 key : {glm::vec3(0.1, 0.7, 0.25), {0.12, 0.43, 0.8}, {1, 0, 1}}) {
    const Column keyed = run(
        fmt::format("hx_chroma_key(c.rgb, vec3({}, {}, {}), 0.35, 0.5, 1.0)", key.r, key.g, key.b),
        {{key, 1},
         {0.7F * key, 1},
         glm::vec4(0),
         glm::vec4(1),
         {0.9, 0.6, 0.5, 1},
         {1, 0.9, 0.1, 1}});
    for (std::size_t i = 0; i < keyed.size(); ++i)
      EXPECT_EQ(keyed[i].a, i < 2 ? 0 : 1) << key.b << " " << i;
    EXPECT_TRUE(near(keyed[4], {0.9, 0.6, 0.5}, 1e-6));
    EXPECT_TRUE(near(keyed[5], {1, 0.9, 0.1}, 1e-6));
  }
}

// Lowering green only to the greater of red and blue would leave skin and hair olive.
TEST_F(ArtistsTools, AKeyLeavesNoGreenOrOliveFringe) {
  const glm::vec4 screen(0.1, 0.7, 0.25, 1);
  for (const glm::vec4 subject :
       {glm::vec4(0.9, 0.65, 0.55, 1), {0.4, 0.25, 0.15, 1}, {0.8, 0.2, 0.2, 1}, glm::vec4(0.8F)}) {
    Column edge;
    for (int i = 0; i <= 100; ++i)
      edge.push_back(mix(screen, subject, static_cast<float>(i) / 100));
    const Column keyed = run("hx_chroma_key(c.rgb, vec3(0.1, 0.7, 0.25), 0.35, 0.5, 1.0)", edge);
    EXPECT_TRUE(std::ranges::is_sorted(keyed, {}, [](glm::vec4 it) { return it.a; }));
    for (const glm::vec4& it : keyed) EXPECT_LE(it.g, (it.r + it.b) / 2 + 1e-5);
  }
}

TEST_F(ArtistsTools, LinearLightOfSixTenthsOverThreeIsAHalf) {
  EXPECT_NEAR(run("hx_blend_linear_light(vec3(0.3), vec3(0.6))")[0].r, 0.5, 1e-6);
}

// As psd-tools found in Photoshop's renders.
TEST_F(ArtistsTools, BlendsHavePhotoshopsCorners) {
  Column pairs;
  for (int i = 0; i < 256 * 256; ++i)
    pairs.push_back(glm::vec4(i / glm::ivec4(256, 1, 1, 1) % 256) / 255.0F);
  const Column mixed = run("hx_blend_hard_mix(c.xxx, c.yyy)", pairs);
  for (std::size_t i = 0; i < mixed.size(); ++i) {
    const std::size_t sum = i / 256 + i % 256;
    ASSERT_EQ(mixed[i].r, sum > 255 || (sum == 255 && i / 256 > 127) ? 1 : 0) << i;
  }
  EXPECT_TRUE(
      near(run("hx_blend_vivid_light(vec3(1, 0, 0.3), vec3(0, 1, 0.5))")[0], {0, 1, 0.3}, 1e-6));
  EXPECT_TRUE(near(run("hx_blend_divide(vec3(0, 0.1, 1), vec3(0, 0, 1))")[0], {0, 1, 1}, 0));
}

// As libplacebo gives with a knee offset of 0.5.
TEST_F(ArtistsTools, Bt2390TakesAThousandNitsToReferenceWhite) {
  const Column shown = run("203.0 * hx_tonemap_bt2390(c.rgb / 203.0, 1000.0, 203.0)",
                           {glm::vec4(44), glm::vec4(203), glm::vec4(1000), {4000, 2000, 0, 0}});
  EXPECT_TRUE(near({shown[0].g, shown[1].g, shown[2].g}, {44, 159.05, 203}, 0.02));
  EXPECT_TRUE(near(shown[3], {203, 101.5, 0}, 0.02));
  expect_unchanged("hx_tonemap_bt2390(c.rgb, 1000.0, 203.0)", some_colours(0.4F), 0);
}

TEST_F(ArtistsTools, AnInverseUndoesItsToneMap) {
  EXPECT_TRUE(
      near(run("hx_tonemap_pbr_neutral_inverse(hx_tonemap_pbr_neutral(vec3(1, 0.5, 0.2)))")[0],
           {1, 0.5, 0.2}, 1e-5));
  for (const char* map : {"reinhard", "aces_narkowicz", "pbr_neutral"}) {
    expect_unchanged(fmt::format("hx_tonemap_{0}_inverse(hx_tonemap_{0}(c.rgb))", map),
                     some_colours(4), 1e-3);
    expect_unchanged(fmt::format("hx_tonemap_{0}(hx_tonemap_{0}_inverse(c.rgb))", map),
                     some_colours(0.75), 1e-6);
    EXPECT_GT(run(fmt::format("hx_linear_to_srgb(hx_tonemap_{0}(hx_tonemap_{0}_inverse(vec3(1))))",
                              map))[0]
                  .r,
              1022.5 / 1023);
  }
}

TEST_F(ArtistsTools, AClearEndLendsNoColour) {
  const glm::vec4 mixed = run("hx_mix_oklab_alpha(vec4(1, 0, 0, 1), vec4(0, 0, 1, 0), 0.5)")[0];
  EXPECT_TRUE(near(mixed, {1, 0, 0}, 1e-5));
  EXPECT_EQ(mixed.a, 0.5);
}

TEST_F(ArtistsTools, SeverityRunsFromNoChangeToDichromacy) {
  for (const char* stem : {"protan", "deuteran", "tritan"}) {
    expect_unchanged(fmt::format("hx_simulate_{}omaly(c.rgb, 0.0)", stem), some_colours(), 0);
    expect_unchanged(
        fmt::format("c.rgb + hx_simulate_{0}omaly(c.rgb, 1.0) - hx_simulate_{0}opia(c.rgb)", stem),
        some_colours(), 2e-6);
  }
}

TEST_F(ArtistsTools, DaltonizingPartsColoursThatLookAlike) {
  for (const char* stem : {"protan", "deuteran", "tritan"}) {
    const auto apart = [](dvec3 a, dvec3 b) {
      return distance(reference::linear_to_oklab(a), reference::linear_to_oklab(b));
    };
    const Column all = some_colours();
    const Column seen = run(fmt::format("hx_simulate_{}opia(c.rgb)", stem), all);
    const Column helped =
        run(fmt::format("hx_simulate_{0}opia(hx_daltonize_{0}opia(c.rgb))", stem), all);
    dvec3 sums(0);
    for (std::size_t a = 0; a < 400; ++a) {
      for (std::size_t b = 0; b < a; ++b) {
        if (apart(seen[a], seen[b]) < 0.03 && apart(all[a], all[b]) > 0.1)
          sums += dvec3(1, apart(seen[a], seen[b]), apart(helped[a], helped[b]));
      }
    }
    EXPECT_GT(sums.x, 20) << stem;
    EXPECT_GT(sums.z, 2 * sums.y) << stem;
  }
}

TEST_F(ArtistsTools, BlackOnWhiteHasAContrastOf21) {
  EXPECT_NEAR(run("hx_contrast_ratio(vec3(0), vec3(1))")[0].x, 21, 1e-5);
}

}  // namespace
}  // namespace hexcone::tests
