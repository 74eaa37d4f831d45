#include "helpers/expect.hpp"
#include "helpers/near.hpp"
#include "helpers/pictures.hpp"
#include "pipeline/filter/anaglyph.hpp"
#include "pipeline/filter/examples.hpp"
#include "pipeline/filter/parse.hpp"
#include "pipeline/ops/passes.hpp"
#include "pipeline/ops/shader.hpp"

namespace hexcone::tests {
namespace {

using namespace filter;
using image::Image;

TEST(Chain, ASliderNeedsNoNewShaderUntilAStepChangesNothing) {
  const auto source = [](const char* text) {
    return own_shader(optimised(lowered({parse_filter(text)}).ops), ops::Amounts::AsUniforms)
        .source;
  };
  EXPECT_EQ(source("sepia(0.123) hsv-adjust(5deg, 2) blend-screen(#f008)"),
            source("sepia(9) hsv-adjust(-70deg, 1.1) blend-screen(#00f1)"));
}

class Pictures : public testing::TestWithParam<bool> {
 protected:
  Image applied(const Image& picture, const Chain& chain) {
    return with_filter(GetParam() ? &gpu : nullptr, picture, chain, notes);
  }
  glm::ivec3 filtered(glm::ivec3 codes, const char* text) {
    return codes_at(applied(flat_picture({1, 1}, codes), parse_filter(text)), {0, 0});
  }
  kernel::Gpu gpu;
  image::Notes notes;
};

TEST_P(Pictures, ChainsGiveWhatChromiumDraws) {
  EXPECT_TRUE(
      near(filtered({255, 0, 0}, "brightness(0) invert(1) brightness(70%)"), {178, 178, 178}, 1));
  EXPECT_TRUE(near(filtered({255, 0, 0}, "hue-rotate(60deg)"), {108, 59, 0}, 1));
  EXPECT_TRUE(near(filtered({255, 0, 0}, "hue-rotate(60deg) brightness(5)"), {255, 255, 0}, 1));
}

TEST_P(Pictures, HcyKeepsLumaWhereHsvDoesNot) {
  EXPECT_TRUE(near(filtered({255, 0, 0}, "hsv-adjust(120deg)"), {0, 255, 0}, 0));
  EXPECT_TRUE(near(filtered({255, 0, 0}, "hcy-adjust(120deg)"), {0, 255 * 0.299 / 0.587, 0}, 0.5));
  EXPECT_TRUE(near(filtered({200, 100, 100}, "hsv-adjust(0, 900%, 50%)"), {100, 0, 0}, 0));
}

TEST_P(Pictures, AStepWorksInItsFunctionsOwnSpace) {
  // Red's luminance is 0.2126, and half way from black to white in Oklab is 0.125.
  EXPECT_TRUE(near(filtered({255, 0, 0}, "luminance()"), {127, 127, 127}, 0));
  EXPECT_TRUE(near(filtered({0, 0, 0}, "mix-oklab(white, 50%)"), {99, 99, 99}, 0));
  EXPECT_TRUE(near(filtered({255, 255, 255}, "tonemap-reinhard()"), {188, 188, 188}, 0));
  EXPECT_TRUE(near(filtered({100, 100, 100}, "cdl(2 1 0.5, 20%)"), {251, 151, 101}, 0));
}

TEST_P(Pictures, AColoursAlphaIsItsLayersOpacity) {
  EXPECT_TRUE(near(filtered({200, 100, 50}, "blend-multiply(#f00)"), {200, 0, 0}, 0));
  EXPECT_TRUE(
      near(filtered({200, 100, 50}, "blend-multiply(rgb(255 0 0 / 20%))"), {200, 80, 40}, 0));
}

TEST_P(Pictures, EveryStepRuns) {
  Chain all;
  for (const auto& [name, step] : known_steps()) {
    if (step.function && !is_mask(step)) all.push_back(step);
  }
  ASSERT_GT(all.size(), 40);
  all.push_back(parse_filter("mix-hsl(#c86432, 1)")[0]);
  EXPECT_TRUE(
      near(codes_at(applied(flat_picture({1, 1}, {9, 99, 199}), all), {0, 0}), {200, 100, 50}, 0));
}

TEST_P(Pictures, NoAdjustmentChangesNothingInAnySpace) {
  const auto picture = [] {
    Image noise = noise_picture({64, 64}, {true});
    for (int i = 0; i < 8; ++i)
      noise.set(static_cast<std::size_t>(i), {i & 1, i >> 1 & 1, i >> 2, 1});
    return noise;
  };
  for (const catalog::Space* space : catalog::Spaces::built_in().adjustable()) {
    EXPECT_TRUE(same_pixels(applied(picture(), {no_adjustment(*space)}), picture())) << space->name;
  }
}

TEST_P(Pictures, BeyondTheTextureLimitAt16Bits) {
  const Image before = noise_picture({70001, 5}, {true, true});
  EXPECT_TRUE(same_pixels(applied(noise_picture({70001, 5}, {true, true}), {}), before));
  const Image after = applied(noise_picture({70001, 5}, {true, true}), parse_filter("invert()"));
  for (std::size_t i = 0; i < before.pixel_count(); i += 101) {
    ASSERT_TRUE(near(after.get(i), 1.0F - before.get(i), 1e-6));
    ASSERT_EQ(after.get(i).a, before.get(i).a);
  }
}

TEST_P(Pictures, FloatsAreClippedOnlyForAStepThatNeedsIt) {
  const auto of = [&](glm::vec3 srgb, const char* text) {
    Image picture({1, 1}, {.is_float = true});
    picture.set(0, {srgb, 1});
    notes.clear();
    return glm::vec3(applied(picture, parse_filter(text)).get(0));
  };
  // A light of 4 is 1.8248 encoded, and Reinhard makes it 0.8, which is 0.9063.
  EXPECT_TRUE(
      near(of(glm::vec3(1.8248F), "tonemap-reinhard() invert()"), glm::dvec3(1 - 0.9063), 1e-4));
  EXPECT_TRUE(
      near(of({1, 0, 0}, "linear-adjust(4, 1, 1) white-balance(6500K)"), {1.8248, 0, 0}, 1e-3));
  EXPECT_TRUE(
      near(of({1.0931, -0.2267, -0.1501}, "linear-adjust(1)"), {1.0931, -0.2267, -0.1501}, 1e-4));
  // Display P3's red keeps its lightness, which takes some green and blue.
  const glm::vec3 mapped = of({1.0931, -0.2267, -0.1501}, "gamut-map() saturate(1)");
  EXPECT_TRUE(near(mapped, {1, 0.2, 0.16}, 0.03));
  EXPECT_THAT(notes, testing::IsEmpty());
  EXPECT_TRUE(near(of(glm::vec3(1.8248F), "brightness(0.5)"), glm::dvec3(0.5), 1e-6));
  EXPECT_THAT(notes,
              testing::ElementsAre(HasSubstr("100% of the pixels were clipped for brightness()")));
  EXPECT_TRUE(near(of(glm::vec3(1), "gamut-map()"), glm::dvec3(1), 1e-4));
  EXPECT_THAT(notes, testing::IsEmpty());
  EXPECT_TRUE(near(of({1.6, 1, 0.5}, "gamut-map()"), glm::dvec3(1), 1e-4));
  EXPECT_THAT(notes, testing::ElementsAre(HasSubstr("100% of the pixels were clipped to white")));
}

TEST_P(Pictures, NothingIsClippedBeforeAMap) {
  Image picture({3, 1}, {.is_float = true});
  picture.set(0, {3, 2, 0.5, 1});
  picture.set(1, {1.0931, -0.2267, -0.1501, 1});
  picture.set(2, {0.2, 0.4, 0.6, 1});
  // Each of these changes nothing, and is only defined within sRGB.
  for (const std::string step :
       {"saturate(1)", "vibrance(1)", "cdl(1)", "hcy-adjust(1turn)", "blend-multiply(white)",
        "mix-oklab(red, 0)", "brightness(8) brightness(0.125)"}) {
    for (const std::string map : {" tonemap-agx()", " gamut-map()"}) {
      const Image right = applied(picture, parse_filter(map));
      const Image result = applied(picture, parse_filter(step + map));
      for (std::size_t i = 0; i < 3; ++i)
        EXPECT_TRUE(near(result.get(i), right.get(i), 1e-4)) << step + map;
    }
  }
  // A light of 4, which Reinhard makes 0.8, or 231 encoded.
  EXPECT_TRUE(near(filtered({255, 255, 255}, "linear-adjust(4, 4, 4) tonemap-reinhard()"),
                   {231, 231, 231}, 0));
  EXPECT_TRUE(
      near(filtered({255, 255, 255}, "linear-adjust(4, 4, 4) gamut-map() tonemap-reinhard()"),
           {231, 231, 231}, 0));
  const glm::vec3 grey =
      applied(picture, parse_filter("vibrance(1) luminance() tonemap-reinhard()")).get(1);
  EXPECT_TRUE(near(grey, glm::dvec3(grey.g), 1e-6));
}

INSTANTIATE_TEST_SUITE_P(On, Pictures, testing::Bool(),
                         [](const auto& it) { return it.param ? "gpu" : "cpu"; });

// The cube's corners, edges and greys on a lattice, and then noise.
Image many_colours() {
  Image picture = noise_picture({512, 128}, {true});
  for (std::size_t i = 0; i < 4096; ++i)
    picture.set(i, glm::vec4(i % 16, i / 16 % 16, i / 256, 15) / 15.0F);
  for (std::size_t i = 0; i < 256; ++i)
    picture.set(4096 + i, glm::vec4(static_cast<float>(i) / 255));
  return picture;
}

TEST(CpuAndGpu, AgreeWithinOneCodeOnEveryStep) {
  kernel::Gpu gpu;
  image::Notes notes;
  const Image picture = many_colours();
  for (const auto& [name, step] : known_steps()) {
    const auto on = [&, &step = step](kernel::Gpu* it) {
      return with_filter(it, picture, example_chain(step), notes);
    };
    const Image on_gpu = on(&gpu);
    const Image on_cpu = on(nullptr);
    std::size_t far_off = 0;
    for (std::size_t i = 0; i < picture.pixel_count(); ++i)
      far_off +=
          all(lessThan(abs(on_cpu.get(i) - on_gpu.get(i)), glm::vec4(1.01F / 255))) ? 0U : 1U;
    // Its search for the gamut's edge ends on a step of 1/64 of the chroma. Where the edge is on a
    // boundary between steps, the last bit decides, as it would between two GPUs.
    EXPECT_LE(far_off, name == "oklch-shift-hue" ? picture.pixel_count() / 10000 : 0) << name;
  }
}

TEST(CpuAndGpu, DitherAlikeInEveryStrip) {
  kernel::Gpu gpu;
  image::Notes notes;
  const Image picture = flat_picture({70001, 7}, {201, 0, 255});
  const auto on = [&](kernel::Gpu* it) {
    return with_filter(it, picture, parse_filter("brightness(0.3)"), notes, {8});
  };
  EXPECT_TRUE(same_pixels(on(&gpu), on(nullptr)));
}

TEST(CpuAndGpu, AgreeOnAnaglyphs) {
  kernel::Gpu gpu;
  for (const image::Layout layout : {image::Layout{}, {true, true}}) {
    for (const Dubois& method :
         {Dubois("red-cyan", false), {"Green/Magenta", true}, {"amber_blue", false}}) {
      const Image right = noise_picture({50, 40}, layout, 2);
      const Image left = noise_picture({50, 40}, {});
      const Image on_gpu = whole(anaglyph(&gpu, strips_of(left), strips_of(right), method));
      const Image on_cpu = whole(anaglyph(nullptr, strips_of(left), strips_of(right), method));
      ASSERT_TRUE(on_gpu.layout() == layout && on_cpu.layout() == layout);
      for (std::size_t i = 0; i < right.pixel_count(); ++i) {
        ASSERT_TRUE(
            near(on_cpu.get(i), on_gpu.get(i), layout.is_16_bit ? 1.01 / 65535 : 1.01 / 255));
      }
    }
  }
}

}  // namespace
}  // namespace hexcone::tests
